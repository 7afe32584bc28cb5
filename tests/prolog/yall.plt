:- use_module(library(yall), []).

:- begin_tests(yall).

test(lambda, L == [2, 4]) :- maplist([X, Y]>>(Y is X * 2), [1, 2], L).
test(lambda, [Step, L] == [10, [11, 12]]) :- Step = 10, maplist([X, Y]>>(Y is X + Step), [1, 2], L).
test(lambda, Sum == 6) :- foldl([X, A, B]>>(B is A + X), [1, 2, 3], 0, Sum).
test(lambda) :- maplist([X]>>(X = Y), [1, 2]), var(Y).
test(lambda, Y == 1) :- maplist({Y}/[X]>>(X = Y), [1, 1]).
test(lambda, fail) :- maplist({Y}/[X]>>(X = Y), [1, 2]).
test(lambda, L == [a, b]) :- maplist([K-_, K]>>true, [a-1, b-2], L).
test(lambda) :- maplist([_]>>atom, [1], [a]).
test(lambda, all(Y == [1, 2])) :- maplist([X]>>member(X, [1, 2]), [Y]).
test(lambda, Y == 1) :- maplist([X]>>(member(X, [1, 2]), !), [Y]).
test(lambda, error(instantiation_error)) :- maplist(_>>true, [1]).
test(lambda, error(type_error(list, a))) :- maplist(a>>true, [1]).
test(lambda, error(type_error(lambda_free, a))) :- maplist(a/[_]>>true, [1]).
test(lambda, error(instantiation_error)) :- maplist(_/[_]>>true, [1]).
test(lambda, error(type_error(callable, 3))) :- maplist([_]>>3, [1]).
test(lambda, L == [6]) :- maplist([A, B, C, D]>>(D is A + B + C), [1], [2], [3], L).

test(free_variables, X == 1) :- maplist({X}/(=(X)), [1]).
test(free_variables, X == 1) :- Goal = {X}/(X-_ = 1-2), call(Goal).
test(free_variables, L == [1, 2]) :- Goal = {X}/member(X-_, [1-a, 2-b]), setof(X, Goal, L).

test(is_lambda) :- is_lambda([_]>>a).
test(is_lambda) :- is_lambda({_}/[]>>a).
test(is_lambda) :- is_lambda({_}/a).
test(is_lambda, fail) :- is_lambda(_>>a).
test(is_lambda, fail) :- is_lambda(a/b).

test(lambda_calls, G == foo(a, b)) :- lambda_calls([X]>>foo(X), [a, b], G).
test(lambda_calls, G =@= foo(_, _)) :- lambda_calls([X]>>foo(X), 2, G).
test(lambda_calls, G == foo(a)) :- lambda_calls(>>([X], foo(X), a), G).

test(too_few_arguments, error(domain_error(lambda_parameters, _))) :- maplist([_, _]>>true, [1]).

:- end_tests(yall).
