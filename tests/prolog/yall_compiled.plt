% With library(yall) imported, lambdas are compiled. Those passed to a predicate that is still to
% be autoloaded mean what they mean uncompiled; the variables of the others are local.
:- use_module(library(yall)).

:- begin_tests(yall_compiled).

:- meta_predicate(twice(2, ?, ?)).
twice(Step, X, Z) :- call(Step, X, Y), call(Step, Y, Z).

doubled(Xs, Ys) :- maplist([X, Y]>>(Y is X * 2), Xs, Ys).

test(is_compiled, true(Closure \= _>>_)) :- clause(doubled(_, _), maplist(Closure, _, _)).
test(parameters, L == [2, 4]) :- doubled([1, 2], L).
test(pattern_parameters, L == [a, b]) :- maplist([K-_, K]>>true, [a-1, b-2], L).
test(sees_outer_values, L == [11, 12]) :- Step = 10, maplist([X, Y]>>(Y is X + Step), [1, 2], L).
test(binds_no_outer_variable) :- T = f(V), maplist([X]>>(T = f(X)), [1, 2]), var(V).
test(shares_free_variables, Y == 1) :- maplist({Y}/[X]>>(X = Y), [1, 1]).
test(shares_free_variables, fail) :- maplist({Y}/[X]>>(X = Y), [1, 2]).
test(shares_through_other_terms, V == 1) :- T = f(V), maplist({V}/[X]>>(T = f(X)), [1]).
test(cut_is_local, all([A, B] == [[1, 1]])) :- maplist([X]>>(member(X, [1, 2]), !), [A, B]).
test(nondeterministic, all(Y == [1, 2])) :- call([X]>>member(X, [1, 2]), Y).
test(nested, L == [[2], [4, 6]]) :-
    maplist([Xs, Ys]>>maplist([X, Y]>>(Y is X * 2), Xs, Ys), [[1], [2, 3]], L).
test(extra_arguments, L == [2]) :- maplist([X]>>succ(X), [1], L).
test(fold, Sum == 6) :- foldl([X, A, B]>>(B is A + X), [1, 2, 3], 0, Sum).
test(local_variables, Y == 4) :- X = 1, call([X, Z]>>(Z is X * 2), 2, Y).
test(local_variables, Y == 3) :- N = 1, twice({N}/[X, Z]>>(Z is X + N), 1, Y).
test(local_variables, Y == 3) :- X = 7, twice([X, Z]>>succ(X, Z), 1, Y).
test(other_module, L == [a]) :-
    assertz(elsewhere:hidden(a)),
    elsewhere:include([X]>>hidden(X), [a, b], L).

:- end_tests(yall_compiled).
