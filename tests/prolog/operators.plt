:- use_module(library(operators)).

:- begin_tests(operators).

test(pop_operators, [P, Type] == [200, xfy]) :-
    push_operators(user:[op(200, xfy, likes)]),
    once(current_op(P, Type, likes)),
    pop_operators,
    \+ current_op(_, _, likes).
test(pop_operators, [P, Type] == [400, yfx]) :-
    push_operators(user:[op(100, xfx, mod)], Undo),
    pop_operators(Undo),
    once(current_op(P, Type, mod)).
test(pop_operators) :-
    push_operators([]), push_op(200, fy, user:very), pop_operators, \+ current_op(_, _, very).

:- end_tests(operators).
