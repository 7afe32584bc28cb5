:- use_module(library(arithmetic)).

:- arithmetic_function(square/1).
:- arithmetic_function(ten/0).

square(X, Y) :- Y is X * X.
ten(10).

:- begin_tests(arithmetic_function).

test(alone, Y == 9) :- Y is square(3).
test(nested, Y == 161) :- X = 1, Y is 1 + square(square(X + 1)) * ten.
test(comparison) :- square(4) > ten.
test(comparison, fail) :- square(3) >= ten.
test(built_at_run_time, error(type_error(evaluable, square/1))) :-
    Expression =.. [square, 2],
    _ is Expression.
test(expression_value, Y == 10) :- arithmetic_expression_value(square(1 + 2) + 1, Y).

:- end_tests(arithmetic_function).
