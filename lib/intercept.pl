/*  Signals: like exceptions, but the handler runs where the signal is sent, and the sender goes on. */
:- module(intercept,
          [ intercept/3, intercept/4, intercept_all/4, nb_intercept_all/4, send_signal/1,
            send_silent_signal/1
          ]).

:- meta_predicate((
       intercept(0, ?, 0), intercept(0, ?, 1, ?), intercept_all(?, 0, ?, -),
       nb_intercept_all(?, 0, ?, -)
   )).

%!  intercept(:Goal, ?Ball, :Handler) is nondet.
%   Calls Goal. For each signal from it that unifies with a copy of Ball, calls that copy of Handler.
intercept(Goal, Ball, Handler) :-
    with_handler(Goal, handler(Ball, Handler, [])).

%!  intercept(:Goal, ?Ball, :Handler, ?Argument) is nondet.
%   As intercept/3, calling Handler with Argument, which is not copied.
intercept(Goal, Ball, Handler, Argument) :-
    with_handler(Goal, handler(Ball, Handler, [Argument])).

with_handler(Goal, Handler) :-
    handlers(Outer),
    call_with([Handler|Outer], Goal, Outer).

handlers(Handlers) :-
    ( nb_current('$intercept', Found) -> Handlers = Found ; Handlers = [] ).

call_with(During, Goal, After) :-
    b_setval('$intercept', During),
    call(Goal),
    b_setval('$intercept', After).

%!  intercept_all(?Template, :Goal, ?Ball, -List) is nondet.
%   List holds Template for each signal that unifies with Ball on the way to a solution of Goal.
intercept_all(Template, Goal, Ball, List) :-
    Seen = seen([]),
    intercept(Goal, Ball, note(Template), Seen),
    arg(1, Seen, Reversed),
    reverse(Reversed, List).

note(Item, Seen) :-
    arg(1, Seen, Earlier),
    setarg(1, Seen, [Item|Earlier]).

%!  nb_intercept_all(?Template, :Goal, ?Ball, -List) is semidet.
%   As intercept_all/4 for the first solution, with the signals of the branches that failed too.
nb_intercept_all(Template, Goal, Ball, List) :-
    setup_call_cleanup(
        gensym('$intercept_', Key),
        ( once(intercept(Goal, Ball, recordz(Key, Template))), findall(Item, recorded(Key, Item), List) ),
        forall(recorded(Key, _, Reference), erase(Reference))).

%!  send_signal(+Signal) is nondet.
%   Calls the handler of the nearest intercept/3 that accepts Signal. It is an error if none does.
send_signal(Signal) :-
    deliver(Signal, throw(error(unintercepted_signal(Signal), _))).

%!  send_silent_signal(+Signal) is nondet.
%   As send_signal/1, but succeeds if nothing accepts Signal.
send_silent_signal(Signal) :-
    deliver(Signal, true).

% A handler's own signals go to the handlers outside it.
deliver(Signal, Otherwise) :-
    handlers(All),
    (   append(_, [handler(Ball, Handler, Arguments)|Outer], All),
        copy_term(Ball-Handler, Signal-Goal)
    ->  call_with(Outer, apply(Goal, Arguments), All)
    ;   call(Otherwise)
    ).

:- multifile(prolog:error_message//1).

prolog:error_message(unintercepted_signal(Signal)) -->
    ['Nothing intercepts the signal ~p'-[Signal]].
