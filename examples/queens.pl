% N queens on a chessboard, none attacking another: search by backtracking.
%
%   hornbill -g main -t halt examples/queens.pl
%
% Or load it with `hornbill examples/queens.pl` and ask, typing ; for more boards:
%
%   ?- queens(10, Columns), draw(Columns).

%!  queens(+N, -Columns) is nondet.
%   Columns holds the column of the queen in each row. It is a permutation of 1..N, so no
%   two queens share a row or a column, and only the diagonals need checking.
queens(N, Columns) :-
    numlist(1, N, Free),
    place(Free, [], Columns).

% select/3 offers each free column in turn. Checking every queen as it is placed cuts off
% a bad start at once, and with it all the boards that would follow from it.
place([], Columns, Columns).
place(Free, Placed, Columns) :-
    select(Column, Free, StillFree),
    safe(Placed, Column, 1),
    place(StillFree, [Column|Placed], Columns).

% Two queens share a diagonal when they are as many columns apart as rows.
safe([], _, _).
safe([Other|Others], Column, RowsApart) :-
    abs(Column - Other) =\= RowsApart,
    Further is RowsApart + 1,
    safe(Others, Column, Further).

draw(Columns) :-
    length(Columns, N),
    forall(member(Column, Columns), draw_row(N, Column)).

draw_row(N, Queen) :-
    forall(between(1, N, Column),
           ( Column =:= Queen -> write(' Q') ; write(' .') )),
    nl.

main :-
    once(queens(8, Columns)),
    draw(Columns),
    nl,
    forall(between(4, 8, N),
           ( findall(Board, queens(N, Board), Boards),
             length(Boards, Count),
             format("~d queens: ~d solutions~n", [N, Count]) )).
