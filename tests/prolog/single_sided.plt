:- begin_tests(single_sided).

shape(f(X, X), Kind) => Kind = twins.
shape(f(X, _), Kind), integer(X) => Kind = counted.
shape([_|_], Kind) => Kind = list.
shape(a, Kind) => Kind = atom.

anything(_) => true.
anything(_) => fail.

:- det(only/1).
only(1).
only(2) :- fail.
only(3).
only(3).

guarded(List, X) :- $, member(X, List).

test(repeated_variable, Kind == twins) :- shape(f(Y, Y), Kind).
test(guard, Kind == counted) :- shape(f(1, _), Kind).
test(compound, Kind == list) :- shape([_], Kind).
test(atomic, Kind == atom) :- shape(a, Kind).
test(does_not_bind, error(existence_error(matching_rule, _))) :- shape(_, _).
test(does_not_alias, error(existence_error(matching_rule, _))) :- shape(f(_, _), _).
test(commits, all(X == [1])) :- anything(X), X = 1.
test(property) :- predicate_property(shape(_, _), ssu).
test(clause_count, N == 4) :- predicate_property(shape(_, _), number_of_clauses(N)).
test(asserted, error(existence_error(matching_rule, _))) :-
    assertz((late(a) => true)),
    Known = late(a), call(Known),
    Unknown = late(_), call(Unknown).

test(det) :- only(1).
test(det_fails, error(determinism_error(_, det, fail, property))) :- only(2).
test(det_leaves_a_choice, error(determinism_error(_, det, nondet, property))) :- only(3).
test(goal, X == 1) :- $(X = 1).
test(goal_fails, error(determinism_error(_, det, fail, _))) :- Goal = $(fail), call(Goal).
test(rest_of_body, X == a) :- guarded([a], X).
test(rest_of_body_leaves_a_choice, error(determinism_error(_, det, nondet, _))) :- guarded([a, b], _).

:- end_tests(single_sided).
