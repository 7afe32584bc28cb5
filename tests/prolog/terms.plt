:- use_module(library(terms)).
:- use_module(library(occurs)).
:- use_module(library(varnumbers)).

:- begin_tests(terms).

a_to_b(a, b).
name_variable(X, v) :- var(X).
add_number(X, Before, After) :- number(X), After is Before + X.
number_atom(X, N, N, Next) :- atom(X), Next is N + 1.

test(variant) :- variant(f(_, _), f(_, _)).
test(variant, fail) :- variant(f(X, X), f(_, _)).

test(subsumes, X == a) :- subsumes(f(X), f(a)).
test(subsumes, fail) :- subsumes(f(a), f(_)).

test(subsumes_chk) :- subsumes_chk(f(X), f(a)), var(X).

test(term_subsumer, G =@= f(V1, V1, b, g(_))) :-
    term_subsumer(f(a, a, b, g(x)), f(c, c, b, g(y)), G).

test(term_factorized, [S, L] =@= [f(V1, V1, h(b), a, a), [V1=g(a)]]) :-
    term_factorized(f(g(a), g(a), h(b), a, a), S, L).
test(term_factorized, [S, L] =@= [f(V1, V1, V2), [V2=g(a), V1=h(V2)]]) :-
    term_factorized(f(h(g(a)), h(g(a)), g(a)), S, L).
test(term_factorized, [S, L] =@= [g(V1), [V1=f(V1)]]) :- X = f(X), term_factorized(g(X), S, L).

test(term_size, N == 13) :- term_size(f(1.0, "abc", [a]), N).
test(term_size, N == 7) :- X = a(1, 2, 3), term_size(a(X, X), N).
test(term_size, N == 0) :- term_size(a, N).

test(same_functor, X =@= f(_)) :- same_functor(f(a), X).
test(same_functor, fail) :- same_functor(f(a), g(a)).
test(same_functor, fail) :- same_functor(f(a), f).
test(same_functor, error(instantiation_error)) :- same_functor(_, _).
test(same_functor, [X, N] == [a, 0]) :- same_functor(a, X, N).
test(same_functor, [X, Y] =@= [f(_), f(_)]) :- same_functor(X, Y, f, 1).

test(mapargs, X == f(2, 3)) :- mapargs(succ, f(1, 2), X).
test(mapargs, X == f(1)) :- mapargs(succ, X, f(2)).
test(mapargs, X == a) :- mapargs(succ, a, X).

test(mapsubterms, T =@= f(b, _, [b|b], g(b))) :- mapsubterms(a_to_b, f(a, _, [a|a], g(a)), T).

test(mapsubterms_var, T == f(v, a)) :- mapsubterms_var(name_variable, f(_, a), T).

test(foldsubterms, Sum == 6) :- foldsubterms(add_number, f(1, [2, _], g(3)), 0, Sum).
test(foldsubterms, [T, N] == [f(0, [1], 7), 2]) :- foldsubterms(number_atom, f(a, [b], 7), T, 0, N).

test(sub_term, all(X == [f(a, g(b)), a, g(b), b])) :- sub_term(X, f(a, g(b))).
test(sub_term, all(X == [a])) :- sub_term(a, f(X)).

test(sub_var, all(x == [x, x])) :- sub_var(X, f(X, g(X), _)).

test(contains_term, X == a) :- contains_term(g(X), f(g(a), g(b))).

test(contains_var) :- contains_var(a, f(a, a)).
test(contains_var, fail) :- contains_var(a, f(_)).

test(free_of_term, fail) :- free_of_term(a, f(_)).

test(free_of_var) :- free_of_var(a, f(_)).

test(occurrences_of_term, N == 2) :- occurrences_of_term(a, f(a, _), N).

test(occurrences_of_var, N == 1) :- occurrences_of_var(a, f(a, _), N).

test(sub_term_shared_variables, [X, L] =@= [V1, [V1]]) :-
    sub_term_shared_variables(g(X, Y), f(g(X, Y), X), L).

test(numbervars, [X, Y] == ['$VAR'(0), '$VAR'(1)]) :- numbervars(f(X, Y, X)).

test(varnumbers, T =@= f(V1, _, V1, '$VAR'(a))) :-
    varnumbers(f('$VAR'(0), '$VAR'(1), '$VAR'(0), '$VAR'(a)), T).
test(varnumbers, T =@= f(_, _)) :- varnumbers(f('$VAR'(1), '$VAR'(2)), 1, T).

test(varnumbers_names, [T, Names] =@= [f(V1, V2, V1), [1=V2, b=V1]]) :-
    varnumbers_names(f('$VAR'(b), '$VAR'(1), '$VAR'(b)), T, Names).

test(max_var_number, N == 3) :- max_var_number(f('$VAR'(3), ['$VAR'(1)]), 0, N).
test(max_var_number, N == -1) :- max_var_number(a, -1, N).

:- end_tests(terms).
