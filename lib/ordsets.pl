/*  Sets as lists in the standard order of terms, without repeats, as sort/2 makes them.
    Elements are compared, never unified, and the order of an argument is not checked.
*/
:- module(ordsets,
          [ is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_seteq/2, ord_memberchk/2,
            ord_add_element/3, ord_del_element/3, ord_selectchk/3,
            ord_subset/2, ord_disjoint/2, ord_intersect/2, ord_intersect/3,
            ord_intersection/2, ord_intersection/3, ord_intersection/4,
            ord_union/2, ord_union/3, ord_union/4, ord_subtract/3, ord_symdiff/3
          ]).

% A check of the first cell only: a full one would cost more than most operations.
must_be_set(Set) :-
    (   nonvar(Set), Set = [_|_]
    ->  true
    ;   Set == []
    ->  true
    ;   must_be(list, Set)
    ).

%!  is_ordset(@Term) is semidet.
%   Term is a proper list in strictly ascending standard order.
is_ordset(Term) :-
    is_list(Term),
    sort(Term, Sorted),
    Term == Sorted.

%!  list_to_ord_set(+List, -Set) is det.
%   Set holds the elements of List.
list_to_ord_set(List, Set) :- sort(List, Set).

%!  ord_empty(?Set) is semidet.
%   Set is the empty set.
ord_empty([]).

%!  ord_seteq(+Xs, +Ys) is semidet.
%   Xs and Ys have the same elements.
ord_seteq(Xs, Ys) :- Xs == Ys.

%!  ord_memberchk(@Element, +Set) is semidet.
%   Element is identical to an element of Set.
ord_memberchk(X, Set) :-
    ( var(Set) -> instantiation_error(Set) ; contains(Set, X) ).

contains([Y|Ys], X) :-
    (   Ys = [_, _, Fourth|Later], X @> Fourth
    ->  contains(Later, X)
    ;   X @> Y
    ->  contains_nearby(Ys, X)
    ;   X == Y
    ).

contains_nearby([Y|Ys], X) :- ( X @> Y -> contains_nearby(Ys, X) ; X == Y ).

%!  ord_add_element(+Set, +Element, -Larger) is det.
%   Larger is Set with Element.
ord_add_element([], X, [X]).
ord_add_element([Y|Ys], X, Set) :-
    (   Y @< X
    ->  Set = [Y|Rest],
        ord_add_element(Ys, X, Rest)
    ;   Y == X
    ->  Set = [Y|Ys]
    ;   Set = [X, Y|Ys]
    ).

%!  ord_del_element(+Set, +Element, -Smaller) is det.
%   Smaller is Set without Element, which need not be in it.
ord_del_element([], _, []).
ord_del_element([Y|Ys], X, Set) :-
    (   Y @< X
    ->  Set = [Y|Rest],
        ord_del_element(Ys, X, Rest)
    ;   Y == X
    ->  Set = Ys
    ;   Set = [Y|Ys]
    ).

%!  ord_selectchk(+Element, ?Set, ?Rest) is semidet.
%   Set is Rest with Element, which is not in Rest. Either set may be unbound.
ord_selectchk(X, Set, Rest) :-
    (   var(Set)
    ->  \+ ord_memberchk(X, Rest),
        ord_add_element(Rest, X, Set)
    ;   Set = [Y|Ys],
        (   Y @< X, nonvar(X)
        ->  Rest = [Y|Others],
            ord_selectchk(X, Ys, Others)
        ;   X = Y, Rest = Ys
        )
    ).

%!  ord_subset(+Xs, +Ys) is semidet.
%   Each element of Xs is in Ys.
ord_subset(Xs, Ys) :-
    must_be_set(Xs),
    must_be_set(Ys),
    included(Xs, Ys).

included([], _).
included([X|Xs], [Y|Ys]) :- included(X, Xs, Y, Ys).

included(X, Xs, Y, Ys) :-
    (   X @> Y
    ->  Ys = [Next|Later],
        included(X, Xs, Next, Later)
    ;   X == Y,
        included(Xs, Ys)
    ).

%!  ord_intersect(+Xs, +Ys) is semidet.
%   Xs and Ys have an element in common.
ord_intersect(Xs, Ys) :-
    must_be_set(Xs),
    must_be_set(Ys),
    Xs = [X|Rest],
    overlap(Ys, X, Rest).

overlap([Y|Ys], X, Xs) :-
    compare(Order, X, Y),
    (   Order == (<)
    ->  overlap(Xs, Y, Ys)
    ;   Order == (>)
    ->  overlap(Ys, X, Xs)
    ;   true
    ).

%!  ord_disjoint(+Xs, +Ys) is semidet.
%   Xs and Ys have no element in common.
ord_disjoint(Xs, Ys) :- \+ ord_intersect(Xs, Ys).

%!  ord_intersect(+Xs, +Ys, -Common) is det.
%   An older name for ord_intersection/3.
ord_intersect(Xs, Ys, Common) :- ord_intersection(Xs, Ys, Common).

%!  ord_intersection(+Sets, -Common) is semidet.
%   Common holds the elements that are in all of Sets. Fails if Sets is empty.
ord_intersection(Sets, Common) :-
    must_be(list, Sets),
    Sets = [First|Others],
    foldl(ord_intersection, Others, First, Common).

%!  ord_intersection(+Xs, +Ys, -Common) is det.
%   Common holds the elements that are in both Xs and Ys.
ord_intersection([], _, []).
ord_intersection([X|Xs], Ys, Common) :- common(Ys, X, Xs, Common).

common([], _, _, []).
common([Y|Ys], X, Xs, Common) :-
    compare(Order, X, Y),
    (   Order == (<)
    ->  common(Xs, Y, Ys, Common)
    ;   Order == (>)
    ->  common(Ys, X, Xs, Common)
    ;   Common = [X|Rest],
        ord_intersection(Xs, Ys, Rest)
    ).

%!  ord_intersection(+Xs, +Ys, -Common, -OnlyInYs) is det.
%   Common holds the elements of Ys that are in Xs, and OnlyInYs the others.
ord_intersection(Xs, Ys, Common, OnlyInYs) :-
    ord_intersection(Xs, Ys, Common),
    ord_subtract(Ys, Common, OnlyInYs).

%!  ord_union(+Sets, -Union) is det.
%   Union holds the elements that are in any of Sets.
ord_union(Sets, Union) :-
    append(Sets, All),
    sort(All, Union).

%!  ord_union(+Xs, +Ys, -Union) is det.
%   Union holds the elements that are in Xs or Ys.
ord_union(Xs, Ys, Union) :-
    must_be_set(Xs),
    ( Xs == [] -> true ; must_be_set(Ys) ),
    merge(Xs, Ys, Union).

merge([], Ys, Ys).
merge([X|Xs], Ys, Union) :- merge(Ys, X, Xs, Union).

merge([], X, Xs, [X|Xs]).
merge([Y|Ys], X, Xs, Union) :-
    compare(Order, X, Y),
    (   Order == (<)
    ->  Union = [X|Rest],
        merge(Xs, Y, Ys, Rest)
    ;   Order == (>)
    ->  Union = [Y|Rest],
        merge(Ys, X, Xs, Rest)
    ;   Union = [X|Rest],
        merge(Xs, Ys, Rest)
    ).

%!  ord_union(+Xs, +Ys, -Union, -New) is det.
%   As ord_union/3, and New holds the elements of Ys that are not in Xs.
ord_union(Xs, Ys, Union, New) :-
    ord_subtract(Ys, Xs, New),
    merge(Xs, New, Union).

%!  ord_subtract(+Xs, +Ys, -Rest) is det.
%   Rest holds the elements of Xs that are not in Ys.
ord_subtract(Xs, Ys, Rest) :-
    must_be_set(Xs),
    without(Xs, Ys, Rest).

without([], _, []).
without([X|Xs], Ys, Rest) :- without(Ys, X, Xs, Rest).

without([], X, Xs, [X|Xs]).
without([Y|Ys], X, Xs, Rest) :-
    compare(Order, X, Y),
    (   Order == (<)
    ->  Rest = [X|More],
        without(Xs, [Y|Ys], More)
    ;   Order == (>)
    ->  without(Ys, X, Xs, Rest)
    ;   without(Xs, Ys, Rest)
    ).

%!  ord_symdiff(+Xs, +Ys, -Difference) is det.
%   Difference holds the elements that are in just one of Xs and Ys.
ord_symdiff(Xs, Ys, Difference) :-
    ord_subtract(Xs, Ys, OnlyInXs),
    ord_subtract(Ys, Xs, OnlyInYs),
    merge(OnlyInXs, OnlyInYs, Difference).
