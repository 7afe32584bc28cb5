/*  The lines of a trace.
*/
% autoload: no
:- module('$tracer_display', [show_port/2, show_goals/1, show_variables/2, box_predicate/2]).

:- use_module(state).
:- use_module(names).
:- use_module('../shared/written').
:- use_module('../shared/files').
:- use_module('../shared/showing').

%   Starts a line, and leaves it open.
show_port(Event, Box) :-
    Box = box(Goal, _, Home, Depth, _, _),
    event_text(Event, Box, Text),
    functor(Event, Port, _),
    port_label(Port, Label),
    ( spy_point(Goal, Home) -> Mark = (*) ; Mark = ' ' ),
    start_line,
    format(user_error, ' ~w ~w (~d) ~w', [Mark, Label, Depth, Text]).

% The program may have left a line unfinished. Its output stays as it is.
start_line :-
    flush_output(user_output),
    character_count(user_output, Written),
    flag('$traced_output', Before, Written),
    (   Written =\= Before,
        line_position(user_output, Column),
        Column > 0
    ->  nl(user_error)
    ;   format(user_error, '~N', [])
    ).

port_label(Port, Label) :-
    port_style(Port, Name, Colour),
    (   '$takes_colour'(user_error)
    ->  format(atom(Label), '\e[1;~dm~w\e[0m', [Colour, Name])
    ;   Label = Name
    ).

port_style(call, 'Call:', 32).
port_style(unify, 'Unify:', 34).
port_style(exit, 'Exit:', 32).
port_style(redo, 'Redo:', 33).
port_style(fail, 'Fail:', 31).
port_style(exception, 'Exception:', 35).

event_text(call, Box, Text) :-
    goal_text(Box, Text),
    arg(6, Box, AsCalled),
    ignore(AsCalled = Text).
event_text(unify(Clause), Box, Text) :-
    clause_text(Clause, Box, Text).
event_text(exit, Box, Text) :-
    goal_text(Box, Text).
% A built-in still has the bindings of its last answer.
event_text(redo(How), Box, Text) :-
    (   How == as_called,
        arg(6, Box, AsCalled),
        nonvar(AsCalled)
    ->  Text = AsCalled
    ;   goal_text(Box, Text)
    ).
event_text(fail, Box, Text) :-
    goal_text(Box, Text).
event_text(exception(Ball), Box, Text) :-
    goal_text(Box, Goal),
    ( subsumes_term(error(_, _), Ball) -> arg(1, Ball, Cause) ; Cause = Ball ),
    copy_term_nat(Cause, Copy),
    term_variables(Copy, Variables),
    maplist(anonymous, Variables, Names),
    term_text(Copy, Names, 999, Raised),
    atomics_to_string([Goal, ' raised ', Raised], Text).

goal_text(box(Goal, Module, Home, _, Scope, _), Text) :-
    as_written(Goal, Module, Home, Shown, Note),
    scope_names(Scope, Known),
    names_for(Shown, Known, Names),
    term_text(Shown, Names, 999, Plain),
    string_concat(Plain, Note, Text).

box_predicate(box(Goal, _, Home, _, _, _), Home:Name/Arity) :-
    functor(Goal, Stored, Arity, _),
    written_name(Stored, Name, _).

% A faulty portray/1 must not look like an exception of the goal.
term_text(Term, Names, Priority, Text) :-
    current_prolog_flag(debugger_write_options, All),
    exclude(subsumes_term(attributes(_)), All, Options),
    Own = [variable_names(Names), priority(Priority)],
    append(Own, Options, Chosen),
    catch(format(string(Text), '~W', [Term, Chosen]),
          error(_, _),
          format(string(Text), '~W', [Term, [quoted(true), max_depth(10)|Own]])).

% The head as it is written, its place, and what the call has made of its variables.
clause_text(Clause, Box, Text) :-
    Clause = clause(Reference, _, _),
    Box = box(_, _, Home, _, Scope, _),
    (   named_source(Reference, source(_, Stored, _, Names, Written, Place))
    ->  written_head(Written, Stored, Head),
        as_written(Head, Home, Home, Shown, _),
        term_variables(Head, Variables),
        maplist(anonymous, Variables, Unnamed),
        append(Names, Unnamed, All),
        distinct_names(All, HeadNames),
        term_text(Shown, HeadNames, 999, HeadText),
        place_text(Place, Reference, PlaceText),
        scope_names(Scope, Outer),
        scope_names(in(Box, Clause), Inner),
        clause_names(Clause, Values),
        include(is_news(HeadNames, Head, Outer), Values, News),
        bindings_text(News, Inner, Outer, Bindings),
        atomics_to_string([HeadText, PlaceText|Bindings], Text)
    ;   goal_text(Box, Goal),
        string_concat(Goal, ' by a clause that has been removed', Text)
    ).

written_head(Written, Stored, Head) :-
    (   Written = (Left => _)
    ->  ( Left = (Head, _) -> true ; Head = Left )
    ;   Head = Stored
    ).

place_text(none, Reference, Text) :-
    nth_clause(_, Number, Reference),
    format(string(Text), ' by clause ~d', [Number]).
place_text(File:Line, _, Text) :-
    short_file(File, Name),
    format(string(Text), ' at ~w:~d', [Name, Line]).

% A variable of the head that has a value, or that the caller knows by another name.
is_news(HeadNames, Head, Outer, Name = Value) :-
    memberchk(Name = Variable, HeadNames),
    contains_var(Variable, Head),
    \+ sub_atom(Name, 0, _, _, '_'),
    (   var(Value)
    ->  name_of(Value, Outer, Other),
        Other \== Name
    ;   true
    ).

bindings_text([], _, _, []).
bindings_text([First|Others], Inner, Outer, [' with ', Text]) :-
    maplist(binding_text(Inner, Outer), [First|Others], Texts),
    atomic_list_concat(Texts, ', ', Text).

binding_text(Inner, Outer, Name = Value, Text) :-
    (   var(Value),
        name_of(Value, Outer, ValueText)
    ->  true
    ;   names_for(Value, Inner, Names),
        term_text(Value, Names, 699, ValueText)
    ),
    atomics_to_string([Name, ' = ', ValueText], Text).

% The innermost ten are enough to tell a loop.
show_goals(Box) :-
    show_goals(Box, 10).

show_goals(Box, Count) :-
    (   Box == none
    ->  true
    ;   Count =:= 0
    ->  format(user_error, '     ...~n', [])
    ;   Box = box(_, _, _, Depth, Scope, _),
        goal_text(Box, Text),
        (   Scope = in(_, clause(Reference, _, _)),
            '$clause_origin'(Reference, _, File:Line, _)
        ->  place_text(File:Line, Reference, Place),
            format(user_error, '     (~d) ~w from the clause~w~n', [Depth, Text, Place])
        ;   format(user_error, '     (~d) ~w~n', [Depth, Text])
        ),
        ( Scope = in(Outer, _) -> true ; Outer = none ),
        Left is Count - 1,
        show_goals(Outer, Left)
    ).

show_variables(Event, Box) :-
    ( Event = unify(Clause) -> Scope = in(Box, Clause) ; arg(5, Box, Scope) ),
    own_names(Scope, Values),
    scope_names(Scope, Known),
    (   Values == []
    ->  format(user_error, '     No variable has a name here~n', [])
    ;   forall(member(Name = Value, Values), show_variable(Name, Value, Known)),
        show_constraints(Values, Known)
    ).

show_variable(Name, Value, Known) :-
    (   var(Value),
        name_of(Value, Known, Name)
    ->  format(user_error, '     ~w is unbound~n', [Name])
    ;   binding_text(Known, Known, Name = Value, Text),
        format(user_error, '     ~w~n', [Text])
    ).

show_constraints(Values, Known) :-
    names_for(Values, Known, Names),
    '$residual_goals'(Names, Copies, Goals),
    forall(member(Goal, Goals),
           ( names_for(Goal, Copies, GoalNames),
             term_text(Goal, GoalNames, 999, Text),
             format(user_error, '     ~w~n', [Text])
           )).
