% Mastermind, played by always guessing a code that fits the replies so far.
:- dynamic reply/3.

code(Code) :- length(Code, 4), maplist([P]>>member(P, [red, green, blue, white, pink]), Code).

score(Secret, Guess, Black, White) :-
    foldl([S,G,N0,N]>>(S == G -> N is N0 + 1 ; N = N0), Secret, Guess, 0, Black),
    common(Guess, Secret, Total),
    White is Total - Black.

common([], _, 0).
common([G|Gs], Pool, N) :-
    ( selectchk(G, Pool, Rest) -> common(Gs, Rest, M), N is M + 1 ; common(Gs, Pool, N) ).

consistent(Code) :- forall(reply(Guess, B, W), score(Code, Guess, B, W)).

play(Secret) :-
    retractall(reply(_, _, _)),
    call_nth(( code(Guess), consistent(Guess) ), Turn),
    score(Secret, Guess, B, W),
    assertz(reply(Guess, B, W)),
    format("~d. ~w~t~9+~w~t~6+~w~t~6+~w~t~6+|~*c~*c~n", [Turn|Guess], B, W),
    B == 4, !.

format(Template, Pegs, B, W) :-
    append(Pegs, [B, 0'x, W, 0'o], Arguments), format(Template, Arguments).

main :- play([green, red, blue, green]), nl, play([red, pink, pink, white]).
