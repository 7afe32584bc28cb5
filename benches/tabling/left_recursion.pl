% Arithmetic parsed and evaluated by a left-recursive grammar, written as in a textbook.

:- table expression//1, term//1.

rounds(31).
expected(29086).

benchmark(Value) :-
    abolish_all_tables,
    phrase(sample(30), Tokens),
    once(phrase(expression(Value), Tokens)).

expression(V) --> expression(A), [+], term(B), { V is A + B }.
expression(V) --> expression(A), [-], term(B), { V is A - B }.
expression(V) --> term(V).

term(V) --> term(A), [*], factor(B), { V is A * B }.
term(V) --> factor(V).

factor(V) --> [V], { integer(V) }.
factor(V) --> ['('], expression(V), [')'].

sample(0) --> !, [1].
sample(N) -->
    [N, *, '(', 2, +, N, *, 3, ')', -, 7, +],
    { M is N - 1 },
    sample(M).
