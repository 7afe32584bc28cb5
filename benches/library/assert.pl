% Adding flat facts, facts with structures, and rules; each is then called once.

:- use_module(library(aggregate)).
:- dynamic point/3, document/2, scaled/3.

rounds(98).
expected(5000-10000-250500).

benchmark(Points-Words-Sum) :-
    retractall(point(_, _, _)),
    retractall(document(_, _)),
    retractall(scaled(_, _, _)),
    forall(between(1, 5000, N), ( X is N mod 71, assertz(point(N, X, red)) )),
    forall(between(1, 2000, N),
           asserta(document(N, text([the, item, N, costs, price(N, 0.5)], _)))),
    forall(between(1, 500, N), assertz(( scaled(N, X, Y) :- X > 0, Y is X * N ))),
    aggregate_all(count, point(_, _, _), Points),
    aggregate_all(sum(L), ( document(_, text(Text, _)), length(Text, L) ), Words),
    aggregate_all(sum(Y), scaled(_, 2, Y), Sum).
