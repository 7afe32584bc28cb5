:- begin_tests(table, [setup(assertz(user:ran(setup))), cleanup(assertz(user:ran(cleanup)))]).

test(row, [forall(member(N-R, [9-'IX', 90-'XC'])), Got == R]) :-
    roman(N, Got),
    assertz(user:ran(N)).

:- end_tests(table).
