:- use_module(library(dcg/basics)).

:- begin_tests(dcg_basics).

test(string, all([X, Rest] == [[[], [97, 98]], [[97], [98]], [[97, 98], []]])) :-
    phrase(string(X), `ab`, Rest).

test(string_without, [X, Rest] == [[97], [44, 98]]) :- phrase(string_without(",", X), `a,b`, Rest).
test(string_without, X == [97, 98]) :- phrase(string_without(`,`, X), `ab`).

test(eos) :- phrase(eos, []).
test(eos, fail) :- phrase(eos, `a`, _).

test(eol, Rest == [97]) :- phrase(eol, `\r\na`, Rest).
test(eol) :- phrase(eol, []).
test(eol, L == [10]) :- phrase(eol, L).

test(remainder, X == [97, 98]) :- phrase(remainder(X), `ab`).

test(white) :- phrase(white, `\t`).
test(white, fail) :- phrase(white, `\n`).

test(whites, Rest == [10]) :- phrase(whites, ` \t\n`, Rest).

test(blank) :- phrase(blank, `\n`).
test(blank, fail) :- phrase(blank, _).

test(blanks, Rest == [97]) :- phrase(blanks, ` \n a`, Rest).
test(blanks, L == []) :- phrase(blanks, L).
test(blanks, fail) :- phrase(blanks, ` `, ` `).

test(blanks_to_nl, Rest == [32, 97]) :- phrase(blanks_to_nl, `  \n a`, Rest).
test(blanks_to_nl, fail) :- phrase(blanks_to_nl, ` a`, _).
test(blanks_to_nl) :- phrase(blanks_to_nl, ` `).

test(nonblank, fail) :- phrase(nonblank(_), ` `).

test(nonblanks, [X, Rest] == [[97, 98], [32, 99]]) :- phrase(nonblanks(X), `ab c`, Rest).

test(alpha_to_lower, X == 97) :- phrase(alpha_to_lower(X), `A`).
test(alpha_to_lower, fail) :- phrase(alpha_to_lower(_), `1`).
test(alpha_to_lower, L == [97]) :- phrase(alpha_to_lower(0'a), L).

test(digit, X == 49) :- phrase(digit(X), `1`).
test(digit, X == '1') :- phrase(digit(X), ['1']).
test(digit, all(X == [48, 49, 50, 51])) :- limit(4, phrase(digit(X), _)).

test(digits, [X, Rest] == [[49, 50], [97]]) :- phrase(digits(X), `12a`, Rest).
test(digits, L == [49, 50]) :- phrase(digits(`12`), L).

test(integer, [X, Rest] == [-12, [97]]) :- phrase(integer(X), `-12a`, Rest).
test(integer, X == 1) :- phrase(integer(X), `+1`).
test(integer, X == 12) :- phrase(integer(X), ['1', '2']).
test(integer, fail) :- phrase(integer(_), `-`).
test(integer, L == [49, 50]) :- phrase(integer(12), L).
test(integer, fail) :- phrase(integer(12), `012`).

test(number, [X, Rest] == [1, [46]]) :- phrase(number(X), `1.`, Rest).
test(number, X == -1.5) :- phrase(number(X), `-1.5`).
test(number, X == 1000.0) :- phrase(number(X), `1e3`).
test(number, X == 0.15) :- phrase(number(X), `1.5E-1`).
test(number, fail) :- phrase(number(_), `.5`, _).
test(number, L == [49, 46, 53]) :- phrase(number(1.5), L).
test(number, error(type_error(number, a))) :- phrase(number(a), _).

test(float, X == 1500.0) :- phrase(float(X), `1.5e3`).
test(float, fail) :- phrase(float(_), `1`).
test(float, L == [49, 46, 53]) :- phrase(float(1.5), L).

test(xdigit, X == 15) :- phrase(xdigit(X), `f`).

test(xdigits, [X, Rest] == [[10], [71]]) :- phrase(xdigits(X), `aG`, Rest).

test(xinteger, X == -255) :- phrase(xinteger(X), `-fF`).
test(xinteger, L == [102, 102]) :- phrase(xinteger(255), L).

test(prolog_var_name, [X, Rest] == ['_Ab1', [32]]) :- phrase(prolog_var_name(X), `_Ab1 `, Rest).
test(prolog_var_name, fail) :- phrase(prolog_var_name(_), `ab`, _).

test(atom, L == [102, 40, 120, 41]) :- phrase(atom(f(x)), L).
test(atom, Rest == [99]) :- phrase(atom(ab), `abc`, Rest).
test(atom, error(instantiation_error)) :- phrase(atom(_), `a`).

:- end_tests(dcg_basics).
