% A connection prover for first-order clauses. It is sound only with the occurs check.

problem(socrates, [[-mortal(socrates)], [mortal(X), -man(X)], [man(socrates)]]).
problem(drinker, [[-drinks(f(_))], [drinks(_)]]).
problem(barber, [[shaves(b, X), shaves(X, X)], [-shaves(b, Y), -shaves(Y, Y)]]).
problem(swap_quantifiers, [[-loves(g(Y), Y)], [loves(X, f(X))]]).
problem(even, [[-even(s(s(s(s(0)))))], [even(0)], [even(s(s(N))), -even(N)]]).

negate(-A, A) :- !.
negate(A, -A).

close_all([], _, _, _, []).
close_all([L|Ls], Path, Clauses, Depth, [Step|Steps]) :-
    negate(L, N),
    (   member(N, Path), Step = reduce(L)
    ;   Depth > 0, D is Depth - 1,
        member(C, Clauses), copy_term(C, Fresh), select(N, Fresh, Rest),
        close_all(Rest, [L|Path], Clauses, D, Sub), Step = extend(L, Sub)
    ),
    close_all(Ls, Path, Clauses, Depth, Steps).

attempt(Name) :-
    problem(Name, Clauses), Clauses = [Goal|_], copy_term(Goal, Start),
    (   between(1, 4, Depth), close_all(Start, [], Clauses, Depth, Proof)
    ->  (   acyclic_term(Proof)
        ->  numbervars(Proof, 0, _), format("~w at depth ~d: ~p~n", [Name, Depth, Proof])
        ;   format("~w: a circular proof~n", [Name])
        )
    ;   format("~w: no proof~n", [Name])
    ).

main :-
    attempt(swap_quantifiers),
    set_prolog_flag(occurs_check, true),
    forall(problem(Name, _), attempt(Name)).
