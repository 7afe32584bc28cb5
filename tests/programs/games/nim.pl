% Nim against a player whose moves come from standard input.

play(0, Loser) :- !, format("No sticks left for ~w.~n", [Loser]).
play(N, you) :-
    format("~d sticks. Take 1, 2 or 3: ", [N]), flush_output,
    read(Take),
    (   integer(Take), between(1, 3, Take), Take =< N
    ->  nl, Left is N - Take, play(Left, me)
    ;   Take \== end_of_file, writeln('not allowed'), play(N, you)
    ).
play(N, me) :-
    Take is max(1, N mod 4), format("I take ~d.~n", [Take]),
    Left is N - Take, play(Left, you).

main :-
    write('Your name? '), read_line_to_string(user_input, Name), format("~nHello, ~s.~n", [Name]),
    play(10, you),
    write('Again? '), skip(0'\n), get_char(Answer), nl,
    ( Answer == y -> main ; writeln('Goodbye.') ).
