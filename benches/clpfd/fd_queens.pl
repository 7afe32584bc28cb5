% The first placing of N queens for several N: disequalities and first-fail labelling.

:- use_module(library(clpfd)).

rounds(14).
expected([16, 24, 30, 40]).

% Solvers break first-fail ties differently, so the answer is the sizes that were solved.
benchmark(Solved) :-
    findall(N, ( member(N, [16, 24, 30, 40]), once(queens(N, Rows)), peaceful(Rows) ), Solved).

queens(N, Rows) :-
    length(Rows, N),
    Rows ins 1..N,
    constrain(Rows),
    labeling([ff], Rows).

constrain([]).
constrain([Row|Rows]) :-
    apart(Rows, Row, 1),
    constrain(Rows).

apart([], _, _).
apart([Other|Others], Row, Distance) :-
    Row #\= Other,
    Row #\= Other + Distance,
    Row #\= Other - Distance,
    Further is Distance + 1,
    apart(Others, Row, Further).

peaceful(Rows) :-
    \+ ( nth1(I, Rows, A), nth1(J, Rows, B), I < J,
         ( A =:= B ; abs(A - B) =:= J - I ) ).
