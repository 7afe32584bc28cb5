:- use_module(library(random)).

:- begin_tests(random).

test(random) :- random(X), float(X), X > 0, X < 1.
test(random, X == 3) :- random(3, 4, X).
test(random) :- random(1, 2.0, X), float(X).
test(random, error(type_error(number, a))) :- random(a, 1, _).

test(random_between, X == 7) :- random_between(7, 7, X).
test(random_between, fail) :- random_between(2, 1, _).
test(random_between, error(type_error(integer, 1.0))) :- random_between(1.0, 2, _).
test(random_between, Seen == [1, 2, 3]) :-
    findall(X, (between(1, 200, _), random_between(1, 3, X)), L), sort(L, Seen).

test(random_member, X == a) :- random_member(X, [a]).
test(random_member, fail) :- random_member(_, []).
test(random_member, error(type_error(list, a))) :- random_member(_, a).

test(random_select, [X, Rest] == [a, []]) :- random_select(X, [a], Rest).
test(random_select, L == [a]) :- random_select(a, L, []).
test(random_select, fail) :- random_select(_, [], _).
test(random_select, error(instantiation_error)) :- random_select(_, _, _).

test(random_permutation, Sorted == [a, b, c]) :-
    random_permutation([c, a, b], L), msort(L, Sorted).
test(random_permutation, L == [a]) :- random_permutation(L, [a]).
test(random_permutation, error(instantiation_error)) :- random_permutation(_, _).
test(random_permutation, error(type_error(list, a))) :- random_permutation(a, _).

test(random_perm2, [X, Y] == [a, a]) :- random_perm2(a, a, X, Y).

test(random_subseq, All == [a, b, c]) :-
    random_subseq([a, b, c], In, Out), ord_union(In, Out, All).

test(randset, L == [1, 2, 3]) :- randset(3, 3, L).
test(randset, L == []) :- randset(0, 2, L).
test(randset, fail) :- randset(3, 2, _).
test(randset, N == 5) :- randset(5, 100, L), is_ordset(L), length(L, N).

test(randseq, Sorted == [1, 2, 3, 4]) :- randseq(4, 4, L), msort(L, Sorted).
test(randseq, error(type_error(nonneg, a))) :- randseq(a, 2, _).

test(random_numlist, L == [1, 2, 3]) :- random_numlist(1.0, 1, 3, L).
test(random_numlist, L == []) :- random_numlist(0.0, 1, 3, L).

test(maybe) :- maybe(1.0).
test(maybe, fail) :- maybe(0.0).
test(maybe, error(type_error(between(0.0, 1.0), 2))) :- maybe(2).
test(maybe) :- maybe(3, 3).
test(maybe, fail) :- maybe(0, 3).
test(maybe) :- once((repeat, maybe)).

test(random) :- getrand(State), random(X), setrand(State), random(X).
test(random) :- setrand(rand(1, 2, 3)), random(X), setrand(rand(1, 2, 3)), random(X).

test(seeded, [forall(member(Seed-Goal-Expected,
        [ 42-(X is random(100))-57,
          0-(X is random(1000))-107,
          -5-(X is random(1000))-619,
          100000000000000000000000-(X is random(1000))-316,
          42-(_ is random(100), random(X))-0.9396630990748764,
          1-randset(5, 20, X)-[3, 5, 7, 12, 15],
          1-randseq(3, 1000, X)-[316, 979, 207],
          1-random_numlist(0.5, 1, 12, X)-[2, 5, 8, 9, 10, 12]
        ])), true(X == Expected)]) :-
    set_random(seed(Seed)),
    call(Goal).

:- end_tests(random).
