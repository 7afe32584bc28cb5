% Naive reverse: quadratic list building, and nothing else.

rounds(8200).
expected(60-1).

benchmark(First-Last) :-
    range(1, 60, List),
    nrev(List, Reversed),
    nrev(Reversed, Again),
    Reversed = [First|_],
    Again = [Last|_].

nrev([], []).
nrev([X|Xs], Reversed) :-
    nrev(Xs, Rest),
    app(Rest, [X], Reversed).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :-
    app(Xs, Ys, Zs).

range(N, N, [N]) :- !.
range(I, N, [I|Rest]) :-
    J is I + 1,
    range(J, N, Rest).
