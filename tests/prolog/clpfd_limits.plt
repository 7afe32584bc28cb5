% Large, endless and cyclic problems for library(clpfd).
% gc-stress: no

:- use_module(library(clpfd)).

:- begin_tests(clpfd_limits).

test(counting_is_linear, N == 20000) :- length(List, 20000), count(List, N).

count([], 0).
count([_|Rest], N) :- N #> 0, N #= M + 1, count(Rest, M).

test(long_sum, X == 1) :-
    length(Vars, 50000), Vars ins 0..1, foldl(add, Vars, 0, Sum), Sum #= 50000, last(Vars, X).

add(Var, Sum, Sum + Var).

test(long_formula, X == 1) :-
    numlist(1, 20000, Values), foldl(or_equal(X), Values, 0, Any), Any, X #< 2, X #> 0.

or_equal(X, Value, Formula, X #= Value #\/ Formula).

% Every step is trailed, and all of them together would not fit.
test(long_propagation,
     [ setup(( current_prolog_flag(stack_limit, Old), set_prolog_flag(stack_limit, 40000000) )),
       cleanup(set_prolog_flag(stack_limit, Old)),
       Outcome == failed
     ]) :-
    [X, Y] ins 0..4000000, X #> Y,
    ( Y #> X -> Outcome = succeeded ; Outcome = failed ).

test(time_limit, throws(time_limit_exceeded)) :-
    [X, Y] ins 0..1000000000000, X #> Y, call_with_time_limit(0.05, Y #> X).

test(huge_power, error(resource_error(_))) :- call(#=, _, 7 ^ (10 ^ 12)).
test(huge_exponent, N == 37) :-
    X in 2..10, Y in 1..1000000000000, X ^ Y #< 1000, aggregate_all(count, label([X, Y]), N).

test(cyclic, error(type_error(acyclic_term, _))) :- X = X + 1, _ #= X.
test(cyclic, error(type_error(acyclic_term, _))) :- X = (X #/\ 1), #\ X.
test(cyclic, error(type_error(acyclic_term, _))) :- X = (X \/ 1), _ in X.

:- end_tests(clpfd_limits).
