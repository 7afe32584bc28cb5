% Noughts and crosses solved by alpha-beta search, on a board held in one structure.

rounds(15).
expected(0-18297).

benchmark(Value-Nodes) :-
    search(board(e,e,e,e,e,e,e,e,e), x, -2, 2, Value, 0, Nodes).

search(Board, Player, Alpha, Beta, Value, Nodes0, Nodes) :-
    Nodes1 is Nodes0 + 1,
    opponent(Player, Other),
    (   wins(Other, Board)
    ->  Value = -1, Nodes = Nodes1
    ;   findall(Square, free(Board, Square), Squares),
        (   Squares == []
        ->  Value = 0, Nodes = Nodes1
        ;   best(Squares, Board, Player, Alpha, Beta, Value, Nodes1, Nodes)
        )
    ).

best([], _, _, Alpha, _, Alpha, Nodes, Nodes).
best([Square|Squares], Board, Player, Alpha, Beta, Value, Nodes0, Nodes) :-
    play(Board, Square, Player, Next),
    opponent(Player, Other),
    Low is -Beta,
    High is -Alpha,
    search(Next, Other, Low, High, Reply, Nodes0, Nodes1),
    Score is -Reply,
    (   Score >= Beta
    ->  Value = Score, Nodes = Nodes1
    ;   Alpha1 is max(Alpha, Score),
        best(Squares, Board, Player, Alpha1, Beta, Value, Nodes1, Nodes)
    ).

opponent(x, o).
opponent(o, x).

free(Board, Square) :-
    between(1, 9, Square),
    arg(Square, Board, e).

play(Board, Square, Player, Next) :-
    functor(Board, Name, Size),
    functor(Next, Name, Size),
    arg(Square, Next, Player),
    copy_others(Size, Square, Board, Next).

copy_others(0, _, _, _) :- !.
copy_others(I, Square, Board, Next) :-
    (   I =:= Square
    ->  true
    ;   arg(I, Board, Mark),
        arg(I, Next, Mark)
    ),
    J is I - 1,
    copy_others(J, Square, Board, Next).

wins(P, board(P,P,P,_,_,_,_,_,_)).
wins(P, board(_,_,_,P,P,P,_,_,_)).
wins(P, board(_,_,_,_,_,_,P,P,P)).
wins(P, board(P,_,_,P,_,_,P,_,_)).
wins(P, board(_,P,_,_,P,_,_,P,_)).
wins(P, board(_,_,P,_,_,P,_,_,P)).
wins(P, board(P,_,_,_,P,_,_,_,P)).
wins(P, board(_,_,P,_,P,_,P,_,_)).
