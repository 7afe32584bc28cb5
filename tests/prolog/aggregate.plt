:- use_module(library(aggregate)).

:- begin_tests(aggregate).

age(ann, 30).
age(bob, 25).
age(cid, 30).

test(aggregate_all, N == 3) :- aggregate_all(count, age(_, _), N).
test(aggregate_all, N == 0) :- aggregate_all(count, fail, N).
test(aggregate_all, N == 170) :- aggregate_all(sum(A * 2), age(_, A), N).
test(aggregate_all, N == 0) :- aggregate_all(sum(_), fail, N).
test(aggregate_all, error(type_error(evaluable, ann/0))) :- aggregate_all(sum(P), age(P, _), _).
test(aggregate_all, N == 31) :- aggregate_all(max(A + 1), age(_, A), N).
test(aggregate_all, N == 25) :- aggregate_all(min(A), age(_, A), N).
test(aggregate_all, fail) :- aggregate_all(max(_), fail, _).
test(aggregate_all, error(type_error(evaluable, ann/0))) :- aggregate_all(max(P), age(P, _), _).
test(aggregate_all, R == max(30, ann)) :- aggregate_all(max(A, P), age(P, A), R).
test(aggregate_all, R == min(25, bob)) :- aggregate_all(min(A, P), age(P, A), R).
test(aggregate_all, fail) :- aggregate_all(max(_, _), fail, _).
test(aggregate_all, error(type_error(number, ann))) :- aggregate_all(max(P, A), age(P, A), _).
test(aggregate_all, L == [30, 25, 30]) :- aggregate_all(bag(A), age(_, A), L).
test(aggregate_all, L == [25, 30]) :- aggregate_all(set(A), age(_, A), L).
test(aggregate_all, L == [30, 25, 30]) :- aggregate_all(bag(A), P^age(P, A), L).
test(aggregate_all, R == r(3, 85, max(30, ann))) :-
    aggregate_all(r(count, sum(A), max(A, P)), age(P, A), R).
test(aggregate_all, R == 0-[]) :- aggregate_all(count-bag(_), fail, R).
test(aggregate_all, fail) :- aggregate_all(r(count, max(_)), fail, _).
test(aggregate_all, error(domain_error(aggregate_template, foo))) :- aggregate_all(foo, true, _).
test(aggregate_all, error(instantiation_error)) :- aggregate_all(_, true, _).
test(aggregate_all, error(type_error(aggregate_template, 3))) :- aggregate_all(3, true, _).
test(aggregate_all, N == 2) :- aggregate_all(count, A, age(_, A), N).
test(aggregate_all, N == 85) :- aggregate_all(sum(A), P, age(P, A), N).

test(aggregate, all([A, N] == [[25, 1], [30, 2]])) :- aggregate(count, P^age(P, A), N).
test(aggregate, N == 3) :- aggregate(count, P^A^age(P, A), N).
test(aggregate, fail) :- aggregate(count, fail, _).
test(aggregate, all([A, L] == [[25, [bob]], [30, [ann, cid]]])) :- aggregate(bag(P), age(P, A), L).
test(aggregate, R == max(30, ann)) :- aggregate(max(A, P), age(P, A), R).
test(aggregate, R == 25-30) :- aggregate(min(A)-max(A), P^age(P, A), R).
test(aggregate, N == 85) :- aggregate(sum(A), P, age(P, A), N).
test(aggregate, N == 2) :- aggregate(count, A, P^age(P, A), N).

test(foreach) :- foreach(member(X, [1, 2]), X > 0).
test(foreach, fail) :- foreach(member(X, [1, 2]), X > 1).
test(foreach, L =@= [1, 2|_]) :- foreach(member(X, [1, 2]), memberchk(X, L)).
test(foreach, fail) :- foreach(member(X, [1, 2]), _ = X).
test(foreach) :- foreach(fail, fail).

test(free_variables, [Z, L] =@= [V1, [V1]]) :- free_variables(Y^foo(X, Y, Z), X, [], L).

test(sum_outgrows_small_integers, Sum =:= 3 * 2 ** 59 + 1r2) :-
    aggregate_all(sum(X), member(X, [2 ** 59, 2 ** 59, 2 ** 59, 1r2]), Sum).

:- end_tests(aggregate).
