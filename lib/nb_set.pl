/*  Sets that keep their elements on backtracking. Variants count as one element.

    A set is nb_set(Buckets, Size). A bucket is [] or entry(Hash, Element, Bucket), and grows at
    its far end, so that adding an element copies nothing else.
*/
:- module(nb_set,
          [ empty_nb_set/1, add_nb_set/2, add_nb_set/3, gen_nb_set/2, size_nb_set/2,
            nb_set_to_list/2
          ]).

%!  empty_nb_set(?Set) is semidet.
%   Set is a set with no elements: a new one if it was unbound.
empty_nb_set(Set) :-
    (   var(Set)
    ->  empty_buckets(16, Buckets),
        Set = nb_set(Buckets, 0)
    ;   Set = nb_set(_, 0)
    ).

empty_buckets(Count, Buckets) :-
    findall([], between(1, Count, _), Empties),
    Buckets =.. [buckets|Empties].

%!  add_nb_set(+Element, +Set) is det.
%   Adds a copy of Element to Set, unless it holds a variant.
add_nb_set(Element, Set) :- add_nb_set(Element, Set, _).

%!  add_nb_set(+Element, +Set, ?New) is semidet.
%   As add_nb_set/2, and New says whether Element was new. Adds nothing if New is false.
add_nb_set(Element, Set, New) :-
    hash_of_variant(Element, Hash),
    arg(1, Set, Buckets),
    functor(Buckets, _, Count),
    Index is Hash mod Count + 1,
    add_below(Index, Buckets, Hash, Element, New),
    (   New == true
    ->  arg(2, Set, Before),
        Size is Before + 1,
        nb_setarg(2, Set, Size),
        ( Size > Count -> spread(Set, Count) ; true )
    ;   true
    ).

hash_of_variant(Term, Hash) :-
    term_hash(Term, GroundHash),
    (   nonvar(GroundHash)
    ->  Hash = GroundHash
    ;   copy_term_nat(Term, Copy),
        numbervars(Copy, 0, _),
        term_hash(Copy, Hash)
    ).

add_below(Index, Parent, Hash, Element, New) :-
    arg(Index, Parent, Bucket),
    (   Bucket = entry(OtherHash, Other, _)
    ->  (   OtherHash =:= Hash, Other =@= Element
        ->  New = false
        ;   add_below(3, Bucket, Hash, Element, New)
        )
    ;   New = true,
        nb_setarg(Index, Parent, entry(Hash, Element, []))
    ).

spread(Set, OldCount) :-
    Count is OldCount * 4,
    empty_buckets(Count, Buckets),
    entries(Set, Entries),
    place_all(Entries, Count, Buckets),
    nb_setarg(1, Set, Buckets).

place_all([], _, _).
place_all([Hash-Element|Entries], Count, Buckets) :-
    Index is Hash mod Count + 1,
    arg(Index, Buckets, Bucket),
    setarg(Index, Buckets, entry(Hash, Element, Bucket)),
    place_all(Entries, Count, Buckets).

entries(nb_set(Buckets, _), Entries) :-
    Buckets =.. [_|List],
    buckets_entries(List, Entries).

buckets_entries([], []).
buckets_entries([Bucket|Buckets], Entries) :- bucket_entries(Bucket, Buckets, Entries).

bucket_entries([], Buckets, Entries) :- buckets_entries(Buckets, Entries).
bucket_entries(entry(Hash, Element, Bucket), Buckets, [Hash-Element|Entries]) :-
    bucket_entries(Bucket, Buckets, Entries).

%!  nb_set_to_list(+Set, -List) is det.
%   List holds the elements of Set in the standard order.
nb_set_to_list(Set, List) :-
    entries(Set, Entries),
    pairs_values(Entries, Elements),
    sort(Elements, List).

%!  gen_nb_set(+Set, -Element) is nondet.
%   Element is in Set. Enumerates in the standard order.
gen_nb_set(Set, Element) :-
    nb_set_to_list(Set, List),
    member(Element, List).

%!  size_nb_set(+Set, -Size) is det.
%   Set has Size elements.
size_nb_set(nb_set(_, Size), Size).
