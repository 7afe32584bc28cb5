% gc-stress: no
:- use_module(library(clausal)).
:- use_module(logic/models).
:- use_module(logic/random_logic).

sample(Seed, Formula) :-
    set_random(seed(Seed)),
    random_formula(relational, 3, Formula).

agree_in_random_models(F, G) :-
    forall(member(Size, [1, 2, 2, 3, 3]),
           ( random_model(F, Size, Model), holds(F iff G, Model) )).

has_model(Formula, Size) :-
    once(( model_of_size(Formula, Size, Model), holds(Formula, Model) )).

:- begin_tests(clausal).

test(priorities, F == iff(implies(or(and(~(a), b), c), d), ~(e = f))) :-
    F = (~a and b or c implies d iff ~ e = f).
test(below_the_comma, Length == 2) :- length([a iff b, c], Length).

test(implications, F == ((~p or q) and (~q or p))) :- eliminate_implications(p iff q, F).
test(nnf, F == exists(X, p(X) and ~q(X))) :- nnf(~all(X, p(X) implies q(X)), F).
test(nnf_of_constants, F == (false or true)) :- nnf(~ (true and false), F).
test(unequal, F == (a = b)) :- nnf(~ a \= b, F).

test(apart, F =@= (all(A, p(A)) implies exists(B, q(B)))) :-
    standardize_apart(all(X, p(X)) implies exists(X, q(X)), F).
test(apart_from_free_variables) :-
    standardize_apart(all(X, p(X)) and q(X), all(Y, p(Z)) and q(W)),
    W == X, Y == Z, Y \== X.
test(apart_when_shadowed, F =@= all(A, exists(B, p(B)) and all(C, q(C)) and r(A))) :-
    standardize_apart(all(X, exists(X, p(X)) and all(X, q(X)) and r(X)), F).

test(prenex, F == exists(X, exists(Y, ~p(X) or q(Y)))) :-
    prenex(all(X, p(X)) implies exists(Y, q(Y)), F).
test(prenex_of_a_list, F == all(X, all(Y, p(X,Y)))) :- prenex(all([X,Y], p(X,Y)), F).

test(skolem_function, F == all(X, r(X, sk1(X)))) :- skolemize(all(X, exists(Y, r(X,Y))), F).
test(skolem_constant, F == all(X, r(X, sk1))) :- skolemize(exists(Y, all(X, r(X,Y))), F).
test(free_variables_are_universal, F == r(X, sk1(X))) :- skolemize(exists(Y, r(X,Y)), F).
test(skolem_symbols_are_new, F == sk2(sk1(a), sk3)) :- skolemize(exists(Y, sk2(sk1(a), Y)), F).

test(distribution, F == ((p or r) and (q or r))) :- conjunctive_form(p and q or r, F).

test(worked_example, Clauses =@= [[p(sk1,T), q(U)], [p(sk1,T), ~r(sk2(T,U))]]) :-
    clausal_form(exists(X, all(Y, p(X,Y))) or ~exists(Y, q(Y) implies all(Z, r(Z))), Clauses).
test(clauses, [ forall(member(F-Want,
                              [ true-[], false-[[]], (p or ~p)-[], (p or p or false)-[[p]],
                                ((p or q) and (q or p))-[[p,q]], (p and ~p)-[[p], [~p]]
                              ])),
                Clauses == Want
              ]) :-
    clausal_form(F, Clauses).
test(long_equivalence, Count == 128) :-
    clausal_form(~ (a iff b iff c iff d iff e iff f iff g iff h), Clauses),
    length(Clauses, Count).
test(same_clauses_by_way_of_distribution, [forall(between(1, 40, Seed)), Direct =@= Staged]) :-
    sample(Seed, F),
    clausal_form(F, Direct),
    conjunctive_form(F, Distributed),
    clausal_form(Distributed, Staged).
test(users_own_variables, Clauses == [[~p(X), q(X)]]) :-
    clausal_form(all(X, p(X) implies q(X)), Clauses).

test(stages_keep_the_meaning,
     forall(( member(Stage, [eliminate_implications, nnf, standardize_apart, prenex]),
              between(1, 25, Seed) ))) :-
    sample(Seed, F),
    copy_term(F, Before),
    call(Stage, F, G),
    F =@= Before,
    agree_in_random_models(F, G).
test(clauses_keep_satisfiability, forall(between(1, 40, Seed))) :-
    set_random(seed(Seed)),
    random_formula(monadic, 1, F),
    clausal_form(F, Clauses),
    clauses_formula(Clauses, G),
    forall(between(1, 2, Size),
           ( has_model(F, Size) -> has_model(G, Size) ; \+ has_model(G, Size) )).

test(malformed, [ forall(member(F-Error,
                                [ _-instantiation_error,
                                  (p and _)-instantiation_error,
                                  all([_|_], p)-instantiation_error,
                                  all(x, p(x))-type_error(variable, x),
                                  exists([_, 1], p)-type_error(variable, 1),
                                  (p or 1)-type_error(formula, 1),
                                  (p, q)-type_error(formula, (p, q)),
                                  [p]-type_error(formula, [p])
                                ])),
                  error(Error)
                ]) :-
    clausal_form(F, _).
test(cyclic, error(type_error(acyclic_term, _))) :- F = (p and F), nnf(F, _).

:- end_tests(clausal).
