/*  Lays out an answer as equations and goals that, run as a query, give the same answer.
*/
:- module('$answers', ['$answer_lines'/2, '$answer_text'/2, '$unqualified_goals'/2]).

%   '$answer_lines'(+Bindings, -Answer)
%   Answer is answer(Lines, Names), which is finite. Names names each of its variables. A line is
%   goal(Goal), where(Variable, Value) for a part of a cyclic term, or the equations of query
%   variables that have the same value: value(Aliases, Value) or unbound(Aliases).
'$answer_lines'(Bindings, answer(Lines, Names)) :-
    '$residual_goals'(Bindings, Plain, Constraints),
    group_equal(Plain, CyclicGroups),
    finite(CyclicGroups-Constraints, Groups-Goals, Cycles),
    foldl(name_group, Groups, Given, []),
    foldl(group_lines, Groups, GroupLines, Cycles, Unnamed),
    maplist(where_line, Unnamed, WhereLines),
    maplist(goal_line, Goals, GoalLines),
    include(is_shown, GroupLines, Shown),
    append([Shown, WhereLines, GoalLines], Lines),
    findall(Name, member(Name = _, Bindings), Taken),
    maplist(arg(1), Unnamed, CycleVariables),
    fresh_names(CycleVariables, cycle, 0, Taken, CycleNames),
    append(Given, CycleNames, Known),
    name_the_rest(Lines, Known, Taken, Names).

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

is_shown(unbound([_, _|_])).
is_shown(value([Name|Aliases], _)) :-
    (   current_prolog_flag(toplevel_print_anon, false)
    ->  \+ forall(member(Alias, [Name|Aliases]), sub_atom(Alias, 0, _, _, '_'))
    ;   true
    ).

%   A variable with no name is `_` if it occurs once, and otherwise `_A`, `_B` and so on.
name_the_rest(Lines, Known, Taken, Names) :-
    term_singletons(Lines, Once),
    new_variables(Known, Once, Singletons),
    new_variables(Known-Singletons, Lines, Shared),
    maplist(anonymous, Singletons, Anonymous),
    fresh_names(Shared, shared, 0, Taken, Lettered),
    append([Known, Lettered, Anonymous], Names).

%   New holds the variables of Term that are not in Old.
new_variables(Old, Term, New) :-
    term_variables(Old, OldVariables),
    term_variables(OldVariables-Term, All),
    append(OldVariables, New, All).

anonymous(Variable, '_' = Variable).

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
    format(atom(Name), '_~W', ['$VAR'(Count), [numbervars(true)]]).

%   '$answer_text'(+Answer, -Text)
%   Text is the answer with no full stop.
'$answer_text'(answer(Lines, Names), Text) :-
    current_prolog_flag(answer_write_options, Options),
    with_output_to(string(Text),
                   write_lines(Lines, [variable_names(Names), numbervars(true)|Options])).

write_lines([], _) :-
    write(true).
write_lines([First|Lines], Options) :-
    write_line(First, Options),
    foldl(write_next_line(Options), Lines, First, _).

write_next_line(Options, Line, Previous, Line) :-
    (   Line = where(_, _),
        Previous \= where(_, _)
    ->  write(', % where\n')
    ;   write(',\n')
    ),
    write_line(Line, Options).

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
        current_op(_, _, Value)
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
