% A sudoku, stated as constraints and left to library(clpfd).
%
%   hornbill -g main -t halt examples/sudoku.pl

:- use_module(library(clpfd)).

%!  sudoku(?Rows) is semidet.
%   Constrains the nine Rows so that each row, column and box holds the digits 1 to 9.
sudoku(Rows) :-
    append(Rows, Cells),
    Cells ins 1..9,
    transpose(Rows, Columns),
    boxes(Rows, Boxes),
    append([Rows, Columns, Boxes], Groups),
    maplist(all_distinct, Groups).

boxes([], []).
boxes([[], [], []|Rows], Boxes) :-
    boxes(Rows, Boxes).
boxes([[A,B,C|Top], [D,E,F|Middle], [G,H,I|Bottom]|Rows], [[A,B,C,D,E,F,G,H,I]|Boxes]) :-
    boxes([Top, Middle, Bottom|Rows], Boxes).

puzzle([ [_,_,6, _,_,7, _,_,_],
         [_,_,_, _,_,_, 2,4,_],
         [_,2,_, _,_,_, _,_,3],
         [_,3,1, _,6,_, 7,_,_],
         [_,_,_, 8,_,_, 1,_,_],
         [_,_,_, _,4,_, _,6,_],
         [_,_,_, _,3,6, 9,_,_],
         [8,_,_, _,_,_, _,_,5],
         [4,_,_, _,_,1, _,_,_] ]).

% The constraints alone fill in some cells. Search does the rest, fewest choices first.
main :-
    puzzle(Rows),
    once(sudoku(Rows)),
    term_variables(Rows, Open),
    length(Open, Count),
    format("~d cells are left for search~n", [Count]),
    once(labeling([ff], Open)),
    forall(member(Row, Rows), format("~w ~w ~w  ~w ~w ~w  ~w ~w ~w~n", Row)).
