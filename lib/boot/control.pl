/*  Control. In a clause body the compiler expands most of these inline; the clauses here serve a
    goal that is built at run time.
*/

:- meta_predicate
    \+(0), not(0), once(0), ignore(0), forall(0, 0),
    findall(?, 0, -), findall(?, 0, -, ?),
    call_cleanup(0, 0), setup_call_cleanup(0, 0, 0), setup_call_catcher_cleanup(0, 0, ?, 0).

%!  true is det.
%   Succeeds. ISO 7.8.1.
true.

%!  fail is failure.
%   Fails. ISO 7.8.2.
fail :- fail.

%!  false is failure.
%   Fails. ISO 8.15.5.
false :- fail.

%!  ! is det.
%   Discards the choices made since its clause was picked. ISO 7.8.4.
!.

%!  call(:Goal) is nondet.
%!  call(:Goal, ?Extra, ...) is nondet.
%   Calls Goal with up to 11 extra arguments added. A cut in Goal is local to it. ISO 7.8.3, 8.15.4.

%!  (:First, :Second) is nondet.
%   Calls First and then Second. ISO 7.8.5.
(First, Second) :- call((First, Second)).

%!  (:Either ; :Or) is nondet.
%   Calls Either, and on backtracking Or. With `->` or `*->` on the left, Or is the else part. ISO 7.8.6.
(Either ; Or) :- call((Either ; Or)).

%!  (:Condition -> :Then) is nondet.
%   Calls Then for the first solution of Condition. ISO 7.8.7.
(Condition -> Then) :- call((Condition -> Then)).

%!  (:Condition *-> :Then) is nondet.
%   Calls Then for every solution of Condition; an else part runs only if there is none.
(Condition *-> Then) :- call((Condition *-> Then)).

%!  \+(:Goal) is semidet.
%   True when Goal has no solution. ISO 8.15.1.
\+ Goal :- \+ Goal.

%!  not(:Goal) is semidet.
%   The same as `\+ Goal`.
not(Goal) :- \+ Goal.

%!  once(:Goal) is semidet.
%   Calls Goal for its first solution only. ISO 8.15.2.
once(Goal) :- Goal, !.

%!  ignore(:Goal) is det.
%   Calls Goal for its first solution, and succeeds also if there is none.
ignore(Goal) :- ignore(Goal).

%!  forall(:Condition, :Action) is semidet.
%   True when Action holds for every solution of Condition. It binds nothing.
forall(Condition, Action) :- forall(Condition, Action).

%!  repeat is multi.
%   Succeeds again on every backtrack. ISO 8.15.3.
repeat.
repeat :- repeat.

%!  between(+Low, +High, ?Value) is nondet.
%   True when Low =< Value =< High, counting up. High may be `inf` or `infinite`.
between(Low, High, Value) :-
    (   var(Value), integer(Low), integer(High)
    ->  Low =< High,
        '$count_up'(Low, High, Value)
    ;   '$between'(Low, High, Value)
    ).

'$count_up'(Low, High, Value) :- Low =:= High, !, Value = Low.
'$count_up'(Value, _, Value).
'$count_up'(Low, High, Value) :- Next is Low + 1, '$count_up'(Next, High, Value).

%!  \=(?Left, ?Right) is semidet.
%   True when Left and Right do not unify. ISO 8.2.3.
Left \= Right :- Left \= Right.

%!  findall(?Template, :Goal, -List) is det.
%   List holds a copy of Template for each solution of Goal. ISO 8.10.1.
findall(Template, Goal, List) :- findall(Template, Goal, List).

%!  findall(?Template, :Goal, -List, ?Tail) is det.
%   As findall/3, with a list that ends in Tail.
findall(Template, Goal, List, Tail) :-
    '$open_bag'(_),
    (   Goal, '$add_to_bag'(Template), fail
    ;   '$close_bag'(List, Tail)
    ).

%!  call_cleanup(:Goal, :Cleanup) is nondet.
%   As setup_call_cleanup/3 with nothing to set up.
call_cleanup(Goal, Cleanup) :-
    setup_call_catcher_cleanup(true, Goal, _, Cleanup).

%!  setup_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
%   Calls Setup once, then Goal. Cleanup runs exactly once, when Goal gives its last answer, fails,
%   is cut, raises an exception or is interrupted. Signals wait while Setup and Cleanup run.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    setup_call_catcher_cleanup(Setup, Goal, _, Cleanup).

%!  setup_call_catcher_cleanup(:Setup, :Goal, ?Catcher, :Cleanup) is nondet.
%   As setup_call_cleanup/3, but Cleanup runs only if Catcher unifies with the reason: `exit`,
%   `fail`, `!` or `exception(Ball)`.
setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    '$hold_signals',
    (   Setup
    ->  strip_module(Cleanup, _, Plain),
        ( callable(Plain) -> true ; Cleanup ),
        '$call_cleanup'(Goal, Catcher-Cleanup)
    ;   '$release_signals',
        fail
    ).

%   The engine calls this with signals held. An exception that is under way outranks a new one.
'$cleanup'(Catcher-Cleanup, Reason) :-
    (   Catcher = Reason,
        ( Reason = exception(_) -> catch(Cleanup, _, true) ; call(Cleanup) )
    ->  true
    ;   true
    ),
    '$release_signals',
    Reason \== fail.

%   '$interpret'(+Body, +Module, +Level)
%   Runs a body that has no variable for a goal, and whose cuts go back to Level.
'$interpret'((First, Second), Module, Level) :-
    !,
    '$interpret'(First, Module, Level),
    '$interpret'(Second, Module, Level).
'$interpret'((Either ; Or), Module, Level) :-
    !,
    '$interpret_either'(Either, Or, Module, Level).
'$interpret'((Condition -> Then), Module, Level) :-
    !,
    '$interpret_either'((Condition -> Then), fail, Module, Level).
'$interpret'((Condition *-> Then), Module, Level) :-
    !,
    '$interpret_opaque'(Condition, Module),
    '$interpret'(Then, Module, Level).
'$interpret'(!, _, Level) :-
    !,
    '$cut'(Level).
'$interpret'(Goal, Module, _) :-
    Module:Goal.

'$interpret_either'((Condition -> Then), Else, Module, Level) :-
    !,
    (   '$interpret_opaque'(Condition, Module)
    ->  '$interpret'(Then, Module, Level)
    ;   '$interpret'(Else, Module, Level)
    ).
'$interpret_either'((Condition *-> Then), Else, Module, Level) :-
    !,
    (   '$interpret_opaque'(Condition, Module)
    *-> '$interpret'(Then, Module, Level)
    ;   '$interpret'(Else, Module, Level)
    ).
'$interpret_either'(Either, Or, Module, Level) :-
    (   '$interpret'(Either, Module, Level)
    ;   '$interpret'(Or, Module, Level)
    ).

'$interpret_opaque'(Body, Module) :-
    '$choice_level'(Level),
    '$interpret'(Body, Module, Level).

'$cut'(Level) :- '$cut'(Level).
