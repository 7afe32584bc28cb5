:- dynamic(fact/1).

static(1).

:- begin_tests(iso_control).

test(floats_come_before_integers, L == [2.5, 1]) :- sort([1, 2.5], L).
test(sort_checks_its_result, error(type_error(list, [a|b]))) :- sort([], [a|b]).
test(keysort_checks_its_result, error(type_error(pair, a))) :- keysort([], [a]).
test(keysort_is_stable, L == [a-2, a-1, b-0]) :- keysort([b-0, a-2, a-1], L).
test(findall_checks_its_result, error(type_error(list, foo))) :- findall(_, true, foo).
test(bagof_checks_its_result, error(type_error(list, [a|b]))) :- bagof(_, true, [a|b]).
test(term_variables_checks_its_result, error(type_error(list, a))) :- term_variables(_, a).
test(compare_checks_the_order, error(domain_error(order, before))) :- compare(before, 1, 2).
test(arg_needs_a_position, error(instantiation_error)) :- arg(_, f(a), _).
test(static_code_is_private, error(permission_error(access, private_procedure, static/1))) :- clause(static(_), _).
test(clause_checks_the_body, error(type_error(callable, 1))) :- clause(fact(_), 1).
test(static_code_stays, error(permission_error(modify, static_procedure, static/1))) :- abolish(user:static/1).
test(later_solutions_of_setof, all(K-Vs == [a-[1, 2], b-[0]])) :- setof(V, member(K-V, [b-0, a-2, a-1, a-2]), Vs).
test(later_solutions_of_retract, all(X == [1, 2])) :-
    assertz(user:fact(1)), assertz(user:fact(2)), retract(user:fact(X)).

:- end_tests(iso_control).
