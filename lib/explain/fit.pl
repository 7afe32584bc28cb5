% Chooses the part of a large tree that is shown: the upper levels, as far as they fit.
% autoload: no
:- module(explain_fit, [fitted/5]).

:- use_module(library(apply)).
:- use_module(library(system/shared/showing), [first_few/3]).

:- meta_predicate(fitted(2, +, +, +, -)).

%!  fitted(:Children, +Root, +MaxDepth, +MaxNodes, -Shown) is det.
%   call(Children, Node, Nodes) gives the tree. A node that it wraps in urgent/1 is opened
%   before all others. Shown is shown(Node, ShownChildren, Cut), where Cut is `whole`, or
%   left_out(Count, Limit) if the option Limit keeps Count of the children out.
fitted(Children, Root, MaxDepth, MaxNodes, Shown) :-
    Room is MaxNodes - 1,
    open_nodes([item(Root, MaxDepth, Shown)|Back], Back, Children, Room).

open_nodes(Queue, Back0, Children, Room0) :-
    (   var(Queue)
    ->  true
    ;   Queue = [item(Node, Depth, shown(Node, Shown, Cut))|Waiting],
        call(Children, Node, All),
        Lower is Depth - 1,
        (   Lower > 0
        ->  first_few(Room0, All, Kept),
            Limit = max_nodes
        ;   Kept = [],
            Limit = max_depth
        ),
        length(All, Total),
        length(Kept, Count),
        Missing is Total - Count,
        ( Missing =:= 0 -> Cut = whole ; Cut = left_out(Missing, Limit) ),
        Room is Room0 - Count,
        foldl(enqueue(Lower), Kept, Shown, Waiting-Back0, Front-Back),
        open_nodes(Front, Back, Children, Room)
    ).

enqueue(Depth, Child, Shown, Front0-Back0, Front-Back) :-
    Item = item(Child, Depth, Shown),
    (   Child = urgent(_)
    ->  Front = [Item|Front0],
        Back = Back0
    ;   Front = Front0,
        Back0 = [Item|Back]
    ).
