% Joining, splitting and searching text.

part_of(Atom, part(Before, Length, After, Sub)) :-
    atom_chars(Atom, Chars),
    append(Front, Rest, Chars),
    append(Middle, Back, Rest),
    maplist(length, [Front, Middle, Back], [Before, Length, After]),
    atom_chars(Made, Middle),
    Sub = Made.

mode_case(part(Before, Length, After, Sub)) :-
    member(Before, [_, 0, 3, 6]),
    member(Length, [_, 0, 2]),
    member(After, [_, 0, 3]),
    member(Sub, [_, '', 'aé', x]).

:- begin_tests(text).

answers(string_code(1, abc, X), X, [97]).
answers(string_code(I, "abc", X), I+X, [1+97, 2+98, 3+99]).
answers(string_code(1, [97, 98, 99], X), X, [97]).
answers(get_string_code(1, "abc", X), X, [97]).
answers(upcase_atom(aßǆé, Y), Y, ['AßǄÉ']).
answers(upcase_atom(1, Y), Y, ['1']).
answers(upcase_atom("a", Y), Y, ['A']).
answers(upcase_atom(a, "A"), yes, [yes]).
answers(upcase_atom(1, 1), yes, [yes]).
answers(downcase_atom('İΣ', Y), Y, [iσ]).
answers(string_upper(a, Y), Y, ["A"]).
answers(string_upper(a, 'A'), yes, [yes]).
answers(string_lower(1, Y), Y, ["1"]).
answers(atom_concat(X, Y, ab), X+Y, [''+ab, a+b, ab+'']).
answers(atom_concat(1, 2, Z), Z, ['12']).
answers(atom_concat(1, 2, 12), yes, [yes]).
answers(atom_concat(a, b, "ab"), yes, [yes]).
answers(atom_concat(1, Y, 12), Y, ['2']).
answers(atom_concat(X, X, abab), X, [ab]).
answers(atom_concat(X, Y, ''), X+Y, [''+'']).
answers(string_concat(X, Y, ab), X+Y, [""+"ab", "a"+"b", "ab"+""]).
answers(string_concat(a, b, ab), yes, [yes]).
answers(string_concat(1, 2, Z), Z, ["12"]).
answers(sub_atom(ab, B, L, A, S), B+L+A+S,
        [0+0+2+'', 0+1+1+a, 0+2+0+ab, 1+0+1+'', 1+1+0+b, 2+0+0+'']).
answers(sub_atom(abab, B, L, A, ab), B+L+A, [0+2+2, 2+2+0]).
answers(sub_atom(abc, B, L, A, a), B+L+A, [0+1+2]).
answers(sub_atom(aaa, B, L, A, aa), B+L+A, [0+2+1, 1+2+0]).
answers(sub_atom(abc, B, L, A, "b"), B+L+A, [1+1+1]).
answers(sub_atom(123, B, L, A, 2), B+L+A, [1+1+1]).
answers(sub_atom(123, 0, 1, A, S), A+S, [2+'1']).
answers(sub_atom(abc, B, 1, A, S), B+A+S, [0+2+a, 1+1+b, 2+0+c]).
answers(sub_atom(abc, 1, L, A, S), L+A+S, [0+2+'', 1+1+b, 2+0+bc]).
answers(sub_atom(abc, B, L, 1, S), B+L+S, [0+2+ab, 1+1+b, 2+0+'']).
answers(sub_atom(ab, B, L, A, ''), B+L+A, [0+0+2, 1+0+1, 2+0+0]).
answers(sub_atom(abc, B, B, A, S), B+A+S, [0+3+'', 1+1+b]).
answers(sub_string(abc, B, L, A, b), B+L+A, [1+1+1]).
answers(sub_string(12, 0, 1, _, S), S, ["1"]).
answers(sub_atom_icasechk('ABcb', S, b), S, [1]).
answers(sub_atom_icasechk('ABcb', 3, b), yes, [yes]).
answers(sub_atom_icasechk("abc", S, ""), S, [0]).
answers(atomic_list_concat([a, "b", 1, 2.0], X), X, ['ab12.0']).
answers(atomic_list_concat([1], X), X, ['1']).
answers(atomic_list_concat(L, ',', 'a,1,'), L, [[a, '1', '']]).
answers(atomic_list_concat([a, X], ",", "a,b"), X, [b]).
answers(atomic_list_concat(L, 1, 212), L, [['2', '2']]).
answers(atomic_list_concat(L, ',', ''), L, [['']]).
answers(atomics_to_string([a, "b", 1], X), X, ["ab1"]).
answers(atomics_to_string([a, b], ",", X), X, ["a,b"]).
answers(atomics_to_string(L, ",", "a,b"), L, [[a, b]]).
answers(split_string("a b", "", "", L), L, [["a b"]]).
answers(split_string("/a//b/", "/", "", L), L, [["", "a", "", "b", ""]]).
answers(split_string("/a//b/", "/", "/", L), L, [["a", "b"]]).
answers(split_string("  a  b ", " ", " ", L), L, [["a", "b"]]).
answers(split_string("", ",", "", L), L, [[""]]).
answers(split_string("   ", " ", " ", L), L, [[""]]).
answers(split_string("a, b ,, c", ",", " ", L), L, [["a", "b", "", "c"]]).
answers(split_string([97, 44, 98], [','], [], L), L, [["a", "b"]]).
answers(split_string("a\n\nb\n", "\n", "\n ", L), L, [["a", "b"]]).
answers(split_string("a, ,b", ", ", "", L), L, [["a", "", "", "b"]]).
answers(split_string("a, ,b", ", ", " ", L), L, [["a", "", "", "b"]]).
answers(split_string("a ,b", ",", ", ", L), L, [["a", "b"]]).
answers(split_string("a,,b", ",", ",", L), L, [["a", "b"]]).
answers(normalize_space(atom(X), "  a \n b "), X, ['a b']).
answers(normalize_space(string(X), 12), X, ["12"]).
answers(normalize_space(chars(X, T), ' a'), X+T, [[a|P]+P]).
answers(normalize_space(atom(X), 'a\u00A0b\u2003c'), X, ['a b c']).
answers(collation_key(abc, K), K, ["abc"]).
answers(wildcard_match("a*{b,c}?[x-z]", "aaacqy"), yes, [yes]).
answers(wildcard_match("A", a, [case_sensitive(false)]), yes, [yes]).
answers(wildcard_match("\\*", "*"), yes, [yes]).
answers(wildcard_match("*", "a/b"), yes, [yes]).
answers(wildcard_match("{a,{b,c}d}", cd), yes, [yes]).
answers(atomic_concat(a, 1, X), X, [a1]).
answers(sub_atom_icasechk(aBc, S, 'B'), S, [1]).
answers(sub_atom_icasechk(abb, 1, b), yes, [yes]).
answers(string_code(I, "aba", 97), I, [1, 3]).
answers(atomic_list_concat([], X), X, ['']).
answers(atomic_list_concat([], a, X), X, ['']).
answers(atomic_list_concat([a|T], ',', 'a,b'), T, [[b]]).
answers(string_upper("a", X), X, ["A"]).
answers(normalize_space(atom(X), ""), X, ['']).
answers(text_concat(a, b, Z), Z, [ab]).
answers(text_concat(a, "b", Z), Z, ["ab"]).
answers(text_concat(a, Y, `ab`), Y, [`b`]).
answers(text_concat(X, Y, [a]), X+Y, [[]+[a], [a]+[]]).

test(answers, [forall(answers(Goal, Template, Expected)), true(Found =@= Expected)]) :-
    findall(Template, Goal, Found).

fails(string_code(0, "abc", _)).
fails(string_code(4, "abc", _)).
fails(sub_atom(abc, 4, _, _, _)).
fails(sub_atom_icasechk(abc, _, 'B')).
fails(atomic_list_concat([1, 2], 12)).
fails(atomic_list_concat([a], "a")).
fails(atomic_list_concat([1, _], ',', '1,b')).
fails(atomic_list_concat(["a", _], ',', 'a,b')).
fails(atomic_list_concat([_, 1], ',', 'a,1')).
fails(atomic_list_concat([a, b], ',', f(x))).
fails(atomics_to_string([a], a)).
fails(split_string("a,b", ",", "", [a, b])).
fails(wildcard_match("A", a)).
fails(wildcard_match("[^a]", "b")).
fails(wildcard_match("[!a]", "b")).
fails(wildcard_match("[]]", "]")).
fails(sub_atom_icasechk(abc, 1, 'B')).
fails(sub_atom_icasechk(abb, 0, b)).

test(fails, [forall(fails(Goal)), fail]) :-
    call(Goal).

raises(string_code(-1, "abc", _), domain_error(not_less_than_zero, -1)).
raises(string_code(1, 12, _), type_error(text, 12)).
raises(string_code(a, "a", _), type_error(integer, a)).
raises(get_string_code(4, "abc", _), domain_error(range(1, 3), 4)).
raises(get_string_code(0, "abc", _), domain_error(range(1, 3), 0)).
raises(upcase_atom([a], _), type_error(atomic, [a])).
raises(upcase_atom(_, _), instantiation_error).
raises(upcase_atom(f(x), _), type_error(atomic, f(x))).
raises(string_upper([a], _), type_error(atomic, [a])).
raises(string_lower(_, _), instantiation_error).
raises(atom_concat(_, _, _), instantiation_error).
raises(atom_concat(a, _, _), instantiation_error).
raises(atom_concat(f(x), a, _), type_error(atomic, f(x))).
raises(atom_concat([a], b, _), type_error(atomic, [a])).
raises(atom_concat(_, _, f(x)), type_error(atomic, f(x))).
raises(atom_concat(a, b, f(x)), type_error(atomic, f(x))).
raises(atom_concat(_, f(x), _), type_error(atomic, f(x))).
raises(string_concat(a, _, _), instantiation_error).
raises(string_concat([a], b, _), type_error(atomic, [a])).
raises(string_concat([97], b, _), type_error(atomic, [97])).
raises(string_concat(f(x), a, _), type_error(atomic, f(x))).
raises(sub_atom(abc, -1, _, _, _), domain_error(not_less_than_zero, -1)).
raises(sub_atom(abc, a, _, _, _), type_error(integer, a)).
raises(sub_atom(_, _, _, _, _), instantiation_error).
raises(sub_atom(f(x), _, _, _, _), type_error(atom, f(x))).
raises(sub_atom(abc, _, _, _, f(x)), type_error(atom, f(x))).
raises(sub_atom([a, b], _, 1, _, _), type_error(atom, [a, b])).
raises(sub_atom(abc, _, _, _, [b]), type_error(atom, [b])).
raises(sub_atom(abc, _, -1, _, _), domain_error(not_less_than_zero, -1)).
raises(sub_atom(abc, 1.0, _, _, _), type_error(integer, 1.0)).
raises(sub_string([a, b], _, 1, _, _), type_error(string, [a, b])).
raises(sub_string(abc, _, _, _, [98]), type_error(string, [98])).
raises(sub_string(f(x), _, _, _, _), type_error(string, f(x))).
raises(sub_string(abc, -1, _, _, _), domain_error(not_less_than_zero, -1)).
raises(sub_atom_icasechk(_, _, b), instantiation_error).
raises(atomic_list_concat([a, _], _), instantiation_error).
raises(atomic_list_concat([a, _], ab), instantiation_error).
raises(atomic_list_concat([a|_], _), instantiation_error).
raises(atomic_list_concat(_, a), instantiation_error).
raises(atomic_list_concat([f(x)], _), type_error(text, f(x))).
raises(atomic_list_concat([[a]], _), type_error(text, [a])).
raises(atomic_list_concat(a, _), type_error(list, a)).
raises(atomic_list_concat([a|b], _), type_error(list, b)).
raises(atomic_list_concat(_, '', ab), domain_error(non_empty_atom, '')).
raises(atomic_list_concat(_, _, ab), instantiation_error).
raises(atomic_list_concat([a, b], _, _), instantiation_error).
raises(atomic_list_concat(_, ',', _), instantiation_error).
raises(atomic_list_concat([a, b], [44], _), type_error(text, [44])).
raises(atomic_list_concat([a, b], f(x), _), type_error(text, f(x))).
raises(atomic_list_concat(_, ',', f(x)), type_error(atomic, f(x))).
raises(atomic_list_concat(_, ',', [97, 44, 98]), type_error(atomic, [97, 44, 98])).
raises(atomic_list_concat([a, f(x)], ',', 'a,b'), type_error(text, f(x))).
raises(atomic_list_concat([_, f(x)], ',', _), instantiation_error).
raises(atomics_to_string([f(x)], _), type_error(text, f(x))).
raises(atomics_to_string([_], _), instantiation_error).
raises(split_string(12, 1, "", _), type_error(text, 12)).
raises(split_string(_, "", "", _), instantiation_error).
raises(split_string(f(x), "", "", _), type_error(text, f(x))).
raises(split_string("a,b", _, "", _), instantiation_error).
raises(normalize_space(codes(_), [97, 32, 32, 98]), type_error(atomic, [97, 32, 32, 98])).
raises(normalize_space(foo(_), a), type_error(output, foo(_))).
raises(normalize_space(atom(_), _), instantiation_error).
raises(normalize_space(atom(_), f(x)), type_error(atomic, f(x))).
raises(wildcard_match("[a", a), syntax_error('Unmatched \'[\'')).
raises(wildcard_match("{a", a), syntax_error('Unmatched \'{\'')).
raises(atomic_concat(_, 1, a1), instantiation_error).
raises(atomic_list_concat(foo, ',', 'a,b'), type_error(list, foo)).

test(raises, [forall(raises(Goal, Expected)), true(Formal =@= Expected)]) :-
    catch(Goal, error(Formal, _), true).

test(no_choice_point_after_the_last, [forall(member(Goal,
        [ sub_atom(abc, _, _, _, b), sub_atom(abc, _, 1, 0, _), sub_string("abab", 2, _, _, "ab"),
          atom_concat(_, c, abc), string_concat(Half, Half, "abab"), string_code(2, "abc", _)
        ])), true(Exit == true)]) :-
    call_cleanup(Goal, Exit = true).

test(every_mode_agrees_with_lists, [forall(mode_case(Pattern)), true(Found == Expected)]) :-
    Pattern = part(Before, Length, After, Sub),
    findall(Pattern, sub_atom('aé€aé', Before, Length, After, Sub), Found),
    findall(Pattern, part_of('aé€aé', Pattern), Expected).

test(long_text_outside_ascii, [forall(member(Make, [atom_codes, string_codes]))]) :-
    findall(Code, ( between(1, 300, N), Code is 100 + N * N mod 5000 ), Codes),
    call(Make, Text, Codes),
    string_length(Text, 300),
    forall(nth1(N, Codes, Code), string_code(N, Text, Code)),
    \+ string_code(301, Text, _).

test(found_at_any_distance, forall(( member(Filler, [a, 'é']), between(55, 70, Gap) ))) :-
    length(Fillers, Gap),
    maplist(=(Filler), Fillers),
    atomic_list_concat(Fillers, Front),
    atomic_list_concat([Front, Front, ''], aab, Text),
    Second is 2 * Gap + 3,
    findall(Before, sub_atom(Text, Before, _, _, aab), [Gap, Second]),
    atomic_list_concat(Parts, aab, Text),
    Parts == [Front, Front, ''].

test(splits_in_a_condition, Found == ab-c) :-
    ( atom_concat(Start, End, abc), atom_length(End, 1) -> Found = Start-End ; Found = none ).

:- end_tests(text).
