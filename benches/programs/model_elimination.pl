% A first-order prover: formulas go to clauses, clauses to contrapositives, and the search is
% model elimination with sound unification, deepened on the number of inferences.

:- dynamic(contrapositive/3).

rounds(24).
expected([2, 4, 8, 11, 6, 9]).

benchmark(Lengths) :-
    findall(Length, ( problem(Axioms, Goal), proof_length(Axioms, Goal, Length) ), Lengths).

problem([], some(X, all(Y, imp(drinks(X), drinks(Y))))).
problem([], no(some(B, all(X, iff(shaves(B, X), no(shaves(X, X))))))).
problem([all(X, all(Y, all(Z, imp(and(r(X, Y), r(Y, Z)), r(X, Z))))),
         all(X, all(Y, imp(r(X, Y), r(Y, X)))),
         all(X, some(Y, r(X, Y))),
         r(a, b), r(c, b), r(c, d)],
        r(d, a)).
problem([all(X, product(e, X, X)),
         all(X, product(inverse(X), X, e)),
         all([X, Y, Z, U, V, W],
             imp(and(product(X, Y, U), product(Y, Z, V)),
                 iff(product(U, Z, W), product(X, V, W))))],
        product(a, e, a)).
problem([all([A, B], iff(within(A, B), all(X, imp(in(X, A), in(X, B))))),
         all([A, B, X], iff(in(X, meet(A, B)), and(in(X, A), in(X, B))))],
        within(meet(s, t), meet(t, s))).
problem([or(knight(a), knave(a)), or(knight(b), knave(b)),
         all(X, no(and(knight(X), knave(X)))),
         iff(knight(a), and(knave(a), knave(b)))],
        and(knave(a), knight(b))).

proof_length(Axioms, Goal, Length) :-
    retractall(contrapositive(_, _, _)),
    store_formulas([imp(Goal, proved)|Axioms], 0),
    between(1, 30, Length),
    solve(yes(proved), [], Length, _), !.

% Clause form.

store_formulas([], _).
store_formulas([Formula|Formulas], Skolem0) :-
    normal(Formula, true, [], Normal, Skolem0, Skolem),
    forall(( disjunction(Normal, Literals, []), \+ trivial(Literals) ), store_clause(Literals)),
    store_formulas(Formulas, Skolem).

% normal(+Formula, +Sign, +Universals, -Normal, +Skolem0, -Skolem)
normal(no(F), Sign, Vs, Normal, N0, N) :- !,
    opposite(Sign, Other),
    normal(F, Other, Vs, Normal, N0, N).
normal(imp(F, G), Sign, Vs, Normal, N0, N) :- !,
    normal(or(no(F), G), Sign, Vs, Normal, N0, N).
normal(iff(F, G), Sign, Vs, Normal, N0, N) :- !,
    normal(and(imp(F, G), imp(G, F)), Sign, Vs, Normal, N0, N).
normal(all(Xs, F), Sign, Vs, Normal, N0, N) :-
    nonvar(Xs), !,
    ( Xs = [X|Rest] -> G = all(X, all(Rest, F)) ; G = F ),
    normal(G, Sign, Vs, Normal, N0, N).
normal(Formula, Sign, Vs, Normal, N0, N) :-
    quantifier(Formula, Sign, Kind, X, F), !,
    replace(F, X, Y, G),
    (   Kind == universal
    ->  normal(G, Sign, [Y|Vs], Normal, N0, N)
    ;   Y =.. [skolem, N0|Vs],
        N1 is N0 + 1,
        normal(G, Sign, Vs, Normal, N1, N)
    ).
normal(Formula, Sign, Vs, Normal, N0, N) :-
    junction(Formula, Sign, F, G, Normal, A, B), !,
    normal(F, Sign, Vs, A, N0, N1),
    normal(G, Sign, Vs, B, N1, N).
normal(Atom, true, _, yes(Atom), N, N).
normal(Atom, false, _, no(Atom), N, N).

opposite(true, false).
opposite(false, true).

quantifier(all(X, F), true, universal, X, F).
quantifier(all(X, F), false, existential, X, F).
quantifier(some(X, F), true, existential, X, F).
quantifier(some(X, F), false, universal, X, F).

junction(and(F, G), true, F, G, and(A, B), A, B).
junction(and(F, G), false, F, G, or(A, B), A, B).
junction(or(F, G), true, F, G, or(A, B), A, B).
junction(or(F, G), false, F, G, and(A, B), A, B).

replace(Term, Old, New, New) :- Term == Old, !.
replace(Term, _, _, Term) :- var(Term), !.
replace(Term, Old, New, Result) :-
    Term =.. [Name|Arguments],
    replace_all(Arguments, Old, New, Replaced),
    Result =.. [Name|Replaced].

replace_all([], _, _, []).
replace_all([X|Xs], Old, New, [Y|Ys]) :- replace(X, Old, New, Y), replace_all(Xs, Old, New, Ys).

disjunction(and(A, B)) --> ( disjunction(A) ; disjunction(B) ).
disjunction(or(A, B)) --> disjunction(A), disjunction(B).
disjunction(yes(Atom)) --> [yes(Atom)].
disjunction(no(Atom)) --> [no(Atom)].

trivial(Literals) :- member(yes(Atom), Literals), identical_member(no(Atom), Literals).

store_clause(Literals) :-
    forall(select(Head, Literals, Others), store_rule(Head, Others)).

% A repeated variable of the head is renamed, and its copies are unified soundly afterwards.
store_rule(Head, Others) :-
    maplist(complement, Others, Body),
    linear(Head, Linear, [], _, Equations, []),
    assertz(contrapositive(Linear, Equations, Body)).

complement(yes(Atom), no(Atom)).
complement(no(Atom), yes(Atom)).

linear(X, Y, Seen, Seen, [X = Y|Equations], Equations) :- var(X), identical_member(X, Seen), !.
linear(X, X, Seen, [X|Seen], Equations, Equations) :- var(X), !.
linear(Term, Linear, Seen0, Seen, Equations0, Equations) :-
    Term =.. [Name|Xs],
    linear_all(Xs, Ys, Seen0, Seen, Equations0, Equations),
    Linear =.. [Name|Ys].

linear_all([], [], Seen, Seen, Equations, Equations).
linear_all([X|Xs], [Y|Ys], Seen0, Seen, Equations0, Equations) :-
    linear(X, Y, Seen0, Seen1, Equations0, Equations1),
    linear_all(Xs, Ys, Seen1, Seen, Equations1, Equations).

% The search.

solve(Goal, Ancestors, _, _) :-
    identical_member(Goal, Ancestors), !,
    fail.
solve(Goal, Ancestors, Budget, Budget) :-
    complement(Goal, Negation),
    member(Ancestor, Ancestors),
    unify_with_occurs_check(Negation, Ancestor).
solve(Goal, Ancestors, Budget0, Budget) :-
    Budget0 > 0,
    contrapositive(Goal, Equations, Body),
    length(Body, Cost),
    Budget1 is Budget0 - 1,
    Cost =< Budget0,
    unify_all(Equations),
    solve_all(Body, [Goal|Ancestors], Budget1, Budget).

solve_all([], _, Budget, Budget).
solve_all([Goal|Goals], Ancestors, Budget0, Budget) :-
    solve(Goal, Ancestors, Budget0, Budget1),
    solve_all(Goals, Ancestors, Budget1, Budget).

unify_all([]).
unify_all([X = Y|Equations]) :- unify_with_occurs_check(X, Y), unify_all(Equations).

identical_member(X, [Y|Ys]) :- ( X == Y -> true ; identical_member(X, Ys) ).
