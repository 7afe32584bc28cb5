:- use_module(library(strings)).

:- begin_tests(strings).

starts_with_a(Line) :- sub_string(Line, 0, _, _, "a").

test(string_lines, L == ["a", "b", ""]) :- string_lines("a\nb\n\n", L).
test(string_lines, L == ["a"]) :- string_lines("a", L).
test(string_lines, L == []) :- string_lines("", L).
test(string_lines, S == "a\nb\n") :- string_lines(S, [a, "b"]).
test(string_lines, S == "") :- string_lines(S, []).
test(string_lines, error(instantiation_error)) :- string_lines(_, _).

test(dedent_lines, S == "a\n\n b\n") :- dedent_lines("  a\n\n   b\n", S, []).
test(dedent_lines, S == "    a\nb") :- dedent_lines("\ta\n    b", S, [tab(8)]).
test(dedent_lines, S == "\ta\n    b") :- dedent_lines("\ta\n    b", S, []).
test(dedent_lines, S == "a\nb") :- dedent_lines(" | a\n | b", S, [chars(" |")]).

test(indent_lines, S == "> a\n \n> b\n") :- indent_lines("> ", "a\n \nb\n", S).
test(indent_lines, S == "> a\nb") :- indent_lines(starts_with_a, "> ", "a\nb", S).

test(interpolate_string, S == "{x} 2 none {") :-
    once(interpolate_string("{x} {X} {Y,none} {", S, [x = 1, 'X' = 2], [])).
test(interpolate_string, error(existence_error(template_var, 'X'))) :-
    interpolate_string("{X}", _, [], []).
test(interpolate_string, S == "a") :- once(interpolate_string("{@write(a)}", S, [], [goals(true)])).
test(interpolate_string, S == "{@write(a)}") :- once(interpolate_string("{@write(a)}", S, [], [])).

:- end_tests(strings).
