% Clauses for the prover. The textbook road of library(clausal) is easy to follow
% but gives poor clauses. This one differs in two ways:
%
%   - Where distribution would multiply the clauses, a subformula gets a name: a
%     new atomic formula stands in for it and is defined by further clauses.
%   - Quantifiers move inwards, not outwards, which keeps Skolem terms small.
% autoload: no
:- module(resolution_clausify, [clausify/3]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(logic/formulas)).
:- use_module(library(logic/operators)).
:- use_module(library(logic/terms)).

%!  clausify(+Formulas, -Clauses, -Definitions) is det.
%   Formulas is a list of Source-Formula, and Clauses one of Source-Clause that is
%   satisfiable exactly if the formulas are. Each clause comes with its own copy
%   of Source, whose variables are the free variables of that clause where they
%   were those of the formula. Definitions is a list of definition(Name, Subformula).
clausify(Formulas, Clauses, Definitions) :-
    pairs_values(Formulas, Terms),
    symbol_supply(def, Terms, Names),
    symbol_supply(sk, Terms, Skolems),
    maplist(formula_clauses(Names, Skolems), Formulas, ClauseLists, DefinitionLists),
    append(ClauseLists, Clauses),
    append(DefinitionLists, Definitions).

formula_clauses(Names, Skolems, Input, Clauses, Definitions) :-
    copy_term_nat(Input, Source-Formula),
    simplify(Formula, [], Simple),
    phrase(name_parts(Simple, positive, Names, Main, _), Named),
    pairs_keys_values(Named, Definitions, Defining),
    maplist(distributed(Skolems), [Main|Defining], Lists),
    append(Lists, Plain),
    findall(Source-Clause, member(Clause, Plain), Clauses).

% Gives each quantifier one new variable, and removes `true` and `false` from
% inside the formula.
simplify(Formula, Renaming, Simple) :-
    (   binary_formula(Formula, Connective, F, G)
    ->  simplify(F, Renaming, F1),
        simplify(G, Renaming, G1),
        binary_formula(Joined, Connective, F1, G1),
        without_constants(Joined, Simple)
    ;   quantified_formula(Formula, Quantifier, Binders, F)
    ->  term_variables(Binders, Vars),
        binding_sides(Inner, Vars, News),
        append(Inner, Renaming, InScope),
        simplify(F, InScope, Body),
        reverse(News, InnermostFirst),
        foldl(quantify(Quantifier), InnermostFirst, Body, Simple)
    ;   Formula = (~F)
    ->  simplify(F, Renaming, F1),
        without_constants(~F1, Simple)
    ;   Formula = (S \= T)
    ->  simplify(~ S = T, Renaming, Simple)
    ;   instance(Renaming, Formula, Simple)
    ).

quantify(Quantifier, Var, Body, Formula) :-
    (   occurs_in(Var, Body)
    ->  quantified_formula(Formula, Quantifier, Var, Body)
    ;   Formula = Body
    ).

% Scope lists bindings, innermost first, and may bind a variable more than once.
instance(Scope, Term, Instance) :-
    term_variables(Term, Vars),
    maplist(value_in(Scope), Vars, Values),
    copy_term(Vars-Term, Values-Instance).

value_in(Scope, Var, Value) :-
    (   member(Bound = Found, Scope),
        Bound == Var
    ->  Value = Found
    ;   Value = Var
    ).

without_constants(Formula, Simple) :-
    (   constant_rule(Formula, Shorter)
    ->  without_constants(Shorter, Simple)
    ;   Simple = Formula
    ).

constant_rule(~true, false).
constant_rule(~false, true).
constant_rule(~ ~F, F).
constant_rule(true and F, F).
constant_rule(F and true, F).
constant_rule(false and _, false).
constant_rule(_ and false, false).
constant_rule(true or _, true).
constant_rule(_ or true, true).
constant_rule(false or F, F).
constant_rule(F or false, F).
constant_rule(true implies F, F).
constant_rule(_ implies true, true).
constant_rule(false implies _, true).
constant_rule(F implies false, ~F).
constant_rule(true iff F, F).
constant_rule(F iff true, F).
constant_rule(false iff F, ~F).
constant_rule(F iff false, ~F).

% Naming. Polarity says whether the clauses of a subformula are needed
% (positive), those of its negation (negative), or both. Counts is Positive-Negative:
% how many clauses the subformula and its negation give. The grammar lists
% definition(Name, Subformula)-DefiningFormula.

name_parts(Formula, Polarity, Names, Result, Counts) -->
    (   { binary_formula(Formula, Connective, F, G) }
    ->  { part_polarities(Connective, Polarity, LeftPolarity, RightPolarity) },
        name_parts(F, LeftPolarity, Names, F1, LeftCounts),
        name_parts(G, RightPolarity, Names, G1, RightCounts),
        join_parts(Connective, Polarity, Names, part(F1, LeftPolarity, LeftCounts),
                   part(G1, RightPolarity, RightCounts), Result, Counts)
    ;   { quantified_formula(Formula, Quantifier, X, F) }
    ->  name_parts(F, Polarity, Names, F1, Counts),
        { quantified_formula(Result, Quantifier, X, F1) }
    ;   { Formula = (~F) }
    ->  { opposite(Polarity, Opposite) },
        name_parts(F, Opposite, Names, F1, Positive-Negative),
        { Result = (~F1),
          Counts = Negative-Positive
        }
    ;   { Result = Formula,
          Counts = 1-1
        }
    ).

opposite(positive, negative).
opposite(negative, positive).
opposite(both, both).

part_polarities(and, Polarity, Polarity, Polarity).
part_polarities(or, Polarity, Polarity, Polarity).
part_polarities(implies, Polarity, Opposite, Polarity) :-
    opposite(Polarity, Opposite).
part_polarities(iff, _, both, both).

join_parts(Connective, Polarity, Names, Left, Right, Result, Counts) -->
    { Left = part(F, _, LeftCounts),
      Right = part(G, _, RightCounts),
      joint_counts(Connective, LeftCounts, RightCounts, Joint),
      needed(Polarity, Joint, Unnamed),
      naming_threshold(Threshold)
    },
    (   { Unnamed > Threshold,
          joint_counts(Connective, 1-1, RightCounts, WithoutLeft),
          joint_counts(Connective, LeftCounts, 1-1, WithoutRight),
          cost_if_named(Left, Polarity, WithoutLeft, LeftCost),
          cost_if_named(Right, Polarity, WithoutRight, RightCost),
          min(LeftCost, RightCost) < Unnamed
        }
    ->  (   { LeftCost =< RightCost }
        ->  name_part(Names, Left, Name),
            join_parts(Connective, Polarity, Names, Name, Right, Result, Counts)
        ;   name_part(Names, Right, Name),
            join_parts(Connective, Polarity, Names, Left, Name, Result, Counts)
        )
    ;   { binary_formula(Result, Connective, F, G),
          Counts = Joint
        }
    ).

% Up to this many clauses, distribution is left to do its work.
naming_threshold(12).

joint_counts(and, P1-N1, P2-N2, P-N) :-
    P is P1 + P2,
    N is N1 * N2.
joint_counts(or, P1-N1, P2-N2, P-N) :-
    P is P1 * P2,
    N is N1 + N2.
joint_counts(implies, P1-N1, P2-N2, P-N) :-
    P is N1 * P2,
    N is P1 + N2.
joint_counts(iff, P1-N1, P2-N2, P-N) :-
    P is N1 * P2 + P1 * N2,
    N is P1 * P2 + N1 * N2.

needed(positive, Count-_, Count).
needed(negative, _-Count, Count).
needed(both, Positive-Negative, Count) :-
    Count is Positive + Negative.

cost_if_named(part(_, PartPolarity, PartCounts), Polarity, Remaining, Cost) :-
    needed(PartPolarity, PartCounts, Defining),
    needed(Polarity, Remaining, Using),
    Cost is Defining + Using.

name_part(Names, part(Formula, Polarity, _), part(Name, Polarity, 1-1)) -->
    { formula_free_variables(Formula, Vars),
      new_term(Names, Vars, Name),
      defining(Polarity, Name, Formula, Defining)
    },
    [definition(Name, Formula)-Defining].

defining(positive, Name, Formula, Name implies Formula).
defining(negative, Name, Formula, Formula implies Name).
defining(both, Name, Formula, Name iff Formula).

% From here on a formula is and(Parts), or(Parts), all(X, F), exists(X, F) or
% literal(L), with the negations in and each quantifier as far in as it can go.

distributed(Skolems, Formula, Clauses) :-
    narrow(Formula, positive, Narrow),
    clauses(Narrow, [], Skolems, Raw),
    maplist(list_to_set, Raw, Merged),
    exclude(tautology, Merged, Clauses).

narrow(Formula, Sign, Result) :-
    (   Formula = (~F)
    ->  opposite(Sign, Opposite),
        narrow(F, Opposite, Result)
    ;   Formula = (F implies G)
    ->  narrow(~F or G, Sign, Result)
    ;   Formula = (F iff G)
    ->  (   Sign == positive
        ->  narrow((~F or G) and (F or ~G), positive, Result)
        ;   narrow((F or G) and (~F or ~G), positive, Result)
        )
    ;   binary_formula(Formula, Connective, F, G)
    ->  signed(Sign, Connective, Junction),
        narrow(F, Sign, F1),
        narrow(G, Sign, G1),
        junction(Junction, [F1, G1], Result)
    ;   quantified_formula(Formula, Written, X, F)
    ->  signed(Sign, Written, Quantifier),
        narrow(F, Sign, F1),
        push(Quantifier, X, F1, Result)
    ;   empty_junction(Formula, Connective)
    ->  signed(Sign, Connective, Junction),
        junction(Junction, [], Result)
    ;   Sign == positive
    ->  Result = literal(Formula)
    ;   Result = literal(~Formula)
    ).

signed(positive, Operator, Operator).
signed(negative, Operator, Dual) :-
    dual(Operator, Dual).

dual(and, or).
dual(or, and).
dual(all, exists).
dual(exists, all).

empty_junction(true, and).
empty_junction(false, or).

% Joins Parts by `and` or `or`, and flattens those that are joined the same way.
junction(Junction, Parts, Formula) :-
    maplist(junction_parts(Junction), Parts, Lists),
    append(Lists, Flat),
    (   Flat = [Only]
    ->  Formula = Only
    ;   Formula =.. [Junction, Flat]
    ).

junction_parts(Junction, Formula, Parts) :-
    (   Formula =.. [Junction, Inside]
    ->  Parts = Inside
    ;   Parts = [Formula]
    ).

% Result is Formula under a quantifier for X that has moved inwards (miniscoping).
push(Quantifier, X, Formula, Result) :-
    (   \+ occurs_in(X, Formula)
    ->  Result = Formula
    ;   spreads_over(Quantifier, Junction),
        Formula =.. [Junction, Parts]
    ->  maplist(push(Quantifier, X), Parts, Pushed),
        junction(Junction, Pushed, Result)
    ;   Formula =.. [Junction, Parts],
        dual(Junction, _),
        partition(occurs_in(X), Parts, With, Without),
        Without \== []
    ->  junction(Junction, With, Scope),
        push(Quantifier, X, Scope, Pushed),
        junction(Junction, [Pushed|Without], Result)
    ;   quantified_formula(Result, Quantifier, X, Formula)
    ).

spreads_over(all, and).
spreads_over(exists, or).

% Skolemizes and distributes. Scope binds each universal variable to a new one,
% as quantifiers have been copied, and each existential one to its Skolem term.
clauses(literal(Literal), Scope, _, [[Instance]]) :-
    instance(Scope, Literal, Instance).
clauses(all(X, F), Scope, Skolems, Clauses) :-
    clauses(F, [X = _|Scope], Skolems, Clauses).
clauses(exists(X, F), Scope, Skolems, Clauses) :-
    phrase(free_in(exists(X, F), []), Free),
    instance(Scope, Free, Values),
    term_variables(Values, Universals),
    new_term(Skolems, Universals, Term),
    clauses(F, [X = Term|Scope], Skolems, Clauses).
clauses(and(Parts), Scope, Skolems, Clauses) :-
    maplist(part_clauses(Scope, Skolems), Parts, Lists),
    append(Lists, Clauses).
clauses(or(Parts), Scope, Skolems, Clauses) :-
    maplist(part_clauses(Scope, Skolems), Parts, Lists),
    reverse(Lists, LastFirst),
    foldl(product, LastFirst, [[]], Clauses).

part_clauses(Scope, Skolems, Part, Clauses) :-
    clauses(Part, Scope, Skolems, Clauses).

product(Fronts, Backs, Clauses) :-
    maplist(prefix_each(Backs), Fronts, Lists),
    append(Lists, Clauses).

prefix_each(Backs, Front, Clauses) :-
    maplist(append(Front), Backs, Clauses).

free_in(literal(Literal), Bound) -->
    { term_variables(Bound-Literal, Vars),
      append(Bound, Free, Vars)
    },
    [Free].
free_in(all(X, F), Bound) --> free_in(F, [X|Bound]).
free_in(exists(X, F), Bound) --> free_in(F, [X|Bound]).
free_in(and(Parts), Bound) --> foldl(free_in_part(Bound), Parts).
free_in(or(Parts), Bound) --> foldl(free_in_part(Bound), Parts).

free_in_part(Bound, Part) --> free_in(Part, Bound).
