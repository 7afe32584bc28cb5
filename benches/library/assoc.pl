% library(assoc): counting by integer and compound keys, look-up, deletion and traversal.

:- use_module(library(assoc)).

rounds(32).
expected(2523-4000-2023-(63-50)).

benchmark(Distinct-Hits-Left-Largest) :-
    findall(Key, ( between(1, 3000, N), key(N, Key) ), Keys),
    empty_assoc(Empty),
    foldl(count_key, Keys, Empty, Counts),
    assoc_to_list(Counts, Pairs),
    length(Pairs, Distinct),
    list_to_assoc(Pairs, Rebuilt),
    aggregate_all(count, ( between(1, 5000, N), key(N, Key), get_assoc(Key, Rebuilt, _) ), Hits),
    findall(Key, ( between(1, 500, N), key(N, Key) ), Doomed),
    foldl(remove_key, Doomed, Counts, Smaller),
    assoc_to_keys(Smaller, Remaining),
    length(Remaining, Left),
    max_assoc(Smaller, Largest, _).

key(N, Key) :-
    Hash is N * N * 31 mod 4093,
    ( N mod 4 =:= 0 -> X is Hash // 64, Y is Hash mod 64, Key = X-Y ; Key = Hash ).

count_key(Key, Counts0, Counts) :-
    ( get_assoc(Key, Counts0, Old) -> New is Old + 1 ; New = 1 ),
    put_assoc(Key, Counts0, New, Counts).

remove_key(Key, Counts0, Counts) :-
    ( del_assoc(Key, Counts0, _, Counts) -> true ; Counts = Counts0 ).
