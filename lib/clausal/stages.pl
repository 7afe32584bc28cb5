% The textbook road from a formula to clauses. Each stage is a grammar that
% rewrites a formula, and whose "sentence" lists the rules that it applied.
% autoload: no
:- module(clausal_stages, [stage/4, stages_up_to/4]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(logic/formulas)).
:- use_module(library(logic/operators)).
:- use_module(library(logic/terms)).

%!  stages_up_to(+Last, +Formula, -Result, -Stages) is det.
%   Runs the stages in order, up to the one called Last. Stages is a list of
%   stage(Name, Rules, ResultOfTheStage).
stages_up_to(Last, Formula, Result, Stages) :-
    Order = [implications, negations, variables, prenex, skolem, distribution, clauses],
    run_stages(Order, Last, Formula, Result, Stages).

run_stages([Name|Names], Last, Formula, Result, [stage(Name, Rules, Next)|Stages]) :-
    stage(Name, Formula, Next, Rules),
    (   Name == Last
    ->  Result = Next,
        Stages = []
    ;   run_stages(Names, Last, Next, Result, Stages)
    ).

%!  stage(+Name, +Formula, -Result, -Rules) is det.
%   Runs one stage on the result of the stage before.
stage(implications, Formula, Result, Rules) :-
    phrase(rewrite(implication_rule, Formula, Result), Rules).
stage(negations, Formula, Result, Rules) :-
    phrase(rewrite(negation_rule, Formula, Result), Rules).
stage(variables, Formula, Result, Rules) :-
    formula_free_variables(Formula, Free),
    phrase(apart(Formula, [], Result, Free, _), Rules).
stage(prenex, Formula, Result, Rules) :-
    phrase(pull(Formula, Matrix, Prefix, []), Rules),
    prefixed(Prefix, Matrix, Result).
stage(skolem, Formula, Result, Rules) :-
    formula_free_variables(Formula, Free),
    symbol_supply(sk, [Formula], Supply),
    phrase(skolem(Formula, Free, Supply, Result), Rules).
stage(distribution, Formula, Result, Rules) :-
    phrase(distribute(Formula, Result), Rules).
stage(clauses, Formula, Clauses, Rules) :-
    phrase(clauses(Formula, Clauses), Rules).

% Implications out and negations in: apply a table of rules from the top down.

implication_rule(F implies G, ~F or G, implies).
implication_rule(F iff G, (F implies G) and (G implies F), iff).
implication_rule(S \= T, ~ S = T, unequal).

negation_rule(~ ~F, F, double_negation).
negation_rule(~ (F and G), ~F or ~G, not_and).
negation_rule(~ (F or G), ~F and ~G, not_or).
negation_rule(~all(X, F), exists(X, ~F), not_all).
negation_rule(~exists(X, F), all(X, ~F), not_exists).
negation_rule(~true, false, not_true).
negation_rule(~false, true, not_false).

rewrite(Table, Formula, Result) -->
    (   { call(Table, Formula, Rewritten, Rule) }
    ->  [Rule],
        rewrite(Table, Rewritten, Result)
    ;   { binary_formula(Formula, Connective, F, G) }
    ->  rewrite(Table, F, F1),
        rewrite(Table, G, G1),
        { binary_formula(Result, Connective, F1, G1) }
    ;   { quantified_formula(Formula, Quantifier, X, F) }
    ->  rewrite(Table, F, F1),
        { quantified_formula(Result, Quantifier, X, F1) }
    ;   { Formula = (~F) }
    ->  rewrite(Table, F, F1),
        { Result = (~F1) }
    ;   { Result = Formula }
    ).

% Variables apart. A quantifier keeps its variable unless that is Taken already:
% free, or bound further left. Renaming holds the changes that are in scope.

apart(Formula, Renaming, Result, Taken0, Taken) -->
    (   { binary_formula(Formula, Connective, F, G) }
    ->  apart(F, Renaming, F1, Taken0, Taken1),
        apart(G, Renaming, G1, Taken1, Taken),
        { binary_formula(Result, Connective, F1, G1) }
    ;   { quantified_formula(Formula, Quantifier, Binders, F) }
    ->  { term_variables(Binders, Vars) },
        apart_binders(Vars, Quantifier, F, Renaming, Result, Taken0, Taken)
    ;   { Formula = (~F) }
    ->  apart(F, Renaming, F1, Taken0, Taken),
        { Result = (~F1) }
    ;   { replace_variables(Renaming, Formula, Result),
          Taken = Taken0
        }
    ).

apart_binders([], _, Body, Renaming, Result, Taken0, Taken) -->
    apart(Body, Renaming, Result, Taken0, Taken).
apart_binders([Var|Vars], Quantifier, Body, Outer, Result, Taken0, Taken) -->
    (   { identical_member(Var, Taken0) }
    ->  [rename(Var, New)],
        { exclude(binds(Var), Outer, Others),
          Renaming = [Var = New|Others],
          Taken1 = Taken0
        }
    ;   { New = Var,
          Renaming = Outer,
          Taken1 = [Var|Taken0]
        }
    ),
    apart_binders(Vars, Quantifier, Body, Renaming, Inner, Taken1, Taken),
    { quantified_formula(Result, Quantifier, New, Inner) }.

binds(Var, Bound = _) :-
    Var == Bound.

% Prenex form. With negations in and variables apart, a quantifier can move out
% over `and` and `or` without capturing anything.

pull(Formula, Matrix, Prefix0, Prefix) -->
    (   { quantified_formula(Formula, Quantifier, X, F) }
    ->  { Prefix0 = [Quantifier-X|Prefix1] },
        pull(F, Matrix, Prefix1, Prefix)
    ;   { binary_formula(Formula, Connective, F, G) }
    ->  pull(F, F1, Prefix0, Prefix1),
        pull(G, G1, Prefix1, Prefix),
        (   { Prefix0 == Prefix }
        ->  []
        ;   [pull(Connective)]
        ),
        { binary_formula(Matrix, Connective, F1, G1) }
    ;   { Matrix = Formula,
          Prefix0 = Prefix
        }
    ).

prefixed([], Matrix, Matrix).
prefixed([Quantifier-X|Prefix], Matrix, Formula) :-
    quantified_formula(Formula, Quantifier, X, Body),
    prefixed(Prefix, Matrix, Body).

% Skolemization. What exists may depend on every universal variable before it.

skolem(Formula, Universals, Supply, Result) -->
    (   { Formula = all(X, F) }
    ->  { append(Universals, [X], Inner),
          Result = all(X, F1)
        },
        skolem(F, Inner, Supply, F1)
    ;   { Formula = exists(X, F) }
    ->  { new_term(Supply, Universals, Term),
          replace_variables([X = Term], F, F1)
        },
        [skolem(X, Term)],
        skolem(F1, Universals, Supply, Result)
    ;   { Result = Formula }
    ).

% Distribution, from the bottom up: the parts are in conjunctive form first.

distribute(Formula, Result) -->
    (   { Formula = all(X, F) }
    ->  distribute(F, F1),
        { Result = all(X, F1) }
    ;   { Formula = (F and G) }
    ->  distribute(F, F1),
        distribute(G, G1),
        { Result = (F1 and G1) }
    ;   { Formula = (F or G) }
    ->  distribute(F, F1),
        distribute(G, G1),
        disjoin(F1, G1, Result)
    ;   { Result = Formula }
    ).

disjoin(F, G, Result) -->
    (   { F = (F1 and F2) }
    ->  [distribute_left],
        disjoin(F1, G, Left),
        disjoin(F2, G, Right),
        { Result = (Left and Right) }
    ;   { G = (G1 and G2) }
    ->  [distribute_right],
        disjoin(F, G1, Left),
        disjoin(F, G2, Right),
        { Result = (Left and Right) }
    ;   { Result = (F or G) }
    ).

% Clauses: the quantifiers and connectives go without saying.

clauses(Formula, Clauses) -->
    (   { Formula = all(_, F) }
    ->  [drop_quantifiers],
        clauses(F, Clauses)
    ;   { phrase(operands(and, Formula), Disjunctions),
          maplist(literals, Disjunctions, Raw),
          maplist(exclude(==(false)), Raw, WithoutFalse),
          maplist(distinct_terms, WithoutFalse, Merged),
          exclude(always_true, Merged, Needed),
          distinct_clauses(Needed, Clauses)
        },
        if_changed(Raw, WithoutFalse, drop_false),
        if_changed(WithoutFalse, Merged, merge_literals),
        if_changed(Merged, Needed, drop_tautologies),
        if_changed(Needed, Clauses, merge_clauses)
    ).

literals(Disjunction, Literals) :-
    phrase(operands(or, Disjunction), Literals).

operands(Connective, Formula) -->
    (   { binary_formula(Formula, Connective, F, G) }
    ->  operands(Connective, F),
        operands(Connective, G)
    ;   [Formula]
    ).

always_true(Clause) :-
    (   identical_member(true, Clause)
    ->  true
    ;   tautology(Clause)
    ).

distinct_clauses(Clauses, Distinct) :-
    foldl(keyed_clause, Clauses, Keyed, 1, _),
    sort(1, @<, Keyed, Firsts),
    sort(2, @<, Firsts, InOrder),
    maplist(arg(3), InOrder, Distinct).

keyed_clause(Clause, keyed(Set, N, Clause), N, Next) :-
    sort(Clause, Set),
    Next is N + 1.

if_changed(Before, After, Rule) -->
    (   { Before == After }
    ->  []
    ;   [Rule]
    ).
