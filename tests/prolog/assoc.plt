:- use_module(library(assoc)).

:- begin_tests(assoc).

abc(Assoc) :- list_to_assoc([b-2, a-1, c-3], Assoc).

test(empty_assoc, A == t) :- empty_assoc(A).

test(list_to_assoc, A == t(c, 3, <, t(b, 2, <, t(a, 1, -, t, t), t), t(d, 4, -, t, t))) :-
    list_to_assoc([a-1, b-2, c-3, d-4], A).
test(list_to_assoc, error(domain_error(unique_key_pairs, [a-1, a-2]))) :-
    list_to_assoc([a-1, a-2], _).
test(list_to_assoc, error(type_error(pair, a))) :- list_to_assoc([a], _).
test(list_to_assoc, error(instantiation_error)) :- list_to_assoc(_, _).

test(ord_list_to_assoc, A == t(b, 2, <, t(a, 1, -, t, t), t)) :- ord_list_to_assoc([a-1, b-2], A).
test(ord_list_to_assoc, error(domain_error(key_ordered_pairs, [b-1, a-2]))) :-
    ord_list_to_assoc([b-1, a-2], _).

test(get_assoc, V == 3) :- abc(A), get_assoc(c, A, V).
test(get_assoc, fail) :- abc(A), get_assoc(d, A, _).
test(get_assoc, error(instantiation_error)) :- get_assoc(a, _, _).
test(get_assoc, error(type_error(btree, []))) :- get_assoc(a, [], _).
test(get_assoc, [Old, L] == [1, [a-new, b-2, c-3]]) :-
    abc(A), get_assoc(a, A, Old, B, new), assoc_to_list(B, L).

test(gen_assoc, all([K, V] == [[a, 1], [b, 2], [c, 3]])) :- abc(A), gen_assoc(K, A, V).
test(gen_assoc, V == 2) :- abc(A), gen_assoc(b, A, V).

test(put_assoc, B == t(a, 1, >, t, t(b, 2, -, t, t))) :-
    put_assoc(a, t, 1, A), put_assoc(b, A, 2, B).
test(put_assoc, L == [a-1, b-new, c-3]) :- abc(A), put_assoc(b, A, new, B), assoc_to_list(B, L).

test(min_assoc, [K, V] == [a, 1]) :- abc(A), min_assoc(A, K, V).
test(min_assoc, fail) :- min_assoc(t, _, _).

test(max_assoc, [K, V] == [c, 3]) :- abc(A), max_assoc(A, K, V).

test(del_assoc, [V, B] == [2, t(a, 1, >, t, t(c, 3, -, t, t))]) :- abc(A), del_assoc(b, A, V, B).
test(del_assoc, fail) :- abc(A), del_assoc(z, A, _, _).

test(del_min_assoc, [K, V, B] == [a, 1, t(b, 2, >, t, t(c, 3, -, t, t))]) :-
    abc(A), del_min_assoc(A, K, V, B).

test(del_max_assoc, [K, V, B] == [c, 3, t(b, 2, <, t(a, 1, -, t, t), t)]) :-
    abc(A), del_max_assoc(A, K, V, B).
test(del_max_assoc, fail) :- del_max_assoc(t, _, _, _).

test(assoc_to_keys, L == [a, b, c]) :- abc(A), assoc_to_keys(A, L).

test(assoc_to_values, L == [1, 2, 3]) :- abc(A), assoc_to_values(A, L).

test(map_assoc) :- abc(A), map_assoc(integer, A).
test(map_assoc, fail) :- abc(A), map_assoc(atom, A).
test(map_assoc, L == [a-2, b-3, c-4]) :- abc(A), map_assoc(succ, A, B), assoc_to_list(B, L).

test(is_assoc, fail) :- is_assoc(_).
test(is_assoc, fail) :- is_assoc(t(a, 1, <, t, t)).
test(is_assoc, fail) :- is_assoc(t(a, 1, <, t(b, 1, -, t, t), t)).

test(random_changes_agree_with_a_sorted_list) :-
    set_random(seed(1)),
    numlist(1, 400, Steps),
    foldl(random_change, Steps, t-[], _).

random_change(Value, Before-Pairs, After-Expected) :-
    random_between(1, 60, Key),
    (   selectchk(Key-Old, Pairs, Expected)
    ->  del_assoc(Key, Before, Old, After)
    ;   put_assoc(Key, Before, Value, After),
        keysort([Key-Value|Pairs], Expected)
    ),
    is_assoc(After),
    assoc_to_list(After, Expected).

:- end_tests(assoc).
