:- use_module(library(lists)).

:- begin_tests(lists).

test(member, all(X == [a, b, c])) :- member(X, [a, b, c]).
test(member, all(L =@= [[a|_], [_, a|_], [_, _, a|_], [_, _, _, a|_]])) :- limit(4, member(a, L)).
test(member, fail) :- member(_, []).
test(member) :- member(b, [a, b]).

test(append, all([X, Y] == [[[], [1, 2]], [[1], [2]], [[1, 2], []]])) :- append(X, Y, [1, 2]).
test(append, L == [a, b]) :- append([a], [b], L).
test(append, all(X == [[a]])) :- append(X, [b], [a, b]).
test(append, L == [a, b, c]) :- append([[a], [], [b, c]], L).
test(append, all([X, Y] == [[[], [a]], [[a], []]])) :- append([X, Y], [a]).
test(append, error(instantiation_error)) :- append(_, _).
test(append, error(type_error(list, foo))) :- append(foo, _).

test(prefix, all(X == [[], [a], [a, b]])) :- prefix(X, [a, b]).

test(nextto, all([X, Y] == [[a, b], [b, c]])) :- nextto(X, Y, [a, b, c]).
test(nextto, all(L =@= [[a, b|_], [_, a, b|_], [_, _, a, b|_], [_, _, _, a, b|_]])) :-
    limit(4, nextto(a, b, L)).

test(last, X == b) :- last([a, b], X).
test(last, fail) :- last([], _).
test(last, all(L =@= [[a], [_, a], [_, _, a], [_, _, _, a]])) :- limit(4, last(L, a)).

test(select, all([X, R] == [[a, [b, c]], [b, [a, c]], [c, [a, b]]])) :- select(X, [a, b, c], R).
test(select, all(L == [[x, a, b], [a, x, b], [a, b, x]])) :- select(x, L, [a, b]).
test(select, R == [a]) :- select(b, [a, b], R).
test(select, all([X, R] == [[a, [y, b]], [b, [a, y]]])) :- select(X, [a, b], y, R).
test(select, all(L == [[a, b], [b, a]])) :- select(a, L, b, [b, b]).

test(selectchk, R == [b, a]) :- selectchk(a, [a, b, a], R).
test(selectchk, [L, R] =@= [[a|V1], V1]) :- selectchk(a, L, R).
test(selectchk, fail) :- selectchk(c, [a], _).
test(selectchk, R == [b, a]) :- selectchk(a, [a, a], b, R).

test(delete, L == [a, b, a]) :- delete([a, f(_), b, a], f(1), L).
test(delete, L == [b]) :- delete([a, b, a], a, L).
test(delete, fail) :- delete([a|b], a, _).

test(nth0, all([I, X] == [[0, a], [1, b]])) :- nth0(I, [a, b], X).
test(nth0, X == f) :- nth0(5, [a, b, c, d, e, f], X).
test(nth0, X == d) :- nth0(3, [a, b, c, d], X).
test(nth0, fail) :- nth0(2, [a, b], _).
test(nth0, fail) :- nth0(-1, [a], _).
test(nth0, L =@= [_, x|_]) :- nth0(1, L, x).
test(nth0, all([I, L] =@= [[0, [a|_]], [1, [_, a|_]], [2, [_, _, a|_]], [3, [_, _, _, a|_]]])) :-
    limit(4, nth0(I, L, a)).
test(nth0, error(type_error(integer, a))) :- nth0(a, [a], _).
test(nth0, error(type_error(integer, 1.0))) :- nth0(1.0, [a, b], _).

test(nth1, all(I == [1, 3])) :- nth1(I, [a, b, a], a).
test(nth1, X == c) :- nth1(3, [a, b, c], X).
test(nth1, fail) :- nth1(0, [a], _).
test(nth1, error(type_error(integer, a))) :- nth1(a, [a], _).

test(nth0, all([I, X, R] == [[0, a, [b]], [1, b, [a]]])) :- nth0(I, [a, b], X, R).
test(nth0, L == [a, x, b]) :- nth0(1, L, x, [a, b]).
test(nth0, error(type_error(nonneg, -1))) :- nth0(-1, [a], _, _).

test(nth1, all([I, L] == [[1, [x, a, b]], [2, [a, x, b]], [3, [a, b, x]]])) :-
    nth1(I, L, x, [a, b]).
test(nth1, [X, R] == [b, [a, c]]) :- nth1(2, [a, b, c], X, R).
test(nth1, error(type_error(positive_integer, 0))) :- nth1(0, [a], _, _).
test(nth1, error(type_error(positive_integer, a))) :- nth1(a, _, _, _).

test(same_length, L =@= [_, _]) :- same_length([a, b], L).
test(same_length, L =@= [_]) :- same_length(L, [a]).
test(same_length, all([X, Y] =@= [[[], []], [[_], [_]], [[_, _], [_, _]], [[_, _, _], [_, _, _]]])) :-
    limit(4, same_length(X, Y)).

test(proper_length, N == 2) :- proper_length([a, b], N).
test(proper_length, fail) :- proper_length([a|_], _).
test(proper_length, fail) :- proper_length(a, _).

test(reverse, L == [c, b, a]) :- reverse([a, b, c], L).
test(reverse, L == [b, a]) :- reverse(L, [a, b]).
test(reverse, T == [b]) :- reverse([a|T], [b, a]).
test(reverse, all([X, Y] =@= [[[], []], [[V1], [V1]], [[V2, V3], [V3, V2]], [[V4, V5, V6], [V6, V5, V4]]])) :-
    limit(4, reverse(X, Y)).
test(reverse, fail) :- reverse(a, _).
test(reverse, T == [a]) :- reverse([a, b], [b|T]).

test(permutation, all(L == [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]])) :-
    permutation([1, 2, 3], L).
test(permutation, all(L == [[1, 2, 3], [1, 3, 2], [2, 1, 3], [3, 1, 2], [2, 3, 1], [3, 2, 1]])) :-
    permutation(L, [1, 2, 3]).
test(permutation, all([X, Y] =@= [[[], []], [[V1], [V1]], [[V2, V3], [V2, V3]], [[V4, V5], [V5, V4]]])) :-
    limit(4, permutation(X, Y)).
test(permutation, fail) :- permutation([a], [a, b]).
test(permutation, error(type_error(list, a))) :- permutation(a, _).
test(permutation, error(type_error(list, foo))) :- permutation([a], foo).
test(permutation, error(type_error(list, [a|b]))) :- permutation([a|b], [a]).
test(permutation, all([X, T] == [[a, [b]], [b, [a]]])) :- permutation([a, b], [X|T]).

test(flatten, L == [a, b, c, d]) :- flatten([a, [b, [], [c]], d], L).
test(flatten, [T, L] =@= [V1, [a, V1]]) :- flatten([a|T], L).
test(flatten, L == [a]) :- flatten(a, L).
test(flatten, fail) :- flatten([a], [b]).
test(flatten, fail) :- flatten([[a]], [[a]]).

test(clumped, L == [a-2, b-1, a-1]) :- clumped([a, a, b, a], L).
test(clumped, L == []) :- clumped([], L).
test(clumped, [X, L] =@= [V1, [V1-2, _-1]]) :- clumped([X, X, _], L).

test(max_member, X == f(x)) :- max_member(X, [a, 1, f(x)]).
test(max_member, fail) :- max_member(_, []).

test(min_member, X == 1) :- min_member(X, [a, 1, f(x)]).
test(min_member, fail) :- min_member(_, []).

test(max_member, X == 3) :- max_member(=<, X, [1, 3, 3.0, 2]).

test(min_member, X == 1) :- min_member(=<, X, [2, 1, 1.0]).

test(max_member, fail) :- max_member(@=<, _, []).
test(max_member, error(existence_error(matching_rule, lists:max_member(_, a)))) :- max_member(_, a).

test(sum_list, X == 5.5) :- sum_list([1, 2.5, 1+1], X).
test(sum_list, X == 0) :- sum_list([], X).
test(sum_list, error(type_error(evaluable, a/0))) :- sum_list([a], _).

test(max_list, X == 3) :- max_list([1, 3, 2], X).
test(max_list, fail) :- max_list([], _).
test(max_list, error(existence_error(matching_rule, lists:max_list(a, _)))) :- max_list(a, _).

test(min_list, X == 1) :- min_list([2, 1, 3], X).
test(min_list, fail) :- min_list([], _).
test(min_list, error(type_error(evaluable, a/0))) :- min_list([1, a], _).

test(numlist, L == [1, 2, 3, 4]) :- numlist(1, 4, L).
test(numlist, L == [1]) :- numlist(1, 1, L).
test(numlist, fail) :- numlist(1, 0, _).
test(numlist, error(type_error(integer, a))) :- numlist(a, 1, _).
test(numlist, error(instantiation_error)) :- numlist(1, _, _).

test(is_set) :- is_set([a, _, _]).
test(is_set, fail) :- is_set([a, b, a]).
test(is_set, fail) :- is_set([a|_]).

test(list_to_set, [X, L] =@= [V1, [b, V1, 1, 1.0, a]]) :- list_to_set([b, X, 1, 1.0, a, b, X], L).
test(list_to_set, error(instantiation_error)) :- list_to_set(_, _).
test(list_to_set, error(type_error(list, a))) :- list_to_set(a, _).

test(intersection, L == [a, c, a]) :- intersection([a, b, c, a], [c, a], L).
test(intersection, fail) :- intersection([a, b], [a, b], [b]).
test(intersection, error(existence_error(matching_rule, lists:intersection(a, [b], _)))) :-
    intersection(a, [b], _).

test(union, L == [a, b, c]) :- union([a, b], [b, c], L).
test(union, L == [a]) :- union([], [a], L).
test(union, error(existence_error(matching_rule, lists:union(_, [b], _)))) :- union(_, [b], _).

test(subtract, L == [b, c]) :- subtract([a, b, c, a], [a], L).
test(subtract, [X, L] == [1, []]) :- subtract([f(X)], [f(1)], L).
test(subtract, error(existence_error(matching_rule, lists:subtract(a, [a], _)))) :-
    subtract(a, [a], _).

test(subset) :- subset([a, a], [b, a]).
test(subset, fail) :- subset([c], [a]).
test(subset, error(existence_error(matching_rule, lists:subset(_, [a])))) :- subset(_, [a]).

test(last_member_leaves_no_choice, all(Left == [true, false])) :-
    call_cleanup(member(_, [a, b]), Done = true),
    ( var(Done) -> Left = true ; Left = false ).
test(sum_of_partial_list, error(existence_error(matching_rule, _))) :- sum_list([1|_], _).

:- end_tests(lists).
