/*  Lays out an answer as equations and goals that, run as a query, give the same answer.
*/
:- module('$answers',
          ['$answer_lines'/2, '$answer_text'/4, '$is_cyclic_answer'/1, '$unqualified_goals'/2]).

:- use_module(shared/showing).

%   '$answer_lines'(+Bindings, -Answer)
%   Answer is answer(Lines, Names, Cycles), which is finite. Names names each of its variables. A
%   line is goal(Goal), where(Variable, Value) for a part of a cyclic term, or the equations of
%   query variables that have the same value: value(Aliases, Value) or unbound(Aliases).
'$answer_lines'(Bindings, answer(Lines, Names, Cycles)) :-
    '$residual_goals'(Bindings, Plain, Constraints),
    group_equal(Plain, AllGroups),
    exclude(is_hidden, AllGroups, CyclicGroups),
    finite(CyclicGroups-Constraints, Groups-Goals, Cycles),
    foldl(name_group, Groups, Given, []),
    foldl(group_lines, Groups, GroupLines, Cycles, Unnamed),
    maplist(where_line, Unnamed, WhereLines),
    maplist(goal_line, Goals, GoalLines),
    exclude(subsumes_term(unbound([_])), GroupLines, Shown),
    append([Shown, WhereLines, GoalLines], Lines),
    findall(Name, member(Name = _, Bindings), Taken),
    maplist(arg(1), Unnamed, CycleVariables),
    fresh_names(CycleVariables, cycle, 0, Taken, CycleNames),
    append(Given, CycleNames, Known),
    name_the_rest(Lines, Known, Taken, Names).

'$is_cyclic_answer'(answer(_, _, [_|_])).

is_hidden(Aliases-Value) :-
    nonvar(Value),
    current_prolog_flag(toplevel_print_anon, false),
    forall(member(Alias, Aliases), sub_atom(Alias, 0, _, _, '_')).

finite(Term, Finite, Cycles) :-
    (   acyclic_term(Term)
    ->  Finite = Term,
        Cycles = []
    ;   '$cut_cycles'(Term, Finite, Cycles)
    ).

%   Groups holds Aliases-Value for each distinct value, in order of first occurrence.
group_equal([], []).
group_equal([Name = Value|Bindings], [[Name|Aliases]-Value|Groups]) :-
    partition(has_value(Value), Bindings, Equal, Others),
    maplist(arg(1), Equal, Aliases),
    group_equal(Others, Groups).

has_value(Value, _ = Other) :- Value == Other.

name_group(Aliases-Value) -->
    (   { var(Value) }
    ->  { last(Aliases, Name) },
        [Name = Value]
    ;   []
    ).

%   A query variable whose value is where a cycle was cut takes over that cycle's equation.
group_lines(Aliases-Value, Line, Cycles0, Cycles) :-
    (   nonvar(Value)
    ->  Line = value(Aliases, Value),
        Cycles = Cycles0
    ;   select(Variable = Cyclic, Cycles0, Cycles),
        Variable == Value
    ->  Line = value(Aliases, Cyclic)
    ;   Line = unbound(Aliases),
        Cycles = Cycles0
    ).

where_line(Variable = Value, where(Variable, Value)).

goal_line(Goal, goal(Goal)).

%   A variable with no name is `_` if it occurs once, and otherwise `_A`, `_B` and so on.
name_the_rest(Lines, Known, Taken, Names) :-
    term_singletons(Lines, Once),
    new_variables(Known, Once, Singletons),
    new_variables(Known-Singletons, Lines, Shared),
    maplist(anonymous, Singletons, Anonymous),
    fresh_names(Shared, shared, 0, Taken, Lettered),
    append([Known, Lettered, Anonymous], Names).

fresh_names([], _, _, _, []).
fresh_names([Variable|Variables], Kind, Count, Taken, Names) :-
    nth_name(Kind, Count, Name),
    Next is Count + 1,
    (   memberchk(Name, Taken)
    ->  fresh_names([Variable|Variables], Kind, Next, Taken, Names)
    ;   Names = [Name = Variable|Rest],
        fresh_names(Variables, Kind, Next, Taken, Rest)
    ).

nth_name(cycle, Count, Name) :-
    Number is Count + 1,
    atomic_list_concat(['_S', Number], Name).
nth_name(shared, Count, Name) :-
    letter(Count, Letter),
    atom_concat('_', Letter, Name).

%   '$answer_text'(+Answer, +Extent, -Text, -IsCut)
%   Text is the answer with no full stop. Extent is `flag` to write it as answer_write_options
%   says, `whole` to write it so that it reads back, or `screen`, which is as `flag` but also cuts
%   what is long without being deep. IsCut is true if `screen` has left something out.
'$answer_text'(answer(Lines, Names, _), Extent, Text, IsCut) :-
    write_options(Extent, Names, Options),
    (   Extent == screen,
        memberchk(max_depth(Depth), Options),
        Depth > 0
    ->  screen_text(Lines, Options, Text),
        Deeper is Depth + 1,
        append(Options, [max_depth(Deeper)], DeeperOptions),
        ( full_text(Lines, DeeperOptions, Text) -> IsCut = false ; IsCut = true )
    ;   full_text(Lines, Options, Text),
        IsCut = false
    ).

%   Of two options with one name the later counts. '$VAR'(1) written as B would not read back.
write_options(Extent, Names, Options) :-
    current_prolog_flag(answer_write_options, Chosen),
    '$current_source_module'(Module),
    (   Extent == whole
    ->  Overrides = [quoted(true), portray(false), max_depth(0), numbervars(false)]
    ;   memberchk(numbervars(_), Chosen)
    ->  Overrides = []
    ;   Overrides = [numbervars(false)]
    ),
    append([[variable_names(Names), module(Module)], Chosen, Overrides], Options).

full_text(Lines, Options, Text) :-
    maplist(line_text(Options), Lines, Texts),
    joined(Lines, Texts, Text).

screen_text(Lines, Options, Text) :-
    most_on_screen(lines, Most),
    length(First, Most),
    ( append(First, [_, _|_], Lines) -> append(First, [goal('...')], Shown) ; Shown = Lines ),
    maplist(line_text(Options), Shown, Texts),
    maplist(screen_line, Texts, Short),
    joined(Shown, Short, Text).

screen_line(Text, Short) :-
    most_on_screen(characters, Most),
    (   sub_string(Text, 0, Most, After, Start),
        After > 0
    ->  string_concat(Start, "...", Short)
    ;   Short = Text
    ).

most_on_screen(lines, 100).
most_on_screen(characters, 1000).

line_text(Options, Line, Text) :-
    with_output_to(string(Text), write_line(Line, Options)).

joined([], [], "true").
joined([First|Lines], [FirstText|Texts], Text) :-
    foldl(after_separator, Lines, Texts, Parts, First, _),
    atomics_to_string([FirstText|Parts], Text).

after_separator(Line, Text, Part, Previous, Line) :-
    (   Line = where(_, _),
        Previous \= where(_, _)
    ->  string_concat(", % where\n", Text, Part)
    ;   string_concat(",\n", Text, Part)
    ).

write_line(unbound([First, Second|Aliases]), _) :-
    format('~w = ~w', [First, Second]),
    foldl(write_alias, Aliases, Second, _).
write_line(value([Name|Aliases], Value), Options) :-
    write(Name),
    forall(member(Alias, Aliases), format(' = ~w, ~w', [Alias, Alias])),
    write_value(Value, Options).
write_line(where(Variable, Value), Options) :-
    format('    ~W', [Variable, Options]),
    write_value(Value, Options).
write_line(goal(Goal), Options) :-
    write_term(Goal, [priority(999)|Options]).

write_alias(Alias, Previous, Alias) :-
    format(', ~w = ~w', [Previous, Alias]).

write_value(Value, Options) :-
    (   atom(Value),
        memberchk(module(Module), Options),
        current_op(_, _, Module:Value)
    ->  format(' = (~W)', [Value, Options])
    ;   format(' = ~W', [Value, [priority(699)|Options]])
    ).

%   '$unqualified_goals'(+Qualified, -Goals)
%   Takes off the modules that a query would not need.
'$unqualified_goals'(Qualified, Goals) :-
    '$current_source_module'(Module),
    maplist(unqualified(Module), Qualified, Goals).

unqualified(Here, Qualified, Goal) :-
    (   Qualified = Module:Plain,
        (   Module == Here
        ;   Module == system
        ;   predicate_property(Here:Plain, imported_from(Module))
        )
    ->  unqualified(Here, Plain, Goal)
    ;   compound(Qualified),
        Qualified \= _:_
    ->  compound_name_arguments(Qualified, Name, Arguments),
        maplist(local_argument(Here), Arguments, Local),
        compound_name_arguments(Goal, Name, Local)
    ;   Goal = Qualified
    ).

local_argument(Here, Argument, Local) :-
    (   subsumes_term(Here:_, Argument)
    ->  Argument = _:Local
    ;   Local = Argument
    ).
