% Libraries under the names that older programs import, and lambdas beside constraints.
:- use_module(library(clp/clpfd)).
:- use_module(library(http/dcg_basics)).
:- use_module(library(make)).
:- use_module(library(dialect)).
:- use_module(library(tabling)).

main :-
    phrase(integer(X), `12`),
    Y #= X + 1,
    maplist([X, Y]>>(Y #= X * 2), [1, 2], Doubled),
    print(Y-Doubled), nl.
