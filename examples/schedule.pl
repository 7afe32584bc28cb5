% The quickest way for two cooks to make dinner: scheduling with library(clpfd).
%
%   hornbill -g main -t halt examples/schedule.pl

:- use_module(library(clpfd)).

% step(Name, Minutes, Cooks, StepsBefore)
step(chop,   10, 1, []).
step(dough,  15, 1, []).
step(rise,   20, 0, [dough]).
step(sauce,  15, 1, [chop]).
step(salad,  10, 1, [chop]).
step(top,     5, 2, [rise, sauce]).
step(bake,   15, 0, [top]).
step(table,  10, 1, []).
step(serve,   5, 2, [bake, salad, table]).

%!  plan(+Cooks, -Tasks, -End) is nondet.
%   Tasks gives each step a start, and all are over by End. The shortest plans come first.
plan(Cooks, Tasks, End) :-
    findall(task(_, Minutes, _, Needed, Name), step(Name, Minutes, Needed, _), Tasks),
    maplist(arg(1), Tasks, Starts),
    Starts ins 0..120,
    cumulative(Tasks, [limit(Cooks)]),
    maplist(in_order(Tasks), Tasks),
    memberchk(task(_, _, End, _, serve), Tasks),
    labeling([min(End)], [End|Starts]).

in_order(Tasks, task(Start, _, _, _, Name)) :-
    step(Name, _, _, Before),
    maplist(ends_by(Tasks, Start), Before).

ends_by(Tasks, Time, Name) :-
    memberchk(task(_, _, End, _, Name), Tasks),
    End #=< Time.

main :-
    once(plan(2, Tasks, End)),
    msort(Tasks, ByStart),
    forall(member(task(From, _, To, _, Name), ByStart),
           format("~t~d~3| to ~t~d~9|  ~w~n", [From, To, Name])),
    format("Dinner takes ~d minutes.~n", [End]).
