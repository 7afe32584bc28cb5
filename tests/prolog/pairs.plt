:- use_module(library(pairs)).

:- begin_tests(pairs).

test(pairs_keys_values, [Keys, Values] == [[a, b], [1, 2]]) :-
    pairs_keys_values([a-1, b-2], Keys, Values).
test(pairs_keys_values, Pairs == [a-b]) :- pairs_keys_values(Pairs, [a], [b]).
test(pairs_keys_values, [Pairs, Keys] =@= [[V1-b], [V1]]) :- pairs_keys_values(Pairs, Keys, [b]).

test(pairs_keys, L == [a]) :- pairs_keys([a-1], L).
test(pairs_keys, Pairs =@= [a-_]) :- pairs_keys(Pairs, [a]).
test(pairs_keys, fail) :- pairs_keys([a], _).

test(pairs_values, L == [1]) :- pairs_values([a-1], L).
test(pairs_values, Pairs =@= [_-a]) :- pairs_values(Pairs, [a]).

test(group_pairs_by_key, L == [a-[1, 2], b-[3], a-[4]]) :-
    group_pairs_by_key([a-1, a-2, b-3, a-4], L).
test(group_pairs_by_key, L =@= [_-[1], _-[2]]) :- group_pairs_by_key([_-1, _-2], L).
test(group_pairs_by_key, L == []) :- group_pairs_by_key([], L).

test(transpose_pairs, L == [1-b, 2-a, 2-c]) :- transpose_pairs([a-2, b-1, c-2], L).

test(map_list_to_pairs, L == [3-abc, 1-d]) :- map_list_to_pairs(atom_length, [abc, d], L).

:- end_tests(pairs).
