% Float arithmetic: the Mandelbrot set, numerical integration and Newton's method.

:- use_module(library(aggregate)).

rounds(70).
expected(386-1004548-2980069).

benchmark(Inside-Area-Roots) :-
    aggregate_all(count, ( between(0, 39, I), between(0, 29, J), inside(I, J) ), Inside),
    integrate(0, 5000, 0.001, 0.0, Integral),
    Area is round(Integral * 1.0e6),
    sum_roots(500, 0.0, Sum),
    Roots is round(Sum * 1000).

inside(I, J) :-
    X is I / 16.0 - 2.0,
    Y is J / 15.0 - 1.0,
    bounded(50, 0.0, 0.0, X, Y).

bounded(0, _, _, _, _) :- !.
bounded(N, Re, Im, X, Y) :-
    Re * Re + Im * Im =< 4.0,
    Re1 is Re * Re - Im * Im + X,
    Im1 is 2.0 * Re * Im + Y,
    M is N - 1,
    bounded(M, Re1, Im1, X, Y).

integrate(N, N, _, Sum, Sum) :- !.
integrate(I, N, Step, Sum0, Sum) :-
    X is (I + 0.5) * Step,
    Sum1 is Sum0 + Step * exp(-X / 2) * sin(X) * sqrt(1 + X ** 2),
    J is I + 1,
    integrate(J, N, Step, Sum1, Sum).

sum_roots(0, Sum, Sum) :- !.
sum_roots(N, Sum0, Sum) :-
    X is float(N),
    cube_root(X, X, Root),
    Sum1 is Sum0 + Root,
    M is N - 1,
    sum_roots(M, Sum1, Sum).

cube_root(X, Guess, Root) :-
    Next is (2 * Guess + X / (Guess * Guess)) / 3,
    ( abs(Next - Guess) < 1.0e-9 -> Root = Next ; cube_root(X, Next, Root) ).
