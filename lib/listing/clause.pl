/*  The layout of one clause: a goal to a line, and control structures in aligned brackets. */
% autoload: no
:- module(listing_clause, [write_clause/4]).

:- use_module(library(pprint/layout)).

write_clause(Stream, Clause, Module, Options) :-
    option(variable_names(Names), Options, []),
    option(indent(Indent), Options, 0),
    exclude(layout_option, Options, Given),
    merge_options(Given, [ module(Module), numbervars(true), quoted(true),
                           spacing(next_argument) ], Write),
    Style = style(Stream, Write, [module(Module)], 79, 0, auto, whole),
    copy_term_nat(Clause-Names, Copy-CopiedNames),
    without_cycles(Copy, Finite),
    name_variables(Finite, CopiedNames),
    tab(Stream, Indent),
    clause_layout(Finite, Style, Indent).

layout_option(variable_names(_)).
layout_option(indent(_)).

without_cycles(Term, Finite) :-
    (   acyclic_term(Term)
    ->  Finite = Term
    ;   term_factorized(Term, Skeleton, Equations),
        foldl(name_cycle, Equations, 1, _),
        Finite = '@'(Skeleton, Equations)
    ).

name_cycle('$VAR'(Name) = _, Number, Next) :-
    format(atom(Name), "S_~d", [Number]),
    Next is Number + 1.

name_variables(Term, Names) :-
    maplist(give_name, Names, Taken),
    term_singletons(Term, Singletons),
    maplist(=('$VAR'('_')), Singletons),
    term_variables(Term, Variables),
    foldl(give_letter(Taken), Variables, 0, _).

give_name(Name = Variable, Name) :- ( var(Variable) -> Variable = '$VAR'(Name) ; true ).

give_letter(Taken, Variable, Number, After) :-
    Next is Number + 1,
    (   Taken \== [],
        format(atom(Name), "~W", ['$VAR'(Number), [numbervars(true)]]),
        memberchk(Name, Taken)
    ->  give_letter(Taken, Variable, Next, After)
    ;   Variable = '$VAR'(Number), After = Next
    ).

% The text goes through a string so that the full stop can be kept apart from a final symbol.
clause_layout(Clause, Style, Indent) :-
    Style =.. [style, Stream|Settings],
    line_position(Stream, Start),
    with_output_to(string(Text), clause_text(Clause, Settings, Start, Indent)),
    string_length(Text, Length),
    (   string_code(Length, Text, Last), code_type(Last, prolog_symbol)
    ->  format(Stream, "~s .~n", [Text])
    ;   format(Stream, "~s.~n", [Text])
    ).

clause_text(Clause, Settings, Start, Indent) :-
    current_output(Stream),
    Style =.. [style, Stream|Settings],
    (   Clause = (Head :- Body), Body == true
    ->  term(Style, Head, 1200, Start)
    ;   rule(Clause, Head, Neck, Body)
    ->  term(Style, Head, 1199, Start),
        emit(Style, Neck),
        Column is Indent + 4,
        new_line(Style, Column),
        body(Style, Body, Column)
    ;   directive(Clause, Prefix, Body)
    ->  emit(Style, Prefix),
        Column is Start + 3,
        directive_body(Style, Body, Column)
    ;   body(Style, Clause, Start)
    ).

rule((Head :- Body), Head, ' :-', Body).
rule((Head --> Body), Head, ' -->', Body).
rule('=>'(Head, Body), Head, ' =>', Body).

directive((:- Body), ':- ', Body).
directive((?- Body), '?- ', Body).

directive_body(Style, Body, Column) :-
    (   Body = module(Name, Exports), is_list(Exports)
    ->  emit(Style, 'module('),
        Inside is Column + 7,
        term(Style, Name, 999, Inside),
        emit(Style, ','),
        new_line(Style, Inside),
        ( Exports == [] -> emit(Style, '[]') ; lay_out_broken(Style, Exports, 999, Inside) ),
        emit(Style, ')')
    ;   body(Style, Body, Column)
    ).

% A term that starts a line stays on it, so that each fact takes one line.
term(Style, Term, Priority, Column) :-
    (   Column =:= 0
    ->  write_flat(Style, Term, Priority)
    ;   lay_out(Style, Term, Priority, Column)
    ).

body(Style, Body, Column) :-
    (   Body = (First, Rest)
    ->  body(Style, First, Column),
        emit(Style, ','),
        new_line(Style, Column),
        body(Style, Rest, Column)
    ;   goal(Style, Body, Column)
    ).

goal(Style, Goal, Column) :-
    (   branching(Goal, _, _, _)
    ->  emit(Style, '(   '),
        alternatives(Style, Goal, Column),
        new_line(Style, Column),
        emit(Style, ')')
    ;   Goal = (\+ Negated)
    ->  emit(Style, '\\+ '),
        Inside is Column + 3,
        operand(Style, Negated, Inside)
    ;   Goal = {Inner}
    ->  bracketed(Style, '{ ', Inner, '}', Column)
    ;   Goal = '|'(_, _)
    ->  write_flat(Style, Goal, 1200)
    ;   loosely_bound(Style, Goal), Column > 3
    ->  emit(Style, '( '),
        write_flat(Style, Goal, 1200),
        new_line(Style, Column),
        emit(Style, ')')
    ;   control_arguments(Style, Goal, Name, Arguments)
    ->  meta_call(Style, Name, Arguments, Column)
    ;   term(Style, Goal, 999, Column)
    ).

branching((Left ; Right), Left, ';   ', Right).
branching((Left -> Right), Left, '->  ', Right).
branching((Left *-> Right), Left, '*-> ', Right).

alternatives(Style, Goal, Column) :-
    (   Goal = (Left ; Right)
    ->  branch(Style, Left, Column),
        new_line(Style, Column),
        emit(Style, ';   '),
        alternatives(Style, Right, Column)
    ;   Goal = (_ -> _)
    ->  arrows(Style, Goal, Column)
    ;   branch(Style, Goal, Column)
    ).

arrows(Style, Goal, Column) :-
    Inside is Column + 4,
    (   Goal = (Condition -> Then)
    ->  body(Style, Condition, Inside),
        new_line(Style, Column),
        emit(Style, '->  '),
        arrows(Style, Then, Column)
    ;   body(Style, Goal, Inside)
    ).

branch(Style, Goal, Column) :-
    Inside is Column + 4,
    (   Goal \= (_ ; _), branching(Goal, Condition, Arrow, Then)
    ->  body(Style, Condition, Inside),
        new_line(Style, Column),
        emit(Style, Arrow),
        body(Style, Then, Inside)
    ;   body(Style, Goal, Inside)
    ).

operand(Style, Goal, Column) :-
    ( Goal = (_, _) -> bracketed(Style, '( ', Goal, ')', Column) ; goal(Style, Goal, Column) ).

bracketed(Style, Open, Body, Close, Column) :-
    emit(Style, Open),
    Inside is Column + 2,
    body(Style, Body, Inside),
    new_line(Style, Column),
    emit(Style, Close).

style_module(Style, Module) :-
    arg(2, Style, Options),
    memberchk(module(Module), Options).

loosely_bound(Style, Goal) :-
    compound(Goal),
    compound_name_arity(Goal, Name, Arity),
    style_module(Style, Module),
    current_op(Priority, Type, Module:Name),
    Priority > 999,
    atom_length(Type, Length),
    Length =:= Arity + 1,
    !.

% Goal calls a control structure. Arguments pairs each argument with its meta-argument specifier.
control_arguments(Style, Goal, Name, Arguments) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, Values),
    once(( member(Value, Values), is_control(Value) )),
    (   Goal = _:_
    ->  Specifiers = [?, 0]
    ;   style_module(Style, Module),
        predicate_property(Module:Goal, meta_predicate(Declaration)),
        Declaration =.. [_|Specifiers]
    ),
    pairs_keys_values(Arguments, Specifiers, Values),
    member(Specifier-Called, Arguments),
    integer(Specifier),
    is_control(Called),
    !.

is_control(Goal) :- ( Goal = (_, _) -> true ; branching(Goal, _, _, _) ).

meta_call(Style, Name, Arguments, Column) :-
    format(string(Start), "~q(", [Name]),
    emit(Style, Start),
    string_length(Start, Width),
    Inside is Column + Width,
    meta_arguments(Arguments, Style, Inside),
    emit(Style, ')').

meta_arguments([Specifier-Argument|Arguments], Style, Column) :-
    (   integer(Specifier)
    ->  operand(Style, Argument, Column)
    ;   term(Style, Argument, 999, Column)
    ),
    (   Arguments == []
    ->  true
    ;   emit(Style, ','),
        new_line(Style, Column),
        meta_arguments(Arguments, Style, Column)
    ).
