% The prover's verdicts on random input, against truth tables and finite models.
% gc-stress: no
:- use_module(library(logic)).
:- use_module(library(resolution/search)).
:- use_module(library(resolution/strategy)).
:- use_module(logic/models).
:- use_module(logic/random_logic).

valid_up_to(MaxSize, Formula) :-
    forall(( between(1, MaxSize, Size), model_of_size(Formula, Size, Model) ),
           holds(Formula, Model)).

% For languages in which a formula that is not valid fails in a model of MaxSize.
decides(MaxSize, Formula) :-
    prove([], Formula, Result, [time_limit(60)]),
    right_verdict(MaxSize, Formula, Result).

right_verdict(MaxSize, Formula, Result) :-
    (   valid_up_to(MaxSize, Formula)
    ->  Result = theorem(Proof),
        check_proof(Proof)
    ;   Result == not_theorem
    ).

true_in_random_models(Formula) :-
    forall(member(Size, [1, 2, 2, 2, 3, 3]),
           ( random_model(Formula, Size, Model), holds(Formula, Model) )).

% Ground atoms count as propositions, and all their truth values are tried.
contradictory(Clauses) :-
    \+ foldl(make_true, Clauses, [], _).

make_true(Clause, True0, True) :-
    (   member(Literal, Clause), memberchk(Literal, True0)
    ->  True = True0
    ;   member(Literal, Clause),
        ( Literal = (~Atom) -> \+ memberchk(Atom, True0) ; \+ memberchk(~Literal, True0) ),
        True = [Literal|True0]
    ).

:- begin_tests(resolution_models).

test(truth_tables, forall(between(1, 120, Seed))) :-
    set_random(seed(Seed)),
    random_formula(propositional, 6, F),
    random_formula(propositional, 3, G),
    decides(1, F implies G).

% Two unary predicates tell at most four kinds of element apart.
test(monadic_formulas, forall(between(1, 40, Seed))) :-
    set_random(seed(Seed)),
    random_formula(monadic, 3, F),
    decides(4, F).

% Clauses whose only terms are variables and two constants need two elements at most.
% The search need not end on them.
test(clauses_with_equality, true(Decided >= 40)) :-
    aggregate_all(count,
                  ( between(1, 80, Seed),
                    set_random(seed(Seed)),
                    random_clauses(constants, 6, Clauses),
                    clauses_formula(Clauses, F),
                    prove([], ~F, Result, [time_limit(0.3)]),
                    Result \= unknown(_),
                    assertion(right_verdict(2, ~F, Result))
                  ),
                  Decided).

% With function symbols no size is enough, so only the theorems are checked.
test(theorems_hold_in_finite_models, true(Proved >= 5)) :-
    aggregate_all(count,
                  ( between(1, 40, Seed),
                    set_random(seed(Seed)),
                    random_formula(equality, 2, F),
                    random_formula(equality, 1, G),
                    prove([F], G, theorem(Proof), [time_limit(0.3)]),
                    assertion(check_proof(Proof)),
                    assertion(true_in_random_models(F implies G))
                  ),
                  Proved).

test(instances_are_contradictory, true(Refuted >= 5)) :-
    aggregate_all(count,
                  ( between(1, 30, Seed),
                    set_random(seed(Seed)),
                    random_clauses(functional, 12, Clauses),
                    refute(Clauses, refutation(Proof), [time_limit(0.3)]),
                    proof_instances(Proof, Instances),
                    assertion(ground(Instances)),
                    assertion(forall(member(Instance, Instances), memberchk(Instance, Clauses))),
                    assertion(contradictory(Instances))
                  ),
                  Refuted).

% Small problems never get past the first strategy, so the others are run by themselves.
test(strategies_agree, forall(( member(Language, [functional, equality, equations]),
                                between(1, 15, Seed) ))) :-
    set_random(seed(Seed)),
    random_clauses(Language, 7, Clauses),
    findall(input(axiom, Clause), member(Clause, Clauses), Inputs),
    findall(Verdict,
            ( strategy(Strategy),
              new_search(Strategy, Inputs, Search),
              continue_search(Search, 400, Outcome),
              functor(Outcome, Verdict, _)
            ),
            Verdicts),
    \+ ( memberchk(saturated, Verdicts), memberchk(refuted, Verdicts) ).

:- end_tests(resolution_models).
