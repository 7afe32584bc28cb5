% The observer that wants a proof: proving(Depth) follows the calls down to Depth.
% autoload: no
:- module(explain_proving, [substeps/2]).

:- use_module(library(lists)).
:- use_module(budget).
:- use_module(lasting).
:- use_module(solve).

:- multifile((explain_solve:watch/3, explain_solve:enter/3)).

explain_solve:watch(proving(Deepest), task(_, Kind, _, _, Path), Run) :-
    (   Kind = clauses(_),
        \+ ( Path = path(_, Depth, _), Depth < Deepest, may_explain(Path) )
    ->  call(Run, unwatched)
    ;   call(Run, proving(Deepest))
    ).

explain_solve:enter(proving(Deepest), Event, Frame) :-
    (   ( Event == negated ; Event = empty_table(_) )
    ->  Frame = unwatched
    ;   Frame = proving(Deepest),
        keep_samples(Event)
    ).

% Of the solutions of findall/3 and forall/2, the first few keep their proofs.
keep_samples(Event) :-
    (   Event = collecting(Record)
    ->  Record = samples(0, [])
    ;   Event = solution(Record, Done),
        count(1, Record, Count),
        Count =< 5
    ->  reverse(Done, Proof),
        push(2, Record, Proof, _)
    ;   true
    ).

%!  substeps(+How, -Steps) is det.
%   Steps are those that a step rests on, tables aside.
substeps(How, Steps) :-
    (   ( How = clause(_, _, Steps) ; How = inside(Steps) ; How = caught(_, Steps) )
    ->  true
    ;   How = solutions(Record),
        nonvar(Record)
    ->  pushed(2, Record, Proofs),
        append(Proofs, Steps)
    ;   Steps = []
    ).
