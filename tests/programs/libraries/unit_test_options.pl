% What each option of a test does, seen through the order of its effects and the verdicts.

:- begin_tests(passing, [setup(writeln(unit_setup)), cleanup(writeln(unit_cleanup))]).
test(fixture, [setup(X = 1), cleanup(writeln(cleanup(X)))]) :- writeln(body(X)).
test(each, [forall(member(X, [a, b])), true(atom(X))]) :- writeln(each(X)).
test(skipped, condition(fail)) :- writeln(never).
test(blocked, blocked(later)) :- writeln(never).
test(known_fault, fixme(later)) :- fail.
test(in_order, all(X == [b, a])) :- member(X, [b, a]).
test(as_a_set, set(X == [a, b])) :- member(X, [b, a, b]).
test(choice, nondet) :- member(_, [a, b]).
test(ball, throws(ball(_))) :- throw(ball(1)).
test(error, error(type_error(_, a))) :- must_be(integer, a).
test(no_answer, fail) :- fail.
:- end_tests(passing).

:- begin_tests(failing).
test(fails) :- fail.
test(throws) :- throw(ball).
test(wrong_answer, X == 1) :- X = 2.
test(wrong_solutions, all(X == [a])) :- member(X, [a, b]).
test(succeeds, fail) :- true.
test(no_error, error(_)) :- true.
test(wrong_error, throws(a)) :- throw(b).
test(assertion) :- assertion(1 > 2), writeln(goes_on).
:- end_tests(failing).

verdict(Which) :-
    ( run_tests(Which) -> Verdict = passed ; Verdict = failed ),
    format("~q ~w~n", [Which, Verdict]).

main :-
    verdict(passing),
    forall(current_test(failing, Test, _, _, _), verdict(failing:Test)).
