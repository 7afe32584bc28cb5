% The evaluable functions at their edges.

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), Goal, set_prolog_flag(Flag, Old)).

wrap(Step, _, Inner, Outer) :-
    copy_term(Step, Inner-Outer).

:- begin_tests(arithmetic).

value(truncate(1.0e+20), 100000000000000000000).
value(nexttoward(1, 2), 1.0000000000000002).
value(7/2, 3.5).
value(6/2, 3).
value(-inf, -1.0Inf).
value(1.0e-308/1.0e+100, 0.0).
value(10**400/10**399, 10).
value(1r3/2, 1r6).
value(1/1r3, 3).
value(1r3+0.5, 0.8333333333333333).
value(2** -1, 0.5).
value(2^ -1, 0.5).
value(0**0, 1).
value(0^0, 1).
value(0.0**0, 1).
value(0**0.0, 1).
value(0^0.0, 1).
value(2**0.0, 1).
value(2.0**0, 1).
value(2.5^0, 1).
value(1**2.0, 1).
value(1^2.5, 1).
value(1.0**2, 1.0).
value(0**2.0, 0).
value(0^2.5, 0).
value(-1**2.0, 1.0).
value(-1** -1, -1).
value(-1^ -3, -1).
value(-8**1r3, -2).
value(8**1r3, 2).
value(8^2r3, 4).
value(2^1r2, 1.4142135623730951).
value(-8.0**1r3, -2.0).
value(1r2**2, 1r4).
value(1r2** -2, 4).
value(1r2^ -2, 4).
value(4r9**1r2, 2r3).
value(8** -1r3, 1r2).
value(nan**0, 1).
value(1**nan, 1).
value(1**(10**30), 1).
value(-1**(10**30+1), -1).
value(0**(10**30), 0).
value(1>>10**30, 0).
value(1<< -1, 0).
value(-5>>1, -3).
value(5>> -2, 20).
value(1<< - 10**30, 0).
value(log10(1000), 3.0).
value(sqrt(-0.0), -0.0).
value(tan(pi/2), 1.633123935319537e+16).
value(atan2(0, 0), 0.0).
value(atan2(0.0, 0.0), 0.0).
value(atan(0, 0), 0.0).
value(atan2(0.0, -0.0), 3.141592653589793).
value(lgamma(5), 3.1780538303479458).
value(erf(1), 0.8427007929497149).
value(max(1, 1.0), 1.0).
value(max(1.0, 1), 1.0).
value(min(1, 1.0), 1.0).
value(min(1.0, 1), 1.0).
value(max(0, -0.0), 0).
value(max(0.0, -0.0), 0.0).
value(max(-0.0, 0.0), 0.0).
value(min(0.0, -0.0), -0.0).
value(min(0, -0.0), -0.0).
value(min(0, 0.0), 0.0).
value(max(0, 0.0), 0.0).
value(max(-0.0, 0), 0).
value(max(1, nan), 1).
value(max(nan, 1), 1).
value(min(1, nan), 1).
value(min(nan, 1), 1).
value(max(1r2, 0.5), 0.5).
value(sign(-0.0), 0.0).
value(sign(nan), 1.5NaN).
value(sign(-2.5), -1.0).
value(sign(-1r2), -1).
value(abs(-0.0), 0.0).
value(- 0.0, -0.0).
value(-nan, 1.5NaN).
value(copysign(2, -0.0), -2).
value(copysign(2, -1), -2).
value(integer(2.5), 3).
value(integer(-2.5), -3).
value(integer(inf), 1.0Inf).
value(integer(nan), 1.5NaN).
value(integer(5r2), 3).
value(round(-5r2), -3).
value(round(0.49999999999999994), 0).
value(floor(inf), 1.0Inf).
value(ceiling(nan), 1.5NaN).
value(truncate(inf), 1.0Inf).
value(round(inf), 1.0Inf).
value(floor(3), 3).
value(float_integer_part(3), 3).
value(float_fractional_part(3), 0).
value(float_integer_part(-2.5), -2.0).
value(float_fractional_part(-2.5), -0.5).
value(float_integer_part(7r2), 3).
value(float_fractional_part(-7r2), -1r2).
value(float_fractional_part(inf), 0.0).
value(float_fractional_part(-2.0), -0.0).
value(rational(0.1), 3602879701896397r36028797018963968).
value(rationalize(0.1), 1r10).
value(rationalize(pi), 245850922r78256779).
value(rationalize(1.0e+22), 10000000000000000000000).
value(rationalize(1.0e+23), 99999999999999991611392).
value(rationalize(-0.25), -1r4).
value(denominator(4), 1).
value(numerator(-2r3), -2).
value(2 rdiv 4, 1r2).
value(gcd(0, 0), 0).
value(gcd(-4, 6), 2).
value(lcm(-4, 6), 12).
value(lcm(0, 0), 0).
value(msb(1000), 9).
value(lsb(8), 3).
value(popcount(0), 0).
value(getbit(5, 2), 1).
value(getbit(5, 10**30), 0).
value(powm(2, 10, 7), 2).
value(powm(0, 0, 5), 1).
value(random(1), 0).
value([1], 1).
value([a], 97).
value("a", 97).
value(['1'], 49).
value(pi(), 3.141592653589793).
value(eval(1+2), 3).
value(roundtoward(1/3.0, to_positive), 0.33333333333333337).
value(roundtoward(1/3.0, to_negative), 0.3333333333333333).
value(roundtoward(pi, to_positive), 3.1415926535897936).
value(roundtoward(sqrt(2), to_zero), 1.414213562373095).
value(e, 2.718281828459045).
value(1 xor 2, 3).
value(log2(8), 3.0).
value(log(2, 8), 3.0).
value(cmpr(1, 2.0), -1).
value(maxr(1, 1.0), 1).
value((10**400+1)/10**399, 10.0).
value(round(log(10**400)), 921).
value(0<<10**30, 0).
value(-1>>10**30, -1).
value(3**1000000 mod 1000003, Value) :- Value is powm(3, 1000000, 1000003).
value(msb(12**700000), 2509473).

test(value, [forall(value(Expression, Expected)), true(Value == Expected)]) :-
    Value is Expression.

raises(0/0, evaluation_error(zero_divisor)).
raises(0/0.0, evaluation_error(undefined)).
raises(0.0/0, evaluation_error(undefined)).
raises(1/0.0, evaluation_error(zero_divisor)).
raises(1.0/0, evaluation_error(zero_divisor)).
raises(-1/0, evaluation_error(zero_divisor)).
raises(inf/inf, evaluation_error(undefined)).
raises(inf/0, evaluation_error(float_overflow)).
raises(nan/0, evaluation_error(undefined)).
raises(inf-inf, evaluation_error(undefined)).
raises(inf+1, evaluation_error(float_overflow)).
raises(inf*0, evaluation_error(undefined)).
raises(nan+1, evaluation_error(undefined)).
raises(inf*2, evaluation_error(float_overflow)).
raises(1.0e+308*10, evaluation_error(float_overflow)).
raises(1.0e+308+1.0e+308, evaluation_error(float_overflow)).
raises(10**400*1.0, evaluation_error(float_overflow)).
raises((10**400+1)/3, evaluation_error(float_overflow)).
raises(float(10**400), evaluation_error(float_overflow)).
raises(0** -1, evaluation_error(zero_divisor)).
raises(0^ -1, evaluation_error(zero_divisor)).
raises(0.0** -1, evaluation_error(zero_divisor)).
raises(0.0^ -1, evaluation_error(zero_divisor)).
raises(0** -1.0, evaluation_error(zero_divisor)).
raises(-8^0.5, evaluation_error(undefined)).
raises(-4**1r2, evaluation_error(undefined)).
raises(2.0**10000, evaluation_error(float_overflow)).
raises(inf**2, evaluation_error(float_overflow)).
raises(2**inf, evaluation_error(float_overflow)).
raises(0**nan, evaluation_error(undefined)).
raises(log(0), evaluation_error(float_overflow)).
raises(log(0.0), evaluation_error(float_overflow)).
raises(log(-1), evaluation_error(undefined)).
raises(log(inf), evaluation_error(float_overflow)).
raises(log(nan), evaluation_error(undefined)).
raises(log10(0), evaluation_error(float_overflow)).
raises(sqrt(-1), evaluation_error(undefined)).
raises(sqrt(inf), evaluation_error(float_overflow)).
raises(sqrt(nan), evaluation_error(undefined)).
raises(sqrt(10**400), evaluation_error(float_overflow)).
raises(exp(1000), evaluation_error(float_overflow)).
raises(exp(inf), evaluation_error(float_overflow)).
raises(sin(nan), evaluation_error(undefined)).
raises(asin(2), evaluation_error(undefined)).
raises(acosh(0), evaluation_error(undefined)).
raises(atanh(1), evaluation_error(float_overflow)).
raises(atanh(2), evaluation_error(undefined)).
raises(sinh(1000), evaluation_error(float_overflow)).
raises(lgamma(0), evaluation_error(float_overflow)).
raises(lgamma(-1), evaluation_error(float_overflow)).
raises(float_integer_part(inf), evaluation_error(float_overflow)).
raises(rational(inf), evaluation_error(rational_overflow)).
raises(rational(nan), evaluation_error(undefined)).
raises(rationalize(nan), evaluation_error(undefined)).
raises(rationalize(inf), evaluation_error(rational_overflow)).
raises(numerator(0.5), type_error(rational, 0.5)).
raises(1 rdiv 0, evaluation_error(zero_divisor)).
raises(1.0 rdiv 2, type_error(rational, 1.0)).
raises(1r2//2, type_error(integer, 1r2)).
raises(1r2 mod 2, type_error(integer, 1r2)).
raises(2.0//1, type_error(integer, 2.0)).
raises(1.5 rem 2.5, type_error(integer, 1.5)).
raises(gcd(1.0, 2), type_error(integer, 1.0)).
raises(gcd(1r2, 2), type_error(integer, 1r2)).
raises(msb(0), domain_error(not_less_than_one, 0)).
raises(msb(-1), domain_error(not_less_than_one, -1)).
raises(lsb(0), domain_error(not_less_than_one, 0)).
raises(lsb(-8), domain_error(not_less_than_one, -8)).
raises(popcount(-1), domain_error(not_less_than_zero, -1)).
raises(getbit(-1, 2), domain_error(not_less_than_zero, -1)).
raises(getbit(5, -1), domain_error(not_less_than_zero, -1)).
raises(powm(-2, 3, 7), domain_error(not_less_than_zero, -2)).
raises(powm(2, -1, 7), domain_error(not_less_than_zero, -1)).
raises(powm(2, 3, 0), domain_error(not_less_than_one, 0)).
raises(powm(2, 3, -7), domain_error(not_less_than_one, -7)).
raises(random(0), domain_error(not_less_than_one, 0)).
raises(random(-1), domain_error(not_less_than_one, -1)).
raises("ab", type_error([], "ab")).
raises("", type_error([], "")).
raises([1, 2], type_error([], [1, 2])).
raises([], type_error(evaluable, [])).
raises([1+2], type_error(character, 1+2)).
raises([_], instantiation_error).
raises([1|_], type_error([], [1|_])).
raises([ab], type_error(character, ab)).
raises([1.0], type_error(character, 1.0)).
raises([-1], type_error(character, -1)).
raises(["a"], type_error(character, "a")).
raises(a, type_error(evaluable, a/0)).
raises(_+foo, type_error(evaluable, foo/0)).
raises(foo+_, instantiation_error).
raises(1/0+foo, type_error(evaluable, foo/0)).
raises(roundtoward(1, foo), domain_error(round, foo)).
raises(roundtoward(1, _), instantiation_error).
raises(\1.0, type_error(integer, 1.0)).
raises(+a, type_error(evaluable, a/0)).
raises(cot(1, 2), type_error(evaluable, cot/2)).
raises(7**(10**12), resource_error(memory)).
raises(1<<10**12, resource_error(memory)).
raises(1r3**(10**30), resource_error(memory)).
raises(cot(0), evaluation_error(undefined)).
raises(foo(_), type_error(evaluable, foo/1)).

test(raises, [forall(raises(Expression, Expected)), true(Formal =@= Expected)]) :-
    catch(_ is Expression, error(Formal, _), true).

under_flag(prefer_rationals, true, 2/6, 1r3).
under_flag(prefer_rationals, true, 2 ** -2, 1r4).
under_flag(float_overflow, infinity, 1.0e308 * -10, -1.0Inf).
under_flag(float_zero_div, infinity, 1/0.0, 1.0Inf).
under_flag(float_undefined, nan, sqrt(-1), 1.5NaN).

test(flag, [forall(under_flag(Flag, Setting, Expression, Expected)), true(Value == Expected)]) :-
    with_flag(Flag, Setting, Value is Expression).
test(underflow, error(evaluation_error(float_underflow))) :-
    X = 1.0e-300,
    with_flag(float_underflow, error, _ is X * X).
test(context_names_the_function, Culprit == (/)/2) :-
    X = 0,
    catch(_ is 1/X, error(_, context(Culprit, _)), true).
test(product_beyond_the_limit, error(resource_error(_))) :-
    with_flag(stack_limit, 16000000, ( X is 1 << 40000000, _ is X * X )).
test(cyclic, error(type_error(expression, _))) :-
    X = 1 + X,
    _ is X.
test(deep, [forall(member(Step, [Inner-(Inner+1), Inner-(1+Inner)])), true(Value == 3000)]) :-
    length(Steps, 3000),
    foldl(wrap(Step), Steps, 0, Expression),
    Value is Expression.

:- end_tests(arithmetic).
