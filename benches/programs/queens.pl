% Every way to place nine queens, by backtracking over the free rows.

rounds(100).
expected(352).

benchmark(Count) :-
    findall(Queens, place([1,2,3,4,5,6,7,8,9], [], Queens), Solutions),
    length(Solutions, Count).

place([], Queens, Queens).
place(Free, Placed, Queens) :-
    pick(Row, Free, Rest),
    safe(Placed, Row, 1),
    place(Rest, [Row|Placed], Queens).

pick(X, [X|Xs], Xs).
pick(X, [Y|Ys], [Y|Zs]) :-
    pick(X, Ys, Zs).

safe([], _, _).
safe([Other|Others], Row, Distance) :-
    Row =\= Other + Distance,
    Row =\= Other - Distance,
    Further is Distance + 1,
    safe(Others, Row, Further).
