/*  Red-black trees: persistent maps ordered by the standard order of keys. Binding a variable
    inside a key can break that order.

    A tree is t(Nil, Root). A node is red(Left, Key, Value, Right), black(Left, Key, Value, Right)
    or Nil, which is black('', _, _, '').
*/
:- module(rbtrees,
          [ rb_new/1, rb_empty/1, is_rbtree/1, rb_size/2,
            rb_lookup/3, rb_in/3, rb_min/3, rb_max/3, rb_next/4, rb_previous/4,
            rb_insert/4, rb_insert_new/4, rb_update/4, rb_update/5, rb_apply/4,
            rb_delete/3, rb_delete/4, rb_del_min/4, rb_del_max/4,
            rb_visit/2, rb_keys/2, rb_map/2, rb_map/3, rb_partial_map/4, rb_fold/4, rb_clone/3,
            list_to_rbtree/2, ord_list_to_rbtree/2
          ]).

:- use_module(rbtrees/balance).

:- meta_predicate((
       rb_map(?, 1), rb_map(+, 2, -), rb_partial_map(+, +, 2, -), rb_apply(+, +, 2, -),
       rb_fold(3, +, +, -)
   )).

parts(Tree, Nil, Root) :-
    (   var(Tree)
    ->  instantiation_error(Tree)
    ;   Tree = t(Nil, Root)
    ->  true
    ;   type_error(rbtree, Tree)
    ).

%!  rb_new(-Tree) is det.
%   Tree is a new empty tree.
rb_new(Tree) :- rb_empty(Tree).

%!  rb_empty(?Tree) is semidet.
%   Tree is empty.
rb_empty(t(Nil, Nil)) :- Nil = black('', _, _, '').

%!  is_rbtree(@Term) is semidet.
%   Term is a well-formed tree: balanced, properly coloured, with its keys in order.
is_rbtree(Term) :-
    nonvar(Term),
    Term = t(_, Root),
    black_depth(Root, red, _),
    rb_keys(Term, Keys),
    sort(Keys, Sorted),
    Keys == Sorted.

black_depth(Node, ParentColour, Depth) :-
    compound(Node),
    Node =.. [Colour, Left, _, _, Right],
    (   Left == ''
    ->  Colour == black, Depth = 0
    ;   black_depth(Left, Colour, Below),
        black_depth(Right, Colour, Below),
        (   Colour == black
        ->  Depth is Below + 1
        ;   Colour == red, ParentColour == black, Depth = Below
        )
    ).

%!  rb_size(+Tree, -Size) is det.
%   Tree has Size keys.
rb_size(Tree, Size) :-
    rb_visit(Tree, Pairs),
    length(Pairs, Size).

%!  rb_lookup(+Key, -Value, +Tree) is semidet.
%   Tree maps Key to Value.
rb_lookup(Key, Value, Tree) :-
    parts(Tree, _, Root),
    lookup(Root, Key, Value).

lookup(red(L, K, V, R), Key, Value) :- lookup(L, K, V, R, Key, Value).
lookup(black(L, K, V, R), Key, Value) :- L \== '', lookup(L, K, V, R, Key, Value).

lookup(L, K, V, R, Key, Value) :-
    compare(Order, Key, K),
    (   Order == (<)
    ->  lookup(L, Key, Value)
    ;   Order == (>)
    ->  lookup(R, Key, Value)
    ;   Value = V
    ).

%!  rb_in(?Key, ?Value, +Tree) is nondet.
%   Tree maps Key to Value. Enumerates the keys in ascending order.
rb_in(Key, Value, Tree) :-
    parts(Tree, _, Root),
    entry(Root, Key, Value).

entry(Node, Key, Value) :-
    node(Node, L, K, V, R),
    (   entry(L, Key, Value)
    ;   Key = K, Value = V
    ;   entry(R, Key, Value)
    ).

%!  rb_min(+Tree, -Key, -Value) is semidet.
%   Key is the smallest key of Tree, and Value its value.
rb_min(Tree, Key, Value) :-
    parts(Tree, _, Root),
    leftmost(Root, Key-Value).

leftmost(Node, Pair) :-
    node(Node, L, K, V, _),
    ( leftmost(L, Found) -> Pair = Found ; Pair = K-V ).

%!  rb_max(+Tree, -Key, -Value) is semidet.
%   Key is the largest key of Tree, and Value its value.
rb_max(Tree, Key, Value) :-
    parts(Tree, _, Root),
    rightmost(Root, Key-Value).

rightmost(Node, Pair) :-
    node(Node, _, K, V, R),
    ( rightmost(R, Found) -> Pair = Found ; Pair = K-V ).

%!  rb_next(+Tree, +Key, -Next, -Value) is semidet.
%   Key is in Tree, Next is the key after it, and Value is the value of Next.
rb_next(Tree, Key, Next, Value) :-
    parts(Tree, _, Root),
    neighbours(Root, Key, none, none, _, Next-Value).

%!  rb_previous(+Tree, +Key, -Previous, -Value) is semidet.
%   Key is in Tree, Previous is the key before it, and Value is the value of Previous.
rb_previous(Tree, Key, Previous, Value) :-
    parts(Tree, _, Root),
    neighbours(Root, Key, none, none, Previous-Value, _).

% Below and Above are the nearest pairs on either side among the ancestors of Node.
neighbours(Node, Key, Below, Above, Previous, Next) :-
    node(Node, L, K, V, R),
    compare(Order, Key, K),
    (   Order == (<)
    ->  neighbours(L, Key, Below, K-V, Previous, Next)
    ;   Order == (>)
    ->  neighbours(R, Key, K-V, Above, Previous, Next)
    ;   ( rightmost(L, Before) -> Previous = Before ; Previous = Below ),
        ( leftmost(R, After) -> Next = After ; Next = Above )
    ).

%!  rb_insert(+Before, +Key, ?Value, -After) is det.
%   After maps Key to Value, and other keys as Before does.
rb_insert(Before, Key, Value, t(Nil, NewRoot)) :-
    parts(Before, Nil, Root),
    insert_node(Root, Key, Value, replace, NewRoot).

%!  rb_insert_new(+Before, +Key, ?Value, -After) is semidet.
%   As rb_insert/4, but fails if Before has Key.
rb_insert_new(Before, Key, Value, t(Nil, NewRoot)) :-
    parts(Before, Nil, Root),
    insert_node(Root, Key, Value, fail, NewRoot).

%!  rb_update(+Before, +Key, ?New, -After) is semidet.
%   As rb_insert/4, but fails unless Before has Key.
rb_update(Before, Key, New, After) :- rb_update(Before, Key, _, New, After).

%!  rb_update(+Before, +Key, ?Old, ?New, -After) is semidet.
%   As rb_update/4, and Before maps Key to Old.
rb_update(Before, Key, Old, New, t(Nil, NewRoot)) :-
    parts(Before, Nil, Root),
    update(Root, Key, Old, New, NewRoot).

update(Node, Key, Old, New, Updated) :-
    same_colour(Node, L, K, V, R, Updated, Left, Value, Right),
    compare(Order, Key, K),
    (   Order == (<)
    ->  Value = V, Right = R,
        update(L, Key, Old, New, Left)
    ;   Order == (>)
    ->  Left = L, Value = V,
        update(R, Key, Old, New, Right)
    ;   Old = V, Left = L, Value = New, Right = R
    ).

same_colour(red(L, K, V, R), L, K, V, R, red(Left, K, Value, Right), Left, Value, Right).
same_colour(black(L, K, V, R), L, K, V, R, black(Left, K, Value, Right), Left, Value, Right) :-
    L \== ''.

%!  rb_apply(+Before, +Key, :Goal, -After) is semidet.
%   After is Before with the value Old of Key replaced as call(Goal, Old, New) says.
rb_apply(Before, Key, Goal, After) :-
    rb_update(Before, Key, Old, New, After),
    call(Goal, Old, New).

%!  rb_partial_map(+Before, +Keys, :Goal, -After) is semidet.
%   Does rb_apply/4 for each of Keys, an ordered set of keys of Before.
rb_partial_map(Before, Keys, Goal, After) :-
    is_ordset(Keys),
    foldl(apply_at(Goal), Keys, Before, After).

apply_at(Goal, Key, Before, After) :- rb_apply(Before, Key, Goal, After).

%!  rb_delete(+Before, +Key, -After) is semidet.
%   After is Before without Key, which must be in it.
rb_delete(Before, Key, After) :- rb_delete(Before, Key, _, After).

%!  rb_delete(+Before, +Key, ?Value, -After) is semidet.
%   As rb_delete/3, and Before maps Key to Value.
rb_delete(Before, Key, Value, t(Nil, NewRoot)) :-
    parts(Before, Nil, Root),
    delete_node(Root, Key, Value, NewRoot).

%!  rb_del_min(+Before, -Key, -Value, -After) is semidet.
%   After is Before without its smallest key, Key, whose value was Value.
rb_del_min(Before, Key, Value, After) :-
    rb_min(Before, Key, Value),
    rb_delete(Before, Key, After).

%!  rb_del_max(+Before, -Key, -Value, -After) is semidet.
%   After is Before without its largest key, Key, whose value was Value.
rb_del_max(Before, Key, Value, After) :-
    rb_max(Before, Key, Value),
    rb_delete(Before, Key, After).

%!  rb_visit(+Tree, -Pairs) is det.
%   Pairs holds the Key-Value pairs of Tree, by ascending key.
rb_visit(Tree, Pairs) :-
    parts(Tree, _, Root),
    pairs(Root, [], Pairs).

pairs(Node, Later, Pairs) :-
    (   node(Node, L, K, V, R)
    ->  pairs(R, Later, Following),
        pairs(L, [K-V|Following], Pairs)
    ;   Pairs = Later
    ).

%!  rb_keys(+Tree, -Keys) is det.
%   Keys holds the keys of Tree in ascending order.
rb_keys(Tree, Keys) :-
    rb_visit(Tree, Pairs),
    pairs_keys(Pairs, Keys).

%!  rb_map(+Tree, :Goal) is semidet.
%   Goal succeeds for each value of Tree.
rb_map(Tree, Goal) :-
    rb_visit(Tree, Pairs),
    pairs_values(Pairs, Values),
    maplist(Goal, Values),
    !.

%!  rb_map(+Before, :Goal, -After) is nondet.
%   After has the keys of Before, with each value Old replaced as call(Goal, Old, New) says.
rb_map(Before, Goal, t(Nil, NewRoot)) :-
    parts(Before, Nil, Root),
    map(Root, Goal, NewRoot).

map(Node, Goal, Mapped) :-
    (   same_colour(Node, L, _, Old, R, Copy, Left, New, Right)
    ->  Mapped = Copy,
        map(L, Goal, Left),
        call(Goal, Old, New),
        map(R, Goal, Right)
    ;   Mapped = Node
    ).

%!  rb_fold(:Goal, +Tree, +Start, -End) is nondet.
%   As foldl/4 over the Key-Value pairs of Tree, by ascending key.
rb_fold(Goal, Tree, Start, End) :-
    rb_visit(Tree, Pairs),
    foldl(Goal, Pairs, Start, End).

%!  rb_clone(+Tree, -Clone, -Pairs) is det.
%   Clone has the keys of Tree with unbound values, and Pairs holds its Key-Value pairs.
rb_clone(Tree, Clone, Pairs) :-
    rb_map(Tree, unrelated, Clone),
    rb_visit(Clone, Pairs).

unrelated(_, _).

%!  list_to_rbtree(+Pairs, -Tree) is det.
%   Tree holds the Key-Value pairs in Pairs, whose keys should all differ.
list_to_rbtree(Pairs, Tree) :-
    sort(Pairs, Sorted),
    ord_list_to_rbtree(Sorted, Tree).

%!  ord_list_to_rbtree(+Pairs, -Tree) is det.
%   As list_to_rbtree/2, for Pairs whose keys are already in ascending order.
ord_list_to_rbtree(Pairs, t(Nil, Root)) :-
    must_be(list, Pairs),
    rb_empty(t(Nil, _)),
    length(Pairs, Size),
    BlackLevels is max(1, msb(max(1, Size))),
    build(Size, BlackLevels, Nil, Pairs, [], Root).

% Only the deepest level can be incomplete, so it alone is red.
build(Size, BlackLevels, Nil, Pairs, Rest, Node) :-
    (   Size =:= 0
    ->  Node = Nil, Rest = Pairs
    ;   RightSize is Size >> 1,
        LeftSize is Size - RightSize - 1,
        Below is BlackLevels - 1,
        build(LeftSize, Below, Nil, Pairs, [K-V|Later], L),
        build(RightSize, Below, Nil, Later, Rest, R),
        ( BlackLevels > 0 -> Node = black(L, K, V, R) ; Node = red(L, K, V, R) )
    ).
