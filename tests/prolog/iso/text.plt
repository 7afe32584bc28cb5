% Atoms, characters and numerals as the standard says.

:- begin_tests(iso_text).

answers(atom_length('né€', N), N, [3]).
answers(atom_length([], N), N, [2]).
answers(atom_concat(A, B, 'é€'), A+B, [''+'é€', 'é'+'€', 'é€'+'']).
answers(atom_concat(A, A, abcabc), A, [abc]).
answers(atom_concat(A, A, aba), A, []).
answers(sub_atom('€aé€a', B, _, A, '€a'), B+A, [0+3, 3+0]).
answers(sub_atom(aaaa, B, _, _, aa), B, [0, 1, 2]).
answers(sub_atom(abc, N, N, N, S), S, [b]).
answers(sub_atom(abc, _, _, 1, S), S, [ab, b, '']).
answers(sub_atom(abc, 100000000000000000000, _, _, S), S, []).
answers(atom_chars(A, ['4', '2']), A, ['42']).
answers(atom_chars(owl, [o, X|T]), X+T, [w+[l]]).
answers(atom_codes(A, [8364]), A, ['€']).
answers(char_code(C, 233), C, ['é']).
answers(number_codes(N, "/* a */ 7"), N, [7]).
answers(number_codes(N, "- 7"), N, [-7]).
answers(number_codes(7, "007"), yes, [yes]).
answers(number_chars(12, [X, '2']), X, ['1']).
answers(number_chars(-0.5, L), L, [[-, '0', '.', '5']]).

test(answers, [forall(answers(Goal, Template, Expected)), true(Found == Expected)]) :-
    findall(Template, Goal, Found).

raises(atom_length(7, _), type_error(atom, 7)).
raises(atom_length([a], _), type_error(atom, [a])).
raises(atom_length(a, -1), domain_error(not_less_than_zero, -1)).
raises(atom_concat(a, 1, _), type_error(atom, 1)).
raises(atom_concat(_, _, 12), type_error(atom, 12)).
raises(sub_atom(12, _, _, _, _), type_error(atom, 12)).
raises(sub_atom(a, _, _, 0.0, _), type_error(integer, 0.0)).
raises(atom_chars(_, [a|_]), instantiation_error).
raises(atom_chars(_, [a, bc]), type_error(character, bc)).
raises(atom_chars(_, [97]), type_error(character, 97)).
raises(atom_chars(a, [f(_)|b]), type_error(list, _)).
raises(atom_chars(a, [_, 1]), type_error(character, 1)).
raises(atom_chars(7, _), type_error(atom, 7)).
raises(atom_codes(_, [a]), type_error(integer, a)).
raises(atom_codes(_, [1114112]), representation_error(character_code)).
raises(char_code(97, _), type_error(character, 97)).
raises(char_code(a, -1), representation_error(character_code)).
raises(number_chars(_, ['1', _]), instantiation_error).
raises(number_chars(1, [[]]), type_error(character, [])).
raises(number_chars(1, []), syntax_error(_)).
raises(number_codes(_, "1e9"), syntax_error(_)).
raises(number_codes(_, "1_000"), syntax_error(_)).
raises(number_codes(_, "7."), syntax_error(_)).

test(error, [forall(raises(Goal, Expected)), true(subsumes_term(Expected, Formal))]) :-
    catch(Goal, error(Formal, _), true).

:- end_tests(iso_text).
