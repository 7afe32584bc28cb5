:- use_module(library(main)).

:- begin_tests(main).

opt_type(v, verbose, boolean).
opt_type(verbose, verbose, boolean).
opt_type(n, count, nonneg).
opt_type(count, count, nonneg).
opt_type(out_file, out, file).
opt_type(k, kind, oneof([a, b])).
opt_type(t, term, term).
opt_type(f, factor, between(0.0, 2)).

test(argv_options, [Rest, Options] == [[a, '-y', '--d'], [n(1), on(true), x(false), a_b(c)]]) :-
    argv_options(untyped:[a, '--n=1', '--on', '--no-x', '-y', '--a-b=c', '--', '--d'], Rest, Options).
test(argv_options, [Rest, Options] == [[a, '-v'], [verbose(true), count(3), count(4), count(5)]]) :-
    argv_options(['-v', a, '-n', '3', '--count=4', '--count', '5', '--', '-v'], Rest, Options).
test(argv_options, [Rest, Options] == [[-], [verbose(false), verbose(false), verbose(false), out(x)]]) :-
    argv_options(['--no-verbose', '--noverbose', '--verbose=off', '--out-file=x', -], Rest, Options).
test(argv_options, [Rest, Options] == [[], [verbose(true), count(6), kind(a), term(f(x)), factor(1.0)]]) :-
    argv_options(['-vn6', '-ka', '-t', 'f(x)', '-f1'], Rest, Options).
test(argv_options, [Rest, Options] == [[a, '-v'], []]) :-
    argv_options([a, '-v'], Rest, Options, [options_after_arguments(false)]).
test(argv_options, error(opt_error(missing_value(n, nonneg)))) :- argv_options(['-n'], _, _, []).
test(argv_options, error(opt_error(value_type('count=-1', nonneg, '-1')))) :-
    argv_options(['--count=-1'], _, _, []).
test(argv_options, error(opt_error(value_type(k, oneof([a, b]), z)))) :-
    argv_options(['-kz'], _, _, []).
test(argv_options, error(opt_error(value_type(f, between(0.0, 2), '3')))) :-
    argv_options(['-f3'], _, _, []).

test(cli_parse_debug_options, Options == [a(1)]) :- cli_parse_debug_options([a(1)], Options).

test(unknown_option, error(opt_error(unknown_option(_:z)))) :- argv_options(['-z'], _, _, []).

:- end_tests(main).
