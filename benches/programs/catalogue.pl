% Browsing a catalogue of records with nested lists of properties, by patterns that have element
% variables, segment variables, alternatives and tests. Nearly every match fails, and late.

rounds(50).
expected([19, 13, 30, 39, 23, 20, 41, 15, 32, 19, 41]-39-4).

benchmark(Counts-Related-Depth) :-
    records(60, 7, Records),
    findall(Count, ( query(Query), count_matches(Records, Query, 0, Count) ), Counts),
    related_pairs(Records, 0, Related),
    deepest(Records, 0, Depth).

% The catalogue is made by a random number generator, whose state is threaded through.

records(0, _, []) :- !.
records(N, Seed0, [record(N, Properties)|Records]) :-
    properties([tags, route, parts, history, notes], Seed0, Seed, Properties),
    M is N - 1,
    records(M, Seed, Records).

properties([], Seed, Seed, []).
properties([Name|Names], Seed0, Seed, [Property|Properties]) :-
    shape(Name, Length, Depth),
    items(Length, Depth, Seed0, Seed1, Items),
    Property =.. [Name, Items],
    properties(Names, Seed1, Seed, Properties).

shape(tags, 6, 0).
shape(route, 12, 0).
shape(parts, 6, 2).
shape(history, 9, 1).
shape(notes, 4, 3).

items(0, _, Seed, Seed, []) :- !.
items(N, Depth, Seed0, Seed, [Item|Items]) :-
    draw(10, Seed0, Seed1, Choice),
    item(Choice, Depth, Seed1, Seed2, Item),
    M is N - 1,
    items(M, Depth, Seed2, Seed, Items).

item(Choice, Depth, Seed0, Seed, Items) :-
    Choice < 3, Depth > 0, !,
    Inner is Depth - 1,
    Length is Choice + 2,
    items(Length, Inner, Seed0, Seed, Items).
item(9, _, Seed0, Seed, Number) :- !,
    draw(50, Seed0, Seed, Number).
item(_, _, Seed0, Seed, Symbol) :-
    draw(6, Seed0, Seed, Index),
    symbol(Index, Symbol).

draw(Limit, Seed0, Seed, Number) :-
    Seed is (Seed0 * 1103 + 12345) mod 65521,
    Number is Seed // 7 mod Limit.

symbol(0, ash).
symbol(1, birch).
symbol(2, cedar).
symbol(3, elm).
symbol(4, fir).
symbol(5, oak).

conifer(cedar).
conifer(fir).

small_number(X) :- integer(X), X < 25.

% Queries.

query(has(route, [many(_), ash, many(_), oak, many(_), elm, many(_)])).
query(has(route, [many(_), one(X), many(_), one(X), many(_), one(X), one(X), many(_)])).
query(has(route, [many(_), one(X), one(Y), many(_), one(Y), one(X), many(_)])).
query(has(route, [many(_), some(Run), many(_), some(Run), some(Run), many(_)])).
query(has(parts, [many(_), [many(_), test(conifer), many(_)], many(_), [many(_)], many(_)])).
query(has(history, [many(_), [one(X), many(_)], many(_), [many(_), one(X)], many(_)])).
query(has(tags, [many(_), either(birch, test(small_number)), but(oak), many(_)])).
query(both(has(tags, [many(_), one(X), one(Y), many(_)]),
           has(route, [many(_), one(X), one(Y), one(X), many(_)]))).
query(both(has(tags, [one(X), many(_)]), lacks(history, [many(_), one(X), many(_)]))).
query(any(has(notes, [many(_), inside([fir, many(_), fir]), many(_)]),
          has(parts, [many(_), inside([one(X), one(X), many(_)]), many(_)]))).
query(somewhere([many(_), test(integer), optional(ash), test(conifer), many(_)])).

count_matches([], _, Count, Count).
count_matches([record(_, Properties)|Records], Query, Count0, Count) :-
    ( \+ satisfies(Query, Properties) -> Count1 = Count0 ; Count1 is Count0 + 1 ),
    count_matches(Records, Query, Count1, Count).

satisfies(has(Name, Pattern), Properties) :-
    property(Name, Properties, Items),
    match(Pattern, Items).
satisfies(lacks(Name, Pattern), Properties) :-
    \+ satisfies(has(Name, Pattern), Properties).
satisfies(both(A, B), Properties) :-
    satisfies(A, Properties),
    satisfies(B, Properties).
satisfies(any(A, B), Properties) :-
    ( satisfies(A, Properties) ; satisfies(B, Properties) ).
satisfies(somewhere(Pattern), Properties) :-
    property(_, Properties, Items),
    match_item(inside(Pattern), Items).

property(Name, [Property|_], Items) :-
    functor(Property, Name, 1),
    arg(1, Property, Items).
property(Name, [_|Properties], Items) :-
    property(Name, Properties, Items).

% The matcher.

match([], []).
match([many(Run)|Patterns], Items) :- !,
    segment(Run, Items, Rest),
    match(Patterns, Rest).
match([some([X|Run])|Patterns], [X|Items]) :- !,
    segment(Run, Items, Rest),
    match(Patterns, Rest).
match([optional(Pattern)|Patterns], Items) :- !,
    ( match([Pattern|Patterns], Items) ; match(Patterns, Items) ).
match([Pattern|Patterns], [Item|Items]) :-
    match_item(Pattern, Item),
    match(Patterns, Items).

segment([], Items, Items).
segment([X|Run], [X|Items], Rest) :- segment(Run, Items, Rest).

match_item(Symbol, Item) :- atom(Symbol), !, Symbol == Item.
match_item(one(X), X).
match_item(test(Test), Item) :- call(Test, Item).
match_item(but(Pattern), Item) :- \+ match_item(Pattern, Item).
match_item(either(A, _), Item) :- match_item(A, Item).
match_item(either(_, B), Item) :- match_item(B, Item).
match_item([Pattern|Patterns], [Item|Items]) :- match([Pattern|Patterns], [Item|Items]).
match_item(inside(Pattern), Item) :- match_item(Pattern, Item).
match_item(inside(Pattern), [Item|Items]) :-
    member(Part, [Item|Items]),
    match_item(inside(Pattern), Part).

% Two records are related if the route of one holds the first three tags of the other.

related_pairs([], Count, Count).
related_pairs([record(_, Properties)|Records], Count0, Count) :-
    property(tags, Properties, [A, B, C|_]), !,
    Query = has(route, [many(_), one(A), one(B), one(C), many(_)]),
    count_matches(Records, Query, Count0, Count1),
    related_pairs(Records, Count1, Count).

deepest([], Depth, Depth).
deepest([record(_, Properties)|Records], Depth0, Depth) :-
    property(notes, Properties, Items), !,
    nesting(Items, Own),
    Depth1 is max(Depth0, Own),
    deepest(Records, Depth1, Depth).

nesting(Item, 0) :- atomic(Item).
nesting([Item|Items], Depth) :-
    nesting(Item, First),
    nesting(Items, Rest),
    Depth is max(First + 1, Rest).
