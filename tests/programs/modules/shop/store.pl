:- module(store, [stock/2, total/2, each_item/2, whose/2]).
:- reexport(catalogue).
:- use_module(money).

:- meta_predicate each_item(1, -), whose(:, -).
:- dynamic level/2.

helper(store).

% Not the caller's cheap/1, which each_item/2 must reach instead.
cheap(_) :- fail.

stock(Item, N) :- assertz(level(Item, N)).

each_item(Test, Items) :- findall(I, ( level(I, _), call(Test, I) ), Items).

whose(Module:_, Module).

total(Order, Pence) :- foldl(sell, Order, 0, Pence).

sell(N of Item, Sum0, Sum) :-
    level(Item, Have),
    ( Have >= N -> true ; throw(out_of_stock(N of Item)) ),
    retract(level(Item, Have)), Left is Have - N, stock(Item, Left),
    price(Item, P), Sum is Sum0 + N * P.
