% sort/2, msort/2, keysort/2, sort/4 and predsort/3, on integers, atoms and structures.

:- use_module(library(sort)).

rounds(60).
expected([1, 3907, apple, 7000, record(apricot, 9990), 388]).

benchmark([Least, Distinct, FirstName, FirstValue, Top, Ordered]) :-
    randoms(5000, 42, Numbers),
    msort(Numbers, [Least|_]),
    sort(Numbers, Set),
    length(Set, Distinct),
    maplist(entry, Numbers, Names, Pairs, Records),
    msort(Names, [FirstName|_]),
    keysort(Pairs, [_-FirstValue|_]),
    sort(Records, _),
    sort(2, @>=, Records, [Top|_]),
    length(Few, 500),
    append(Few, _, Numbers),
    predsort(by_last_digits, Few, Sorted),
    length(Sorted, Ordered).

randoms(0, _, []) :- !.
randoms(N, Seed, [X|Xs]) :-
    Next is Seed * 48271 mod 2147483647,
    X is Next mod 10000,
    M is N - 1,
    randoms(M, Next, Xs).

entry(N, Name, Key-N, record(Name, N)) :-
    Key is N mod 100,
    I is N mod 8 + 1,
    arg(I, names(pear, fig, plum, apple, peach, lime, apricot, lemon), Name).

by_last_digits(Order, A, B) :-
    X is A mod 1000,
    Y is B mod 1000,
    compare(Order, X, Y).
