% Converting between atoms, numbers, strings and lists.

:- begin_tests(text_conversion).

answers(atom_length(123, L), L, [3]).
answers(atom_length("abc", L), L, [3]).
answers(atom_length([a], L), L, [1]).
answers(string_length([a, b], L), L, [2]).
answers(string_length(12, L), L, [2]).
answers(string_length([], L), L, [0]).
answers(atom_chars(123, Y), Y, [['1', '2', '3']]).
answers(atom_chars(X, ['1']), X, ['1']).
answers(atom_chars(X, [97]), X, [a]).
answers(atom_chars(X, "abc"), X, [abc]).
answers(atom_chars(abc, "abc"), yes, [yes]).
answers(atom_chars(abc, [97, 98, 99]), yes, [yes]).
answers(atom_chars(abc, [a|T]), T, [[b, c]]).
answers(atom_chars(X, []), X, ['']).
answers(atom_chars(12, ['1', X]), X, ['2']).
answers(atom_codes(X, [0]), X, ['\u0000']).
answers(atom_codes(X, [a, b]), X, [ab]).
answers(atom_codes(abc, [a, b, c]), yes, [yes]).
answers(atom_codes("abc", L), L, [[97, 98, 99]]).
answers(char_code(X, 0), X, ['\u0000']).
answers(atom_number(X, 1), X, ['1']).
answers(atom_number('0x1A', Y), Y, [26]).
answers(atom_number('+1', Y), Y, [1]).
answers(atom_number("12", Y), Y, [12]).
answers(atom_number('1e10', Y), Y, [10000000000.0]).
answers(atom_number('0\'a', Y), Y, [97]).
answers(atom_number('1_000', Y), Y, [1000]).
answers(atom_number('1r3', X), X, [1r3]).
answers(atom_number('1.0Inf', X), X, [1.0Inf]).
answers(atom_number('1 000', X), X, [1000]).
answers(number_codes(X, " 12"), X, [12]).
answers(number_codes(X, "+1"), X, [1]).
answers(number_codes(1, [48, 49]), yes, [yes]).
answers(number_codes(X, ['1']), X, [1]).
answers(number_chars(1, [X]), X, ['1']).
answers(number_chars(X, ['\n', '1']), X, [1]).
answers(number_string(X, [49, 50]), X, [12]).
answers(number_string(1, Y), Y, ["1"]).
answers(number_string(1, "01"), yes, [yes]).
answers(number_string(X, "+1"), X, [1]).
answers(atom_string(12, Y), Y, ["12"]).
answers(atom_string(X, "12"), X, ['12']).
answers(atom_string(X, 12), X, ['12']).
answers(atom_string(X, [a]), X, [a]).
answers(atom_string([a], Y), Y, ["a"]).
answers(atom_string(X, []), X, ['']).
answers(atom_string(a, a), yes, [yes]).
answers(atom_string(a, [97]), yes, [yes]).
answers(atom_string("a", Y), Y, ["a"]).
answers(string_chars(12, Y), Y, [['1', '2']]).
answers(string_chars([a, b], Y), Y, [[a, b]]).
answers(string_chars([97, 98], Y), Y, [[a, b]]).
answers(string_chars([], Y), Y, [[]]).
answers(string_chars(X, "ab"), X, ["ab"]).
answers(string_chars(X, [97, 98]), X, ["ab"]).
answers(string_chars(X, []), X, [""]).
answers(string_chars("ab", [97, 98]), yes, [yes]).
answers(string_chars("ab", "ab"), yes, [yes]).
answers(string_codes(X, [a]), X, ["a"]).
answers(string_to_atom("a", Y), Y, [a]).
answers(string_to_atom(X, a), X, ["a"]).
answers(string_to_atom(X, 1), X, ["1"]).
answers(string_to_atom([97, 98], Y), Y, [ab]).
answers(string_to_atom(12, Y), Y, ['12']).
answers(string_to_atom(a, "a"), yes, [yes]).
answers(string_to_atom([], X), X, ['']).
answers(name(X, [49, 50]), X, [12]).
answers(name(X, [32, 49, 50]), X, [' 12']).
answers(name(X, [97, 98]), X, [ab]).
answers(name(12, Y), Y, [[49, 50]]).
answers(name("ab", Y), Y, [[97, 98]]).
answers(name(X, "12"), X, [12]).
answers(name(X, [a]), X, [a]).
answers(name(X, []), X, ['']).
answers(name(X, [45, 49]), X, [-1]).
answers(name(X, [43, 49]), X, [1]).
answers(name(1, [48, 49]), yes, [yes]).
answers(name('1', [49]), yes, [yes]).
answers(text_to_string(a, S), S, ["a"]).
answers(text_to_string([], S), S, [""]).
answers(text_to_string([a], S), S, ["a"]).
answers(text_to_string(a, a), yes, [yes]).
answers(atom_length("", X), X, [0]).
answers(text_to_string("a", X), X, ["a"]).

test(answers, [forall(answers(Goal, Template, Expected)), true(Found =@= Expected)]) :-
    findall(Template, Goal, Found).

fails(atom_length(a, -1)).
fails(atom_number('- 1', _)).
fails(atom_number(' 1', _)).
fails(atom_number('1 ', _)).
fails(atom_number('1.', _)).
fails(atom_number(inf, _)).
fails(atom_number(nan, _)).
fails(atom_number('--1', _)).
fails(atom_number('1', a)).
fails(atom_number('', _)).
fails(atom_number('.5', _)).
fails(atom_number('1e', _)).
fails(atom_number('1e400', _)).
fails(number_string(_, " 12 ")).
fails(number_string(_, "a")).
fails(number_string(_, "- 1")).
fails(number_string(_, "12.")).
fails(number_string(_, "")).
fails(number_string(_, "12\n")).
fails(number_string(_, "/**/1")).
fails(number_string(_, "\n1")).
fails(number_string(_, " 12")).
fails(number_string(_, "12 ")).

test(fails, [forall(fails(Goal)), fail]) :-
    call(Goal).

raises(atom_length(f(x), _), type_error(text, f(x))).
raises(atom_length(a, a), type_error(integer, a)).
raises(atom_length(_, _), instantiation_error).
raises(atom_length(a, 1.0), type_error(integer, 1.0)).
raises(string_length(f(x), _), type_error(text, f(x))).
raises(string_length(a, a), type_error(integer, a)).
raises(string_length(_, _), instantiation_error).
raises(atom_chars(_, _), instantiation_error).
raises(atom_chars(_, abc), type_error(list, abc)).
raises(atom_chars(_, [a|_]), instantiation_error).
raises(atom_chars(_, [a, _]), instantiation_error).
raises(atom_chars(_, [a, f(x)]), type_error(character, f(x))).
raises(atom_chars(_, [a, 1]), type_error(character, 1)).
raises(atom_chars(_, [1, a]), type_error(character_code, a)).
raises(atom_chars(_, [ab]), type_error(character_code, ab)).
raises(atom_chars(f(x), _), type_error(atom, f(x))).
raises(atom_chars([a], _), type_error(atom, [a])).
raises(atom_chars(abc, foo), type_error(list, foo)).
raises(atom_chars(_, [a|b]), type_error(list, [a|b])).
raises(atom_chars(f(x), [a]), type_error(atom, f(x))).
raises(atom_chars(_, 12), type_error(list, 12)).
raises(atom_codes(_, [-1]), type_error(character_code, -1)).
raises(atom_codes(_, [1114112]), type_error(character_code, 1114112)).
raises(atom_codes(_, [97, f(x)]), type_error(character_code, f(x))).
raises(atom_codes(_, [1.0]), type_error(character_code, 1.0)).
raises(char_code(_, _), instantiation_error).
raises(char_code(ab, _), type_error(character, ab)).
raises(char_code(_, -1), type_error(character_code, -1)).
raises(char_code(_, a), type_error(integer, a)).
raises(char_code(1, _), type_error(character, 1)).
raises(char_code("a", _), type_error(character, "a")).
raises(char_code(a, b), type_error(integer, b)).
raises(char_code(_, 1114112), type_error(character_code, 1114112)).
raises(char_code(a, -1), type_error(character_code, -1)).
raises(atom_number(_, _), instantiation_error).
raises(atom_number(12, _), type_error(atom, 12)).
raises(atom_number([49, 50], _), type_error(atom, [49, 50])).
raises(atom_number(_, a), type_error(number, a)).
raises(atom_number(f(x), _), type_error(atom, f(x))).
raises(number_codes(_, _), instantiation_error).
raises(number_codes(_, "12 "), syntax_error(illegal_number)).
raises(number_codes(_, "a"), syntax_error(illegal_number)).
raises(number_codes(_, "- 1"), syntax_error(illegal_number)).
raises(number_codes(_, "/* */1"), syntax_error(illegal_number)).
raises(number_codes(a, _), type_error(number, a)).
raises(number_codes(_, '12'), type_error(list, '12')).
raises(number_codes(_, []), syntax_error(illegal_number)).
raises(number_codes(_, [49|_]), instantiation_error).
raises(number_chars(_, ['1', a]), syntax_error(illegal_number)).
raises(number_chars(_, [1, a]), type_error(character_code, a)).
raises(number_chars(a, ['1']), type_error(number, a)).
raises(number_chars("1", _), type_error(number, "1")).
raises(number_chars(1, foo), type_error(list, foo)).
raises(number_chars(_, ['1', '.']), syntax_error(illegal_number)).
raises(number_chars(1, [a]), syntax_error(illegal_number)).
raises(number_string(_, _), instantiation_error).
raises(number_string(_, '12'), type_error(list, '12')).
raises(number_string(_, 12), type_error(list, 12)).
raises(number_string(a, _), type_error(number, a)).
raises(number_string(_, f(x)), type_error(list, f(x))).
raises(atom_string(_, _), instantiation_error).
raises(atom_string(f(x), _), type_error(atom, f(x))).
raises(atom_string(_, f(x)), type_error(string, f(x))).
raises(string_chars(_, _), instantiation_error).
raises(string_chars(_, ab), type_error(list, ab)).
raises(string_chars(f(x), _), type_error(text, f(x))).
raises(string_chars(_, [a|_]), instantiation_error).
raises(string_chars(_, [a, 1]), type_error(character, 1)).
raises(string_chars(_, [ab]), type_error(character_code, ab)).
raises(string_chars(_, 12), type_error(list, 12)).
raises(string_chars(_, ["a"]), type_error(character_code, "a")).
raises(string_codes(_, f(x)), type_error(list, f(x))).
raises(string_codes(_, [-1]), type_error(character_code, -1)).
raises(string_codes(_, [_]), instantiation_error).
raises(string_to_atom(_, _), instantiation_error).
raises(name(_, _), instantiation_error).
raises(name(f(x), _), type_error(atomic, f(x))).
raises(text_to_string(1, _), type_error(text, 1)).
raises(text_to_string(_, _), instantiation_error).
raises(text_to_string(f(x), _), type_error(text, f(x))).
raises(text_to_string([a|_], _), instantiation_error).
raises(text_to_string([a, 1], _), type_error(character, 1)).
raises(atom_codes(_, [a, 98]), type_error(character, 98)).
raises(string_length(_, 1), instantiation_error).
raises(atom_chars(_, [a, "b"]), type_error(character, "b")).

test(raises, [forall(raises(Goal, Expected)), true(Formal =@= Expected)]) :-
    catch(Goal, error(Formal, _), true).

test(nil_is_an_atom, Length-String == 2-"[]") :-
    atom_length([], Length),
    atom_string([], String).
test(cyclic_list, error(type_error(list, _))) :-
    List = [a|List],
    atom_chars(_, List).

:- end_tests(text_conversion).
