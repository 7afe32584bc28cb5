% Matrices as lists of rows, in a higher-order style.
:- use_module(library(apply)).
:- use_module(library(yall)).

transpose([[]|_], []) :- !.
transpose(Rows, [Column|Columns]) :-
    maplist([[H|T], H, T]>>true, Rows, Column, Tails), transpose(Tails, Columns).

dot(Xs, Ys, D) :- foldl([X,Y,A,B]>>(B is A + X*Y), Xs, Ys, 0, D).

multiply(A, B, C) :- transpose(B, Cols), maplist(row_times(Cols), A, C).
row_times(Cols, Row, Out) :- maplist(dot(Row), Cols, Out).

determinant([[X]], X) :- !.
determinant([Top|Rows], D) :-
    aggregate_all(sum(X * Minor * (-1)^I),
                  ( nth0(I, Top, X),
                    maplist({I}/[R,S]>>nth0(I, R, _, S), Rows, Sub),
                    determinant(Sub, Minor) ),
                  D).

zip3(F, As, Bs, Cs, Ds) :- maplist({F}/[A,B,C,D]>>call(F, A, B, C, D), As, Bs, Cs, Ds).
clamp(Low, High, X, Y) :- Y is max(Low, min(High, X)).

print_matrix(M) :- forall(member(Row, M), ( maplist([X]>>format("~|~t~w~6+", [X]), Row), nl )).

main :-
    M = [[2, -1, 0], [4, 3, 1], [0, 5, -2]],
    multiply(M, M, Square), print_matrix(Square),
    determinant(M, D), determinant(Square, DD), writeln(D^2 = DD),
    zip3(clamp, [0, 0, 0], [9, 9, 9], [-4, 5, 12], Clamped), writeln(Clamped),
    scanl([X,A,B]>>(B is A + X), [1, 2, 3, 4], 0, Sums), writeln(Sums),
    findall(P, permutation([1, 2, 3], P), Ps), writeln(Ps),
    ( subset([3, 1], [1, 2, 3]) -> writeln(subset) ; true ),
    list_to_assoc([b-2, a-1], T0), map_assoc([V,W]>>(W is V * 10), T0, T),
    assoc_to_list(T, Pairs), writeln(Pairs).
