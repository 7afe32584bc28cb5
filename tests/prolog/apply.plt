:- use_module(library(apply)).

:- begin_tests(apply).

sum(A, B, C, Sum) :- Sum is A + B + C.
sum(A, B, C, D, Sum) :- Sum is A + B + C + D.
sum(A, B, C, D, E, Sum) :- Sum is A + B + C + D + E.
sign_order(X, Order) :- compare(Order, X, 0).
half(X, Half) :- X mod 2 =:= 0, Half is X // 2.

test(maplist) :- maplist(atom, [a, b]).
test(maplist, fail) :- maplist(atom, [a, 1]).
test(maplist, all(L == [[], [a], [a, a], [a, a, a]])) :- limit(4, maplist(=(a), L)).
test(maplist, fail) :- maplist(atom, a).
test(maplist, L == [2, 3]) :- maplist(succ, [1, 2], L).
test(maplist, L == [0, 1]) :- maplist(succ, L, [1, 2]).
test(maplist, all(L == [[a, c], [a, d], [b, c], [b, d]])) :- maplist(member, L, [[a, b], [c, d]]).
test(maplist, fail) :- maplist(succ, [1], [_, _]).
test(maplist, L == [4, 6]) :- maplist(plus, [1, 2], [3, 4], L).
test(maplist, L == [1]) :- maplist(plus, L, [3], [4]).
test(maplist, L == [6]) :- maplist(sum, [1], [2], [3], L).
test(maplist, error(instantiation_error)) :- maplist(_, [a]).

test(include, L == [a, b]) :- include(atom, [a, 1, b], L).
test(include, fail) :- include(atom, a, _).
test(include, [X, L] == [a, [a, a]]) :- include(=(X), [a, b, a], L).

test(exclude, L == [1]) :- exclude(atom, [a, 1, b], L).

test(partition, [In, Out] == [[a, b], [1]]) :- partition(atom, [a, 1, b], In, Out).
test(partition, [Less, Equal, Greater] == [[-1], [0], [1, 2]]) :-
    partition(sign_order, [1, -1, 0, 2], Less, Equal, Greater).
test(partition, error(type_error(oneof([<, =, >]), a))) :- partition(=, [a], _, _, _).

test(convlist, L == [1, 2]) :- convlist(half, [1, 2, 3, 4], L).
test(convlist, L == []) :- convlist(member, [], L).
test(convlist, fail) :- convlist(succ, [1], [3]).

test(foldl, X == 6) :- foldl(plus, [1, 2, 3], 0, X).
test(foldl, X == 0) :- foldl(plus, [], 0, X).
test(foldl, all(L == [[c]])) :- foldl(select, [a, b], [b, c, a], L).
test(foldl, X == 10) :- foldl(sum, [1, 2], [3, 4], 0, X).
test(foldl, X == 6) :- foldl(sum, [1], [2], [3], 0, X).
test(foldl, X == 10) :- foldl(sum, [1], [2], [3], [4], 0, X).
test(foldl, fail) :- foldl(sum, [1], [], 0, _).

test(scanl, L == [0, 1, 3, 6]) :- scanl(plus, [1, 2, 3], 0, L).
test(scanl, L == [0, 4, 10]) :- scanl(sum, [1, 2], [3, 4], 0, L).
test(scanl, L == [0, 6]) :- scanl(sum, [1], [2], [3], 0, L).
test(scanl, L == [0, 10]) :- scanl(sum, [1], [2], [3], [4], 0, L).

:- end_tests(apply).
