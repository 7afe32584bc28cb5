% Splits clauses into cases. If C and D share no variable, `C or D` says that all
% of C holds or all of D does. With a name for each case it becomes `case1 or case2`,
% `~case1 or C` and `~case2 or D`. The search then reasons about each case once,
% where it would otherwise do so in every combination with the others.
% autoload: no
:- module(resolution_split, [split_clauses/3]).

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(logic/formulas)).
:- use_module(library(logic/operators)).
:- use_module(library(logic/terms)).

%!  split_clauses(+Inputs, -Split, -Definitions) is det.
%   Inputs and Split are lists of Source-Clause, and one is satisfiable exactly if
%   the other is. Definitions is a list of definition(Name, Formula).
split_clauses(Inputs, Split, Definitions) :-
    pairs_values(Inputs, Clauses),
    symbol_supply(case, Clauses, Supply),
    empty_assoc(None),
    foldl(split_clause(Supply), Inputs, Main, None, Cases),
    assoc_to_values(Cases, Groups),
    append(Groups, Named),
    maplist(case_definition, Named, Defining, Definitions),
    append(Main, Defining, Split).

split_clause(Supply, Source-Clause, Source-Main, Cases0, Cases) :-
    (   \+ tracks_witness(Source, Clause),
        partition(proposition, Clause, Propositions, Others),
        components(Others, Components),
        Components = [_, _|_]
    ->  foldl(case_name(Supply, Source), Components, Names, Cases0, Cases),
        append(Names, Propositions, Main)
    ;   Main = Clause,
        Cases = Cases0
    ).

% The values of the goal's variables must stay together.
tracks_witness(Source, Clause) :-
    term_variables(Source, Vars),
    member(Var, Vars),
    occurs_in(Var, Clause).

proposition(Literal) :-
    (   Literal = (~Atom)
    ->  atom(Atom)
    ;   atom(Literal)
    ).

components([], []).
components([Literal|Literals], [Component|Components]) :-
    connected([Literal], Literals, Component, Rest),
    components(Rest, Components).

connected(Found, Literals, Component, Rest) :-
    partition(shares_variable(Found), Literals, Linked, Unlinked),
    (   Linked == []
    ->  Component = Found,
        Rest = Literals
    ;   append(Found, Linked, More),
        connected(More, Unlinked, Component, Rest)
    ).

shares_variable(Term1, Term2) :-
    term_variables(Term2, Vars),
    member(Var, Vars),
    occurs_in(Var, Term1),
    !.

% Cases that differ only in their variables get one name. Cases maps an outline to
% the list of the cases that have it.
case_name(Supply, Source, Component, Name, Cases0, Cases) :-
    map_list_to_pairs(outline, Component, Keyed),
    keysort(Keyed, Sorted),
    pairs_keys_values(Sorted, Outline, Literals),
    (   get_assoc(Outline, Cases0, Similar)
    ->  true
    ;   Similar = []
    ),
    (   member(case(Name, _, Known), Similar),
        Known =@= Literals
    ->  Cases = Cases0
    ;   new_term(Supply, [], Name),
        copy_term(case(Name, Source, Literals), Case),
        put_assoc(Outline, Cases0, [Case|Similar], Cases)
    ).

outline(Literal, Symbols) :-
    symbols([Literal], Symbols).

case_definition(case(Name, Source, Literals), Source-[~Name|Literals], definition(Name, Closed)) :-
    reverse(Literals, [Last|Earlier]),
    foldl(disjoin, Earlier, Last, Disjunction),
    term_variables(Literals, Vars),
    foldl(quantify, Vars, Disjunction, Closed).

quantify(Var, Formula, all(Var, Formula)).

disjoin(Left, Right, Left or Right).
