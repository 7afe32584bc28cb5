:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

:- begin_tests(dcg_high_order).

test(sequence, all([L, Rest] == [[[49, 50], []], [[49], [50]], [[], [49, 50]]])) :-
    phrase(sequence(digit, L), `12`, Rest).
test(sequence, L == [49, 50]) :- phrase(sequence(digit, `12`), L).
test(sequence, [L, Rest] == [[1, 2], []]) :- phrase(sequence(integer, `,`, L), `1,2`, Rest).
test(sequence, fail) :- phrase(sequence(integer, `,`, _), `1,2,`, _).
test(sequence, [L, Rest] == [[1], []]) :- phrase(sequence(integer, `,`, L), `1`, Rest).
test(sequence, [L, Rest] == [[], [97]]) :- phrase(sequence(integer, `,`, L), `a`, Rest).
test(sequence, Rest == [49]) :- phrase(sequence(integer, `,`, []), `1`, Rest).
test(sequence, L == [49, 44, 50]) :- phrase(sequence(integer, ",", [1, 2]), L).
test(sequence, L == []) :- phrase(sequence(integer, `,`, []), L).
test(sequence, all(L == [[[97], [98]]])) :- phrase(sequence(string, `,`, L), `a,b`).
test(sequence, all(L == [[[]]])) :- phrase(sequence(string, `,`, L), []).
test(sequence, all([L, Rest] == [[[[]], [97]], [[[97]], []]])) :-
    phrase(sequence(string, `,`, L), `a`, Rest).
test(sequence, Rest == [44, 50]) :- phrase(sequence(integer, `,`, [1]), `1,2`, Rest).
test(sequence, [L, Rest] == [[1, 2], [97]]) :-
    phrase(sequence(`[`, integer, (`,`, blanks), `]`, L), `[1, 2]a`, Rest).
test(sequence, L == []) :- phrase(sequence(`[`, integer, `,`, `]`, L), `[]`).
test(sequence, L == [91, 49, 44, 50, 93]) :- phrase(sequence(`[`, integer, `,`, `]`, [1, 2]), L).
test(sequence, fail) :- phrase(sequence(`[`, integer, `,`, `]`, _), `[1,]`).

test(optional, X == 49) :- phrase(optional(digit(X), {X = none}), `1`).
test(optional, [X, Rest] == [none, [97]]) :- phrase(optional(digit(X), {X = none}), `a`, Rest).

test(foreach, L == [49, 44, 50]) :- phrase(foreach(member(X, [1, 2]), integer(X), `,`), L).
test(foreach, [Y, L] =@= [V1, [1, V1, 2, V1]]) :- phrase(foreach(member(X, [1, 2]), [X, Y]), L).
test(foreach, L == []) :- phrase(foreach(fail, `a`), L).

:- end_tests(dcg_high_order).
