% Shortest paths with library(rbtrees) and library(heaps), and sets from library(ordsets).

:- use_module(library(heaps)).
:- use_module(library(ordsets)).
:- use_module(library(rbtrees)).

rounds(31).
expected(1009-29656-504-468).

benchmark(Reached-Total-Odd-Common) :-
    singleton_heap(Heap, 0, 1),
    rb_empty(Empty),
    explore(Heap, Empty, Distances),
    rb_size(Distances, Reached),
    rb_fold(add_distance, Distances, 0, Total),
    rb_keys(Distances, Nodes),
    foldl(drop_even, Nodes, Distances, Pruned),
    rb_keys(Pruned, Odds),
    length(Odds, Odd),
    findall(Next, ( member(Node, Odds), edge(Node, Next, _) ), Targets),
    list_to_ord_set(Targets, Set),
    ord_union(Set, Odds, Union),
    ord_subtract(Union, Odds, Evens),
    ord_intersection(Evens, Nodes, Both),
    length(Both, Common).

edge(Node, Next, Cost) :-
    member(Factor, [2, 3, 7]),
    Next is (Node * Factor + 1) mod 1009,
    Cost is (Node + Next) mod 10 + 1.

explore(Heap0, Known0, Known) :-
    (   get_from_heap(Heap0, Distance, Node, Heap1)
    ->  (   rb_lookup(Node, _, Known0)
        ->  explore(Heap1, Known0, Known)
        ;   rb_insert(Known0, Node, Distance, Known1),
            findall(Next-Cost, edge(Node, Next, Cost), Edges),
            foldl(enqueue(Distance), Edges, Heap1, Heap2),
            explore(Heap2, Known1, Known)
        )
    ;   Known = Known0
    ).

enqueue(Distance, Next-Cost, Heap0, Heap) :-
    Further is Distance + Cost,
    add_to_heap(Heap0, Further, Next, Heap).

add_distance(_-Distance, Sum0, Sum) :- Sum is Sum0 + Distance.

drop_even(Node, Tree0, Tree) :-
    ( Node mod 2 =:= 0 -> rb_delete(Tree0, Node, Tree) ; Tree = Tree0 ).
