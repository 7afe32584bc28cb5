:- use_module(library(hashtable)).

:- begin_tests(hashtable).

sample(Table) :- ht_pairs(Table, [b-2, a-1]).
put_square(Table, N) :- Square is N * N, ht_put(Table, N, Square).

test(ht_size, N == 0) :- ht_new(T), ht_size(T, N).

test(ht_is_hashtable) :- sample(T), ht_is_hashtable(T).
test(ht_is_hashtable, fail) :- ht_is_hashtable(_).

test(ht_get, V == 1) :- sample(T), ht_get(T, a, V).
test(ht_get, fail) :- sample(T), ht_get(T, c, _).

test(ht_keys, L == [a, b]) :- sample(T), ht_keys(T, L).

test(ht_gen, L == [a-1, b-2]) :- sample(T), setof(K-V, ht_gen(T, K, V), L).

test(ht_pairs, L == [a-new, b-2]) :- sample(T), ht_put(T, a, new), ht_pairs(T, L).
test(ht_pairs, L == [a-1, b-2]) :- sample(T), \+ \+ ht_put(T, c, 3), ht_pairs(T, L).

test(ht_put, Old == none) :- sample(T), ht_put(T, c, 3, none, Old).
test(ht_put, Old == 1) :- sample(T), ht_put(T, a, 3, none, Old).

test(ht_put_new, fail) :- sample(T), ht_put_new(T, a, 3).

test(ht_get, [Old, New] == [1, 5]) :- sample(T), ht_update(T, a, Old, 5), ht_get(T, a, New).

test(ht_size, [V, L, N] == [1, [b-2], 1]) :-
    sample(T), ht_del(T, a, V), ht_pairs(T, L), ht_size(T, N).

test(ht_del, fail) :- sample(T), ht_del(T, c, _).

test(ht_put, error(instantiation_error)) :- ht_new(T), ht_put(T, _, 1).

test(ht_get, [N, V] == [200, 225]) :-
    ht_new(T), numlist(1, 200, L), maplist(put_square(T), L), ht_size(T, N), ht_get(T, 15, V).

:- end_tests(hashtable).
