/*  Tries: maps from terms to terms that keep their changes on backtracking. Two keys are the same
    if they are variants. A trie lasts until trie_destroy/1.
*/
:- module('$tries',
          [ trie_new/1, trie_destroy/1, is_trie/1, current_trie/1, trie_insert/2, trie_insert/3,
            trie_update/3, trie_lookup/3, trie_delete/3, trie_gen/2, trie_gen/3, trie_property/2
          ]).

% entry(Hash, Trie, Key, Value): Hash is the variant hash of Trie-Key.
:- dynamic((trie/1, entry/4)).

%!  trie_new(-Trie) is det.
%   Trie is a new, empty trie.
trie_new(Trie) :-
    gensym('$trie_', Trie),
    assertz(trie(Trie)).

%!  trie_destroy(+Trie) is det.
%   Removes Trie and its entries.
trie_destroy(Trie) :-
    must_be_trie(Trie),
    retractall(entry(_, Trie, _, _)),
    retractall(trie(Trie)).

%!  is_trie(@Term) is semidet.
%   Term is a trie that has not been destroyed.
is_trie(Term) :- atom(Term), trie(Term).

%!  current_trie(-Trie) is nondet.
%   Trie is one that trie_new/1 has made.
current_trie(Trie) :- trie(Trie).

must_be_trie(Trie) :-
    ( is_trie(Trie) -> true ; must_be(nonvar, Trie), type_error(trie, Trie) ).

slot(Trie, Key, Hash) :-
    must_be_trie(Trie),
    variant_hash(Trie-Key, Hash).

stored(Hash, Trie, Key, Value, Reference) :-
    clause(entry(Hash, Trie, Stored, Value), true, Reference),
    Stored =@= Key,
    !.

%!  trie_insert(+Trie, +Key) is semidet.
%   Adds Key, with no value to speak of. Fails if it is there already.
trie_insert(Trie, Key) :- trie_insert(Trie, Key, []).

%!  trie_insert(+Trie, +Key, +Value) is semidet.
%   Adds Key with Value. Fails if Key has that value already; it is an error if it has another.
trie_insert(Trie, Key, Value) :-
    slot(Trie, Key, Hash),
    (   stored(Hash, Trie, Key, Old, _)
    ->  Old \=@= Value,
        permission_error(modify, trie_key, Key)
    ;   assertz(entry(Hash, Trie, Key, Value))
    ).

%!  trie_update(+Trie, +Key, +Value) is det.
%   Gives Key the Value, whether or not it has one.
trie_update(Trie, Key, Value) :-
    slot(Trie, Key, Hash),
    ( stored(Hash, Trie, Key, _, Reference) -> erase(Reference) ; true ),
    assertz(entry(Hash, Trie, Key, Value)).

%!  trie_lookup(+Trie, +Key, -Value) is semidet.
%   Key has Value.
trie_lookup(Trie, Key, Value) :-
    slot(Trie, Key, Hash),
    entry(Hash, Trie, Stored, Found),
    Stored =@= Key,
    !,
    Value = Found.

%!  trie_delete(+Trie, +Key, ?Value) is semidet.
%   Removes Key, if it has Value.
trie_delete(Trie, Key, Value) :-
    slot(Trie, Key, Hash),
    stored(Hash, Trie, Key, Found, Reference),
    Value = Found,
    erase(Reference).

%!  trie_gen(+Trie, ?Key) is nondet.
%!  trie_gen(+Trie, ?Key, ?Value) is nondet.
%   Key and Value unify with an entry of Trie.
trie_gen(Trie, Key) :- trie_gen(Trie, Key, _).
trie_gen(Trie, Key, Value) :-
    must_be_trie(Trie),
    entry(_, Trie, Key, Value).

%!  trie_property(?Trie, ?Property) is nondet.
%   Property is `value_count(Count)`, the number of entries.
trie_property(Trie, value_count(Count)) :-
    trie(Trie),
    aggregate_all(count, entry(_, Trie, _, _), Count).
