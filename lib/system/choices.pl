/*  Cutting from afar, as an interpreter does for the cuts of the program that it runs.
*/
:- module('$choices', [prolog_current_choice/1, prolog_cut_to/1, call_cleanup/3]).

:- meta_predicate(call_cleanup(0, ?, 0)).

%!  prolog_current_choice(-Choice) is det.
%   Choice stands for the choice points that there are now.
prolog_current_choice('$choice'(Level)) :-
    '$choice_level'(Level).

%!  prolog_cut_to(+Choice) is det.
%   Discards the choice points made since prolog_current_choice/1 gave Choice.
prolog_cut_to(Choice) :-
    (   nonvar(Choice),
        Choice = '$choice'(Level)
    ->  '$cut'(Level)
    ;   must_be(nonvar, Choice),
        type_error(choice, Choice)
    ).

%!  call_cleanup(:Goal, ?Catcher, :Cleanup) is nondet.
%   As setup_call_catcher_cleanup/4 with nothing to set up.
call_cleanup(Goal, Catcher, Cleanup) :-
    setup_call_catcher_cleanup(true, Goal, Catcher, Cleanup).
