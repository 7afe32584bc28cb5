/*  The goals that run when a program starts, and when the process ends.
*/
:- module('$lifetime', [at_halt/1, cancel_halt/1, '$start_program'/0, '$run_halt_hooks'/0]).

:- meta_predicate(at_halt(0)).

% Of several goals for `main`, the last counts.
'$start_program' :-
    forall(retract(system:'$init_goal'(start(program), Goal, Place)), run_or_halt(Goal, Place)),
    findall(Goal-Place, retract(system:'$init_goal'(start(main), Goal, Place)), Mains),
    '$last'(Mains, Main-MainPlace),
    run_or_halt(Main, MainPlace),
    halt.

run_or_halt(Goal, Place) :-
    (   catch_with_backtrace(Goal, Ball, ( '$print_uncaught'(Place, Goal, Ball), halt(2) ))
    ->  true
    ;   print_message(error, located(Place, goal_failed(initialization, Goal))),
        halt(1)
    ).

%!  at_halt(:Goal) is det.
%   Runs Goal at halt/1. Goals given while a file loads run in that order, after any others.
at_halt(Goal) :-
    (   '$source'(_, _, _, _, _)
    ->  assertz(system:'$at_halt'(Goal))
    ;   asserta(system:'$at_halt'(Goal))
    ).

%!  cancel_halt(+Reason) is det.
%   In a goal of at_halt/1: makes halt/1 fail.
cancel_halt(Reason) :-
    throw(cancel_halt(Reason)).

% Each goal runs once, even if it calls halt/1 itself.
'$run_halt_hooks' :-
    (   retract(system:'$at_halt'(Goal))
    ->  run_hook(Goal),
        '$run_halt_hooks'
    ;   true
    ).

run_hook(Goal) :-
    (   catch_with_backtrace(Goal, Ball, true)
    ->  (   var(Ball)
        ->  true
        ;   Ball = cancel_halt(_)
        ->  print_message(informational, Ball),
            fail
        ;   print_message(error, Ball)
        )
    ;   print_message(warning, goal_failed(at_halt, Goal))
    ).
