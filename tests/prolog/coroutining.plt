:- use_module(library(dif)).
:- use_module(library(when)).

:- begin_tests(coroutining).

first(1) :- !.
first(2).

tested(1, Y, yes) :- nonvar(Y), !.
tested(_, _, no).

computed(1, Y, Z) :- Z is Y + 1.

fact(1).

test(woken_before_a_cut, X == 2) :- freeze(X, X > 1), first(X).
test(woken_before_a_test, R == yes) :- freeze(X, Y = bound), tested(X, Y, R).
test(woken_before_arithmetic, Z == 6) :- freeze(X, Y = 5), computed(X, Y, Z).
test(woken_after_a_fact, Y == woken) :- freeze(X, Y = woken), fact(X), nonvar(Y).
test(woken_in_a_condition, R == else) :- freeze(X, fail), ( X = 1 -> R = then ; R = else ).
test(woken_goal_has_several_answers, all(Y == [a, b])) :- freeze(X, member(Y, [a, b])), X = 1.
test(cut_prunes_the_woken_goal, all(Y == [a])) :- freeze(X, member(Y, [a, b])), first(X).
test(woken_goal_is_retried_for_a_test, Y == b) :- freeze(X, member(Y, [a, b])), ( X = 1, Y == b -> true ).
test(not_unifiable_asks_the_hooks) :- freeze(X, X > 1), X \= 1, \+ X \= 2, var(X).
test(memberchk_asks_the_hooks, X == 2) :- freeze(X, X > 1), memberchk(X, [1, 2, 3]).
test(test_fails_after_a_deferred_goal) :- \+ ( memberchk(item(Item), _), Item == [] ).
test(woken_goal_throws, throws(oops)) :- freeze(X, throw(oops)), X = 1, fail.
test(goals_run_in_order, Text == "ab") :-
    with_output_to(string(Text), ( freeze(X, write(a)), freeze(X, write(b)), X = 1 )).
test(aliasing_joins_goals, [A, B] == [1, 2]) :- freeze(X, A = 1), freeze(Y, B = 2), X = Y, var(A), Y = go.
test(frozen, Goal = freeze(X, _:true)) :- freeze(X, true), frozen(X, Goal).

test(attributes, [V, All] == [2, att(a, 2, att(b, 3, []))]) :-
    put_attr(X, a, 1), put_attr(X, b, 3), put_attr(X, a, 2), get_attr(X, a, V), get_attrs(X, All).
test(attributes_are_undone, V == 1) :- put_attr(X, a, 1), ( put_attr(X, a, 2), fail ; get_attr(X, a, V) ).
test(last_attribute_gone) :- put_attr(X, a, 1), del_attr(X, a), \+ attvar(X), X = 1.
test(attvars_inside_attributes, Vs == [X, Y]) :- put_attr(Y, a, 1), put_attr(X, a, Y), term_attvars(f(X), Vs).
test(copy_keeps_constraints, fail) :- dif(X, a), copy_term(X, Y), Y = a.
test(findall_keeps_constraints, fail) :- findall(X, dif(X, a), [Y]), garbage_collect, Y = a.
test(copy_without_constraints, Y == a) :- dif(X, a), copy_term_nat(X, Y), Y = a.
test(residual_goals, Goals == [dif(Y, a)]) :- dif(X, a), copy_term(X, Y, Goals), \+ attvar(Y).
test(residue_that_nothing_refers_to) :- call_residue_vars(( dif(_, a), garbage_collect ), [_]).
test(no_residue, Vs == []) :- call_residue_vars(( dif(X, a), X = b ), Vs).

test(dif_at_once, fail) :- dif(f(X), f(X)).
test(dif_by_aliasing, fail) :- dif(X, Y), X = Z, Z = Y.
test(dif_by_the_last_binding, fail) :- dif(f(X, Y), f(1, 2)), X = 1, Y = 2.
test(dif_is_settled) :- dif(f(X, Y), f(1, 2)), X = 0, Y = 2.
test(dif_through_a_chain, fail) :- dif(f(X, X), f(Y, Z)), Y = Z, X = Y.
test(dif_of_cyclic_terms, fail) :- dif(X, Y), X = f(X), Y = f(Y).
test(dif_respects_the_occurs_check, cleanup(set_prolog_flag(occurs_check, false))) :-
    set_prolog_flag(occurs_check, true), dif(X, f(X)), \+ attvar(X), dif(Y, a), \+ Y = f(Y).

test(when_ground, R == 3) :- when(ground(X + Y), R is X + Y), X = 1, var(R), Y = 2.
test(when_either_runs_once, Text == "x") :-
    with_output_to(string(Text), ( when(( nonvar(X) ; nonvar(Y) ), write(x)), X = 1, Y = 2 )).
test(when_both, R == done) :- when(( nonvar(X), nonvar(Y) ), R = done), Y = 1, var(R), X = 2.
test(when_comparable, R == done) :- when(?=(X, Y), R = done), X = f(A), Y = f(B), var(R), A = B.
test(when_on_a_cyclic_term, R == done) :- X = f(X, Y), when(ground(X), R = done), var(R), Y = 1.
test(when_checks_its_condition, error(domain_error(when_condition, foo))) :- when(foo, true).

:- end_tests(coroutining).
