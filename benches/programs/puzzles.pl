% Puzzles solved by generate and test: magic squares, a knight's tour, a map to colour, a string
% to derive, pegs to jump, a number to reach, and a box to pack.

rounds(90).
expected([8, 16, 42, 5, 13, 7, 24]).

benchmark([Squares, Tours, Colourings, Steps, Jumps, Sums, Packings]) :-
    count(magic_square(_), Squares),
    count(tour(3, 4, _), Tours),
    count(colouring(_), Colourings),
    shortest_derivation([m, u, i, i, u], Steps),
    once(solitaire(Moves)),
    length(Moves, Jumps),
    count(reach([2, 3, 7, 8], 24, _), Sums),
    count(packing(_), Packings).

count(Goal, Count) :- findall(x, Goal, Solutions), length(Solutions, Count).

pick(X, [X|Xs], Xs).
pick(X, [Y|Ys], [Y|Zs]) :- pick(X, Ys, Zs).

pick_all([], Rest, Rest).
pick_all([X|Xs], Pool, Rest) :- pick(X, Pool, Smaller), pick_all(Xs, Smaller, Rest).

% Magic squares.

magic_square([A, B, C, D, E, F, G, H, I]) :-
    pick_all([A, B, C], [1, 2, 3, 4, 5, 6, 7, 8, 9], Six),
    fifteen(A, B, C),
    pick_all([D, E, F], Six, Three),
    fifteen(D, E, F),
    pick_all([G, H, I], Three, []),
    fifteen(A, D, G), fifteen(B, E, H), fifteen(A, E, I), fifteen(C, E, G).

fifteen(X, Y, Z) :- X + Y + Z =:= 15.

% Knight's tours.

tour(Rows, Columns, [Start|Path]) :-
    findall(R/C, ( between(1, Rows, R), between(1, Columns, C) ), Squares),
    pick(Start, Squares, Free),
    visit(Free, Start, Path).

visit([], _, []).
visit(Free, R0/C0, [R/C|Path]) :-
    leap(Down, Across),
    R is R0 + Down,
    C is C0 + Across,
    pick(R/C, Free, Rest),
    visit(Rest, R/C, Path).

leap(1, 2).   leap(2, 1).   leap(-1, 2).   leap(-2, 1).
leap(1, -2).  leap(2, -1).  leap(-1, -2).  leap(-2, -1).

% Map colouring.

colouring(Map) :-
    Map = [red-[B, C, D, E], B-[C, E, F], C-[D, F, G], D-[E, G, H], E-[H, I], F-[G, I], G-[H, I],
           H-[I], I-[]],
    colour_regions(Map).

colour_regions([]).
colour_regions([Colour-Neighbours|Regions]) :-
    pick(Colour, [red, green, blue, yellow], Others),
    all_among(Neighbours, Others),
    colour_regions(Regions).

all_among([], _).
all_among([X|Xs], Colours) :- member(X, Colours), all_among(Xs, Colours).

% A string rewriting system.

shortest_derivation(String, Steps) :-
    between(0, 10, Steps),
    derives(Steps, [m, i], String), !.

derives(0, String, String).
derives(Steps, From, To) :-
    Steps > 0,
    Fewer is Steps - 1,
    production(From, Next),
    derives(Fewer, Next, To).

production(String, Next) :- append(_, [i], String), append(String, [u], Next).
production([m|Rest], [m|Doubled]) :- append(Rest, Rest, Doubled).
production(String, Next) :- replace([i, i, i], [u], String, Next).
production(String, Next) :- replace([u, u], [], String, Next).

replace(Old, New, String, Result) :- append(Old, Rest, String), append(New, Rest, Result).
replace(Old, New, [X|String], [X|Result]) :- replace(Old, New, String, Result).

% Peg solitaire on a triangle of fifteen holes.

solitaire(Moves) :- play(13, board(o, x, x, x, x, x, x, x, x, x, x, x, x, x, x), Moves).

play(0, _, []).
play(Left, Board, [From-To|Moves]) :-
    Left > 0,
    ( line(From, Over, To) ; line(To, Over, From) ),
    arg(From, Board, x), arg(Over, Board, x), arg(To, Board, o),
    functor(Next, board, 15),
    arg(From, Next, o), arg(Over, Next, o), arg(To, Next, x),
    fill(15, Board, Next),
    Fewer is Left - 1,
    play(Fewer, Next, Moves).

fill(0, _, _) :- !.
fill(N, Board, Next) :-
    arg(N, Next, Hole),
    ( var(Hole) -> arg(N, Board, Hole) ; true ),
    M is N - 1,
    fill(M, Board, Next).

line(1, 2, 4).    line(2, 4, 7).    line(4, 7, 11).    line(3, 5, 8).    line(5, 8, 12).
line(6, 9, 13).   line(1, 3, 6).    line(3, 6, 10).    line(6, 10, 15).  line(2, 5, 9).
line(5, 9, 14).   line(4, 8, 13).   line(4, 5, 6).     line(7, 8, 9).    line(8, 9, 10).
line(11, 12, 13). line(12, 13, 14). line(13, 14, 15).

% Reaching a number with the four operations.

reach([Expression], Target, Expression) :- Expression =:= Target.
reach(Pool, Target, Expression) :-
    pick_all([A, B], Pool, Rest),
    X is A,
    Y is B,
    operation(X, Y, A, B, Combined),
    reach([Combined|Rest], Target, Expression).

operation(X, Y, A, B, A + B) :- X >= Y.
operation(X, Y, A, B, A * B) :- X >= Y.
operation(X, Y, A, B, A - B) :- X > Y.
operation(X, Y, A, B, A // B) :- Y > 1, X mod Y =:= 0.

% Packing a box of four by four. A row ends in a wall, so a piece is a pattern on one list.

packing(Box) :-
    Box = [_, _, _, _, wall, _, _, _, _, wall, _, _, _, _, wall, _, _, _, _, wall],
    pack([square, ell, tee, bar, corner, dot], Box).

pack(_, []).
pack(Pieces, [Cell|Cells]) :- nonvar(Cell), !, pack(Pieces, Cells).
pack(Pieces, [Piece|Cells]) :-
    pick(Piece, Pieces, Rest),
    piece(Piece, Piece, Cells),
    pack(Rest, Cells).

piece(square, P, [P, _, _, _, P, P|_]).
piece(bar, P, [P, P|_]).
piece(bar, P, [_, _, _, _, P, _, _, _, _, P|_]).
piece(corner, P, [P, _, _, _, P|_]).
piece(corner, P, [P, _, _, _, _, P|_]).
piece(corner, P, [_, _, _, _, P, P|_]).
piece(corner, P, [_, _, _, P, P|_]).
piece(tee, P, [P, P, _, _, _, P|_]).
piece(tee, P, [_, _, _, P, P, P|_]).
piece(tee, P, [_, _, _, _, P, P, _, _, _, P|_]).
piece(tee, P, [_, _, _, P, P, _, _, _, _, P|_]).
piece(ell, P, [P, P, _, _, P|_]).
piece(ell, P, [_, _, P, P, P|_]).
piece(ell, P, [P, _, _, _, _, P, _, _, _, _, P|_]).
piece(ell, P, [_, _, _, _, P, _, _, _, _, P, P|_]).
piece(dot, _, _).
