/*  Carries a backtrace through an interpreter, which catches a ball and throws it again, and adds
    the clauses that it was running, of which the engine has no frames.
*/
% autoload: no
:- module('$rethrow',
          [ keep_backtrace/1, is_unwinding/1, end_unwinding/0, add_caller/2, throw_again/1,
            whole_backtrace/2
          ]).

% kept(Entry) is as the engine gives it, and caller(Reference, Module:Name/Arity) is an interpreted
% clause with what it was calling. Both are newest first.
:- dynamic((kept/1, caller/2)).

most_runs(128).

%   keep_backtrace(+Ball)
%   catch_with_backtrace/3 has just caught Ball.
keep_backtrace(Ball) :-
    ( '$take_backtrace'(Ball, Entries) -> true ; Entries = [] ),
    retractall(kept(_)),
    retractall(caller(_, _)),
    forall('$member'(Entry, Entries), assertz(kept(Entry))),
    copy_term_nat(Ball, Plain),
    nb_setval('$kept_ball', Plain),
    set_flag('$is_unwinding', 1).

%   is_unwinding(+Ball)
%   Ball is the one that was kept last, and end_unwinding/0 has not been called since.
is_unwinding(Ball) :-
    get_flag('$is_unwinding', 1),
    is_kept(Ball).

end_unwinding :-
    set_flag('$is_unwinding', 0).

is_kept(Ball) :-
    nb_current('$kept_ball', Kept),
    copy_term_nat(Ball, Plain),
    Kept =@= Plain.

%   add_caller(+Reference, +Module:Goal)
%   The ball leaves the clause Reference, which was calling Goal.
add_caller(Reference, Qualified) :-
    strip_module(Qualified, Module, Goal),
    functor(Goal, Name, Arity, _),
    assertz(caller(Reference, Module:Name/Arity)).

% The frame of this clause tells a ball that goes on from an equal one that is new.
throw_again(Ball) :-
    throw(Ball).

%   whole_backtrace(+Ball, -Entries)
%   As '$take_backtrace'/2, from where Ball was first thrown.
whole_backtrace(Ball, Entries) :-
    '$take_backtrace'(Ball, Taken),
    (   Taken = [frames('$rethrow':throw_again/1, _, _, _, _)|Since],
        is_kept(Ball)
    ->  findall(Reference-Callee, retract(caller(Reference, Callee)), Calls),
        clumped(Calls, Runs),
        most_runs(Most),
        interpreted(Runs, Most, Outer, Since),
        findall(Entry, retract(kept(Entry)), Entries, Outer)
    ;   Entries = Taken
    ).

% Finding the number of a clause takes time, so only Room runs of equal calls are kept.
interpreted([], _, Since, Since).
interpreted([Run|Runs], Room, Entries, Since) :-
    (   Room =:= 0
    ->  aggregate_all(sum(Count), '$member'(_-Count, [Run|Runs]), Omitted),
        Entries = [omitted(Omitted)|Since]
    ;   ( frames(Run, Frames) -> Entries = [Frames|Later] ; Entries = Later ),
        Left is Room - 1,
        interpreted(Runs, Left, Later, Since)
    ).

% Fails if the clause has been erased.
frames(Reference-(Module:Name/Arity)-Count,
       frames(Owner:Caller/CallerArity, Number, Place, Home:Name/Arity, Count)) :-
    '$clause_origin'(Reference, Owner:Head, Origin, _),
    functor(Head, Caller, CallerArity, _),
    nth_clause(_, Number, Reference),
    ( Origin = _:_ -> Place = Origin ; Place = none ),
    functor(Goal, Name, Arity),
    ( '$defining_module'(Module:Goal, Home) -> true ; Home = Module ).
