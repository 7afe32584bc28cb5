% Evaluation as the standard says.

:- begin_tests(iso_arithmetic).

value(8 / 4, 2.0).
value(-7 / 2, -3.5).
value((10^400 + 1) / 10^399, 10.0).
value(3 ** 2, 9.0).
value(2 ** -2, 0.25).
value(0 ** 0, 1.0).
value(-3 ** 3.0, -27.0).
value(3 ^ 2, 9).
value(0 ^ 0, 1).
value(2.0 ^ 0, 1.0).
value(1 ^ 0.5, 1.0).
value(1 ^ -7, 1).
value(-1 ^ -7, -1).
value(-1 ^ (10^30), 1).
value(2 ^ 70, 1180591620717411303424).
value(-9 // 4, -2).
value(-9 rem 4, -1).
value(-9 div 4, -3).
value(-9 mod 4, 3).
value(9 mod -4, -3).
value(round(2.5), 3).
value(round(-2.5), -2).
value(round(-2.51), -3).
value(round(0.49999999999999994), 0).
value(round(4503599627370497.0), 4503599627370497).
value(floor(-1.0e19), -10000000000000000000).
value(ceiling(9223372036854775808.0), 9223372036854775808).
value(float_integer_part(-3.75), -3.0).
value(float_fractional_part(-3.75), -0.75).
value(sign(-0.5), -1.0).
value(+(4), 4).
value(-9 >> 1, -5).
value(xor(-1, 5), -6).
value(atan2(0, 1), 0.0).

test(value, [forall(value(Expression, Expected)), true(Value == Expected)]) :-
    Value is Expression.

raises(_ + 1, instantiation_error).
raises(nothing(_), type_error(evaluable, nothing/1)).
raises([1], type_error(evaluable, '.'/2)).
raises([], type_error(evaluable, []/0)).
raises(4 / 0, evaluation_error(zero_divisor)).
raises(4.0 / 0.0, evaluation_error(zero_divisor)).
raises(4 rem 0, evaluation_error(zero_divisor)).
raises(4.0 // 0, type_error(integer, 4.0)).
raises(4 mod 2.0, type_error(integer, 2.0)).
raises(3 ^ -2, type_error(float, 3)).
raises(0 ^ -2, evaluation_error(undefined)).
raises(0 ** -2, evaluation_error(undefined)).
raises(-3 ** 0.5, evaluation_error(undefined)).
raises(10 ** 309, evaluation_error(float_overflow)).
raises(float(10^309), evaluation_error(float_overflow)).
raises(1.0e308 * 2, evaluation_error(float_overflow)).
raises(exp(710), evaluation_error(float_overflow)).
raises(log(0), evaluation_error(undefined)).
raises(log(-2), evaluation_error(undefined)).
raises(asin(-1.5), evaluation_error(undefined)).
raises(atan2(0, 0.0), evaluation_error(undefined)).
raises(floor(2), type_error(float, 2)).
raises(round(2), type_error(float, 2)).
raises(float_integer_part(2), type_error(float, 2)).

test(error, [forall(raises(Expression, Expected)), true(Formal == Expected)]) :-
    catch(_ is Expression, error(Formal, _), true).

:- end_tests(iso_arithmetic).
