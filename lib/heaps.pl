/*  Priority queues, as pairing heaps. The least priority in the standard order comes out first.

    A heap is heap(Tree, Size), and a tree is nil or t(Key, Priority, Subtrees).
*/
:- module(heaps,
          [ empty_heap/1, singleton_heap/3, is_heap/1, heap_size/2,
            add_to_heap/4, get_from_heap/4, delete_from_heap/4, min_of_heap/3, min_of_heap/5,
            merge_heaps/3, list_to_heap/2, heap_to_list/2
          ]).

%!  empty_heap(?Heap) is semidet.
%   Heap has no elements.
empty_heap(heap(nil, 0)).

%!  singleton_heap(?Heap, ?Priority, ?Key) is semidet.
%   Heap holds just Key, with Priority.
singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

%!  is_heap(@Term) is semidet.
%   Term is a well-formed heap.
is_heap(Term) :-
    nonvar(Term),
    Term = heap(Tree, Size),
    integer(Size),
    (   Tree == nil
    ->  Size =:= 0
    ;   nonvar(Tree),
        Tree = t(_, Least, _),
        count_not_below(Least, Tree, 0, Size)
    ).

count_not_below(Least, Tree, Before, After) :-
    nonvar(Tree),
    Tree = t(_, Priority, Subtrees),
    Least @=< Priority,
    is_list(Subtrees),
    Counted is Before + 1,
    foldl(count_not_below(Priority), Subtrees, Counted, After).

%!  heap_size(+Heap, -Size) is det.
%   Heap has Size elements.
heap_size(heap(_, Size), Size).

%!  add_to_heap(+Before, +Priority, ?Key, -After) is det.
%   After is Before with Key added at Priority. Takes constant time.
add_to_heap(heap(Tree, Size), Priority, Key, heap(Melded, Larger)) :-
    meld(Tree, t(Key, Priority, []), Melded),
    Larger is Size + 1.

%!  merge_heaps(+Left, +Right, -Merged) is det.
%   Merged holds the elements of both heaps. Takes constant time.
merge_heaps(heap(Left, LeftSize), heap(Right, RightSize), heap(Melded, Size)) :-
    meld(Left, Right, Melded),
    Size is LeftSize + RightSize.

meld(Left, Right, Tree) :-
    (   Left == nil
    ->  Tree = Right
    ;   Right == nil
    ->  Tree = Left
    ;   link(Left, Right, Tree)
    ).

link(Left, Right, Tree) :-
    Left = t(LeftKey, LeftPriority, LeftSubtrees),
    Right = t(RightKey, RightPriority, RightSubtrees),
    (   LeftPriority @< RightPriority
    ->  Tree = t(LeftKey, LeftPriority, [Right|LeftSubtrees])
    ;   Tree = t(RightKey, RightPriority, [Left|RightSubtrees])
    ).

%!  get_from_heap(+Before, ?Priority, ?Key, -After) is semidet.
%   Key has the least Priority in Before, and After holds the other elements. Takes amortised
%   logarithmic time.
get_from_heap(heap(t(Key, Priority, Subtrees), Size), Priority, Key, heap(Tree, Smaller)) :-
    link_all(Subtrees, Tree),
    Smaller is Size - 1.

link_all([], nil).
link_all([First|Others], Tree) :- link_pairs(Others, First, Tree).

link_pairs([], Tree, Tree).
link_pairs([Second|Others], First, Tree) :-
    link(First, Second, Pair),
    (   Others = [Third|Later]
    ->  link_pairs(Later, Third, Rest),
        link(Pair, Rest, Tree)
    ;   Tree = Pair
    ).

%!  delete_from_heap(+Before, -Priority, +Key, -After) is semidet.
%   After is Before without the first element that unifies with Key, which had Priority.
%   Takes up to linear-logarithmic time.
delete_from_heap(Before, Priority, Key, After) :-
    get_from_heap(Before, Least, First, Rest),
    (   Least-First = Priority-Key
    ->  After = Rest
    ;   delete_from_heap(Rest, Priority, Key, Without),
        add_to_heap(Without, Least, First, After)
    ).

%!  min_of_heap(+Heap, ?Priority, ?Key) is semidet.
%   Key has the least Priority in Heap.
min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

%!  min_of_heap(+Heap, ?Priority1, ?Key1, ?Priority2, ?Key2) is semidet.
%   Key1 and Key2 have the two least priorities in Heap.
min_of_heap(Heap, Priority1, Key1, Priority2, Key2) :-
    get_from_heap(Heap, Priority1, Key1, Rest),
    min_of_heap(Rest, Priority2, Key2).

%!  list_to_heap(+Pairs, -Heap) is det.
%   Heap holds the Priority-Key pairs in Pairs.
list_to_heap(Pairs, Heap) :-
    is_list(Pairs),
    add_pairs(Pairs, heap(nil, 0), Heap).

add_pairs([], Heap, Heap).
add_pairs([Priority-Key|Pairs], Before, Heap) :-
    add_to_heap(Before, Priority, Key, After),
    add_pairs(Pairs, After, Heap).

%!  heap_to_list(+Heap, -Pairs) is det.
%   Pairs holds the Priority-Key pairs of Heap, by ascending priority.
heap_to_list(heap(Tree, _), Pairs) :- drain(Tree, Pairs).

drain(nil, []).
drain(t(Key, Priority, Subtrees), [Priority-Key|Pairs]) :-
    link_all(Subtrees, Tree),
    drain(Tree, Pairs).
