% Code with its unit tests in the same file and in a .plt file beside it.
:- use_module(library(plunit)).

roman(0, '') :- !.
roman(N, Roman) :-
    must_be(positive_integer, N),
    member(V-S, [1000-'M', 900-'CM', 500-'D', 400-'CD', 100-'C', 90-'XC', 50-'L', 40-'XL',
                 10-'X', 9-'IX', 5-'V', 4-'IV', 1-'I']),
    N >= V, !,
    Rest is N - V, roman(Rest, Tail), atom_concat(S, Tail, Roman).

:- dynamic ran/1.

:- begin_tests(roman).
test(year) :- roman(1994, 'MCMXCIV'), assertz(user:ran(year)).
test(value, true(R == 'XLII')) :- roman(42, R).
test(wrong, fail) :- roman(4, 'IIII').
test(negative, error(type_error(positive_integer, -1))) :- roman(-1, _).
test(first, all(R == ['I', 'II', 'III'])) :- between(1, 3, N), roman(N, R).
test(some, nondet) :- member(N, [5, 6]), roman(N, R), assertion(atom(R)).
test(later, blocked(unwritten)) :- assertz(user:ran(later)).
:- end_tests(roman).

:- consult('unit_tests.plt').

main :-
    ( run_tests -> writeln(passed) ; writeln(failed) ),
    findall(X, ran(X), Xs), writeln(Xs).
