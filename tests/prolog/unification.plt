% gc-stress: no
:- use_module(library(logic)).
:- use_module(logic/random_logic).

algorithm(robinson).
algorithm(recursive).
algorithm(equations).
algorithm(disagreement).

example(p(a,X,f(g(Y))), p(Z,f(Z),f(W)), unifier([Z=a, X=f(a), W=g(Y)])).
example(f(X,f(Z)), f(h(Y,Y),Y), unifier([X=h(f(Z),f(Z)), Y=f(Z)])).
example(f(X,2), f(h(Y),Y), unifier([X=h(2), Y=2])).
example(q(f(a),g(X)), q(Y,Y), clash(g(X), f(a))).
example(p(X,Y,Z), p(a,b), clash(p(X,Y,Z), p(a,b))).
example(q(X,X), q(Y,f(Y)), occurs(Y, f(Y))).
example(knows(X,f(X)), knows(X,f(m(X))), occurs(X, m(X))).
example(X, Y, unifier([X=Y])).
example(X, X, unifier([])).
example(1, 1.0, clash(1, 1.0)).
example("a", a, clash("a", a)).
example([X|Y], [a], unifier([X=a, Y=[]])).

with_flag(Value, Goal) :-
    current_prolog_flag(occurs_check, Old),
    setup_call_cleanup(set_prolog_flag(occurs_check, Value), Goal,
                       set_prolog_flag(occurs_check, Old)).

random_pair(Seed, p(A,B), p(C,D)) :-
    set_random(seed(Seed)),
    maplist(random_term([_, _, _, _], 2), [A, B, C, D]).

idempotent_unifier(Unifier, Terms) :-
    subst_apply(Unifier, Terms, [First|Others]),
    maplist(==(First), Others),
    subst_compose(Unifier, Unifier, Twice),
    Twice == Unifier.

explanation(Goal, Text) :-
    with_output_to(string(Text), Goal).

says(Text, Part) :-
    once(sub_string(Text, _, _, _, Part)).

doubling(0, X, [], [], X) :- !.
doubling(N, X, [Y|Lefts], [f(X,X)|Rights], Last) :-
    M is N - 1,
    doubling(M, Y, Lefts, Rights, Last).

:- begin_tests(unification).

test(outcome, [ forall(( algorithm(A), member(Flag, [false, true, error]), example(S, T, Want) )),
                Outcome == Want
              ]) :-
    with_flag(Flag, mgu_steps(S, T, A, _, Outcome)).
test(mgu, [forall(example(S, T, unifier(Want))), Unifier == Want]) :-
    mgu(S, T, Unifier).
test(no_mgu, [ forall(( member(Flag, [false, true, error]),
                        example(S, T, Outcome),
                        Outcome \= unifier(_) )),
               fail
             ]) :-
    with_flag(Flag, mgu(S, T, _)).
test(mgu_shares_subterms, Count == 40) :-
    doubling(40, _, Lefts, Rights, _),
    mgu(Lefts, Rights, Unifier),
    length(Unifier, Count).

test(mgu_set, Images == [a, b, f(a,b)]) :-
    mgu_set([p(f(X,b),Z), p(f(a,Y),Z), p(Z,Z)], S),
    subst_apply(S, [X,Y,Z], Images).
test(mgu_of_few_terms, [forall(member(Terms, [[], [f(_)]])), S == []]) :- mgu_set(Terms, S).
test(no_mgu_set, fail) :- mgu_set([f(_), f(a), f(b)], _).

test(disagreement, Set == [f(Y,Z), a, g(h(k(X)))]) :-
    disagreement_set([p(X,f(Y,Z)), p(X,a), p(X,g(h(k(X))))], Set).
test(disagreement_is_a_set, Set == [a, X]) :- disagreement_set([p(a), p(X), p(a)], Set).
test(disagreement_is_leftmost, Set == [a, b]) :- disagreement_set([p(f(a),c), p(f(b),d)], Set).
test(agreement, [forall(member(Terms, [[], [a], [f(X), f(X)]])), Set == []]) :-
    disagreement_set(Terms, Set).

test(own_steps, [ forall(member(A-Want,
                                [ robinson-[bind],
                                  recursive-[descend, bind, apply, identical, return],
                                  equations-[decompose, orient, eliminate, delete],
                                  disagreement-[disagree, bind]
                                ])),
                  Names == Want
                ]) :-
    mgu_steps(f(a,X), f(X,a), A, Steps, _),
    findall(Name, ( member(step(Action, _, _), Steps), functor(Action, Name, _) ), Names).
test(place_of_failure, [forall(algorithm(A)), Place == [arg(1, f/1), arg(2, p/2)]]) :-
    mgu_steps(p(X,f(a)), p(b,f(X)), A, Steps, _),
    last(Steps, step(clash(a, b), Place, failed)).

test(all_agree, forall(between(1, 300, Seed))) :-
    random_pair(Seed, S, T),
    copy_term(S-T, Before),
    (   \+ \+ unify_with_occurs_check(S, T)
    ->  mgu(S, T, Unifier),
        idempotent_unifier(Unifier, [S, T]),
        subst_apply(Unifier, S, Instance),
        copy_term(S-T, Common-Other),
        unify_with_occurs_check(Common, Other),
        Instance =@= Common,
        forall(algorithm(A),
               ( mgu_steps(S, T, A, _, unifier(Own)),
                 idempotent_unifier(Own, [S, T]),
                 subst_equivalent(Own, Unifier) ))
    ;   \+ mgu(S, T, _),
        forall(algorithm(A), ( mgu_steps(S, T, A, _, Outcome), Outcome \= unifier(_) ))
    ),
    S-T =@= Before.

test(explains_in_the_users_names, forall(algorithm(A))) :-
    explanation(explain_unify(p(X,X), p(Y,f(Y)), [algorithm(A), variable_names(['Xs'=X, 'Ys'=Y])]),
                Text),
    says(Text, "occurs check fails at argument 2 of p/2, as Ys occurs in f(Ys)"),
    says(Text, "= and unify_with_occurs_check/2 differ").
test(no_difference_when_a_clash_follows) :-
    explanation(explain_unify(p(X,a), p(f(X),b)), Text),
    says(Text, "occurs check"),
    \+ says(Text, "differ:").
test(nameless_variables_avoid_taken_names) :-
    explanation(explain_unify(f(A), f(_), [variable_names(['A'=A])]), Text),
    says(Text, "[A = B]").

test(unknown_algorithm, error(domain_error(unification_algorithm, magic))) :-
    mgu_steps(a, a, magic, _, _).
test(unbound_algorithm, error(instantiation_error)) :- mgu_steps(a, a, _, _, _).
test(unknown_option, error(domain_error(option, colour(red)))) :-
    explain_unify(a, a, [colour(red)]).
test(not_a_list, error(type_error(list, a))) :- mgu_set(a, _).
test(cyclic, error(type_error(acyclic_term, _))) :- T = f(T), mgu(T, _, _).

:- end_tests(unification).
