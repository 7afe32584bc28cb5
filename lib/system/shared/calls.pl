/*  The goals that a clause calls, as far as its text shows them. Nothing is run or loaded here.

    A predicate is Module:Name/Arity, with the module that defines it if one does.
*/
% autoload: no
:- module('$calls',
          [ body_goal/3, goal_predicate/2, meta_declaration/2, is_own_predicate/1,
            predicate_rule/4, numbered_rule/4, inferred_declaration/2, argument/3
          ]).

:- use_module(wrappers).

% inferred_declaration(Predicate, Declaration): an undeclared predicate calls its arguments.
:- dynamic(inferred_declaration/2).

% Body, which has its module, calls Module:Goal. Around says what encloses that, innermost first:
% goals that call their arguments, and `followed` for a construct that goes on after it. Such a goal
% comes before those inside it, so that the caller may load its declaration. A goal that is not
% known yet is given as call(Variable).
body_goal(Module:Body, Goal, Around) :-
    goal(Body, Module, [], Goal, Around).

goal(Body, Module, Outer, Goal, Around) :-
    (   ( var(Body) ; Body = Inner:_, var(Inner) )
    ->  Goal = Module:call(Body), Around = Outer
    ;   \+ callable(Body)
    ->  fail
    ;   Body = Inner:Plain
    ->  atom(Inner),
        goal(Plain, Inner, Outer, Goal, Around)
    ;   control(Body, _, _)
    ->  control(Body, Part, Position),
        ( Position == last -> Enclosing = Outer ; Enclosing = [followed|Outer] ),
        goal(Part, Module, Enclosing, Goal, Around)
    ;   (   Goal = Module:Body, Around = Outer
        ;   argument_goal(Body, Module, Argument),
            goal(Argument, Module, [Module:Body|Outer], Goal, Around)
        )
    ).

control((Part, Rest), Part, Position) :-
    ( Rest == true -> Position = last ; Position = first ).
control((_, Part), Part, last).
control((Part -> _), Part, first).
control((_ -> Part), Part, last).
control((Part *-> _), Part, first).
control((_ *-> Part), Part, last).
control((Part ; _), Part, last).
control((_ ; Part), Part, last).
control('|'(Part, _), Part, last).
control('|'(_, Part), Part, last).

argument_goal(Goal, Module, Inner) :-
    goal_predicate(Module:Goal, Home:Name/Arity),
    (   Home:Name == yall:(>>)
    ->  lambda_body(Goal, Inner)
    ;   Home == lambda
    ->  Goal =.. [_|Arguments],
        ( Name == (\) -> Arguments = [Lambda|Given] ; Name == (+\), Arguments = [_, Lambda|Given] ),
        hat_body(Lambda, Given, Inner)
    ;   Home:Name/Arity == prolog_main:main/0
    ->  Inner = main(_)
    ;   Name/Arity == apply/2, '$module_class'(Home, system)
    ->  Goal = apply(Closure, Extra),
        is_list(Extra),
        extended(Closure, Extra, Inner)
    ;   meta_declaration(Module:Goal, Context:Declaration),
        argument(Position, Declaration, Kind),
        arg(Position, Goal, Argument),
        called_as(Kind, Argument, Plain),
        Inner = Context:Plain
    ).

% Unlike arg/3, this enumerates under --iso too.
argument(Position, Term, Argument) :-
    compound_name_arity(Term, _, Arity),
    between(1, Arity, Position),
    arg(Position, Term, Argument).

% The goal arguments of Goal run in Context.
meta_declaration(Module:Goal, Context:Declaration) :-
    (   '$predicate_attribute'(Module:Goal, meta_predicate, Declaration)
    ->  Context = Module
    ;   goal_predicate(Module:Goal, Predicate),
        inferred_declaration(Predicate, Declaration),
        Predicate = Context:_
    ),
    compound(Declaration).

called_as(Kind, Argument, Goal) :-
    (   var(Argument)
    ->  ( Kind == 0 -> Goal = Argument ; integer(Kind) ; Kind == (^) ; Kind == (//) )
    ;   integer(Kind)
    ->  length(Extra, Kind),
        extended(Argument, Extra, Goal)
    ;   Kind == (^)
    ->  ( Argument = _^Inner -> called_as(^, Inner, Goal) ; Goal = Argument )
    ;   Kind == (//)
    ->  catch('$dcg_goal'(Argument, _, _, Goal), error(_, _), fail)
    ).

extended(Closure, Extra, Goal) :-
    (   var(Closure)
    ->  true
    ;   Closure = Module:Plain
    ->  Goal = Module:Whole,
        extended(Plain, Extra, Whole)
    ;   callable(Closure),
        parts(Closure, Name, Given),
        append(Given, Extra, Arguments),
        Goal =.. [Name|Arguments]
    ).

parts(Term, Name, Arguments) :-
    (   atom(Term)
    ->  Name = Term, Arguments = []
    ;   compound_name_arguments(Term, Name, Arguments)
    ).

lambda_body(Goal, Inner) :-
    Goal =.. [_, Parameters, Body|Given],
    nonvar(Parameters),
    ( Parameters = _/List -> true ; List = Parameters ),
    is_list(List),
    same_length(List, Taken),
    append(Taken, Extra, Given),
    extended(Body, Extra, Inner).

% Each `Parameter^` takes one of the Given arguments.
hat_body(Lambda, Given, Inner) :-
    (   nonvar(Lambda), Lambda = _^Body
    ->  Given = [_|Rest],
        hat_body(Body, Rest, Inner)
    ;   extended(Lambda, Given, Inner)
    ).

goal_predicate(Module:Goal, Home:Name/Arity) :-
    functor(Goal, Name, Arity, _),
    (   catch('$defining_module'(Module:Goal, Defining), error(_, _), fail)
    ->  Home = Defining
    ;   Home = Module
    ).

% The module '$goals' holds what call/1 has compiled.
is_own_predicate(Module:_) :-
    '$module_class'(Module, user),
    Module \== '$goals'.

% Place is File:Line, or `none` for a rule that was asserted.
predicate_rule(Predicate, Head, Body, Place) :-
    stored_head(Predicate, Module:Head),
    '$predicate_attribute'(Module:Head, number_of_rules, Rules),
    Rules > 0,
    '$clause'(Module:Head, Stored, Reference),
    Stored \== true,
    acyclic_term(Stored),
    '$clause_origin'(Reference, _, Origin, _),
    ( Origin = _:_ -> Place = Origin ; Place = none ),
    Body = Module:Stored.

numbered_rule(Predicate, Number, Head, Module:Body) :-
    stored_head(Predicate, Module:Head),
    call_nth('$clause'(Module:Head, Body, _), Number),
    acyclic_term(Body).

stored_head(Module:Name/Arity, Module:Head) :-
    functor(Plain, Name, Arity),
    (   '$predicate_attribute'(Module:Plain, tabled, _)
    ->  inner_head(table, Plain, Head)
    ;   Head = Plain
    ).
