% maplist/N, foldl/4 and the filters of library(apply), given named closures.

:- use_module(library(apply)).

rounds(600).
expected(334668-1001500500-299-217125).

benchmark(Sum-Dot-Smalls-Cells) :-
    numlist(1, 1000, Numbers),
    maplist(scale(3), Numbers, Tripled),
    maplist(add, Numbers, Tripled, Sums),
    maplist(integer, Sums),
    include(multiple_of(3), Sums, Multiples),
    exclude(multiple_of(8), Multiples, Kept),
    foldl(add, Kept, 0, Sum),
    foldl(add_product, Numbers, Tripled, 0, Dot),
    partition(>(300), Numbers, Small, _),
    length(Small, Smalls),
    numlist(1, 30, Row),
    maplist(scaled_row(Row), Row, Matrix),
    maplist(maplist(succ), Matrix, Shifted),
    foldl(foldl(add), Shifted, 0, Cells).

scale(Factor, X, Y) :- Y is Factor * X.
add(X, Y, Z) :- Z is X + Y.
add_product(X, Y, Sum0, Sum) :- Sum is Sum0 + X * Y.
multiple_of(N, X) :- X mod N =:= 0.
scaled_row(Row, Factor, Scaled) :- maplist(scale(Factor), Row, Scaled).
