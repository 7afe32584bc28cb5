/*  The levels that call_with_depth_limit/3 counts, which are those of SWI-Prolog.
*/

fact(1).
rule(X) :- fact(X).
evaluates(X) :- X is 1 + 1.
tests(X) :- X = 1, integer(X), X == X.
negates :- \+ fact(2).
calls :- call(fact, _).
tries_deep :- deep.
tries_deep.
deep :- deeper.
deeper :- fail.
natural(0).
natural(s(N)) :- natural(N).

%   A goal, a limit, and the result of each answer.
depths(true, 0, [depth_limit_exceeded]).
depths(true, 1, [1]).
depths(fact(2), 1, []).
depths(rule(1), 1, [depth_limit_exceeded]).
depths(rule(1), 2, [2]).
depths(evaluates(2), 1, [depth_limit_exceeded]).
depths(evaluates(2), 5, [2]).
depths(tests(_), 1, [1]).
depths(negates, 5, [2]).
depths(calls, 2, [2]).
depths(tries_deep, 1, [2]).
depths(tries_deep, 5, [3]).
depths(deep, 2, []).
depths((fact(1), rule(1)), 2, [depth_limit_exceeded]).
depths((fact(1), rule(1)), 5, [3]).
depths(natural(_), 2, [1, 2, depth_limit_exceeded]).

:- begin_tests(depth_limit).

test(depths, [forall(depths(Goal, Limit, Wanted)), true(Results == Wanted)]) :-
    findall(Result, call_with_depth_limit(Goal, Limit, Result), Results).
test(unbound_goal, error(instantiation_error)) :- call_with_depth_limit(_, 5, _).
test(no_goal, error(type_error(callable, 1))) :- call_with_depth_limit(1, 5, _).

:- end_tests(depth_limit).
