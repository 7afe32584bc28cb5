/*  Insertion and deletion on the nodes of red-black trees. Both keep the two invariants: no red
    node has a red child, and every path from the root passes equally many black nodes.
*/
% autoload: no
:- module(rbtrees_balance, [node/5, insert_node/5, delete_node/4]).

% node(+Node, -Left, -Key, -Value, -Right) fails on the empty node.
node(red(L, K, V, R), L, K, V, R).
node(black(L, K, V, R), L, K, V, R) :- L \== ''.

blacken(red(L, K, V, R), black(L, K, V, R)).
blacken(black(L, K, V, R), black(L, K, V, R)).

% IfPresent is replace or fail.
insert_node(Root, Key, Value, IfPresent, NewRoot) :-
    insert(Root, Key, Value, IfPresent, Inserted),
    blacken(Inserted, NewRoot).

% The result may be a red node with a red child, which its black parent then mends.
insert(red(L, K, V, R), Key, Value, IfPresent, Node) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  Node = red(Left, K, V, R),
        insert(L, Key, Value, IfPresent, Left)
    ;   Order == (>)
    ->  Node = red(L, K, V, Right),
        insert(R, Key, Value, IfPresent, Right)
    ;   IfPresent == replace,
        Node = red(L, K, Value, R)
    ).
insert(black(L, K, V, R), Key, Value, IfPresent, Node) :-
    (   L == ''
    ->  Nil = black(L, K, V, R),
        Node = red(Nil, Key, Value, Nil)
    ;   compare(Order, Key, K),
        (   Order == (<)
        ->  insert(L, Key, Value, IfPresent, Left),
            mend_left(Left, K, V, R, Node)
        ;   Order == (>)
        ->  insert(R, Key, Value, IfPresent, Right),
            mend_right(Right, K, V, L, Node)
        ;   IfPresent == replace,
            Node = black(L, K, Value, R)
        )
    ).

% Builds a black node over a left child that may be red with a red child.
mend_left(Left, K, V, R, Node) :-
    (   Left = red(red(A, XK, XV, B), YK, YV, C)
    ->  Node = red(black(A, XK, XV, B), YK, YV, black(C, K, V, R))
    ;   Left = red(A, XK, XV, red(B, YK, YV, C))
    ->  Node = red(black(A, XK, XV, B), YK, YV, black(C, K, V, R))
    ;   Node = black(Left, K, V, R)
    ).

mend_right(Right, K, V, L, Node) :-
    (   Right = red(B, YK, YV, red(C, ZK, ZV, D))
    ->  Node = red(black(L, K, V, B), YK, YV, black(C, ZK, ZV, D))
    ;   Right = red(red(B, YK, YV, C), ZK, ZV, D)
    ->  Node = red(black(L, K, V, B), YK, YV, black(C, ZK, ZV, D))
    ;   Node = black(L, K, V, Right)
    ).

delete_node(Root, Key, Value, NewRoot) :-
    remove(Root, Key, Value, Removed, _),
    blacken(Removed, NewRoot).

% Short says whether the paths through the new node have lost a black node.
remove(Node, Key, Value, New, Short) :-
    node(Node, L, K, V, R),
    functor(Node, Colour, _),
    compare(Order, Key, K),
    (   Order == (<)
    ->  remove(L, Key, Value, Left, LeftShort),
        with_left(LeftShort, Colour, Left, K, V, R, New, Short)
    ;   Order == (>)
    ->  remove(R, Key, Value, Right, RightShort),
        with_right(RightShort, Colour, L, K, V, Right, New, Short)
    ;   Value = V,
        (   remove_min(R, NextK, NextV, Right, RightShort)
        ->  with_right(RightShort, Colour, L, NextK, NextV, Right, New, Short)
        ;   only_child(Colour, L, New, Short)
        )
    ).

remove_min(Node, Key, Value, New, Short) :-
    node(Node, L, K, V, R),
    functor(Node, Colour, _),
    (   remove_min(L, Key, Value, Left, LeftShort)
    ->  with_left(LeftShort, Colour, Left, K, V, R, New, Short)
    ;   Key = K, Value = V,
        only_child(Colour, R, New, Short)
    ).

% Child takes the place of a node of the given colour.
only_child(red, Child, Child, false).
only_child(black, Child, New, Short) :- absorb_black(Child, New, Short).

absorb_black(red(L, K, V, R), black(L, K, V, R), false).
absorb_black(black(L, K, V, R), black(L, K, V, R), true).

coloured(red, L, K, V, R, red(L, K, V, R)).
coloured(black, L, K, V, R, black(L, K, V, R)).

with_left(false, Colour, L, K, V, R, Node, false) :- coloured(Colour, L, K, V, R, Node).
with_left(true, Colour, L, K, V, R, Node, Short) :- left_short(R, Colour, L, K, V, Node, Short).

with_right(false, Colour, L, K, V, R, Node, false) :- coloured(Colour, L, K, V, R, Node).
with_right(true, Colour, L, K, V, R, Node, Short) :- right_short(L, Colour, R, K, V, Node, Short).

% Reddening a black sibling shortens both sides alike; a red sibling is first rotated up.
left_short(black(A, SK, SV, B), Colour, L, K, V, Node, Short) :-
    mend_right(red(A, SK, SV, B), K, V, L, Mended),
    only_child(Colour, Mended, Node, Short).
left_short(red(A, SK, SV, B), _, L, K, V, black(Left, SK, SV, B), false) :-
    left_short(A, red, L, K, V, Left, _).

right_short(black(A, SK, SV, B), Colour, R, K, V, Node, Short) :-
    mend_left(red(A, SK, SV, B), K, V, R, Mended),
    only_child(Colour, Mended, Node, Short).
right_short(red(A, SK, SV, B), _, R, K, V, black(A, SK, SV, Right), false) :-
    right_short(B, red, R, K, V, Right, _).
