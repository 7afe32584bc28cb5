% Simplifying and solving equations; the output leans on how operators are written.

simp(E, E) :- atomic(E), !.
simp(E, S) :-
    E =.. [Op|Args], maplist(simp, Args, Simple), F =.. [Op|Simple],
    ( rule(F, G) -> simp(G, S) ; S = F ).

rule(E, V) :- E =.. [Op, A, B], memberchk(Op, [+, -, *]), number(A), number(B), V is E.
rule(X + 0, X).
rule(0 + X, X).
rule(X - X, 0).
rule(1 * X, X).
rule(X * 1, X).
rule(0 * _, 0).
rule(_ * 0, 0).
rule(X ^ 1, X).
rule(-(-(X)), X).
rule(X + X, 2 * X).
rule(X * N, N * X) :- number(N), \+ number(X).

diff(X, X, 1) :- !.
diff(C, _, 0) :- atomic(C).
diff(U + V, X, A + B) :- diff(U, X, A), diff(V, X, B).
diff(U * V, X, A * V + U * B) :- diff(U, X, A), diff(V, X, B).
diff(U ^ N, X, N * U ^ (N - 1) * A) :- diff(U, X, A).
diff(cos(U), X, -(sin(U)) * A) :- diff(U, X, A).

contains(X, T) :- once(sub_term(X, T)).

isolate(X = R, X, X = R) :- !.
isolate(A + B = R, X, S) :-
    ( contains(X, A) -> isolate(A = R - B, X, S) ; isolate(B = R - A, X, S) ).
isolate(A - B = R, X, S) :-
    ( contains(X, A) -> isolate(A = R + B, X, S) ; isolate(B = A - R, X, S) ).
isolate(A * B = R, X, S) :-
    ( contains(X, A) -> isolate(A = R / B, X, S) ; isolate(B = R / A, X, S) ).
isolate(A ^ N = R, X, S) :- isolate(A = R ^ (1 / N), X, S).
isolate(-A = R, X, S) :- isolate(A = -R, X, S).

main :-
    forall(member(E, [x^3 + 2*x + 7, x * x, cos(2*x), (x + 1)^2 * y, x^(-1)]),
           ( diff(E, x, D), simp(D, S), write(E), write('  ->  '), write(S), nl )),
    forall(member(Q, [2*x + 3 = 11, a - (b - x) = c, -x = 1, -(x) = -1, 3 * (x - 1)^2 = y + 1]),
           ( isolate(Q, x, S), print(Q), tab(2), print(S), nl )),
    forall(member(T, [1 - (2 - 3), 1 - 2 - 3, 2 ** (-1), - a, -(-(a)), -(3) * 2, 1 - -1, (a , b),
                      f((a :- b)), f(+, -), [-], - - 1, \+ (a, b), {x, y}, a = \+, 'X' + 'y z']),
           ( writeq(T), nl )).
