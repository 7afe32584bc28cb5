% Caesar shifts, slugs and character classes.

shift(K, C, D) :-
    (   code_type(C, upper) -> Base = 0'A
    ;   code_type(C, lower) -> Base = 0'a
    ), !,
    D is (C - Base + K) mod 26 + Base.
shift(_, C, C).

caesar(K, In, Out) :- string_codes(In, Cs), maplist(shift(K), Cs, Ds), string_codes(Out, Ds).

capitalise(Word, Cap) :-
    sub_atom(Word, 0, 1, _, H), sub_atom(Word, 1, _, 0, T), upcase_atom(H, U),
    atom_concat(U, T, Cap).

palindrome(S) :-
    string_lower(S, L), string_chars(L, Cs), include([C]>>char_type(C, alnum), Cs, Letters),
    reverse(Letters, Letters).

classes(C, Types) :-
    include(char_type(C), [alpha, alnum, csym, digit, space, white, upper, lower, punct,
                           end_of_line, newline], Types).

show(G) :- ( catch(G, error(E, _), (print(E), nl, fail)) -> print(G) ; write(no) ), nl.

main :-
    caesar(13, "Hello, World!", S), writeln(S), caesar(-13, S, Back), writeln(Back),
    maplist(capitalise, [élan, vital], Caps), atomics_to_string(Caps, " ", Title), print(Title), nl,
    show(palindrome("Never odd, or even.")),
    forall(member(C, [a, 'Z', '7', '_', ' ', '\n', !, 'é', 'Ж']),
           ( classes(C, Ts), print(C-Ts), nl )),
    maplist(show,
            [ split_string("/a//b/", "/", "", _), split_string("  pad  ", "", " ", _),
              split_string("a, b ,c", ",", " ", _), atom_string(_, "42"), atom_number('0x1A', _),
              atom_number('12abc', _), number_string(_, "-4.5"), atom_length(12345, _),
              string_code(1, "abc", _), string_concat(abc, 1, _), atom_to_term('f(1+2)', _, _),
              term_to_atom(point(1, 'A', "s"), _), sub_atom(hornbill, _, 4, 0, _),
              char_code(_, 955), string_length("naïve", _), text_to_string([h, i], _),
              normalize_space(atom(_), "  two \t words "), atom_chars(_, ['1', '2']) ]),
    findall(A+B, string_concat(A, B, "ab"), Splits), print(Splits), nl,
    writeq('\e[1m\x41\\u00e9\t'), nl.
