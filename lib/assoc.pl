/*  Association lists: persistent maps, kept as AVL trees ordered by the standard order of keys.
    Binding a variable inside a key can break that order.

    The empty map is t, and any other is t(Key, Value, Balance, Left, Right). Balance is < when
    Left is one level deeper than Right, > when Right is, and - when they are level.
*/
:- module(assoc,
          [ empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, gen_assoc/3, put_assoc/4,
            min_assoc/3, max_assoc/3, del_assoc/4, del_min_assoc/4, del_max_assoc/4,
            list_to_assoc/2, ord_list_to_assoc/2,
            assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2, map_assoc/2, map_assoc/3
          ]).

:- meta_predicate((map_assoc(1, ?), map_assoc(2, ?, ?))).

%!  empty_assoc(?Assoc) is semidet.
%   Assoc is the empty map.
empty_assoc(t).

must_be_assoc(Assoc) :-
    (   var(Assoc)
    ->  instantiation_error(Assoc)
    ;   Assoc = t(_, _, _, _, _)
    ->  true
    ;   Assoc == t
    ->  true
    ;   type_error(btree, Assoc)
    ).

%!  is_assoc(@Term) is semidet.
%   Term is a well-formed map: balanced, with its keys in order.
is_assoc(Term) :-
    checked_depth(Term, _),
    keys(Term, Keys, []),
    sort(Keys, Sorted),
    Keys == Sorted.

checked_depth(Tree, Depth) :-
    (   Tree == t
    ->  Depth = 0
    ;   nonvar(Tree),
        Tree = t(_, _, Balance, Left, Right),
        checked_depth(Left, LeftDepth),
        checked_depth(Right, RightDepth),
        Tilt is RightDepth - LeftDepth,
        tilt_balance(Tilt, Expected),
        Balance == Expected,
        Depth is max(LeftDepth, RightDepth) + 1
    ).

tilt_balance(-1, <).
tilt_balance(0, -).
tilt_balance(1, >).

%!  get_assoc(+Key, +Assoc, -Value) is semidet.
%   Assoc maps Key to Value.
get_assoc(Key, Assoc, Value) :-
    must_be_assoc(Assoc),
    lookup(Assoc, Key, Value).

lookup(t(K, V, _, Left, Right), Key, Value) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  lookup(Left, Key, Value)
    ;   Order == (>)
    ->  lookup(Right, Key, Value)
    ;   Value = V
    ).

%!  get_assoc(+Key, +Before, ?Old, -After, ?New) is semidet.
%   Before maps Key to Old, and After differs only in mapping Key to New.
get_assoc(Key, Before, Old, After, New) :-
    must_be_assoc(Before),
    replace(Before, Key, Old, New, After).

replace(t(K, V, B, L, R), Key, Old, New, Tree) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  Tree = t(K, V, B, Left, R),
        replace(L, Key, Old, New, Left)
    ;   Order == (>)
    ->  Tree = t(K, V, B, L, Right),
        replace(R, Key, Old, New, Right)
    ;   Old = V, Tree = t(K, New, B, L, R)
    ).

%!  gen_assoc(?Key, +Assoc, ?Value) is nondet.
%   Assoc maps Key to Value. Enumerates the keys in ascending order.
gen_assoc(Key, Assoc, Value) :-
    must_be_assoc(Assoc),
    ( ground(Key) -> lookup(Assoc, Key, Value) ; entry(Assoc, Key, Value) ).

entry(t(K, V, _, Left, Right), Key, Value) :-
    (   entry(Left, Key, Value)
    ;   Key = K, Value = V
    ;   entry(Right, Key, Value)
    ).

%!  min_assoc(+Assoc, -Key, -Value) is semidet.
%   Key is the smallest key of Assoc, and Value its value.
min_assoc(Assoc, Key, Value) :-
    must_be_assoc(Assoc),
    leftmost(Assoc, Key, Value).

leftmost(t(K, V, _, Left, _), Key, Value) :-
    ( Left == t -> Key = K, Value = V ; leftmost(Left, Key, Value) ).

%!  max_assoc(+Assoc, -Key, -Value) is semidet.
%   Key is the largest key of Assoc, and Value its value.
max_assoc(Assoc, Key, Value) :-
    must_be_assoc(Assoc),
    rightmost(Assoc, Key, Value).

rightmost(t(K, V, _, _, Right), Key, Value) :-
    ( Right == t -> Key = K, Value = V ; rightmost(Right, Key, Value) ).

%!  put_assoc(+Key, +Before, ?Value, -After) is det.
%   After maps Key to Value, and other keys as Before does.
put_assoc(Key, Before, Value, After) :-
    must_be_assoc(Before),
    insert(Before, Key, Value, After, _).

% The last argument of insert/5 and of the deletions says whether the depth of the tree changed.
insert(t, Key, Value, t(Key, Value, -, t, t), true).
insert(t(K, V, B, L, R), Key, Value, Tree, Grew) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  insert(L, Key, Value, Left, Deeper),
        (   Deeper == false
        ->  Tree = t(K, V, B, Left, R), Grew = false
        ;   left_grew(B, K, V, Left, R, Tree, Grew)
        )
    ;   Order == (>)
    ->  insert(R, Key, Value, Right, Deeper),
        (   Deeper == false
        ->  Tree = t(K, V, B, L, Right), Grew = false
        ;   right_grew(B, K, V, L, Right, Tree, Grew)
        )
    ;   Tree = t(K, Value, B, L, R), Grew = false
    ).

left_grew(>, K, V, L, R, t(K, V, -, L, R), false).
left_grew(-, K, V, L, R, t(K, V, <, L, R), true).
left_grew(<, K, V, t(LK, LV, LB, LL, LR), R, Tree, false) :-
    rotate_right(LB, LK, LV, LL, LR, K, V, R, Tree, _).

right_grew(<, K, V, L, R, t(K, V, -, L, R), false).
right_grew(-, K, V, L, R, t(K, V, >, L, R), true).
right_grew(>, K, V, L, t(RK, RV, RB, RL, RR), Tree, false) :-
    rotate_left(RB, RK, RV, RL, RR, K, V, L, Tree, _).

% The left child, given by its parts, is two levels deeper than R.
rotate_right(<, LK, LV, LL, LR, K, V, R, t(LK, LV, -, LL, t(K, V, -, LR, R)), true).
rotate_right(-, LK, LV, LL, LR, K, V, R, t(LK, LV, >, LL, t(K, V, <, LR, R)), false).
rotate_right(>, LK, LV, LL, t(MK, MV, MB, ML, MR), K, V, R,
             t(MK, MV, -, t(LK, LV, LeftB, LL, ML), t(K, V, RightB, MR, R)), true) :-
    balances_after_lift(MB, LeftB, RightB).

% The right child, given by its parts, is two levels deeper than L.
rotate_left(>, RK, RV, RL, RR, K, V, L, t(RK, RV, -, t(K, V, -, L, RL), RR), true).
rotate_left(-, RK, RV, RL, RR, K, V, L, t(RK, RV, <, t(K, V, >, L, RL), RR), false).
rotate_left(<, RK, RV, t(MK, MV, MB, ML, MR), RR, K, V, L,
            t(MK, MV, -, t(K, V, LeftB, L, ML), t(RK, RV, RightB, MR, RR)), true) :-
    balances_after_lift(MB, LeftB, RightB).

balances_after_lift(<, -, >).
balances_after_lift(-, -, -).
balances_after_lift(>, <, -).

%!  del_assoc(+Key, +Before, ?Value, -After) is semidet.
%   Before maps Key to Value, and After is Before without Key.
del_assoc(Key, Before, Value, After) :-
    must_be_assoc(Before),
    remove(Before, Key, Value, After, _).

remove(t(K, V, B, L, R), Key, Value, Tree, Shrank) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  remove(L, Key, Value, Left, Shallower),
        with_left(Shallower, B, K, V, Left, R, Tree, Shrank)
    ;   Order == (>)
    ->  remove(R, Key, Value, Right, Shallower),
        with_right(Shallower, B, K, V, L, Right, Tree, Shrank)
    ;   Value = V,
        join(B, L, R, Tree, Shrank)
    ).

join(B, L, R, Tree, Shrank) :-
    (   L == t
    ->  Tree = R, Shrank = true
    ;   R == t
    ->  Tree = L, Shrank = true
    ;   B == (>)
    ->  remove_min(R, K, V, Right, Shallower),
        with_right(Shallower, B, K, V, L, Right, Tree, Shrank)
    ;   remove_max(L, K, V, Left, Shallower),
        with_left(Shallower, B, K, V, Left, R, Tree, Shrank)
    ).

%!  del_min_assoc(+Before, ?Key, ?Value, -After) is semidet.
%   After is Before without its smallest key, Key, whose value was Value.
del_min_assoc(Before, Key, Value, After) :-
    must_be_assoc(Before),
    remove_min(Before, Key, Value, After, _).

remove_min(t(K, V, B, L, R), Key, Value, Tree, Shrank) :-
    (   L == t
    ->  Key = K, Value = V, Tree = R, Shrank = true
    ;   remove_min(L, Key, Value, Left, Shallower),
        with_left(Shallower, B, K, V, Left, R, Tree, Shrank)
    ).

%!  del_max_assoc(+Before, ?Key, ?Value, -After) is semidet.
%   After is Before without its largest key, Key, whose value was Value.
del_max_assoc(Before, Key, Value, After) :-
    must_be_assoc(Before),
    remove_max(Before, Key, Value, After, _).

remove_max(t(K, V, B, L, R), Key, Value, Tree, Shrank) :-
    (   R == t
    ->  Key = K, Value = V, Tree = L, Shrank = true
    ;   remove_max(R, Key, Value, Right, Shallower),
        with_right(Shallower, B, K, V, L, Right, Tree, Shrank)
    ).

with_left(false, B, K, V, L, R, t(K, V, B, L, R), false).
with_left(true, B, K, V, L, R, Tree, Shrank) :- left_shrank(B, K, V, L, R, Tree, Shrank).

with_right(false, B, K, V, L, R, t(K, V, B, L, R), false).
with_right(true, B, K, V, L, R, Tree, Shrank) :- right_shrank(B, K, V, L, R, Tree, Shrank).

left_shrank(<, K, V, L, R, t(K, V, -, L, R), true).
left_shrank(-, K, V, L, R, t(K, V, >, L, R), false).
left_shrank(>, K, V, L, t(RK, RV, RB, RL, RR), Tree, Shrank) :-
    rotate_left(RB, RK, RV, RL, RR, K, V, L, Tree, Shrank).

right_shrank(>, K, V, L, R, t(K, V, -, L, R), true).
right_shrank(-, K, V, L, R, t(K, V, <, L, R), false).
right_shrank(<, K, V, t(LK, LV, LB, LL, LR), R, Tree, Shrank) :-
    rotate_right(LB, LK, LV, LL, LR, K, V, R, Tree, Shrank).

%!  list_to_assoc(+Pairs, -Assoc) is det.
%   Assoc holds the Key-Value pairs in Pairs. A repeated key is a domain error.
list_to_assoc(Pairs, Assoc) :-
    keysort(Pairs, Sorted),
    (   ascending_keys(Sorted)
    ->  balanced_tree(Sorted, Assoc)
    ;   domain_error(unique_key_pairs, Pairs)
    ).

%!  ord_list_to_assoc(+Pairs, -Assoc) is det.
%   As list_to_assoc/2, for Pairs whose keys are already in ascending order.
ord_list_to_assoc(Pairs, Assoc) :-
    (   is_list(Pairs), ascending_keys(Pairs)
    ->  balanced_tree(Pairs, Assoc)
    ;   must_be(list, Pairs),
        domain_error(key_ordered_pairs, Pairs)
    ).

ascending_keys([]).
ascending_keys([Key-_|Pairs]) :- keys_above(Pairs, Key).

keys_above([], _).
keys_above([Key-_|Pairs], Previous) :-
    Previous @< Key,
    keys_above(Pairs, Key).

balanced_tree(Pairs, Assoc) :-
    length(Pairs, Size),
    build(Size, Pairs, [], _, Assoc).

build(Size, Pairs, Rest, Depth, Tree) :-
    (   Size =:= 0
    ->  Rest = Pairs, Depth = 0, Tree = t
    ;   LeftSize is Size >> 1,
        RightSize is Size - LeftSize - 1,
        build(LeftSize, Pairs, [Key-Value|Later], LeftDepth, Left),
        build(RightSize, Later, Rest, RightDepth, Right),
        Depth is LeftDepth + 1,
        ( LeftDepth =:= RightDepth -> Balance = (-) ; Balance = (<) ),
        Tree = t(Key, Value, Balance, Left, Right)
    ).

%!  assoc_to_list(+Assoc, -Pairs) is det.
%   Pairs holds the Key-Value pairs of Assoc, by ascending key.
assoc_to_list(Assoc, Pairs) :-
    ( nonvar(Assoc) -> true ; instantiation_error(Assoc) ),
    pairs(Assoc, Pairs, []).

pairs(t, Tail, Tail).
pairs(t(Key, Value, _, Left, Right), List, Tail) :-
    pairs(Left, List, [Key-Value|Later]),
    pairs(Right, Later, Tail).

%!  assoc_to_keys(+Assoc, -Keys) is det.
%   Keys holds the keys of Assoc in ascending order.
assoc_to_keys(Assoc, Keys) :-
    ( nonvar(Assoc) -> true ; instantiation_error(Assoc) ),
    keys(Assoc, Keys, []).

keys(t, Tail, Tail).
keys(t(Key, _, _, Left, Right), List, Tail) :-
    keys(Left, List, [Key|Later]),
    keys(Right, Later, Tail).

%!  assoc_to_values(+Assoc, -Values) is det.
%   Values holds the values of Assoc, by ascending key.
assoc_to_values(Assoc, Values) :-
    ( nonvar(Assoc) -> true ; instantiation_error(Assoc) ),
    values(Assoc, Values, []).

values(t, Tail, Tail).
values(t(_, Value, _, Left, Right), List, Tail) :-
    values(Left, List, [Value|Later]),
    values(Right, Later, Tail).

%!  map_assoc(:Goal, +Assoc) is nondet.
%   Calls Goal on each value of Assoc, by ascending key.
map_assoc(Goal, Assoc) :-
    must_be_assoc(Assoc),
    map(Assoc, Goal).

map(t, _).
map(t(_, Value, _, Left, Right), Goal) :-
    map(Left, Goal),
    call(Goal, Value),
    map(Right, Goal).

%!  map_assoc(:Goal, +Before, ?After) is nondet.
%   After has the keys of Before, with each value Old replaced as call(Goal, Old, New) says.
map_assoc(Goal, Before, After) :-
    must_be_assoc(Before),
    map(Before, Goal, After).

map(t, _, t).
map(t(Key, Old, Balance, L, R), Goal, t(Key, New, Balance, Left, Right)) :-
    map(L, Goal, Left),
    call(Goal, Old, New),
    map(R, Goal, Right).
