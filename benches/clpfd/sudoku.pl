% Hard sudokus, searched to exhaustion, which also shows that each has one solution.

:- use_module(library(clpfd)).

rounds(3).
expected([ [5,4,6,3,2,7,8,9,1], [5,8,3,6,9,2,4,1,7], [4,6,2,8,1,7,5,3,9],
           [2,9,6,5,8,1,3,7,4], [3,5,2,9,4,7,8,6,1] ]).

% The answer is the top row of each solution.
benchmark(Tops) :-
    findall(Top, ( puzzle(Lines), maplist(row, Lines, Rows), sudoku(Rows), Rows = [Top|_] ), Tops).

sudoku(Rows) :-
    append(Rows, Cells),
    Cells ins 1..9,
    transpose(Rows, Columns),
    boxes(Rows, Boxes),
    maplist(all_distinct, Rows),
    maplist(all_distinct, Columns),
    maplist(all_distinct, Boxes),
    labeling([ff], Cells).

boxes([], []).
boxes([[], [], []|Rows], Boxes) :-
    boxes(Rows, Boxes).
boxes([[A,B,C|R1], [D,E,F|R2], [G,H,I|R3]|Rows], [[A,B,C,D,E,F,G,H,I]|Boxes]) :-
    boxes([R1, R2, R3|Rows], Boxes).

row(Line, Cells) :-
    atom_chars(Line, Chars),
    maplist(cell, Chars, Cells).

cell('.', _) :- !.
cell(Char, Digit) :- number_chars(Digit, [Char]).

puzzle([ '..6..7...', '......24.', '.2......3',
         '.31.6.7..', '...8..1..', '....4..6.',
         '....369..', '8.......5', '4....1...' ]).
puzzle([ '.83..2.1.', '2..58....', '.........',
         '...4.1689', '.1.......', '4..8.9.7.',
         '.6....7..', '...3....5', '....5.9.4' ]).
puzzle([ '..2..7..9', '31.6..2..', '5........',
         '.46....81', '1........', '...3..67.',
         '...7....3', '98...6...', '...18..2.' ]).
puzzle([ '29.....7.', '....64.1.', '........5',
         '4.3.1....', '.6...5..7', '...7..4..',
         '..4..6.9.', '.....38..', '328......' ]).
puzzle([ '.......6.', '871....2.', '.6...2.3.',
         '...4.....', '..5..6..8', '.98...3..',
         '..7.5.1..', '.4..23...', '..3...27.' ]).
