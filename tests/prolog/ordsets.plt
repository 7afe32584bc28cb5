:- use_module(library(ordsets)).

:- begin_tests(ordsets).

test(is_ordset) :- is_ordset([1, a]).
test(is_ordset, fail) :- is_ordset([b, a]).
test(is_ordset, fail) :- is_ordset([a, a]).
test(is_ordset, fail) :- is_ordset(_).

test(list_to_ord_set, S == [a, c]) :- list_to_ord_set([c, a, c], S).

test(ord_empty, S == []) :- ord_empty(S).

test(ord_seteq) :- ord_seteq([a], [a]).
test(ord_seteq, fail) :- ord_seteq([a], _).

test(ord_memberchk) :- ord_memberchk(f, [a, b, c, d, e, f]).
test(ord_memberchk) :- ord_memberchk(d, [a, b, c, d]).
test(ord_memberchk, fail) :- ord_memberchk(bb, [a, b, c, d, e]).
test(ord_memberchk, fail) :- ord_memberchk(_, [a]).

test(ord_add_element, S == [a, b, c]) :- ord_add_element([a, c], b, S).
test(ord_add_element, S == [a]) :- ord_add_element([a], a, S).

test(ord_del_element, S == [b]) :- ord_del_element([a, b], a, S).
test(ord_del_element, S == [a]) :- ord_del_element([a], b, S).

test(ord_selectchk, S == [a, c]) :- ord_selectchk(b, [a, b, c], S).
test(ord_selectchk, S == [a, b, c]) :- ord_selectchk(b, S, [a, c]).
test(ord_selectchk, fail) :- ord_selectchk(z, [a], _).
test(ord_selectchk, fail) :- ord_selectchk(a, _, [a]).

test(ord_subset) :- ord_subset([a, c], [a, b, c]).
test(ord_subset, fail) :- ord_subset([a, d], [a, b, c]).

test(ord_disjoint) :- ord_disjoint([a], [b]).
test(ord_disjoint, fail) :- ord_disjoint([a, b], [b]).

test(ord_intersect) :- ord_intersect([a, b], [b]).
test(ord_intersect, fail) :- ord_intersect([], [b]).
test(ord_intersect, S == [b]) :- ord_intersect([a, b], [b], S).

test(ord_intersection, S == [b, d]) :- ord_intersection([a, b, d], [b, c, d], S).
test(ord_intersection, S == [b]) :- ord_intersection([[a, b], [b, c], [b]], S).
test(ord_intersection, [S, Rest] == [[b], [c]]) :- ord_intersection([a, b], [b, c], S, Rest).

test(ord_union, S == [a, b, c, d]) :- ord_union([a, c], [b, c, d], S).
test(ord_union, S == [a, b, c]) :- ord_union([[b], [a, c], []], S).
test(ord_union, [S, New] == [[a, b, c], [c]]) :- ord_union([a, b], [b, c], S, New).

test(ord_subtract, S == [a, c]) :- ord_subtract([a, b, c], [b, d], S).

test(ord_symdiff, S == [a, c]) :- ord_symdiff([a, b], [b, c], S).

test(random_sets_agree_with_lists) :-
    set_random(seed(1)),
    forall(between(1, 100, _),
           ( random_numlist(0.5, 1, 12, Xs),
             random_numlist(0.5, 1, 12, Ys),
             union(Xs, Ys, Union), msort(Union, Sorted), ord_union(Xs, Ys, Sorted),
             intersection(Xs, Ys, Common), ord_intersection(Xs, Ys, Common),
             subtract(Xs, Ys, Rest), ord_subtract(Xs, Ys, Rest),
             findall(X, ( between(1, 12, X), ord_memberchk(X, Xs) ), Xs)
           )).

:- end_tests(ordsets).
