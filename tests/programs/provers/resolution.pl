% Propositional resolution on clauses kept as ordered sets.
:- op(300, fy, ~).
:- op(400, yfx, &).
:- op(500, yfx, v).
:- op(600, xfy, ->>).
:- op(650, xfx, <->).

nnf(A <-> B, N) :- !, nnf((A ->> B) & (B ->> A), N).
nnf(A ->> B, N) :- !, nnf(~A v B, N).
nnf(A & B, X & Y) :- !, nnf(A, X), nnf(B, Y).
nnf(A v B, X v Y) :- !, nnf(A, X), nnf(B, Y).
nnf(~ ~A, N) :- !, nnf(A, N).
nnf(~(A & B), N) :- !, nnf(~A v ~B, N).
nnf(~(A v B), N) :- !, nnf(~A & ~B, N).
nnf(~A, N) :- compound(A), !, nnf(A, B), nnf(~B, N).
nnf(L, L).

cnf(A & B, Cs) :- !, cnf(A, As), cnf(B, Bs), ord_union(As, Bs, Cs).
cnf(A v B, Cs) :- !,
    cnf(A, As), cnf(B, Bs),
    findall(C, ( member(X, As), member(Y, Bs), ord_union(X, Y, C), \+ trivial(C) ), All),
    sort(All, Cs).
cnf(L, [[L]]).

trivial(C) :- member(~P, C), ord_memberchk(P, C).

resolvent(Cs, R, A+B) :-
    member(A, Cs), select(~P, A, RestA), member(B, Cs), ord_selectchk(P, B, RestB),
    ord_union(RestA, RestB, R), \+ trivial(R),
    \+ ( member(Old, Cs), ord_subset(Old, R) ).

refute(Cs) :- memberchk([], Cs), !.
refute(Cs) :-
    once(order_by([asc(N)], ( resolvent(Cs, R, From), length(R, N) ))),
    format("  ~w~t~14|from ~w~n", [R, From]),
    refute([R|Cs]).

main :-
    forall(member(F, [ (p ->> q) & (q ->> r) ->> p ->> r, ~(p & q) <-> ~p v ~q,
                       (p ->> q) ->> q ->> p, ~ ~p v ~p ]),
           ( writeq(F), nl, nnf(~F, N), cnf(N, Cs),
             ( refute(Cs) -> writeln('  valid') ; writeln('  not valid') ) )).
