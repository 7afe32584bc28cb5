:- use_module(library(nb_set)).

:- begin_tests(nb_set).

test(size_nb_set, N == 0) :- empty_nb_set(S), size_nb_set(S, N).

test(add_nb_set, [First, Second] == [true, false]) :-
    empty_nb_set(S), add_nb_set(f(_), S, First), add_nb_set(f(_), S, Second).
test(add_nb_set, L == [a, b]) :-
    empty_nb_set(S), forall(member(X, [b, a, b]), add_nb_set(X, S)), nb_set_to_list(S, L).

test(gen_nb_set, all(X == [a, b])) :-
    empty_nb_set(S), add_nb_set(b, S), add_nb_set(a, S), gen_nb_set(S, X).

test(size_nb_set, N == 0) :- empty_nb_set(S), \+ add_nb_set(a, S, false), size_nb_set(S, N).
test(size_nb_set, N == 300) :-
    empty_nb_set(S),
    forall((between(1, 900, I), X is I mod 300), add_nb_set(k(X), S)),
    size_nb_set(S, N).

:- end_tests(nb_set).
