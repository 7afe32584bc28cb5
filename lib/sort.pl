/*  Sorting by an order other than the standard order of terms. */
:- module(sort, [predsort/3, locale_sort/2]).

:- meta_predicate(predsort(3, +, -)).

%!  predsort(:Compare, +List, -Sorted) is semidet.
%   Merge-sorts List by call(Compare, Order, X, Y), which binds Order to <, > or =. Of two
%   elements that compare as =, the later is dropped. Fails if Compare fails.
predsort(Compare, List, Sorted) :-
    ( is_list(List) -> true ; must_be(list, List) ),
    length(List, Length),
    sort_prefix(Length, Compare, List, _, Result),
    Sorted = Result.

sort_prefix(Length, Compare, List, Rest, Sorted) :-
    (   Length > 2
    ->  FrontLength is Length >> 1,
        BackLength is Length - FrontLength,
        sort_prefix(FrontLength, Compare, List, Middle, Front),
        sort_prefix(BackLength, Compare, Middle, Rest, Back),
        Front = [X|Xs],
        merge_right(Back, X, Xs, Compare, Sorted)
    ;   Length =:= 2
    ->  List = [X, Y|Rest],
        call(Compare, Order, X, Y),
        ordered_two(Order, X, Y, Sorted)
    ;   Length =:= 1
    ->  List = [X|Rest], Sorted = [X]
    ;   Rest = List, Sorted = []
    ).

ordered_two(<, X, Y, [X, Y]).
ordered_two(=, X, _, [X]).
ordered_two(>, X, Y, [Y, X]).

merge_left([], Y, Ys, _, [Y|Ys]).
merge_left([X|Xs], Y, Ys, Compare, Merged) :- merge(X, Xs, Y, Ys, Compare, Merged).

merge_right([], X, Xs, _, [X|Xs]).
merge_right([Y|Ys], X, Xs, Compare, Merged) :- merge(X, Xs, Y, Ys, Compare, Merged).

merge(X, Xs, Y, Ys, Compare, Merged) :-
    call(Compare, Order, X, Y),
    !,
    (   Order = (<)
    ->  Merged = [X|Rest],
        merge_left(Xs, Y, Ys, Compare, Rest)
    ;   Order = (>)
    ->  Merged = [Y|Rest],
        merge_right(Ys, X, Xs, Compare, Rest)
    ;   Order = (=),
        merge_right(Ys, X, Xs, Compare, Merged)
    ).

%!  locale_sort(+Texts, -Sorted) is det.
%   Sorts atoms and strings by their text alone, in the order of the C locale, keeping repeats.
locale_sort(Texts, Sorted) :-
    must_be(list, Texts),
    map_list_to_pairs(text_to_string, Texts, Keyed),
    keysort(Keyed, InOrder),
    pairs_values(InOrder, Sorted).
