% Taking terms apart, and the all-solutions and control predicates.

subst(Old, New, T, New) :- T == Old, !.
subst(_, _, T, T) :- \+ compound(T), !.
subst(Old, New, T, U) :-
    compound_name_arguments(T, F, As), maplist(subst(Old, New), As, Bs),
    compound_name_arguments(U, F, Bs).

kind(T, K) :-
    findall(P, ( member(P, [var, nonvar, atom, integer, float, string, atomic, compound,
                            callable, is_list, ground]),
                 call(P, T) ), K).

% The most specific term of which both are instances
generalise(A, B, A, S, S) :- A == B, !.
generalise(A, B, G, S0, S) :-
    compound(A), compound(B), A =.. [F|As], B =.. [F|Bs], same_length(As, Bs), !,
    foldl(generalise, As, Bs, Gs, S0, S), G =.. [F|Gs].
generalise(A, B, V, S, S) :- member(A0-B0-V, S), A0-B0 == A-B, !.
generalise(A, B, V, S, [A-B-V|S]).

pp(T) :- \+ \+ ( numbervars(T, 0, _, [singletons(true)]), print(T), nl ).
yn(G) :- ( G -> write(yes) ; write(no) ), nl.

t(1). t(2). t(3).
first(X) :- t(X), !.
opaque(X) :- t(X), call(!).
soft(X) :- ( t(X) *-> true ; X = none ).
branch(X) :- ( t(X), X > 1, ! ; X = 0 ).
branch(9).

main :-
    subst(x, y + 1, f(x, g(x, z), now()), T), pp(T),
    forall(member(X, [_, a, 1, 1.0, "s", `hi`, f(_), f()]), (kind(X, K), pp(X-K))),
    generalise(p(a, f(a), c, [1]), p(b, f(b), c, [2]), G, [], _), pp(G),
    functor(N, point, 3), arg(2, N, mid), pp(N),
    forall(arg(I, f(a, b), A), pp(I-A)),
    term_variables(f(P, g(Q, P), _), Vs), length(Vs, Count), pp(Count),
    copy_term_nat(f(P, Q, P), Copy), pp(Copy),
    yn(f(P, Q) =@= f(Q, P)), yn(f(P, P) =@= f(P, Q)), yn(unify_with_occurs_check(P, f(P))),
    yn(1 == 1.0), yn(1 =:= 1.0), yn(a \= _), yn(false),
    forall(member(Name, [first, opaque, soft, branch]),
           ( findall(Y, apply(Name, [Y]), Ys), pp(Name-Ys) )),
    findall(Z, t(Z), Open, [end]), pp(Open),
    ignore(t(7)), call(format, "~w~n", [done]).
