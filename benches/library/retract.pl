% State in the database: a counter, a queue, a stack and a table that is updated by key.

:- use_module(library(aggregate)).
:- dynamic counter/1, queued/1, stacked/1, stock/2.

rounds(99).
expected(2000-200).

benchmark(Count-Stock) :-
    retractall(counter(_)),
    retractall(stock(_, _)),
    assertz(counter(0)),
    forall(between(0, 199, Item), assertz(stock(Item, 0))),
    forall(between(1, 2000, N), assertz(queued(job(N, [N])))),
    serve,
    forall(retract(stacked(Item)), restock(Item)),
    counter(Count),
    aggregate_all(max(Amount), stock(_, Amount), Stock).

serve :-
    retract(queued(job(N, _))), !,
    Item is N * N mod 200,
    asserta(stacked(Item)),
    tick,
    serve.
serve.

tick :-
    retract(counter(Old)),
    New is Old + 1,
    assertz(counter(New)).

restock(Item) :-
    stock(Item, Old),
    retractall(stock(Item, _)),
    New is Old + 1,
    assertz(stock(Item, New)).
