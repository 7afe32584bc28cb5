% The same library given lambda expressions, written in place and passed as data.

:- use_module(library(apply)).
:- use_module(library(yall)).

rounds(780).
expected(222555889-998993-2930).

benchmark(Sum-Largest-Total) :-
    numlist(1, 1000, Numbers),
    maplist([X, Y]>>(Y is X * X), Numbers, Squares),
    include([S]>>(S mod 3 =:= 1), Squares, Kept),
    foldl([K, A0, A]>>(A is A0 + K), Kept, 0, Sum),
    shift_all(7, Numbers, Shifted),
    maplist([P, Q, P-Q]>>true, Shifted, Squares, Pairs),
    foldl([L-R, M0, M]>>(L > R -> M = M0 ; M is max(M0, R - L)), Pairs, 0, Largest),
    numlist(1, 50, Few),
    findall(Step, step(Step), Steps),
    foldl([F, In, Out]>>maplist(F, In, Out), Steps, Few, Results),
    sum_list(Results, Total).

shift_all(Offset, Xs, Ys) :- maplist({Offset}/[X, Y]>>(Y is X + Offset), Xs, Ys).

step([X, Y]>>(Y is 2 * X + 1)).
step([X, Y]>>(X mod 3 =:= 0 -> Y = X ; Y is X + 10)).
