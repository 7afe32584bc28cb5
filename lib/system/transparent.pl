/*  Calls whose context module is not the one that defines them. The engine hands each call of a
    `module_transparent` predicate to @/2.
*/
:- module('$transparent', [(@)/2]).

:- use_module(shared/interpreting).

:- meta_predicate(@(0, +)).

%!  @(:Goal, +Context) is nondet.
%   Calls Goal, whose meta-arguments mean what they do in the module Context.
@(Qualified, Context) :-
    strip_module(Qualified, Module, Goal),
    (   \+ callable(Goal)
    ->  call(Context:Goal)
    ;   control(Goal, _, _, _, _, _)
    ->  in_context(Goal, Module, Context, Body),
        call(Body)
    ;   predicate_property(Module:Goal, built_in)
    ->  call(Context:Goal)
    ;   '$predicate_attribute'(Module:Goal, meta_predicate, _)
    ->  with_qualified_arguments(Goal, Context, Module, NewGoal),
        call(Module:NewGoal)
    ;   '$predicate_attribute'(Module:Goal, transparent, _)
    ->  '$defining_module'(Module:Goal, Home),
        call_clauses(Home, Goal, Context)
    ;   call(Module:Goal)
    ).

call_clauses(Home, Goal, Context) :-
    '$choice_level'(Level),
    '$clause'(Home:Goal, Body),
    in_context(Body, Home, Context, NewBody),
    '$interpret'(NewBody, system, Level).

in_context(Goal, Home, Context, NewGoal) :-
    (   var(Goal)
    ->  NewGoal = call(Context:Goal)
    ;   control(Goal, First, Second, NewGoal, NewFirst, NewSecond)
    ->  in_context(First, Home, Context, NewFirst),
        in_context(Second, Home, Context, NewSecond)
    ;   ( Goal == ! ; Goal = _:_ )
    ->  NewGoal = Goal
    ;   NewGoal = @(Home:Goal, Context)
    ).

control((A, B), A, B, (C, D), C, D).
control((A ; B), A, B, (C ; D), C, D).
control((A -> B), A, B, (C -> D), C, D).
control((A *-> B), A, B, (C *-> D), C, D).
control(\+ A, A, true, \+ C, C, _).
