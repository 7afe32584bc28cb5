/*  List manipulation. Most predicates here are relations that work in any mode. Those that
    treat lists as sets or add up numbers need proper lists, and say so with an error.
*/
:- module(lists,
          [ member/2, memberchk/2, append/2, append/3, prefix/2, nextto/3, last/2,
            select/3, select/4, selectchk/3, selectchk/4, delete/3,
            nth0/3, nth1/3, nth0/4, nth1/4,
            same_length/2, proper_length/2, reverse/2, permutation/2, subseq/3,
            flatten/2, clumped/2,
            max_member/2, min_member/2, max_member/3, min_member/3,
            sum_list/2, max_list/2, min_list/2, numlist/3,
            is_set/1, list_to_set/2, intersection/3, union/3, subset/2, subtract/3
          ]).

:- meta_predicate((max_member(2, -, +), min_member(2, -, +))).

%!  member(?Element, ?List) is nondet.
%   Element is in List. Leaves no choice point on the last element.
member(X, [First|Rest]) :- member_(Rest, First, X).

member_(_, X, X).
member_([Next|Rest], _, X) :- member_(Rest, Next, X).

%!  append(?Front, ?Back, ?List) is nondet.
%   List is Front followed by Back.
append([], Back, Back).
append([X|Front], Back, [X|List]) :- append(Front, Back, List).

%!  append(+Lists, ?List) is nondet.
%   List is the concatenation of the lists in Lists.
append(Lists, List) :-
    ( is_list(Lists) -> true ; must_be(list, Lists) ),
    append_all(Lists, List).

append_all([], []).
append_all([Front|Lists], List) :-
    append(Front, Back, List),
    append_all(Lists, Back).

%!  prefix(?Front, ?List) is nondet.
%   List starts with Front.
prefix(Front, List) :- append(Front, _, List).

%!  nextto(?X, ?Y, ?List) is nondet.
%   Y directly follows X in List.
nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|List]) :- nextto(X, Y, List).

%!  last(?List, ?Last) is nondet.
%   Last is the last element of List.
last([First|Rest], Last) :- last_(Rest, First, Last).

last_([], Last, Last).
last_([Next|Rest], _, Last) :- last_(Rest, Next, Last).

%!  select(?Element, ?List, ?Rest) is nondet.
%   Rest is List without one occurrence of Element.
select(X, [First|Others], Rest) :- select_(Others, First, X, Rest).

select_(Rest, X, X, Rest).
select_([Next|Others], Kept, X, [Kept|Rest]) :- select_(Others, Next, X, Rest).

%!  selectchk(?Element, ?List, ?Rest) is semidet.
%   Rest is List without the first element that unifies with Element.
selectchk(X, List, Rest) :-
    select(X, List, Found),
    !,
    Rest = Found.

%!  select(?X, ?Xs, ?Y, ?Ys) is nondet.
%   Ys is Xs with one occurrence of X replaced by Y.
select(X, Xs, Y, Ys) :- replace_one(Xs, X, Y, Ys).

replace_one([X|Rest], X, Y, [Y|Rest]).
replace_one([Kept|Xs], X, Y, [Kept|Ys]) :- replace_one(Xs, X, Y, Ys).

%!  selectchk(?X, ?Xs, ?Y, ?Ys) is semidet.
%   The first solution of select/4.
selectchk(X, Xs, Y, Ys) :-
    replace_one(Xs, X, Y, Ys),
    !.

%!  delete(+List, @Pattern, -Rest) is det.
%   Rest is List without the elements that unify with Pattern. Binds nothing in either.
delete([], _, []).
delete([X|Xs], Pattern, Rest) :-
    (   X \= Pattern
    ->  Rest = [X|Kept],
        delete(Xs, Pattern, Kept)
    ;   delete(Xs, Pattern, Rest)
    ).

%!  nth0(?Index, ?List, ?Element) is nondet.
%   Element is at position Index of List, counting from 0.
nth0(Index, List, X) :- nth(Index, 0, List, X).

%!  nth1(?Index, ?List, ?Element) is nondet.
%   Element is at position Index of List, counting from 1.
nth1(Index, List, X) :- nth(Index, 1, List, X).

nth(Index, Base, List, X) :-
    (   integer(Index)
    ->  Skip is Index - Base,
        Skip >= 0,
        element_after(Skip, List, X)
    ;   var(Index)
    ->  List = [First|Rest],
        numbered_member(Rest, First, Base, X, Index)
    ;   must_be(integer, Index)
    ).

element_after(Skip, List, X) :-
    (   Skip >= 4
    ->  List = [_, _, _, _|Rest],
        Left is Skip - 4,
        element_after(Left, Rest, X)
    ;   Skip =:= 0
    ->  List = [X|_]
    ;   Skip =:= 1
    ->  List = [_, X|_]
    ;   Skip =:= 2
    ->  List = [_, _, X|_]
    ;   List = [_, _, _, X|_]
    ).

numbered_member(_, X, Index, X, Index).
numbered_member([Next|Rest], _, Here, X, Index) :-
    There is Here + 1,
    numbered_member(Rest, Next, There, X, Index).

%!  nth0(?Index, ?List, ?Element, ?Rest) is nondet.
%   Element is at position Index of List, counting from 0, and Rest holds the other elements.
nth0(Index, List, X, Rest) :- nth(Index, 0, nonneg, List, X, Rest).

%!  nth1(?Index, ?List, ?Element, ?Rest) is nondet.
%   Element is at position Index of List, counting from 1, and Rest holds the other elements.
nth1(Index, List, X, Rest) :- nth(Index, 1, positive_integer, List, X, Rest).

nth(Index, Base, IndexType, List, X, Rest) :-
    (   integer(Index), Index >= Base
    ->  Skip is Index - Base,
        select_after(Skip, List, X, Rest)
    ;   var(Index)
    ->  numbered_select(List, Base, X, Index, Rest)
    ;   must_be(IndexType, Index)
    ).

select_after(Skip, List, X, Rest) :-
    (   Skip =:= 0
    ->  List = [X|Rest]
    ;   List = [Kept|Xs], Rest = [Kept|Ys], Left is Skip - 1,
        select_after(Left, Xs, X, Ys)
    ).

numbered_select([X|Rest], Index, X, Index, Rest).
numbered_select([Kept|Xs], Here, X, Index, [Kept|Rest]) :-
    There is Here + 1,
    numbered_select(Xs, There, X, Index, Rest).

%!  same_length(?Xs, ?Ys) is nondet.
%   Xs and Ys are lists of equal length.
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

%!  proper_length(@List, -Length) is semidet.
%   List is a proper list of Length elements.
proper_length(List, Length) :-
    '$skip_list'(Count, List, Tail),
    Tail == [],
    Length = Count.

%!  reverse(?List, ?Reversed) is nondet.
%   Reversed holds the elements of List in the opposite order. Deterministic if either is a
%   proper list.
reverse(List, Reversed) :-
    (   var(Reversed)
    ->  true
    ;   same_length(Reversed, List)
    ),
    reverse_onto(List, [], Reversed).

reverse_onto([], Reversed, Reversed).
reverse_onto([X|Xs], Seen, Reversed) :- reverse_onto(Xs, [X|Seen], Reversed).

%!  permutation(?Xs, ?Ys) is nondet.
%   Ys holds the elements of Xs in some order. Terminates if either is a proper list.
permutation(Xs, Ys) :-
    '$skip_list'(_, Xs, XTail),
    '$skip_list'(_, Ys, YTail),
    (   nonvar(XTail), XTail \== []
    ->  must_be(list, Xs)
    ;   nonvar(YTail), YTail \== []
    ->  must_be(list, Xs),
        must_be(list, Ys)
    ;   XTail == []
    ->  same_length(Xs, Ys)
    ;   same_length(Ys, Xs)
    ),
    arrange(Xs, Ys).

arrange([], []).
arrange([X|Xs], [Y|Ys]) :-
    select_(Xs, X, Y, Rest),
    arrange(Rest, Ys).

%!  subseq(?List, ?Taken, ?Left) is nondet.
%   List is an interleaving of Taken and Left.
subseq([], [], []).
subseq([X|Xs], Taken, [X|Left]) :- subseq(Xs, Taken, Left).
subseq([X|Xs], [X|Taken], Left) :- subseq(Xs, Taken, Left).

%!  flatten(+Nested, -Flat) is det.
%   Flat holds the leaves of Nested, a list of lists to any depth, from left to right.
flatten(Nested, Flat) :-
    leaves(Nested, Leaves, []),
    Flat = Leaves.

leaves(Tree, Leaves, Tail) :-
    (   var(Tree)
    ->  Leaves = [Tree|Tail]
    ;   Tree = [Left|Right]
    ->  leaves(Left, Leaves, Middle),
        leaves(Right, Middle, Tail)
    ;   Tree == []
    ->  Leaves = Tail
    ;   Leaves = [Tree|Tail]
    ).

%!  clumped(+Items, -Runs) is det.
%   Runs has a pair Item-Count for each run of identical neighbours in Items.
clumped([], []).
clumped([X|Xs], [X-Count|Runs]) :-
    run_length(Xs, X, 1, Count, Rest),
    clumped(Rest, Runs).

run_length(List, X, Seen, Count, Rest) :-
    (   List = [Y|Ys], X == Y
    ->  More is Seen + 1,
        run_length(Ys, X, More, Count, Rest)
    ;   Count = Seen, Rest = List
    ).

%!  max_member(-Max, +List) is semidet.
%   Max is the last of List's elements in the standard order. Fails if List is empty.
max_member(Max, List) :-
    (   is_list(List)
    ->  List = [X|Xs],
        max_term(Xs, X, Max)
    ;   not_a_list(max_member(Max, List))
    ).

max_term([], Max, Max).
max_term([X|Xs], Best, Max) :-
    ( X @> Best -> max_term(Xs, X, Max) ; max_term(Xs, Best, Max) ).

%!  min_member(-Min, +List) is semidet.
%   Min is the first of List's elements in the standard order. Fails if List is empty.
min_member(Min, List) :-
    (   is_list(List)
    ->  List = [X|Xs],
        min_term(Xs, X, Min)
    ;   not_a_list(min_member(Min, List))
    ).

min_term([], Min, Min).
min_term([X|Xs], Best, Min) :-
    ( X @< Best -> min_term(Xs, X, Min) ; min_term(Xs, Best, Min) ).

%!  max_member(:LessOrEqual, -Max, +List) is semidet.
%   Max is the largest element of List, where call(LessOrEqual, X, Y) compares two.
max_member(Order, Max, List) :-
    (   is_list(List)
    ->  List = [X|Xs],
        max_by(Xs, Order, X, Max)
    ;   not_a_list(max_member(Order, Max, List))
    ).

max_by([], _, Max, Max).
max_by([X|Xs], Order, Best, Max) :-
    ( call(Order, X, Best) -> max_by(Xs, Order, Best, Max) ; max_by(Xs, Order, X, Max) ).

%!  min_member(:LessOrEqual, -Min, +List) is semidet.
%   Min is the smallest element of List, where call(LessOrEqual, X, Y) compares two.
min_member(Order, Min, List) :-
    (   is_list(List)
    ->  List = [X|Xs],
        min_by(Xs, Order, X, Min)
    ;   not_a_list(min_member(Order, Min, List))
    ).

min_by([], _, Min, Min).
min_by([X|Xs], Order, Best, Min) :-
    ( call(Order, Best, X) -> min_by(Xs, Order, Best, Min) ; min_by(Xs, Order, X, Min) ).

%!  sum_list(+Numbers, -Sum) is det.
%   Sum is the sum of Numbers.
sum_list(Numbers, Sum) :-
    (   is_list(Numbers)
    ->  add_up(Numbers, 0, Sum)
    ;   not_a_list(sum_list(Numbers, Sum))
    ).

add_up([], Sum, Sum).
add_up([X|Xs], Before, Sum) :-
    After is Before + X,
    add_up(Xs, After, Sum).

%!  max_list(+Numbers, -Max) is semidet.
%   Max is the largest of Numbers. Fails if there are none.
max_list(Numbers, Max) :-
    (   is_list(Numbers)
    ->  Numbers = [X|Xs],
        max_number(Xs, X, Max)
    ;   not_a_list(max_list(Numbers, Max))
    ).

max_number([], Max, Max).
max_number([X|Xs], Before, Max) :-
    After is max(Before, X),
    max_number(Xs, After, Max).

%!  min_list(+Numbers, -Min) is semidet.
%   Min is the smallest of Numbers. Fails if there are none.
min_list(Numbers, Min) :-
    (   is_list(Numbers)
    ->  Numbers = [X|Xs],
        min_number(Xs, X, Min)
    ;   not_a_list(min_list(Numbers, Min))
    ).

min_number([], Min, Min).
min_number([X|Xs], Before, Min) :-
    After is min(Before, X),
    min_number(Xs, After, Min).

%!  numlist(+Low, +High, -List) is semidet.
%   List holds the integers from Low to High. Fails if High is below Low.
numlist(Low, High, List) :-
    (   integer(Low), integer(High)
    ->  Low =< High,
        count_up(Low, High, List)
    ;   must_be(integer, Low),
        must_be(integer, High)
    ).

count_up(Low, High, [Low|Rest]) :-
    (   Low =:= High
    ->  Rest = []
    ;   Next is Low + 1,
        count_up(Next, High, Rest)
    ).

%!  is_set(@List) is semidet.
%   List is a proper list with no two identical elements.
is_set(List) :-
    proper_length(List, Length),
    sort(List, Distinct),
    length(Distinct, Length).

%!  list_to_set(+List, -Set) is det.
%   Set holds the first occurrence of each element of List, in order. Elements are compared
%   with ==/2.
list_to_set(List, Set) :-
    ( is_list(List) -> true ; must_be(list, List) ),
    with_positions(List, 0, Numbered),
    sort(1, @<, Numbered, Firsts),
    sort(2, @<, Firsts, InOrder),
    with_positions_dropped(InOrder, Set).

with_positions([], _, []).
with_positions([X|Xs], Here, [X-Here|Numbered]) :-
    There is Here + 1,
    with_positions(Xs, There, Numbered).

with_positions_dropped([], []).
with_positions_dropped([X-_|Numbered], [X|Xs]) :- with_positions_dropped(Numbered, Xs).

%!  intersection(+Xs, +Ys, -Common) is det.
%   Common holds the elements of Xs that unify with an element of Ys.
intersection(Xs, Ys, Common) :-
    (   is_list(Xs)
    ->  keep_members(Xs, Ys, Common)
    ;   not_a_list(intersection(Xs, Ys, Common))
    ).

keep_members([], _, []).
keep_members([X|Xs], Ys, Kept) :-
    ( memberchk(X, Ys) -> Kept = [X|Rest] ; Kept = Rest ),
    keep_members(Xs, Ys, Rest).

%!  union(+Xs, +Ys, -Union) is det.
%   Union holds the elements of Xs that unify with no element of Ys, and then all of Ys.
union(Xs, Ys, Union) :-
    (   is_list(Xs)
    ->  drop_members(Xs, Ys, Union, Ys)
    ;   not_a_list(union(Xs, Ys, Union))
    ).

%!  subtract(+Xs, +Ys, -Rest) is det.
%   Rest holds the elements of Xs that unify with no element of Ys.
subtract(Xs, Ys, Rest) :-
    (   is_list(Xs)
    ->  drop_members(Xs, Ys, Rest, [])
    ;   not_a_list(subtract(Xs, Ys, Rest))
    ).

drop_members([], _, Tail, Tail).
drop_members([X|Xs], Ys, Kept, Tail) :-
    ( memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ),
    drop_members(Xs, Ys, Rest, Tail).

%!  subset(+Xs, +Ys) is semidet.
%   Each element of Xs unifies with an element of Ys.
subset(Xs, Ys) :-
    (   is_list(Xs)
    ->  all_members(Xs, Ys)
    ;   not_a_list(subset(Xs, Ys))
    ).

all_members([], _).
all_members([X|Xs], Ys) :-
    memberchk(X, Ys),
    all_members(Xs, Ys).

% SWI-Prolog's error for these calls, which programs may catch.
not_a_list(Goal) :-
    functor(Goal, Name, Arity),
    throw(error(existence_error(matching_rule, lists:Goal), context(lists:Name/Arity, _))).
