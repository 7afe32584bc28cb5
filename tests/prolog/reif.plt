:- use_module(library(reif)).

:- begin_tests(reif).

test(if_is_det_when_decided, R == else) :- if_(a = b, R = then, R = else).
test(if_gives_both_answers, all(R == [then, else])) :- if_(_ = a, R = then, R = else).
test(else_keeps_the_difference, fail) :- if_(X = a, fail, true), X = a.
test(connectives, R == yes) :- if_(( a = b ; dif(a, b), c = c ), R = yes, R = no).
test(truth_must_be_boolean, error(type_error(_, maybe))) :- if_([maybe]>>true, true, true).
test(memberd_has_no_duplicates, all(X == [a, b])) :- memberd_t(X, [a, b, a], true).
test(tfilter, all(Kept == [[a, a], [a]])) :- tfilter(=(a), [a, _, b], Kept).
test(tpartition, [In, Out] == [[a], [b]]) :- tpartition(=(a), [a, b], In, Out).
test(tmember, fail) :- tmember(=(c), [a, b]).
test(cond_t, [T, X] == [true, 1]) :- cond_t(a = a, X = 1, T).

:- end_tests(reif).
