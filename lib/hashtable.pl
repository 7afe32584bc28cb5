/*  Hash tables that are changed in place. Backtracking undoes a change, and keys must be ground.

    A table is ht(Size, Buckets), and a bucket is a list of entry(Key, Value).
*/
:- module(hashtable,
          [ ht_new/1, ht_is_hashtable/1, ht_size/2, ht_get/3, ht_gen/3,
            ht_put/3, ht_put/5, ht_put_new/3, ht_update/4, ht_del/3, ht_pairs/2, ht_keys/2
          ]).

%!  ht_new(-Table) is det.
%   Table is a new, empty table.
ht_new(Table) :-
    must_be(var, Table),
    empty_buckets(8, Buckets),
    Table = ht(0, Buckets).

empty_buckets(Count, Buckets) :-
    findall([], between(1, Count, _), Empties),
    Buckets =.. [buckets|Empties].

%!  ht_is_hashtable(@Term) is semidet.
%   Term is a hash table.
ht_is_hashtable(Term) :- subsumes_term(ht(_, _), Term).

%!  ht_size(+Table, -Size) is det.
%   Table has Size keys.
ht_size(ht(Size, _), Size).

bucket(Buckets, Key, Index, Bucket) :-
    term_hash(Key, Hash),
    ( var(Hash) -> instantiation_error(Key) ; true ),
    functor(Buckets, _, Count),
    Index is Hash mod Count + 1,
    arg(Index, Buckets, Bucket).

%!  ht_get(+Table, +Key, -Value) is semidet.
%   Table maps Key to Value.
ht_get(ht(_, Buckets), Key, Value) :-
    bucket(Buckets, Key, _, Bucket),
    memberchk(entry(Key, Found), Bucket),
    Value = Found.

%!  ht_gen(+Table, ?Key, ?Value) is nondet.
%   Table maps Key to Value. Enumerates in no particular order.
ht_gen(Table, Key, Value) :-
    entries(Table, Entries),
    member(entry(Key, Value), Entries).

entries(ht(_, Buckets), Entries) :-
    Buckets =.. [_|Lists],
    append(Lists, Entries).

%!  ht_put(+Table, +Key, ?Value) is det.
%   Makes Table map Key to Value.
ht_put(Table, Key, Value) :- ht_put(Table, Key, Value, _, _).

%!  ht_put_new(+Table, +Key, ?Value) is semidet.
%   As ht_put/3, but fails if Table has Key.
ht_put_new(Table, Key, Value) :-
    \+ ht_get(Table, Key, _),
    ht_put(Table, Key, Value).

%!  ht_update(+Table, +Key, ?Old, ?New) is semidet.
%   As ht_put/3 with the value New, but only if Table mapped Key to Old.
ht_update(Table, Key, Old, New) :-
    ht_get(Table, Key, Old),
    ht_put(Table, Key, New).

%!  ht_put(+Table, +Key, ?Value, ?IfNew, -Old) is det.
%   As ht_put/3, and Old is the value that Key had, or IfNew if it had none.
ht_put(Table, Key, Value, IfNew, Old) :-
    Table = ht(Size, Buckets),
    bucket(Buckets, Key, Index, Bucket),
    (   selectchk(entry(Key, Found), Bucket, Others)
    ->  Old = Found,
        setarg(Index, Buckets, [entry(Key, Value)|Others])
    ;   Old = IfNew,
        setarg(Index, Buckets, [entry(Key, Value)|Bucket]),
        Larger is Size + 1,
        setarg(1, Table, Larger),
        functor(Buckets, _, Count),
        ( Larger > Count -> spread(Table, Count) ; true )
    ).

spread(Table, OldCount) :-
    Count is OldCount * 4,
    empty_buckets(Count, Buckets),
    entries(Table, Entries),
    maplist(place(Buckets), Entries),
    setarg(2, Table, Buckets).

place(Buckets, Entry) :-
    Entry = entry(Key, _),
    bucket(Buckets, Key, Index, Bucket),
    setarg(Index, Buckets, [Entry|Bucket]).

%!  ht_del(+Table, +Key, -Value) is semidet.
%   Removes Key, which Table mapped to Value.
ht_del(Table, Key, Value) :-
    Table = ht(Size, Buckets),
    bucket(Buckets, Key, Index, Bucket),
    selectchk(entry(Key, Value), Bucket, Others),
    setarg(Index, Buckets, Others),
    Smaller is Size - 1,
    setarg(1, Table, Smaller).

%!  ht_pairs(?Table, ?Pairs) is det.
%   Table holds the Key-Value pairs in Pairs. Given Table, they are ordered by key.
ht_pairs(Table, Pairs) :-
    (   var(Table)
    ->  must_be(list(pair), Pairs),
        ht_new(Table),
        maplist(put_pair(Table), Pairs)
    ;   entries(Table, Entries),
        maplist(entry_pair, Entries, Unordered),
        keysort(Unordered, Pairs)
    ).

put_pair(Table, Key-Value) :- ht_put(Table, Key, Value).

entry_pair(entry(Key, Value), Key-Value).

%!  ht_keys(+Table, -Keys) is det.
%   Keys is the ordered set of the keys of Table.
ht_keys(Table, Keys) :-
    must_be(nonvar, Table),
    ht_pairs(Table, Pairs),
    pairs_keys(Pairs, Keys).
