/*  Timing a goal. */
:- module(prolog_statistics, [time/1, call_time/2, call_time/3]).

:- meta_predicate((time(0), call_time(0, -), call_time(0, -, -))).

%!  time(:Goal) is nondet.
%   Calls Goal, and each time it succeeds, fails or throws, reports on standard error the
%   inferences and time it took since it was last entered.
time(Goal) :-
    measured(Goal, Used, Outcome),
    print_message(information, time_used(Used)),
    conclude(Outcome).

%!  call_time(:Goal, -Time) is nondet.
%   As time/1, but gives each solution's cost as a dict time{cpu, inferences, wall}.
call_time(Goal, Time) :- call_time(Goal, Time, true).

%!  call_time(:Goal, -Time, -Result) is nondet.
%   As call_time/2, with Result true for each solution, and false when there are no more.
call_time(Goal, Time, Result) :-
    measured(Goal, used(Inferences, Cpu, Wall), Outcome),
    ( Outcome = throw(Ball) -> throw(Ball) ; Result = Outcome ),
    dict_pairs(Time, time, [cpu-Cpu, inferences-Inferences, wall-Wall]).

conclude(true).
conclude(throw(Ball)) :- throw(Ball).

%   The inferences that measuring itself takes are found by measuring `true`, and left out.
measured(Goal, used(Inferences, Cpu, Wall), Outcome) :-
    clocked(true, used(Least, _, _), _),
    clocked(Goal, used(Counted, Cpu, Wall), Outcome),
    Inferences is max(1, Counted - Least + 1).

clocked(Goal, Used, Outcome) :-
    Clock = since(_),
    restart(Clock),
    (   catch(called(Goal, IsLast), Ball, true),
        used_since(Clock, Used),
        (   nonvar(Ball)
        ->  !,
            Outcome = throw(Ball)
        ;   IsLast == true
        ->  !,
            Outcome = true
        ;   (   Outcome = true
            ;   restart(Clock),
                fail
            )
        )
    ;   used_since(Clock, Used),
        Outcome = false
    ).

called(Goal, IsLast) :-
    prolog_current_choice(Before),
    call(Goal),
    prolog_current_choice(After),
    ( Before == After -> IsLast = true ; IsLast = false ).

restart(Clock) :-
    readings(Start),
    nb_setarg(1, Clock, Start).

readings(readings(Inferences, Cpu, Wall)) :-
    get_time(Wall),
    statistics(cputime, Cpu),
    statistics(inferences, Inferences).

used_since(since(readings(Inferences0, Cpu0, Wall0)), used(Inferences, Cpu, Wall)) :-
    readings(readings(Inferences1, Cpu1, Wall1)),
    Inferences is Inferences1 - Inferences0,
    Cpu is Cpu1 - Cpu0,
    Wall is Wall1 - Wall0.

:- multifile(prolog:message//1).

prolog:message(time_used(used(Inferences, Cpu, Wall))) -->
    { ( Wall > 0 -> Share is min(100, integer(100 * Cpu / Wall)) ; Share = 100 ),
      ( Cpu > 0 -> Lips is integer(Inferences / Cpu) ; Lips = 'Infinite' )
    },
    [ '~D inferences, ~3f CPU in ~3f seconds (~d% CPU, ~w Lips)'-
      [Inferences, Cpu, Wall, Share, Lips] ].
