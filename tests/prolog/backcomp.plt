:- use_module(library(backcomp)).

:- begin_tests(backcomp).

test(concat, all([X, Y] == [['', ab], [a, b], [ab, '']])) :- concat(X, Y, ab).

test(concat_atom, X == a1) :- concat_atom([a, 1], X).
test(concat_atom, X == b) :- concat_atom([a, X], ab).
test(concat_atom, X == 'a-b') :- concat_atom([a, b], -, X).
test(concat_atom, L == [a, b]) :- concat_atom(L, -, 'a-b').

test(string_to_list, L == [97, 98]) :- string_to_list("ab", L).
test(string_to_list, S == "ab") :- string_to_list(S, `ab`).

test(string_to_atom, X == ab) :- string_to_atom("ab", X).

test(substring, S == "b") :- substring("abc", 2, 1, S).

test(sformat, S == "a") :- sformat(S, "a").
test(sformat, S == "a") :- sformat(S, "~w", [a]).

test(write_ln, S == "a\n") :- with_output_to(string(S), (write_ln(a), flush)).

test(displayq, S == "+('A',1)") :- with_output_to(string(S), displayq('A'+1)).

test(read_variables, [T, Names] =@= [f(V1), ['X'=V1]]) :-
    open_string("f(X).", S), read_variables(S, T, Names).

test(read_clause, T == (a:-b)) :- open_string("a :- b.", S), read_clause(S, T).

test(sumlist, X == 3) :- sumlist([1, 2], X).

test(checklist) :- checklist(atom, [a]).

test(sublist, L == [a]) :- sublist(atom, [a, 1], L).

test(proper_list, fail) :- proper_list([a|_]).

test(merge, L == [a, a, b, c]) :- merge([a, c], [a, b], L).

test(merge_set, L == [a, b, c]) :- merge_set([a, c], [a, b], L).

test('C', [X, T] == [a, [b]]) :- 'C'([a, b], X, T).

test(free_variables, [X, Y, L] =@= [V1, V2, [V1, V2]]) :- free_variables(f(X, Y, X), L).

test(hash_term) :- hash_term(a, H), term_hash(a, H).

test(feature, X == false) :- feature(bounded, X).

test(export_list, N == 3) :- export_list(backward_compatibility, L), memberchk(concat/N, L).

test(setup_and_call_cleanup, [X, Y] == [1, 2]) :- setup_and_call_cleanup(X = 1, Y = 2, true).
test(setup_and_call_cleanup, How == exit) :- setup_and_call_cleanup(true, true, How, true).

test(convert_time, [Year, Month, Second, Millisecond] == [1970, 1, 40, 500]) :-
    convert_time(1000000.5, Year, Month, _, _, _, Second, Millisecond).

:- end_tests(backcomp).
