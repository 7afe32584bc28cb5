:- use_module(library(heaps)).

:- begin_tests(heaps).

sample(Heap) :- list_to_heap([2-b, 1-a, 4-d, 3-c], Heap).

test(heap_size, N == 0) :- empty_heap(H), heap_size(H, N).

test(get_from_heap, fail) :- empty_heap(H), get_from_heap(H, _, _, _).

test(singleton_heap, L == [1-a]) :- singleton_heap(H, 1, a), heap_to_list(H, L).
test(singleton_heap, fail) :- sample(H), singleton_heap(H, _, _).

test(heap_size, N == 4) :- sample(H), heap_size(H, N).

test(is_heap) :- sample(H), is_heap(H).
test(is_heap, fail) :- is_heap(_).
test(is_heap, fail) :- is_heap(heap(t(a, 2, [t(b, 1, [])]), 2)).

test(add_to_heap, L == [0-z, 1-a, 2-b, 3-c, 4-d]) :-
    sample(H), add_to_heap(H, 0, z, G), heap_to_list(G, L).

test(get_from_heap, [P, K, L] == [1, a, [2-b, 3-c, 4-d]]) :-
    sample(H), get_from_heap(H, P, K, G), heap_to_list(G, L).

test(min_of_heap, [P, K] == [1, a]) :- sample(H), min_of_heap(H, P, K).
test(min_of_heap, [P1, K1, P2, K2] == [1, a, 2, b]) :- sample(H), min_of_heap(H, P1, K1, P2, K2).

test(delete_from_heap, [P, L] == [3, [1-a, 2-b, 4-d]]) :-
    sample(H), delete_from_heap(H, P, c, G), heap_to_list(G, L).
test(delete_from_heap, fail) :- sample(H), delete_from_heap(H, _, z, _).

test(merge_heaps, L == [1-a, 1-a, 2-b, 2-b, 3-c, 3-c, 4-d, 4-d]) :-
    sample(H), merge_heaps(H, H, G), heap_to_list(G, L).

test(list_to_heap, L == [0-i, 0-e, 0-b, 1-a, 1-c, 1-d, 1-f, 1-h, 2-g]) :-
    list_to_heap([1-a, 0-b, 1-c, 1-d, 0-e, 1-f, 2-g, 1-h, 0-i], H), heap_to_list(H, L).

:- end_tests(heaps).
