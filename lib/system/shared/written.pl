/*  Goals in the form in which the program wrote them.
*/
% autoload: no
:- module('$written', [as_written/5, written_name/3, given_name/2]).

:- use_module(expansions).
:- use_module(wrappers).

%   as_written(+Goal, +Module, +Home, -Shown, -Note)
%   Shown stands for Goal, which Module calls and Home defines. Note is a text to follow it.
as_written(Goal, Module, Home, Shown, Note) :-
    (   Goal = call_continuation(_)
    ->  written_argument(Module, 1, Goal, Plain),
        Note = ''
    ;   compound(Goal)
    ->  compound_name_arguments(Goal, Stored, Args),
        maplist(written_argument(Module, 8), Args, ShownArgs),
        written_name(Stored, Name, Note),
        compound_name_arguments(Plain, Name, ShownArgs)
    ;   written_name(Goal, Plain, Note)
    ),
    ( Home \== user, '$module_class'(Home, user) -> Shown = Home:Plain ; Shown = Plain ).

written_name(Stored, Name, Note) :-
    (   inner_name(Wrapper, Outer, Stored)
    ->  wrapper_note(Wrapper, Note),
        written_name(Outer, Name, _)
    ;   Name = Stored,
        Note = ''
    ).

wrapper_note(table, ' for its table').
wrapper_note(det, ' for det/1').

% Puts back the constraints and lambdas that stand in Argument, down to Depth. The frames of a
% continuation are the tracer's own, and are left out.
written_argument(Module, Depth, Argument, Shown) :-
    (   ( \+ callable(Argument) ; Depth =:= 0 ; Argument = [_|_] ; is_dict(Argument) )
    ->  Shown = Argument
    ;   Argument = call_continuation(Frames),
        nonvar(Frames)
    ->  Shown = call_continuation(...)
    ;   inlined_constraint(Argument, Constraint)
    ->  Shown = Constraint
    ;   written_lambda(Argument, Module, Lambda)
    ->  Shown = Lambda
    ;   compound(Argument),
        compound_name_arguments(Argument, Name, Args),
        \+ nth1(5, Args, _)
    ->  Deeper is Depth - 1,
        maplist(written_argument(Module, Deeper), Args, ShownArgs),
        compound_name_arguments(Shown, Name, ShownArgs)
    ;   Shown = Argument
    ).

written_lambda(Closure, Module, Parameters>>Body) :-
    functor(Closure, Name, _, _),
    is_lambda_name(Name),
    current_predicate(Module:Name/Arity),
    functor(General, Name, Arity),
    '$clause'(Module:General, _, Reference),
    !,
    '$clause_source'(Reference, source(_, Head, Stored, Names, _, _)),
    lambda_parts((Head :- Stored), Copy, Bindings, Goal),
    Closure =.. [_|Given],
    Head =.. [_|Args],
    append(Given, _, Args),
    show_copied_values(Copy),
    exclude(is_from(Closure), Names, Local),
    maplist(give_name, Local),
    maplist(arg(2), Bindings, Parameters),
    written_argument(Module, 4, Goal, Body).

% Such a variable is made to be shown, and is never bound.
give_name(Name = Variable) :-
    put_attr(Variable, '$written', Name).

%   given_name(@Variable, -Name)
%   Variable is local to a lambda that as_written/5 has put back, where it was called Name.
given_name(Variable, Name) :-
    get_attr(Variable, '$written', Name).

show_copied_values(Copy) :-
    (   (   Copy = copy_term_nat(Originals, Copies)
        ;   Copy = (_, copy_term_nat(_-Originals, _-Copies))
        )
    ->  maplist(show_value, Originals, Copies)
    ;   true
    ).

show_value(Original, Copy) :-
    ( nonvar(Original) -> Copy = Original ; true ).

is_from(Closure, _ = Value) :-
    ( nonvar(Value) -> true ; term_variables(Closure, Variables), contains_var(Value, Variables) ).
