:- use_module(library(codesio)).
:- use_module(library(charsio)).
:- use_module(library(ctypes)).

:- begin_tests(codesio).

test(format_to_codes, L == [97, 33]) :- format_to_codes("~w!", [a], L).
test(format_to_codes, [L, T] =@= [[97|V1], V1]) :- format_to_codes("a", [], L, T).

test(write_to_codes, L == [65]) :- write_to_codes('A', L).
test(write_to_codes, [L, T] =@= [[97|V1], V1]) :- write_to_codes(a, L, T).

test(write_term_to_codes, L == [39, 65, 39]) :- write_term_to_codes('A', L, [quoted(true)]).
test(write_term_to_codes, [L, T] =@= [[97|V1], V1]) :- write_term_to_codes(a, L, T, []).

test(with_output_to_codes, L == [97]) :- with_output_to_codes(write(a), L).
test(with_output_to_codes, fail) :- with_output_to_codes(fail, _).
test(with_output_to_codes, [L, T] =@= [[97|V1], V1]) :- with_output_to_codes(write(a), L, T).
test(with_output_to_codes, L == [97]) :- with_output_to_codes(write(S, a), S, L, []).

test(read_from_codes, T =@= f(V1, V1)) :- read_from_codes(`f(X, X). b`, T).
test(read_from_codes, T == 1+2) :- read_from_codes(`1 + 2`, T).
test(read_from_codes, T == end_of_file) :- read_from_codes([], T).

test(read_term_from_codes, [T, Names] =@= [f(V1), ['X'=V1]]) :-
    read_term_from_codes(`f(X)`, T, [variable_names(Names)]).

test(open_codes_stream, X == a) :- open_codes_stream(`a`, S), get_char(S, X).

test(format_to_chars, L == [97]) :- format_to_chars("~w", [a], L).

test(write_to_chars, [L, T] =@= [[97|V1], V1]) :- write_to_chars(a, L, T).

test(atom_to_chars, L == [97, 98]) :- atom_to_chars(ab, L).
test(atom_to_chars, [L, T] =@= [[97|V1], V1]) :- atom_to_chars(a, L, T).

test(number_to_chars, L == [49]) :- number_to_chars(1, L).
test(number_to_chars, [L, T] =@= [[49|V1], V1]) :- number_to_chars(1, L, T).

test(with_output_to_chars, L == [97]) :- with_output_to_chars(write(a), L).

test(read_from_chars, T == a) :- read_from_chars("a", T).

test(read_term_from_chars, T == a) :- read_term_from_chars([a], T, []).

test(open_chars_stream, X == a) :- open_chars_stream(`a`, S), get_char(S, X).

test(is_alnum) :- is_alnum(0'1).

test(is_alpha, fail) :- is_alpha(0'1).

test(is_ascii, fail) :- is_ascii(200).

test(is_cntrl) :- is_cntrl(7).

test(is_csym) :- is_csym(0'_).

test(is_csymf, fail) :- is_csymf(0'1).

test(is_digit) :- is_digit(0'1).
test(is_digit, W == 10) :- once(is_digit(0'A, 16, W)).
test(is_digit, C == 98) :- is_digit(C, 16, 11).
test(is_digit, fail) :- is_digit(0'9, 8, _).

test(is_endfile, C == -1) :- is_endfile(C).

test(is_endline) :- is_endline(10).

test(is_graph, fail) :- is_graph(32).

test(is_lower) :- is_lower(0'a).

test(is_newline, C == 10) :- is_newline(C).

test(is_newpage, C == 12) :- is_newpage(C).

test(is_paren, all([Open, Close] == [[40, 41], [91, 93], [123, 125]])) :- is_paren(Open, Close).

test(is_period) :- is_period(0'?).

test(is_print) :- is_print(0'a).

test(is_punct) :- is_punct(0',).

test(is_quote) :- is_quote(0'").

test(is_space) :- is_space(10).

test(is_upper, fail) :- is_upper(0'a).

test(is_white) :- is_white(9).

test(to_lower, C == 97) :- to_lower(0'A, C).
test(to_lower, C == 49) :- to_lower(0'1, C).

test(to_upper, C == 65) :- to_upper(0'a, C).
test(to_upper, C == 65) :- to_upper(0'A, C).

test(upper_lower, C == 97) :- upper_lower(0'A, C).
test(upper_lower, C == 65) :- upper_lower(C, 0'a).
test(upper_lower, fail) :- upper_lower(0'a, _).

:- end_tests(codesio).
