% Cryptarithms, solved column by column with carries: shallow search and arithmetic.

rounds(130).
expected([[9567+1085=10652], [526485+197485=723970], [96233+62513=158746]]).

benchmark(Answers) :-
    findall(Sums, (between(1, 3, N), findall(Sum, solve(N, Sum), Sums)), Answers).

puzzle(1, [_S,E,N,_D], [M,O,_R,E], [M,O,N,E,_Y]).
puzzle(2, [D,O,_N,A,L,D], [_G,E,R,A,L,D], [R,O,_B,E,R,_T]).
puzzle(3, [_C,R,O,S,S], [R,O,A,D,S], [D,A,_N,_G,_E,R]).

solve(N, X+Y=Z) :-
    puzzle(N, As, Bs, Cs),
    reverse(As, RAs),
    reverse(Bs, RBs),
    reverse(Cs, RCs),
    columns(RAs, RBs, RCs, 0, [0,1,2,3,4,5,6,7,8,9]),
    value(As, X),
    value(Bs, Y),
    value(Cs, Z).

columns([], [], [], 0, _).
columns([], [], [C], Carry, Free) :-
    digit(C, Free, _),
    C =:= Carry.
columns([A|As], [B|Bs], [C|Cs], Carry, Free0) :-
    digit(A, Free0, Free1),
    digit(B, Free1, Free2),
    digit(C, Free2, Free),
    Sum is A + B + Carry,
    C =:= Sum mod 10,
    Next is Sum // 10,
    columns(As, Bs, Cs, Next, Free).

digit(D, Free, Free) :- nonvar(D), !.
digit(D, Free, Rest) :- take(D, Free, Rest).

take(X, [X|Xs], Xs).
take(X, [Y|Ys], [Y|Zs]) :- take(X, Ys, Zs).

value([Lead|Digits], Value) :-
    Lead > 0,
    value(Digits, Lead, Value).

value([], Value, Value).
value([D|Ds], Acc, Value) :-
    Acc1 is Acc * 10 + D,
    value(Ds, Acc1, Value).
