% Dynamic programming by asserted lemmas: Collatz chains and a knapsack.

:- dynamic(known_chain/2).
:- dynamic(known_value/3).

rounds(20).
expected(217-2919-366).

benchmark(Longest-Value) :-
    retractall(known_chain(_, _)),
    retractall(known_value(_, _, _)),
    findall(Length-N, ( between(1, 3000, N), chain(N, Length) ), Chains),
    msort(Chains, Sorted),
    last(Sorted, Longest),
    best_value(150, 24, Value).

chain(1, 1) :- !.
chain(N, Length) :- known_chain(N, Length), !.
chain(N, Length) :-
    ( N mod 2 =:= 0 -> Next is N // 2 ; Next is 3 * N + 1 ),
    chain(Next, Rest),
    Length is Rest + 1,
    assertz(known_chain(N, Length)).

item(I, Weight, Worth) :-
    Weight is I * 7 mod 19 + 3,
    Worth is I * 13 mod 29 + 5.

best_value(_, 0, 0) :- !.
best_value(Room, I, Value) :- known_value(Room, I, Value), !.
best_value(Room, I, Value) :-
    item(I, Weight, Worth),
    J is I - 1,
    best_value(Room, J, Without),
    (   Weight > Room
    ->  Value = Without
    ;   Left is Room - Weight,
        best_value(Left, J, Rest),
        Value is max(Without, Rest + Worth)
    ),
    asserta(known_value(Room, I, Value)).
