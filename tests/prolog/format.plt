:- begin_tests(format).

gives("~a ~a ~a", [abc, "s", 1.5], "abc s 1.5").
gives("~w ~q ~k", ['A b', 'A b', [a, 'B'|"s"]], "A b 'A b' [a,'B'|\"s\"]").
gives("~w ~p ~k", ['$VAR'(1), '$VAR'(1), '$VAR'(1)], "B B '$VAR'(1)").
gives("~W", [f('A', 1), [quoted(true), spacing(next_argument)]], "f('A', 1)").
gives("~w", alone, "alone").
gives("~s", "ab", "ab").
gives("~s ~s ~3s", [`ab`, [h, i], "hello"], "ab hi hel").
gives([0'~, 0'w], [codes], "codes").
gives("~c~3c~0c~*c", [0'a, 0'b, 0'c, 2, 0x1F600], "abbb😀😀").
gives("~i~w~~", [a, b], "b~").
gives("a~2nb~0n", [], "a\n\nb").
gives("~Na~Nb~N~Nc~2N", [], "a\nb\nc\n\n").
gives("~d ~d", [-12, 1+2], "-12 3").
gives("~2d ~2d ~2d ~0d", [12345, -5, 0, 7], "123.45 -0.05 0.00 7").
gives("~D ~2D ~D", [1234567, -1234567, -123], "1,234,567 -12,345.67 -123").
gives("~D", [10**21], "1,000,000,000,000,000,000,000").
gives("~I ~2I", [-1234567, 12345], "-1_234_567 1_23_45").
gives("~8r ~16r ~16R ~36r", [64, -255, 255, 36**20], "100 -ff FF 100000000000000000000").
gives("~f ~0f ~2f", [1, 7, pi], "1.000000 7 3.14").
gives("~0f ~0f ~1f ~1f ~2f", [0.5, 1.5, 0.25, 0.35, -0.001], "0 2 0.2 0.3 -0.00").
gives("~0f ~1f ~2f ~2f", [5r2, 1r4, 1r3, -1r300], "3 0.3 0.33 -0.00").
gives("~20f", [0.1], "0.10000000000000000555").
gives("~1f", [100000000000000000000001], "100000000000000000000001.0").
gives("~2f ~e ~g", [inf, -inf, nan], "inf -inf nan").
gives("~e ~3e ~0e ~E", [1.5, 100, 15.0, 1.0e100], "1.500000e+00 1.000e+02 2e+01 1.000000E+100").
gives("~2e ~e ~1e", [1r3, 0, 999], "3.33e-01 0.000000e+00 1.0e+03").
gives("~g ~g ~g ~3g ~g", [1.5, 1.0e10, 0.00001, 0.0001234, 123456.7], "1.5 1e+10 1e-05 0.000123 123457").
gives("~w~6|~w", [a, b], "a     b").
gives("~t~w~6|~w", [a, b], "     ab").
gives("~t~w~t~6|~w", [a, b], "  a   b").
gives("~`at~`bt~`ct~11|", [], "aaabbbbcccc").
gives("~`at~`bt~`ct~4|", [], "abbc").
gives("~w~t~12|c", ['a\tb'], "a\tb   c").
gives("~*t~*|", [0'-, 5], "-----").
gives("~w~+~w~+~w", [a, b, c], "a       b       c").
gives("~w~3+~w~3+~w", [abcdef, b, c], "abcdefb  c").
gives("~w~|~`0t~d~4+", [abc, 42], "abc0042").
gives("~w~n~t~w~5|x", [abc, d], "abc\n    dx").
gives("a~4|b~nc~4+d", [], "a   b\nc       d").
gives("a\tb~t~12|c", [], "a\tb    c").
gives("日本~t~4|x", [], "日本  x").
gives("a~tb", [], "ab").
gives("a~@c~@", [write(b), format("~w", [d])], "abcd").
gives("~`.t~@~`-t~7|x", [write(mid)], "..mid--x").
gives("ab~@", [format("~t~w~6|", [x])], "ab   x").

test(gives, [forall(gives(Format, Arguments, Expected)), true(Text == Expected)]) :-
    format(string(Text), Format, Arguments).

raises("~w", [], format('not enough arguments')).
raises("~w", [a, b], format('too many arguments')).
raises("~*c", [-1, 65], format(_)).
raises("~z", [], existence_error(format_character, z)).
raises("~a", [f(x)], format_argument_type(a, f(x))).
raises("~d", [1.0], format_argument_type(d, 1.0)).
raises("~s", [1], format_argument_type(s, 1)).
raises("~c", [a], format_argument_type(c, a)).
raises("~c", [100000000], representation_error(code_point)).
raises("~2f", [a], type_error(evaluable, a/0)).
raises("~37r", [1], domain_error(radix, 37)).
raises("~99999999999999999999d", [1], resource_error(_)).
raises(f(x), [], type_error(text, f(x))).
raises(_, [], instantiation_error).

test(raises, [forall(raises(Format, Arguments, Error)), error(Error)]) :-
    format(string(_), Format, Arguments).

test(outputs, Results == [x, "x", `x`, [x], [0'x|end], [x|end]]) :-
    Results = [A, S, Cs, Chs, Cs2, Chs2],
    maplist(format_x, [atom(A), string(S), codes(Cs), chars(Chs), codes(Cs2, end), chars(Chs2, end)]).
test(unknown_output, error(type_error(output, foo(_)))) :- format_x(foo(_)).

format_x(Output) :- format(Output, "x", []).

test(columns_count_what_is_on_the_line, Text == "abc  d") :-
    with_output_to(string(Text), ( write(abc), format("~t~w~6|", [d]) )).
test(text_before_an_error_is_written, Text == "abc") :-
    with_output_to(string(Text), catch(format("abc~w"), _, true)).
test(goal_fails, fail) :- format(string(_), "~@", [fail]).
test(goal_binds_nothing, true(var(X))) :- format(string(_), "~@", [X = 1]).

test(portray, [ setup(assertz(user:(portray(secret) :- write(hidden)), Clause)), cleanup(erase(Clause)),
                Text == "  f(hidden) 'A'" ]) :-
    format(string(Text), "~t~p~11| ~p", [f(secret), 'A']).

tagged(Number, Term) :- format("~w:~w", [Number, Term]).

test(format_predicate, Text == "default:a 3:b") :-
    format_predicate(0'y, tagged(_, _)),
    format(string(Text), "~y ~3y", [a, b]).

test(with_output_to_nests, Outer-Inner == ac-b) :-
    with_output_to(atom(Outer), ( write(a), with_output_to(atom(Inner), write(b)), write(c) )).
test(with_output_to_runs_once, all(X == [1])) :- with_output_to(atom(_), member(X, [1, 2])).
test(with_output_to_restores, [forall(member(Goal, [true, fail, throw(ball)])), After == Before]) :-
    current_output(Before),
    ignore(catch(with_output_to(atom(_), Goal), ball, true)),
    current_output(After).

:- end_tests(format).
