/*  Announcing events to whatever has asked to hear of them. */
:- module(broadcast,
          [ listen/2, listen/3, unlisten/1, unlisten/2, unlisten/3, listening/3, broadcast/1,
            broadcast_request/1
          ]).

:- meta_predicate((listen(?, 0), listen(+, ?, 0), unlisten(+, ?, 0))).

:- dynamic(listener/3).

%!  listen(+Event, :Goal) is det.
%   As listen/3, with the module of Goal as the listener.
listen(Event, Module:Goal) :- listen(Module, Event, Module:Goal).

%!  listen(+Listener, +Event, :Goal) is det.
%   Goal is to be called for each broadcast that unifies with Event. Listener is any name.
listen(Listener, Event, Goal) :-
    (   listener(OldEvent, Listener, OldGoal),
        OldEvent-OldGoal =@= Event-Goal
    ->  true
    ;   asserta(listener(Event, Listener, Goal))
    ).

%!  unlisten(+Listener) is det.
%!  unlisten(+Listener, ?Event) is det.
%!  unlisten(+Listener, ?Event, :Goal) is det.
%   Undoes the calls of listen/3 that unify with the arguments.
unlisten(Listener) :- retractall(listener(_, Listener, _)).
unlisten(Listener, Event) :- retractall(listener(Event, Listener, _)).
unlisten(Listener, Event, Goal) :- retractall(listener(Event, Listener, Goal)).

%!  listening(?Listener, ?Event, ?Goal) is nondet.
%   A call of listen/3 with these arguments is in force.
listening(Listener, Event, Goal) :- listener(Event, Listener, Goal).

%!  broadcast(+Event) is det.
%   Runs the goal of each listener to Event, the newest first, through all its solutions, and undoes the bindings.
broadcast(Event) :- forall(broadcast_request(Event), true).

%!  broadcast_request(?Event) is nondet.
%   The goal of some listener to Event succeeds.
broadcast_request(Event) :-
    listener(Event, _, Goal),
    call(Goal).
