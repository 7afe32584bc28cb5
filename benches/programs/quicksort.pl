% Quicksort with a difference list, on pseudo-random integers.

rounds(280).
expected(337345).

benchmark(Checksum) :-
    randoms(2000, 42, Numbers),
    quicksort(Numbers, Sorted, []),
    checksum(Sorted, 0, Checksum).

quicksort([], Rest, Rest).
quicksort([Pivot|Xs], Sorted, Rest) :-
    split(Xs, Pivot, Small, Large),
    quicksort(Small, Sorted, [Pivot|Middle]),
    quicksort(Large, Middle, Rest).

split([], _, [], []).
split([X|Xs], Pivot, [X|Small], Large) :-
    X =< Pivot, !,
    split(Xs, Pivot, Small, Large).
split([X|Xs], Pivot, Small, [X|Large]) :-
    split(Xs, Pivot, Small, Large).

randoms(0, _, []) :- !.
randoms(N, Seed, [X|Xs]) :-
    Next is Seed * 48271 mod 2147483647,
    X is Next mod 10000,
    M is N - 1,
    randoms(M, Next, Xs).

checksum([], Sum, Sum).
checksum([X|Xs], Sum0, Sum) :-
    Sum1 is (Sum0 * 31 + X) mod 1000003,
    checksum(Xs, Sum1, Sum).
