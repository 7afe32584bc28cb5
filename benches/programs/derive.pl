% Repeated symbolic derivatives, tidied after each step: clause selection and term building.

rounds(430).
expected([215, 1640, 5436, 88]).

benchmark(Sizes) :-
    findall(Size, (formula(F), nth_derivative(4, F, D), size(D, Size)), Sizes).

formula((x + 1) * (x^2 + 2) * (x^3 + 3)).
formula(log(log(log(x)))).
formula(sin(x) * exp(-(x^2)) / (1 + x)).
formula(x * y * cos(3 * x - y) - 7).

nth_derivative(0, F, F) :- !.
nth_derivative(N, F, D) :-
    d(F, x, Raw),
    tidy(Raw, G),
    M is N - 1,
    nth_derivative(M, G, D).

d(U + V, X, DU + DV) :- !, d(U, X, DU), d(V, X, DV).
d(U - V, X, DU - DV) :- !, d(U, X, DU), d(V, X, DV).
d(U * V, X, DU * V + U * DV) :- !, d(U, X, DU), d(V, X, DV).
d(U / V, X, (DU * V - U * DV) / V^2) :- !, d(U, X, DU), d(V, X, DV).
d(U^N, X, N * U^M * DU) :- !, integer(N), M is N - 1, d(U, X, DU).
d(-U, X, -DU) :- !, d(U, X, DU).
d(exp(U), X, exp(U) * DU) :- !, d(U, X, DU).
d(log(U), X, DU / U) :- !, d(U, X, DU).
d(sin(U), X, cos(U) * DU) :- !, d(U, X, DU).
d(cos(U), X, -(sin(U) * DU)) :- !, d(U, X, DU).
d(X, X, 1) :- !.
d(_, _, 0).

tidy(A + B, T) :- !, tidy(A, TA), tidy(B, TB), sum(TA, TB, T).
tidy(A - B, T) :- !, tidy(A, TA), tidy(B, TB), difference(TA, TB, T).
tidy(A * B, T) :- !, tidy(A, TA), tidy(B, TB), product(TA, TB, T).
tidy(A / B, T) :- !, tidy(A, TA), ( TA == 0 -> T = 0 ; tidy(B, TB), T = TA / TB ).
tidy(A^1, T) :- !, tidy(A, T).
tidy(-A, T) :- !, tidy(A, TA), difference(0, TA, T).
tidy(T, T).

sum(0, B, B) :- !.
sum(A, 0, A) :- !.
sum(A, B, C) :- number(A), number(B), !, C is A + B.
sum(A, B, A + B).

difference(A, 0, A) :- !.
difference(A, B, C) :- number(A), number(B), !, C is A - B.
difference(0, B, -B) :- !.
difference(A, B, A - B).

product(0, _, 0) :- !.
product(_, 0, 0) :- !.
product(1, B, B) :- !.
product(A, 1, A) :- !.
product(A, B, C) :- number(A), number(B), !, C is A * B.
product(A, B, A * B).

size(T, 1) :- atomic(T), !.
size(T, Size) :-
    T =.. [_|Args],
    sizes(Args, 1, Size).

sizes([], Size, Size).
sizes([T|Ts], Size0, Size) :-
    size(T, N),
    Size1 is Size0 + N,
    sizes(Ts, Size1, Size).
