% A functional style: maps, filters and folds over closures, all through call/N.

rounds(270).
expected(results(1522500, 400, 1012011000, 422500, 178)).

benchmark(results(Sum, Evens, Dot, Trace, Fixed)) :-
    unfold(up_to(1000), 1, Numbers),
    maplist(compose(times(3), add(7)), Numbers, Mapped),
    fold(add, Mapped, 0, Sum),
    keep(both(divisible(2), negate(divisible(5))), Mapped, Kept),
    length(Kept, Evens),
    dot(Numbers, Mapped, Dot),
    unfold(up_to(12), 1, Indexes),
    maplist(table_row(Indexes), Indexes, Matrix),
    maplist(row_products(Matrix), Matrix, Square),
    maplist(nth1, Indexes, Square, Diagonal),
    fold(add, Diagonal, 0, Trace),
    iterate(2000, pipeline([times(17), add(3), modulo(1009)]), 1, Fixed).

unfold(Next, Seed, List) :-
    (   call(Next, Seed, X, Seed1)
    ->  List = [X|Xs],
        unfold(Next, Seed1, Xs)
    ;   List = []
    ).

fold(_, [], Acc, Acc).
fold(F, [X|Xs], Acc0, Acc) :-
    call(F, X, Acc0, Acc1),
    fold(F, Xs, Acc1, Acc).

keep(_, [], []).
keep(Test, [X|Xs], Kept) :-
    ( call(Test, X) -> Kept = [X|Rest] ; Kept = Rest ),
    keep(Test, Xs, Rest).

iterate(0, _, X, X) :- !.
iterate(N, F, X0, X) :-
    call(F, X0, X1),
    M is N - 1,
    iterate(M, F, X1, X).

compose(F, G, X, Z) :- call(G, X, Y), call(F, Y, Z).
pipeline(Fs, X, Y) :- fold(call, Fs, X, Y).
both(P, Q, X) :- call(P, X), call(Q, X).
negate(P, X) :- \+ call(P, X).

up_to(Limit, N, N, Next) :- N =< Limit, Next is N + 1.
add(X, Y, Z) :- Z is X + Y.
times(X, Y, Z) :- Z is X * Y.
modulo(M, X, Y) :- Y is X mod M.
divisible(D, X) :- X mod D =:= 0.

dot(Xs, Ys, Dot) :-
    maplist(times, Xs, Ys, Products),
    fold(add, Products, 0, Dot).

table_row(Indexes, I, Row) :- maplist(times(I), Indexes, Row).
row_products(Matrix, Row, Products) :- maplist(dot(Row), Matrix, Products).
