% gc-stress: no
:- use_module(library(rbtrees)).

:- begin_tests(rbtrees).

abc(Tree) :- list_to_rbtree([b-2, a-1, c-3], Tree).
add_value(_-Value, Before, After) :- After is Before + Value.

test(rb_empty) :- rb_new(T), rb_empty(T).
test(rb_empty, fail) :- abc(T), rb_empty(T).

test(rb_size, N == 3) :- abc(T), rb_size(T, N).

test(rb_keys, L == [a, b, c]) :- abc(T), rb_keys(T, L).

test(rb_lookup, V == 3) :- abc(T), rb_lookup(c, V, T).
test(rb_lookup, fail) :- abc(T), rb_lookup(d, _, T).

test(rb_in, all([K, V] == [[a, 1], [b, 2], [c, 3]])) :- abc(T), rb_in(K, V, T).

test(rb_min, [K, V] == [a, 1]) :- abc(T), rb_min(T, K, V).

test(rb_max, [K, V] == [c, 3]) :- abc(T), rb_max(T, K, V).

test(rb_min, fail) :- rb_new(T), rb_min(T, _, _).

test(rb_next, [K, V] == [b, 2]) :- abc(T), rb_next(T, a, K, V).
test(rb_next, [K, V] == [c, 3]) :- abc(T), rb_next(T, b, K, V).
test(rb_next, fail) :- abc(T), rb_next(T, c, _, _).

test(rb_previous, [K, V] == [b, 2]) :- abc(T), rb_previous(T, c, K, V).
test(rb_previous, fail) :- abc(T), rb_previous(T, bb, _, _).

test(rb_insert, L == [a-1, b-new, c-3]) :- abc(T), rb_insert(T, b, new, U), rb_visit(U, L).

test(rb_insert_new, fail) :- abc(T), rb_insert_new(T, b, new, _).
test(rb_insert_new, L == [a-1, b-2, c-3, d-4]) :-
    abc(T), rb_insert_new(T, d, 4, U), rb_visit(U, L).

test(rb_update, L == [a-new, b-2, c-3]) :- abc(T), rb_update(T, a, new, U), rb_visit(U, L).
test(rb_update, Old == 3) :- abc(T), rb_update(T, c, Old, new, _).
test(rb_update, fail) :- abc(T), rb_update(T, d, new, _).

test(rb_apply, L == [a-2, b-2, c-3]) :- abc(T), rb_apply(T, a, succ, U), rb_visit(U, L).

test(rb_delete, L == [a-1, c-3]) :- abc(T), rb_delete(T, b, U), rb_visit(U, L).
test(rb_delete, V == 3) :- abc(T), rb_delete(T, c, V, _).
test(rb_delete, fail) :- abc(T), rb_delete(T, d, _).

test(rb_del_min, [K, V, L] == [a, 1, [b-2, c-3]]) :-
    abc(T), rb_del_min(T, K, V, U), rb_visit(U, L).

test(rb_del_max, [K, V, L] == [c, 3, [a-1, b-2]]) :-
    abc(T), rb_del_max(T, K, V, U), rb_visit(U, L).

test(rb_empty) :- list_to_rbtree([a-1], T), rb_delete(T, a, U), rb_empty(U).

test(rb_map) :- abc(T), rb_map(T, integer).
test(rb_map, fail) :- abc(T), rb_map(T, atom).
test(rb_map, L == [a-2, b-3, c-4]) :- abc(T), rb_map(T, succ, U), rb_visit(U, L).

test(rb_partial_map, L == [a-2, b-2, c-4]) :-
    abc(T), rb_partial_map(T, [a, c], succ, U), rb_visit(U, L).
test(rb_partial_map, fail) :- abc(T), rb_partial_map(T, [d], succ, _).

test(rb_fold, Sum == 6) :- abc(T), rb_fold(add_value, T, 0, Sum).

test(rb_clone, L =@= [a-_, b-_, c-_]) :- abc(T), rb_clone(T, _, L).

test(is_rbtree, fail) :- is_rbtree(_).
test(is_rbtree, fail) :- is_rbtree(foo).

test(built_trees_are_balanced, forall(between(0, 40, Size))) :-
    findall(Key-x, between(1, Size, Key), Pairs),
    ord_list_to_rbtree(Pairs, Tree),
    is_rbtree(Tree),
    rb_visit(Tree, Pairs).

test(random_changes_agree_with_a_sorted_list) :-
    set_random(seed(1)),
    numlist(1, 400, Steps),
    rb_new(Empty),
    foldl(random_change, Steps, Empty-[], _).

random_change(Value, Before-Pairs, After-Expected) :-
    random_between(1, 60, Key),
    (   selectchk(Key-Old, Pairs, Expected)
    ->  rb_delete(Before, Key, Old, After)
    ;   rb_insert(Before, Key, Value, After),
        keysort([Key-Value|Pairs], Expected)
    ),
    is_rbtree(After),
    rb_visit(After, Expected).

:- end_tests(rbtrees).
