% Writes terms, substitutions, formulas and clauses in the user's own variable
% names. Names is a list of Name = Var, as in read_term/2.
% autoload: no
:- module(logic_notation,
          [ user_names/2,
            name_variables/3,
            name_after/4,
            say/3,
            notation_text/3
          ]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(library(system/shared/showing), [letter/2, new_variables/3]).
:- use_module(formulas).
:- use_module(operators).
:- use_module(terms).

%!  user_names(+Options, -Names) is det.
%   Names come from the option variable_names/1, or else from the query or
%   directive that is running.
user_names(Options, Names) :-
    (   option(variable_names(Given), Options)
    ->  must_be(list, Given),
        maplist(must_be_name, Given)
    ;   prolog_load_context(variable_names, Given),
        Given \== []
    ->  true
    ;   '$query_variable_names'(Given)
    ),
    include(names_a_variable, Given, Names).

must_be_name(Entry) :-
    must_be(nonvar, Entry),
    (   Entry = (Name = _)
    ->  must_be(atom, Name)
    ;   type_error(variable_name, Entry)
    ).

names_a_variable(_ = Value) :-
    var(Value).

%!  name_variables(+Term, +Names0, -Names) is det.
%   Names adds A, B, ... for the variables of Term that have no name yet.
name_variables(Term, Names0, Names) :-
    binding_sides(Names0, Taken, Named),
    new_variables(Named, Term, Nameless),
    foldl(next_letter(Taken), Nameless, New, 0, _),
    append(Names0, New, Names).

next_letter(Taken, Var, Name = Var, From, Next) :-
    between(From, inf, N),
    letter(N, Name),
    \+ memberchk(Name, Taken),
    !,
    Next is N + 1.

%!  name_after(+Old, +New, +Names0, -Names) is det.
%   Names calls the variable New X1, X2, ... if Old is called X.
name_after(Old, New, Names0, [Name = New|Names0]) :-
    member(Base = Var, Names0),
    Var == Old,
    between(1, inf, N),
    atomic_list_concat([Base, N], Name),
    \+ memberchk(Name = _, Names0),
    !.

%!  say(+Names, +Format, +Items) is det.
%   Prints a line. Each ~w of Format takes an item of notation_text/3.
say(Names, Format, Items) :-
    maplist(notation_text(Names), Items, Texts),
    format(Format, Texts),
    nl.

%!  notation_text(+Names, +Item, -Text) is det.
%   Item is text(Atomic), term(T), set(Terms), equation(S = T), equations(List),
%   formula(F), disjunction(Clause) or rule(Clause).
notation_text(Names, Item, Text) :-
    with_output_to(string(Text), write_item(Item, Names)).

write_item(text(Text), _) :-
    write(Text).
write_item(term(Term), Names) :-
    write_at(999, Names, Term).
write_item(set(Terms), Names) :-
    write('{'),
    write_separated(Terms, ', ', write_at(999, Names)),
    write('}').
write_item(equation(Equation), Names) :-
    write_atom(Names, Equation).
write_item(equations(Equations), Names) :-
    write('['),
    write_separated(Equations, ', ', write_atom(Names)),
    write(']').
write_item(formula(Formula), Names) :-
    write_formula(Names, Formula).
write_item(disjunction(Clause), Names) :-
    (   Clause == []
    ->  write('[]')
    ;   write_separated(Clause, ' or ', write_formula(Names))
    ).
write_item(rule(Clause), Names) :-
    partition(negative, Clause, Negative, Heads),
    maplist(arg(1), Negative, Body),
    (   Heads == []
    ->  write(false)
    ;   write_separated(Heads, ' ; ', write_atom(Names))
    ),
    (   Body == []
    ->  true
    ;   write(' :- '),
        write_separated(Body, ', ', write_atom(Names))
    ),
    write('.').

negative(~_).

write_separated([], _, _).
write_separated([First|Rest], Separator, Writer) :-
    call(Writer, First),
    forall(member(Next, Rest), ( write(Separator), call(Writer, Next) )).

write_formula(Names, Formula) :-
    (   binary_formula(Formula, Connective, Left, Right)
    ->  write_operand(Names, Connective, Left),
        format(' ~w ', [Connective]),
        write_operand(Names, Connective, Right)
    ;   Formula = (~Negated)
    ->  write(~),
        write_negated(Names, Negated)
    ;   quantified_formula(Formula, Quantifier, Binders, Body)
    ->  format('~w(', [Quantifier]),
        write_at(999, Names, Binders),
        write(', '),
        write_formula(Names, Body),
        write(')')
    ;   write_atom(Names, Formula)
    ).

associative(and).
associative(or).

% Mixed connectives always get brackets, so nobody needs to know the priorities.
write_operand(Names, Outer, Formula) :-
    (   binary_formula(Formula, Inner, _, _),
        \+ ( Inner == Outer, associative(Outer) )
    ->  write_bracketed(Names, Formula)
    ;   write_formula(Names, Formula)
    ).

write_negated(Names, Formula) :-
    (   symbol(Formula, Name/_),
        current_op(_, _, logic_notation:Name)
    ->  write_bracketed(Names, Formula)
    ;   write_formula(Names, Formula)
    ).

write_bracketed(Names, Formula) :-
    write('('),
    write_formula(Names, Formula),
    write(')').

write_atom(Names, Atom) :-
    (   Atom = (Left = Right)
    ->  write_at(699, Names, Left),
        write(' = '),
        write_at(699, Names, Right)
    ;   write_at(700, Names, Atom)
    ).

write_at(Priority, Names, Term) :-
    write_term(Term, [ quoted(true), priority(Priority), variable_names(Names),
                       spacing(next_argument), numbervars(false)
                     ]).
