% Normal-order reduction of Church numerals, written with single-sided unification rules.
:- op(200, yfx, @).

free(X, Vs), atom(X) => Vs = [X].
free(F@A, Vs) => free(F, Fs), free(A, As), ord_union(Fs, As, Vs).
free(fn(X, B), Vs) => free(B, Bs), ord_del_element(Bs, X, Vs).

subst(X, X, V, R) => R = V.
subst(F@A, X, V, R) => R = F1@A1, subst(F, X, V, F1), subst(A, X, V, A1).
subst(fn(X, B), X, _, R) => R = fn(X, B).
subst(fn(Y, B), X, V, R), free(V, Vs), memberchk(Y, Vs) =>
    gensym(Y, Z), subst(B, Y, Z, B1), subst(fn(Z, B1), X, V, R).
subst(fn(Y, B), X, V, R) => R = fn(Y, B1), subst(B, X, V, B1).
subst(Y, _, _, R) => R = Y.

step(fn(X, B)@A, R) => subst(B, X, A, R).
step(F@A, R), step(F, F1) => R = F1@A.
step(F@A, R) => step(A, A1), R = F@A1.
step(fn(X, B), R) => step(B, B1), R = fn(X, B1).
step(_, _) => fail.

normal(T, N) :- ( step(T, U) -> normal(U, N) ; N = T ).

church(N, fn(f, fn(x, Body))) :- length(L, N), foldl([_,B,f@B]>>true, L, x, Body).

count(fn(_, fn(_, B)), N) => count(B, N).
count(_@B, N) => count(B, M), N is M + 1.
count(X, N), atom(X) => N = 0.

:- det(two/1).
two(T) :- $(church(2, T)).

main :-
    two(Two), church(3, Three), print(Three), nl,
    Times = fn(m, fn(n, fn(f, m@(n@f)))),
    normal(Times@Two@Three, Six), count(Six, N), writeln(N),
    normal(Three@Two, Eight), count(Eight, M), writeln(M),
    reset_gensym, normal(fn(x, fn(y, x@y))@y, Renamed), writeln(Renamed),
    catch(free(42, _), error(existence_error(What, _), _), writeln(What)),
    catch($(member(_, [1, 2])), error(Error, _), ( functor(Error, Name, _), writeln(Name) )).
