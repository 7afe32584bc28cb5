:- use_module(library(quintus)).
:- use_module(library(edinburgh)).

:- begin_tests(quintus).

test(abs, X == 2) :- abs(-2, X).

test(sign, X == -1) :- sign(-2, X).

test(sqrt, X == 2.0) :- sqrt(4, X).

test(log, X == 0.0) :- log(1, X).

test(log10, X == 2.0) :- log10(100, X).

test(pow, X == 8) :- pow(2, 3, X).

test(floor, X == 1) :- floor(1.5, X).

test(ceiling, X == 2) :- ceiling(1.5, X).

test(round, X == 2) :- round(1.5, X).

test(sin, X == 0.0) :- sin(0, X).

test(cos, X == 1.0) :- cos(0, X).

test(tan, X == 0.0) :- tan(0, X).

test(asin, X == 0.0) :- asin(0, X).

test(acos, X == 0.0) :- acos(1, X).

test(atan, X == 0.0) :- atan(0, X).

test(atan2, X == 0.0) :- atan2(0, 1, X).

test(otherwise) :- otherwise.

test(simple) :- simple(_).
test(simple, fail) :- simple(f(x)).

test(genarg, all([I, X] == [[1, a], [2, b]])) :- genarg(I, f(a, b), X).

test(atom_char, X == 97) :- atom_char(a, X).

test(midstring, all(X == [ac])) :- midstring(abc, b, X).
test(midstring, [B, AC] == [b, ac]) :- midstring(abc, B, AC, 1, 1).
test(midstring, X == abc) :- once(midstring(X, b, ac, 1)).
test(midstring, all([A, B, C] == [[1, 1, 1]])) :- midstring(abc, b, _, A, B, C).

test(on_exception, X == 1) :- on_exception(ball(X), raise_exception(ball(1)), true).

test(prolog_flag, X == false) :- prolog_flag(bounded, X).

test(date) :- date(date(Year, _, _)), Year > 2000.

test(skip_line, X == b) :- open_string("a\nb", S), skip_line(S), get_char(S, X).

test(display, S == "+('A',{}(1))") :- with_output_to(string(S), display('A'+{1})).

test(unknown, Old == trace) :- unknown(Old, Old).

test(fileerrors, Old == true) :- fileerrors(Old, Old).

:- end_tests(quintus).
