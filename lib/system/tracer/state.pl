/*  The settings of the tracer, and which calls the engine hands to it.

    The tracer is `off`, or it will `creep` to the next port, or `leap` to the next spy point. While
    it skips a goal, interception is paused, and the goal runs as compiled code.
*/
% autoload: no
:- module('$tracer_state',
          [ is_debugging/0, mode/1, set_mode/1, leap/0, count_leapt_call/0,
            skip_to/1, end_skip/1, untraced/1, spy_point/2, set_spy_point/2, port_is/2, set_port/3,
            port_name/1
          ]).

:- meta_predicate(untraced(0)).

% spy_point(Head, Module): Module defines Head, whose arguments are distinct variables.
% port_is(Property, Port): Property is `leashed` or `visible`.
:- dynamic((mode/1, skip_depth/1, spy_point/2, port_is/2)).

mode(off).

port_is(leashed, call).
port_is(leashed, exit).
port_is(leashed, redo).
port_is(leashed, fail).
port_is(leashed, exception).
port_is(visible, call).
port_is(visible, unify).
port_is(visible, exit).
port_is(visible, redo).
port_is(visible, fail).
port_is(visible, exception).

port_name(Port) :-
    '$member'(Port, [call, unify, exit, redo, fail, exception]).

set_port(Property, Port, Holds) :-
    retractall(port_is(Property, Port)),
    ( Holds == true -> assertz(port_is(Property, Port)) ; true ).

% The standard calls the values of the flag `on` and `off`.
is_debugging :-
    current_prolog_flag(debug, Value),
    memberchk(Value, [true, on]).

% A leap keeps track of this many calls. Then, for speed and to keep last calls free, only the
% calls of spy points are intercepted.
followed_calls(20000).

set_mode(Mode) :-
    retractall(mode(_)),
    assertz(mode(Mode)),
    followed_calls(Count),
    set_flag('$followed_calls', Count),
    resume.

resume :-
    (   mode(off)
    ->  '$intercept'(none)
    ;   % Loading it later would make calls that it is needed for.
        Hook = '$intercepted'(_, _),
        ( '$defining_module'(system:Hook, _) -> true ; '$autoload'(system, Hook) ),
        (   get_flag('$followed_calls', 0)
        ->  '$intercept'(spied)
        ;   '$intercept'(all)
        )
    ).

leap :-
    ( spy_point(_, _), is_debugging -> set_mode(leap) ; set_mode(off) ).

count_leapt_call :-
    (   mode(leap)
    ->  flag('$followed_calls', Left, max(0, Left - 1)),
        ( Left =:= 1 -> '$intercept'(spied) ; true )
    ;   true
    ).

%   Shows nothing until a goal at Depth or less is left.
skip_to(Depth) :-
    retractall(skip_depth(_)),
    assertz(skip_depth(Depth)),
    '$pause_interception'.

%   Fails if the skip goes on after a goal at Depth.
end_skip(Depth) :-
    skip_depth(Awaited),
    Depth =< Awaited,
    resume.

%   Calls Goal once, with no call intercepted.
untraced(Goal) :-
    (   '$interception_is_paused'
    ->  once(Goal)
    ;   setup_call_cleanup('$pause_interception', once(Goal), resume)
    ).

set_spy_point(Module:Head, IsSet) :-
    retractall(spy_point(Head, Module)),
    ( IsSet == true -> assertz(spy_point(Head, Module)) ; true ),
    findall(Spied, spy_point(Spied, _), Heads),
    '$set_spied'(Heads).
