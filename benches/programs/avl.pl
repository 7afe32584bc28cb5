% A persistent AVL tree: insertion, look-up, removal of the least key, and traversal.

rounds(34).
expected(tree(13, 2239, 1240, 2294)).

benchmark(tree(Height, Found, Size, Least)) :-
    fill(3000, 1, nil, Full),
    height(Full, Height),
    count_present(5000, Full, 0, Found),
    drop_least(1000, Full, Tree),
    keys(Tree, Keys, []),
    length(Keys, Size),
    Keys = [Least|_].

fill(0, _, Tree, Tree) :- !.
fill(N, Seed, Tree0, Tree) :-
    Next is Seed * 16807 mod 2147483647,
    Key is Next mod 5000,
    insert(Tree0, Key, N, Tree1),
    M is N - 1,
    fill(M, Next, Tree1, Tree).

count_present(0, _, Count, Count) :- !.
count_present(Key, Tree, Count0, Count) :-
    ( lookup(Key, Tree, _) -> Count1 is Count0 + 1 ; Count1 = Count0 ),
    Next is Key - 1,
    count_present(Next, Tree, Count1, Count).

drop_least(0, Tree, Tree) :- !.
drop_least(N, Tree0, Tree) :-
    remove_least(Tree0, Tree1),
    M is N - 1,
    drop_least(M, Tree1, Tree).

lookup(Key, t(K, V, _, Left, Right), Value) :-
    (   Key == K -> Value = V
    ;   Key @< K -> lookup(Key, Left, Value)
    ;   lookup(Key, Right, Value)
    ).

insert(nil, Key, Value, t(Key, Value, 1, nil, nil)).
insert(t(K, V, H, L, R), Key, Value, Tree) :-
    compare(Order, Key, K),
    insert(Order, t(K, V, H, L, R), Key, Value, Tree).

insert(=, t(K, _, H, L, R), _, Value, t(K, Value, H, L, R)).
insert(<, t(K, V, _, L0, R), Key, Value, Tree) :-
    insert(L0, Key, Value, L),
    balance(K, V, L, R, Tree).
insert(>, t(K, V, _, L, R0), Key, Value, Tree) :-
    insert(R0, Key, Value, R),
    balance(K, V, L, R, Tree).

remove_least(t(_, _, _, nil, R), R) :- !.
remove_least(t(K, V, _, L0, R), Tree) :-
    remove_least(L0, L),
    balance(K, V, L, R, Tree).

balance(K, V, L, R, Tree) :-
    height(L, HL),
    height(R, HR),
    (   HL > HR + 1 -> rotate_right(L, K, V, R, Tree)
    ;   HR > HL + 1 -> rotate_left(R, K, V, L, Tree)
    ;   H is max(HL, HR) + 1,
        Tree = t(K, V, H, L, R)
    ).

rotate_right(t(LK, LV, _, A, B), K, V, C, Tree) :-
    height(A, HA), height(B, HB),
    HA >= HB, !,
    node(K, V, B, C, Right),
    node(LK, LV, A, Right, Tree).
rotate_right(t(LK, LV, _, A, t(MK, MV, _, B, C)), K, V, D, Tree) :-
    node(LK, LV, A, B, Left),
    node(K, V, C, D, Right),
    node(MK, MV, Left, Right, Tree).

rotate_left(t(RK, RV, _, B, C), K, V, A, Tree) :-
    height(B, HB), height(C, HC),
    HC >= HB, !,
    node(K, V, A, B, Left),
    node(RK, RV, Left, C, Tree).
rotate_left(t(RK, RV, _, t(MK, MV, _, B, C), D), K, V, A, Tree) :-
    node(K, V, A, B, Left),
    node(RK, RV, C, D, Right),
    node(MK, MV, Left, Right, Tree).

node(K, V, L, R, t(K, V, H, L, R)) :-
    height(L, HL),
    height(R, HR),
    H is max(HL, HR) + 1.

height(nil, 0).
height(t(_, _, H, _, _), H).

keys(nil) --> [].
keys(t(K, _, _, L, R)) --> keys(L), [K], keys(R).
