% Predicates on numbers.

:- begin_tests(numbers).

answers(succ(9223372036854775807, X), X, [9223372036854775808]).
answers(plus(1, 2, X), X, [3]).
answers(divmod(-7, 2, Q, R), Q+R, [-4+1]).
answers(nth_integer_root_and_remainder(2, 10, R, M), R+M, [3+1]).
answers(nth_integer_root_and_remainder(3, -10, R, M), R+M, [-2+ -2]).
answers(rational(1r2, N, D), N+D, [1+2]).
answers(rational(2, N, D), N+D, [2+1]).
answers(float_class(0.0, C), C, [zero]).
answers(float_class(1.0e-320, C), C, [subnormal]).
answers(float_parts(8.0, M, B, E), M+B+E, [0.5+2+4]).
answers(float_parts(0.3, M, B, E), M+B+E, [0.6+2+ -1]).
answers(float_parts(0.0, M, B, E), M+B+E, [0.0+2+0]).
answers(float_parts(1, M, B, E), M+B+E, [0.5+2+1]).
answers(bounded_number(L, H, 1), L+H, [0+2]).
answers(bounded_number(L, H, 1.0), L+H, [0.9999999999999999+1.0000000000000002]).
answers(bounded_number(0, 2, 1), yes, [yes]).
answers(bounded_number(L, H, 1r2), L+H, [0.49999999999999994+0.5000000000000001]).
answers(bounded_number(0, H, 1), H, [2]).
answers(set_random(seed(1)), yes, [yes]).
answers(current_arithmetic_function(sin(X)), X, [_]).
answers(float_parts(-8.0, M, B, E), M+B+E, [-0.5+2+4]).
answers(bounded_number(0.5, 1.5, 1), yes, [yes]).

test(answers, [forall(answers(Goal, Template, Expected)), true(Found =@= Expected)]) :-
    findall(Template, Goal, Found).

fails(succ(_, 0)).
fails(rational(0.5, _, _)).
fails(rational(_, _, _)).
fails(bounded_number(1, 2, 1)).
fails(random_property(foo)).
fails(current_arithmetic_function(foo)).
fails(float_parts(8.0, _, 10, _)).
fails((X is inf, bounded_number(_, _, X))).
fails(bounded_number(a, b, 1)).

test(fails, [forall(fails(Goal)), fail]) :-
    call(Goal).

raises(succ(_, _), instantiation_error).
raises(succ(a, _), type_error(integer, a)).
raises(succ(-1, _), domain_error(not_less_than_zero, -1)).
raises(succ(_, -1), domain_error(not_less_than_zero, -1)).
raises(succ(1.0, _), type_error(integer, 1.0)).
raises(succ(1, a), type_error(integer, a)).
raises(succ(1, -1), domain_error(not_less_than_zero, -1)).
raises(succ(_, a), type_error(integer, a)).
raises(plus(1, _, _), instantiation_error).
raises(plus(1.0, 2, _), type_error(integer, 1.0)).
raises(plus(_, 2, 3.5), type_error(integer, 3.5)).
raises(plus(a, 1, _), type_error(integer, a)).
raises(plus(1, 2, 3.0), type_error(integer, 3.0)).
raises(plus(1r2, 1, _), type_error(integer, 1r2)).
raises(plus(1, 2, a), type_error(integer, a)).
raises(plus(1+1, 2, _), type_error(integer, 1+1)).
raises(divmod(1, 0, _, _), evaluation_error(zero_divisor)).
raises(divmod(1.0, 2, _, _), type_error(integer, 1.0)).
raises(divmod(_, 2, _, _), instantiation_error).
raises(divmod(1+2, 2, _, _), type_error(integer, 1+2)).
raises(nth_integer_root_and_remainder(2, -10, _, _), evaluation_error(undefined)).
raises(nth_integer_root_and_remainder(0, 10, _, _), domain_error(not_less_than_one, 0)).
raises(nth_integer_root_and_remainder(2, 1.0, _, _), type_error(integer, 1.0)).
raises(nth_integer_root_and_remainder(-1, 1, _, _), domain_error(not_less_than_one, -1)).
raises(float_class(1, _), type_error(float, 1)).
raises(float_class(_, _), instantiation_error).
raises(float_parts(_, 1.5, 2, 3), instantiation_error).
raises(set_random(seed(a)), type_error(seed, a)).
raises(set_random(seed(1.5)), type_error(seed, 1.5)).
raises(set_random(foo(1)), domain_error(random_option, foo(1))).
raises(set_random(foo), type_error(random_option, foo)).
raises(set_random(_), instantiation_error).
raises(set_random(seed(_)), instantiation_error).
raises(set_random(seed(f(x))), type_error(seed, f(x))).
raises(current_arithmetic_function(1), type_error(callable, 1)).

test(raises, [forall(raises(Goal, Expected)), true(Formal =@= Expected)]) :-
    catch(Goal, error(Formal, _), true).

test(successor_across_borders, [forall(member(Bits, [60, 63, 64])), true(X-Y == Before-Border)]) :-
    Border is 1 << Bits,
    Before is Border - 1,
    succ(X, Border),
    succ(Before, Y).
test(root_of_a_big_integer, Root-Rest == 100000000000000000000-5) :-
    N is 10^60 + 5,
    nth_integer_root_and_remainder(3, N, Root, Rest).
test(seed_repeats, First == Second) :-
    set_random(seed(7)), First is random(10^30),
    set_random(seed(7)), Second is random(10^30).
test(state_repeats, First == Second) :-
    random_property(state(State)), First is random_float,
    set_random(state(State)), Second is random_float.
test(random_covers_its_range, Values == [0, 1, 2]) :-
    set_random(seed(1)),
    setof(X, N^( between(1, 100, N), X is random(3) ), Values).
test(every_function_evaluates, [forall(current_arithmetic_function(Head))]) :-
    term_variables(Head, Args),
    maplist(=(1), Args),
    catch(_ is Head, error(Formal, _), Formal \= type_error(evaluable, _)).

:- end_tests(numbers).
