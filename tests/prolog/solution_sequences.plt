:- use_module(library(solution_sequences)).

:- begin_tests(solution_sequences).

test(distinct, all(X == [a, b, 1, 1.0])) :- distinct(member(X, [a, b, a, 1, 1.0])).
test(distinct, all(X =@= [f(_), f(_)])) :- distinct(member(X, [f(_), f(_)])).
test(distinct, all([K, V] == [[a, 1], [b, 2]])) :- distinct(K, member(K-V, [a-1, b-2, a-3])).
test(distinct, N == 200) :-
    aggregate_all(count, distinct(X, (between(1, 600, I), X is I mod 200)), N).

test(reduced, all(X == [a, b])) :- reduced(member(X, [a, b, a])).
test(reduced, all(X == [a, b, c, d, a])) :- reduced(X, member(X, [a, b, c, d, a]), [size_limit(2)]).

test(limit, all(X == [a, b])) :- limit(2, member(X, [a, b, c])).
test(limit) :- limit(1, repeat).
test(limit, fail) :- limit(0, true).
test(limit, all(X == [a, b])) :- limit(infinite, member(X, [a, b])).
test(limit, error(type_error(evaluable, a/0))) :- limit(a, true).

test(offset, all(X == [b, c])) :- offset(1, member(X, [a, b, c])).
test(offset, X == a) :- offset(0, member(X, [a])).
test(offset, error(domain_error(not_less_than_zero, -1))) :- offset(-1, true).

test(call_nth, all([X, N] == [[a, 1], [b, 2]])) :- call_nth(member(X, [a, b]), N).
test(call_nth, X == b) :- call_nth(member(X, [a, b, c]), 2).
test(call_nth, fail) :- call_nth(true, 2).
test(call_nth, error(domain_error(not_less_than_one, 0))) :- call_nth(true, 0).
test(call_nth, error(type_error(integer, a))) :- call_nth(true, a).

test(order_by, all([X, Y] == [[2, a], [1, a], [1, a], [1, b]])) :-
    order_by([desc(X), asc(Y)], member(X-Y, [1-b, 2-a, 1-a, 1-a])).
test(order_by, all([X, Y] == [[1, b], [1, a]])) :- order_by([desc(X)], member(X-Y, [1-b, 1-a])).
test(order_by, error(domain_error(non_empty_list, []))) :- order_by([], true).
test(order_by, error(domain_error(order_specifier, foo))) :- order_by([foo], true).

test(group_by, all([K, L] == [[a, [1, 3]], [b, [2]]])) :-
    group_by(K, V, member(K-V-_, [a-1-x, b-2-y, a-3-z]), L).

:- end_tests(solution_sequences).
