% autoload: no
:- module(reif,
          [ if_/3, (=)/3, (',')/3, (;)/3, dif/3, cond_t/3, memberd_t/3, tfilter/3, tpartition/4,
            tmember/2, tmember_t/3
          ]).

/** <module> Conditions that yield a truth value

A reified condition has one more argument, which it binds to `true` or `false`. Where its arguments
do not decide that yet, it gives both answers, so programs written with it hold in every mode.
*/

:- meta_predicate
    if_(1, 0, 0), ','(1, 1, ?), ;(1, 1, ?), cond_t(1, 0, ?),
    tfilter(2, ?, ?), tpartition(2, ?, ?, ?), tmember(2, ?), tmember_t(2, ?, ?).

%!  if_(:Condition, :Then, :Else) is nondet.
%   Calls Then where the reified Condition is true, and Else where it is false.
if_(Condition, Then, Else) :-
    call(Condition, Truth),
    (   Truth == true
    ->  Then
    ;   Truth == false
    ->  Else
    ;   must_be(boolean, Truth)
    ).

%!  =(?Left, ?Right, ?Truth) is nondet.
%   Truth says whether Left and Right are the same term.
=(Left, Right, Truth) :-
    (   Left == Right
    ->  Truth = true
    ;   Left \= Right
    ->  Truth = false
    ;   ( Truth = true, Left = Right ; Truth = false, dif(Left, Right) )
    ).

%!  dif(?Left, ?Right, ?Truth) is nondet.
%   Truth says whether Left and Right are different terms.
dif(Left, Right, Truth) :-
    =(Left, Right, Same),
    opposite(Same, Truth).

opposite(true, false).
opposite(false, true).

%!  ','(:First, :Second, ?Truth) is nondet.
%   Truth says whether both conditions hold.
','(First, Second, Truth) :-
    if_(First, call(Second, Truth), Truth = false).

%!  ;(:First, :Second, ?Truth) is nondet.
%   Truth says whether either condition holds.
;(First, Second, Truth) :-
    if_(First, Truth = true, call(Second, Truth)).

%!  cond_t(:Condition, :Then, ?Truth) is nondet.
%   Truth says whether Condition holds, in which case Then is called.
cond_t(Condition, Then, Truth) :-
    if_(Condition, ( Then, Truth = true ), Truth = false).

%!  memberd_t(?Element, ?List, ?Truth) is nondet.
%   Truth says whether Element is in List.
memberd_t(Element, List, Truth) :-
    some(List, =(Element), Truth).

%!  tmember(:Condition, ?List) is nondet.
%   True when Condition holds for an element of List. Only the first such element counts.
tmember(Condition, List) :-
    some(List, Condition, true).

%!  tmember_t(:Condition, ?List, ?Truth) is nondet.
%   Truth says whether Condition holds for an element of List.
tmember_t(Condition, List, Truth) :-
    some(List, Condition, Truth).

some([], _, false).
some([Element|Elements], Condition, Truth) :-
    holds(Condition, Element, Holds),
    ( Holds == true -> Truth = true ; some(Elements, Condition, Truth) ).

holds(Condition, Element, Truth) :-
    call(Condition, Element, Truth),
    must_be(boolean, Truth).

%!  tfilter(:Condition, ?List, ?Kept) is nondet.
%   Kept holds the elements of List for which Condition is true.
tfilter(Condition, List, Kept) :-
    partition_(List, Condition, Kept, _).

%!  tpartition(:Condition, ?List, ?Kept, ?Dropped) is nondet.
%   Kept holds the elements of List for which Condition is true, and Dropped the others.
tpartition(Condition, List, Kept, Dropped) :-
    partition_(List, Condition, Kept, Dropped).

partition_([], _, [], []).
partition_([Element|Elements], Condition, Kept, Dropped) :-
    holds(Condition, Element, Holds),
    (   Holds == true
    ->  Kept = [Element|MoreKept],
        partition_(Elements, Condition, MoreKept, Dropped)
    ;   Dropped = [Element|MoreDropped],
        partition_(Elements, Condition, Kept, MoreDropped)
    ).
