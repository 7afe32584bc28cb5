% Collecting solutions: long and short lists, small and large answers, and nested calls.

:- use_module(library(aggregate)).

rounds(120).
expected([5000, 1540, 81, 1175, 25000000]).

benchmark([Count, Triples, Splits, Divisors, Largest]) :-
    findall(N, between(1, 5000, N), Numbers),
    findall(N-square(S, _), ( member(N, Numbers), S is N * N ), Squares),
    length(Squares, Count),
    findall(t(A, B, C), ( between(1, 20, A), between(A, 20, B), between(B, 20, C) ), Ts),
    length(Ts, Triples),
    numlist(1, 80, List),
    findall(Front+Back, append(Front, Back, List), Parts),
    length(Parts, Splits),
    findall(Ds, ( between(1, 1000, N), findall(D, small_divisor(N, D), Ds) ), Lists),
    aggregate_all(count, ( member(Ds, Lists), member(_, Ds) ), Divisors),
    aggregate_all(max(S), member(_-square(S, _), Squares), Largest).

small_divisor(N, D) :- member(D, [2, 3, 5, 7]), N mod D =:= 0.
