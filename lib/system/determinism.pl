/*  Goals and predicates that must succeed exactly once.
*/
:- module('$determinism', [($)/0, ($)/1, det/1, '$call_det'/3, '$no_matching_rule'/2]).

:- use_module(shared/wrappers).

:- meta_predicate(($(0), det(:), '$call_det'(0, +, +))).

%!  $ is det.
%   In a clause: cuts, and raises a determinism error unless the rest of the body succeeds and
%   leaves no choice point.
($).

%!  $(:Goal) is det.
%   Calls Goal, and raises a determinism error unless it succeeds and leaves no choice point.
$(Goal) :-
    (   Goal = user:Culprit
    ->  true
    ;   Culprit = Goal
    ),
    '$call_det'(Goal, Culprit, goal).

%!  det(:Predicates) is det.
%   Declares that each call of Predicates succeeds and leaves no choice point. One that does not
%   raises a determinism error, or does what the flag `determinism_error` says.
det(Predicates) :-
    '$mark_predicates'(Predicates, det),
    '$declared_heads'(Predicates, Heads),
    forall('$member'(Module:Head, Heads), check_calls(Module, Head)).

check_calls(Module, Head) :-
    functor(Head, Name, Arity),
    inner_head(det, Head, Inner),
    functor(Inner, InnerName, _),
    (   Module == user
    ->  Culprit = Name/Arity
    ;   Culprit = Module:Name/Arity
    ),
    '$wrap_predicate'(Module:Head, InnerName, '$call_det'(Inner, Culprit, property)).

'$call_det'(Goal, Culprit, Source) :-
    (   call_cleanup(Goal, Exited = true)
    *-> (   Exited == true
        ->  true
        ;   broken_promise(Culprit, nondet, Source)
        )
    ;   broken_promise(Culprit, fail, Source),
        fail
    ).

broken_promise(Culprit, Found, Source) :-
    (   Source == goal
    ->  true
    ;   Caller = Culprit
    ),
    Error = error(determinism_error(Culprit, det, Found, Source), context(Caller, _)),
    current_prolog_flag(determinism_error, Action),
    (   Action == error
    ->  throw(Error)
    ;   Action == warning
    ->  print_message(warning, Error)
    ;   true
    ).

'$no_matching_rule'(Goal, Predicate) :-
    throw(error(existence_error(matching_rule, Goal), context(Predicate, _))).
