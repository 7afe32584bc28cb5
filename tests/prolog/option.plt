:- use_module(library(option)).

:- begin_tests(option).

test(option, X == 1) :- option(a(X), [b(0), a(1), a(2)]).
test(option, X == 1) :- option(a(X), [a = 1]).
test(option, fail) :- option(a(2), [a(1), a(2)]).
test(option, fail) :- option(a(_), []).
test(option) :- option(a, [a]).
test(option, [X, Y] == [1, 2]) :- option(a(X, Y), [a(1, 2)]).
test(option, X == 1) :- option(a(X), _{a:1}).
test(option, X == default) :- option(a(X), [b(1)], default).
test(option, X == 1) :- option(a(X), [a(1)], default).
test(option, fail) :- option(a(2), [a(1)], 2).
test(option, error(type_error(list, foo))) :- option(a(_), foo, 1).

test(select_option, [X, Rest] == [2, [b(1), a(3)]]) :-
    select_option(a(X), [b(1), a(2), a(3)], Rest).
test(select_option, [X, Rest] == [2, []]) :- select_option(a(X), [a = 2], Rest).
test(select_option, fail) :- select_option(a(_), [], _).
test(select_option, [X, Rest] == [default, [b(1)]]) :- select_option(a(X), [b(1)], Rest, default).

test(merge_options, L == [a(2), b(1), c(1)]) :- merge_options([b(1), a = 2], [c(1), b(3)], L).
test(merge_options, L == [c(1), b(3)]) :- merge_options([], [c(1), b = 3], L).

test(meta_options, L == [a(m:x), b(y), a=m:z]) :- meta_options(==(a), m:[a(x), b(y), a = z], L).

test(dict_options, L == [a(1), b(2)]) :- dict_options(_{b:2, a:1}, L).
test(dict_options, L == [a-1, b-2]) :- dict_options(D, [a(1), b = 2, a(3)]), dict_pairs(D, _, L).

:- end_tests(option).
