:- use_module(library(sort)).

:- begin_tests(sort).

by_key(Order, X-_, Y-_) :- compare(Order, X, Y).
never(_, _, _) :- fail.

test(predsort, L == [a, b, c, d, e]) :- predsort(compare, [c, a, b, a, e, d], L).
test(predsort, L == []) :- predsort(compare, [], L).
test(predsort, L == [a-2, b-3, c-1]) :- predsort(by_key, [c-1, a-2, b-3, a-4, c-5], L).
test(predsort, fail) :- predsort(never, [a, b], _).
test(predsort, L == [a]) :- predsort(never, [a], L).
test(predsort, error(instantiation_error)) :- predsort(compare, _, _).

test(locale_sort, L == ["a", b, b, c]) :- locale_sort([b, "a", c, b], L).

:- end_tests(sort).
