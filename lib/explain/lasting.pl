% Counters and lists in the arguments of a term, which backtracking does not undo.
% autoload: no
:- module(explain_lasting, [count/3, push/4, pushed/3]).

:- use_module(library(lists)).

%!  count(+Position, +Holder, -Count) is det.
count(Position, Holder, Count) :-
    arg(Position, Holder, Before),
    Count is Before + 1,
    nb_setarg(Position, Holder, Count).

%!  push(+Position, +Holder, +Term, -Copy) is det.
%   Adds a Copy of Term to the list. The older elements are not copied again.
push(Position, Holder, Term, Copy) :-
    arg(Position, Holder, Older),
    nb_setarg(Position, Holder, [Term]),
    arg(Position, Holder, List),
    nb_linkarg(2, List, Older),
    List = [Copy|_].

%!  pushed(+Position, +Holder, -Terms) is det.
%   Terms are in the order in which they were pushed.
pushed(Position, Holder, Terms) :-
    arg(Position, Holder, LastFirst),
    reverse(LastFirst, Terms).
