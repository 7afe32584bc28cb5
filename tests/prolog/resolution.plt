% gc-stress: no
:- use_module(library(logic)).
:- use_module(library(time)).

birds([all(X, bird(X) implies flies(X)), bird(tweety)]).

peanuts([ all(X, food(X) implies likes(john, X)),
          all([X,Y], eats(X,Y) and ~killed(X) implies food(Y)),
          eats(anil, peanuts) and alive(anil),
          all(X, alive(X) implies ~killed(X))
        ]).

theorem(Axioms, flies(tweety)) :- birds(Axioms).
theorem(Axioms, likes(john, peanuts)) :- peanuts(Axioms).
theorem([], true).
theorem([false], p).
theorem([p(_)], p(a) and p(b)).
theorem([], exists(X, drinks(X) implies all(Y, drinks(Y)))).
theorem([exists(Y, all(X, r(X,Y)))], all(X, exists(Y, r(X,Y)))).
theorem([], X = X).
theorem([a = b, b = c, p(a)], p(c)).
theorem([f(a) \= f(b)], a \= b).
theorem([all([X,Y], X = Y), p(a)], p(b)).
theorem([all(X, X = a or X = b), c \= d, p(c), p(d)], all(X, p(X))).
theorem([p(1), 1 = "one"], p("one")).
theorem([p(X) implies p('$VAR'(X)), p(0)], p('$VAR'('$VAR'(0)))).

non_theorem(Axioms, flies(polly)) :- birds(Axioms).
non_theorem([all(X, exists(Y, r(X,Y)))], exists(Y, all(X, r(X,Y)))).
non_theorem([], false).
non_theorem([p(a)], p(_)).
non_theorem([f(a) = f(b)], a = b).
non_theorem([p(1)], p(1.0)).
non_theorem([exists(X, p(X))], p(sk1)).
non_theorem([exists(X, p(X)), exists(X, q(X))], exists(X, p(X) and q(X))).
non_theorem([p(f(a)), f(a)], f(b)).

three_times([[l(a,b)], [l(f(X,Y),g(Z)), ~l(Y,Z)], [~l(f(X,f(c,f(d,a))),_)]]).
knows([[k(X,m(X))], [k(X,f(X))], [~k(X,Y), ~k(Y,Z), k(X,Z)], [~k(X,f(f(m(X))))]]).
needs_factoring([[p(X), p(Y)], [~p(X), ~p(Y)]]).

unsatisfiable(Clauses) :- three_times(Clauses) ; knows(Clauses) ; needs_factoring(Clauses).
unsatisfiable([[]]).
unsatisfiable([[p(X)], [~p(f(X))]]).
unsatisfiable([[p, p], [~p, ~p]]).
unsatisfiable([[a = b], [f(a) \= f(b)]]).

% Satisfiable, but no strategy runs out of new clauses.
endless([ [t(i(X,i(_,X)))], [t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))],
          [~t(i(X,Y)), ~t(X), t(Y)], [~t(i(i(i(a,b),a),a))] ]).

instances_of(Clause, Instances, Count) :-
    include(subsumes_term(Clause), Instances, Found),
    length(Found, Count).

uses(proof(Steps, _), Rule) :-
    memberchk(step(_, _, inference(Rule, _, _)), Steps).

pairs_formula(1, p(1) and q(1)) :- !.
pairs_formula(N, p(N) and q(N) or Rest) :- M is N - 1, pairs_formula(M, Rest).

inputs([step(1, [p(a), q], input(clause(1))), step(2, [~p(_)], input(clause(2))),
        step(3, [~q], input(clause(3)))]).

with_inputs(Steps, proof(All, [])) :-
    inputs(Inputs),
    append(Inputs, Steps, All).

finish(step(5, [], inference(resolution, [4-[q], 3-[~q]], []))).

:- begin_tests(resolution).

test(resolvent, all(C == [[q(a), r]])) :- resolvent([p(X), q(X)], [~p(a), r], C).
test(each_resolvent, all(C == [[q, ~q], [p, ~p]])) :- resolvent([p, q], [~p, ~q], C).
test(resolvent_renames_apart, all(C == [[]])) :- resolvent([p(X)], [~p(f(X))], C).
test(resolvent_checks_occurrence, fail) :- resolvent([p(X,X)], [~p(Y,f(Y))], _).
test(resolvent_keeps_variables, [nondet, C == [q(X), r(X,Z)]]) :-
    resolvent([p(X), q(X)], [~p(Y), r(Y,Z)], C).
test(resolvent_with_itself, [nondet, C =@= [~p(A), p(f(f(A)))]]) :-
    Clause = [~p(X), p(f(X))],
    resolvent(Clause, Clause, C0),
    C0 = [~_|_],
    C = C0.

test(theorem, forall(( member(Flag, [false, true, error]), theorem(Axioms, Goal) ))) :-
    copy_term(Axioms-Goal, Before),
    setup_call_cleanup(set_prolog_flag(occurs_check, Flag),
                       ( prove(Axioms, Goal, theorem(Proof), [time_limit(60)]),
                         current_prolog_flag(occurs_check, Flag) ),
                       set_prolog_flag(occurs_check, false)),
    Axioms-Goal =@= Before,
    check_proof(Proof).
test(non_theorem, [forall(non_theorem(Axioms, Goal)), Result == not_theorem]) :-
    prove(Axioms, Goal, Result, [time_limit(60)]).
test(refutation, forall(unsatisfiable(Clauses))) :-
    refute(Clauses, refutation(Proof), [time_limit(60)]),
    check_proof(Proof),
    proof_instances(Proof, Instances),
    ground(Instances),
    refute(Instances, refutation(_), [time_limit(60)]).
test(satisfiable, [ forall(member(Clauses, [[], [[p]], [[p(X,X)], [~p(Y,f(Y))]], [[p, ~p]]])),
                    Result == satisfiable
                  ]) :-
    refute(Clauses, Result).

test(bounded_domain, Result == satisfiable) :-
    refute([[X = a, X = b], [p(a)], [~p(b)]], Result, [time_limit(120)]).

test(one_clause_three_times, Count == 3) :-
    three_times(Clauses),
    refute(Clauses, refutation(Proof)),
    proof_instances(Proof, Instances),
    nth1(2, Clauses, Clause),
    instances_of(Clause, Instances, Count).
test(two_instances, true(Count >= 2)) :-
    knows(Clauses),
    refute(Clauses, refutation(Proof)),
    proof_instances(Proof, Instances),
    nth1(3, Clauses, Clause),
    instances_of(Clause, Instances, Count).
test(factoring) :-
    needs_factoring(Clauses),
    refute(Clauses, refutation(Proof)),
    uses(Proof, factoring).
test(naming_avoids_a_million_clauses) :-
    pairs_formula(20, Formula),
    prove([Formula], exists(X, p(X)), theorem(Proof), [time_limit(60)]),
    check_proof(Proof).

test(witness, Witnesses == [[What = peanuts]]) :-
    peanuts(Axioms),
    prove(Axioms, exists(What, likes(john, What)), theorem(Proof)),
    proof_witnesses(Proof, Witnesses).
test(witnesses_by_cases, Sorted == [[X = a], [X = b]]) :-
    prove([p(a) or p(b)], exists(X, p(X)), theorem(Proof)),
    proof_witnesses(Proof, Witnesses),
    msort(Witnesses, Sorted).
test(witness_from_two_clauses, Witnesses == [[X = a, Y = b]]) :-
    prove([p(a) or q(b)], exists(X, exists(Y, p(X) or q(Y))), theorem(Proof)),
    proof_witnesses(Proof, Witnesses).
test(no_witness_needed, Witnesses == []) :-
    prove([q, ~q], exists(X, p(X)), theorem(Proof)),
    proof_witnesses(Proof, Witnesses).

test(cut_short, Result == unknown(time_limit)) :-
    endless(Clauses),
    refute(Clauses, Result, [time_limit(0.1)]).
test(nothing_lingers, Result == satisfiable) :-
    endless(Clauses),
    refute(Clauses, _, [time_limit(0.05)]),
    refute([[~t(_)]], Result).
test(callers_time_limit, throws(time_limit_exceeded)) :-
    endless(Clauses),
    call_with_time_limit(0.1, refute(Clauses, _, [time_limit(600)])).

test(checker_accepts_a_proof_on_paper) :-
    finish(Last),
    with_inputs([step(4, [q], inference(resolution, [1-[p(a), q], 2-[~p(X)]], [X = a])), Last],
                Proof),
    check_proof(Proof).
test(checker_rejects,
     [ forall(member(Reason,
                     [ inference(resolution, [1-[p(a), q], 2-[~p(X)]], []),
                       inference(resolution, [1-[p(a), q], 2-[~p(X)]], [X = b]),
                       inference(resolution, [1-[p(b), q], 2-[~p(X)]], [X = b]),
                       inference(resolution, [1-[p(a), q], 7-[~p(X)]], [X = a]),
                       inference(resolution, [1-[p(a), q], 3-[~q]], []),
                       inference(factoring, [1-[p(a), q]], []),
                       inference(factoring, [4-[q]], []),
                       inference(equality_resolution, [1-[p(a), q]], []),
                       inference(paramodulation, [2-[~p(X)], 1-[p(a), q]], [X = a]),
                       inference(intuition, [], [])
                     ])),
       fail
     ]) :-
    finish(Last),
    with_inputs([step(4, [q], Reason), Last], Proof),
    check_proof(Proof).
test(checker_wants_the_empty_clause, fail) :-
    with_inputs([], Proof),
    check_proof(Proof).
test(checker_misses_no_step, forall(( knows(Clauses), refute(Clauses, refutation(Proof)) ))) :-
    Proof = proof(Steps, Notes),
    forall(select(_, Steps, Fewer), \+ check_proof(proof(Fewer, Notes))).

test(malformed, [ forall(member(Goal-Error,
                                [ refute(_, _)-instantiation_error,
                                  refute([p], _)-type_error(list, p),
                                  refute([[_]], _)-instantiation_error,
                                  refute([[p or q]], _)-type_error(literal, p or q),
                                  refute([[~ ~p]], _)-type_error(literal, ~ ~p),
                                  refute([], _, [time_limit(soon)])-type_error(number, soon),
                                  refute([], _, [time_limit(-1)])-domain_error(_, -1),
                                  refute([], _, [depth(3)])-domain_error(option, depth(3)),
                                  prove(p, p, _)-type_error(list, p),
                                  prove([], _, _)-instantiation_error,
                                  resolvent([1], [], _)-type_error(literal, 1),
                                  check_proof(_)-instantiation_error,
                                  check_proof(trust_me)-type_error(proof, trust_me),
                                  explain_proof(proof([], []))-domain_error(valid_proof, _)
                                ])),
                  error(Error)
                ]) :-
    call(Goal).
test(cyclic, error(type_error(acyclic_term, _))) :- T = f(T), refute([[p(T)]], _).

:- end_tests(resolution).
