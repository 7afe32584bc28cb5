% Utilities from before there was a library: the program supplies its own.

between(L, H, L) :- L =< H.
between(L, H, X) :- L < H, M is L+1, between(M, H, X).

not(G) :- G, !, fail.
not(_).

plus(0, X, X).
plus(s(X), Y, s(Z)) :- plus(X, Y, Z).

concat([], L, L).
concat([H|T], L, [H|R]) :- concat(T, L, R).

sublist(S, L, At) :- concat(Front, Back, L), concat(S, _, Back), length(Front, At).

pow(_, 0, 1) :- !.
pow(X, N, P) :- M is N-1, pow(X, M, Q), P is X*Q.

print(Label, X) :- write(Label), write(': '), write(X), nl.
trace(G) :- print(call, G), G, print(exit, G).
version(2).
check :- version(V), print(version, V).

find_all(X, G, _) :- asserta(found(mark)), call(G), asserta(found(item(X))), fail.
find_all(_, _, L) :- collect([], L).

collect(S, L) :- retract(found(F)), !, ( F = item(X) -> collect([X|S], L) ; L = S ).

newsym(Root, Sym) :-
	( recorded(Root, N0, Ref), erase(Ref) ; N0 = 0 ), !,
	N is N0+1, recorda(Root, N, _),
	name(Root, A), name(N, B), concat(A, B, C), name(Sym, C).

main :-
	check,
	find_all(X-P, (between(1, 5, X), not(X = 3), pow(2, X, P)), L), print(powers, L),
	find_all(A+B, plus(A, B, s(s(0))), Sums), print(sums, Sums),
	find_all(At, sublist([a,b], [a,b,c,a,b], At), Ats), print(found, Ats),
	trace(pow(3, 2, 9)),
	newsym(node, S1), newsym(node, S2), gensym(edge, S3), print(symbols, [S1,S2,S3]),
	numlist(1, 3, Ns), print(numlist, Ns).
