% The layout of clauses.

example(fact(X, _, X, "text", 'A b', [1, 2|_], {a, b}, -(1), 1 - 2, (a :- b), '$VAR'('Name'))).
example((a :- b, (c ; d), (e -> f ; g), \+ h, \+ (i, j), (k -> l), (m *-> n ; o), !)).
example((a :- (b -> c ; d -> e ; f, (g ; h)))).
example((a :- ((b -> c ; d) -> e ; \+ (f ; g)))).
example((a(X, G) :- m:b, G, call(G), X is X + 1 * 2, X = -1, X = (a, b), X = (+), {X})).
example((a(L) :- findall(X, (b(X), c(X)), L), forall(b(X), c(X)), catch((b ; c), _, true))).
example((m:a :- b)).
example((a :- true)).
example((a :- b, #)).
example((:- dynamic(a/1))).
example((:- module(m, [a/1, b/2]))).
example((a, [x] --> b, [c], {d}, "e", (f ; g))).
example((a, guard => b)).
example(wide(List)) :- numlist(1, 40, List).
example((wide :- call_with_long_arguments(List, inner(List), last))) :-
    List = [a_rather_long_atom, another_rather_long_atom, 'and a third, in quotes'].
example(Cycle) :- Cycle = f(Cycle, Y, Y).

main :-
    forall(example(Clause), portray_clause(Clause)),
    portray_clause(user_output, (f(A, B, A) :- g(B)), [variable_names(['Second' = B]), indent(2)]),
    Wide = f(a_rather_long_atom, another_rather_long_atom, 'and a third, in quotes', _),
    forall(member(Options, [[], [right_margin(200)], [indent_arguments(4)]]),
           print_term([Wide, key = Wide], [nl(true), tab_width(0)|Options])).
