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
    phrase(rewrite(implication_rule, pos, Formula, Result), Rules).
stage(negations, Formula, Result, Rules) :-
    phrase(rewrite(negation_rule, pos, Formula, Result), Rules).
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

% Implications out and negations in: apply a table of rules from the top down. The
% sign is `neg` under an odd number of negations. There `iff` has a rule of its own,
% since the usual one would turn into a disjunction that is costly to distribute.

implication_rule(F implies G, _, ~F or G, implies).
implication_rule(F iff G, pos, (F implies G) and (G implies F), iff).
implication_rule(F iff G, neg, (F and G) or (~F and ~G), negated_iff).
implication_rule(S \= T, _, ~ S = T, unequal).

negation_rule(~ ~F, _, F, double_negation).
negation_rule(~ (F and G), _, ~F or ~G, not_and).
negation_rule(~ (F or G), _, ~F and ~G, not_or).
negation_rule(~all(X, F), _, exists(X, ~F), not_all).
negation_rule(~exists(X, F), _, all(X, ~F), not_exists).
negation_rule(~true, _, false, not_true).
negation_rule(~false, _, true, not_false).

rewrite(Table, Sign, Formula, Result) -->
    (   { call(Table, Formula, Sign, Rewritten, Rule) }
    ->  [Rule],
        rewrite(Table, Sign, Rewritten, Result)
    ;   { binary_formula(Formula, Connective, F, G) }
    ->  rewrite(Table, Sign, F, F1),
        rewrite(Table, Sign, G, G1),
        { binary_formula(Result, Connective, F1, G1) }
    ;   { quantified_formula(Formula, Quantifier, X, F) }
    ->  rewrite(Table, Sign, F, F1),
        { quantified_formula(Result, Quantifier, X, F1) }
    ;   { Formula = (~F) }
    ->  { opposite(Sign, Opposite) },
        rewrite(Table, Opposite, F, F1),
        { Result = (~F1) }
    ;   { Result = Formula }
    ).

opposite(pos, neg).
opposite(neg, pos).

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

% Clauses: the quantifiers and connectives go without saying. This stage can do the
% distribution as well, and as it drops useless clauses on the way, it copes with
% formulas whose conjunctive form is too large to write out.

clauses(Formula, Clauses) -->
    (   { Formula = all(_, F) }
    ->  [drop_quantifiers],
        clauses(F, Clauses)
    ;   { Formula = (_ and _) }
    ->  { phrase(operands(and, Formula), Parts) },
        foldl(clauses, Parts, Lists),
        { append(Lists, All),
          distinct_clauses(All, Clauses)
        },
        if_changed(All, Clauses, merge_clauses)
    ;   { Formula = (F or G) }
    ->  clauses(F, Fronts),
        clauses(G, Backs),
        { foldl(join_with_each(Backs), Fronts, Joined, []),
          maplist(list_to_set, Joined, Merged),
          exclude(tautology, Merged, Needed),
          distinct_clauses(Needed, Clauses)
        },
        if_changed(Joined, Merged, merge_literals),
        if_changed(Merged, Needed, drop_tautologies)
    ;   { Formula == true }
    ->  [drop_tautologies],
        { Clauses = [] }
    ;   { Formula == false }
    ->  [drop_false],
        { Clauses = [[]] }
    ;   { Clauses = [[Formula]] }
    ).

join_with_each(Backs, Front, Clauses, Rest) :-
    maplist(append(Front), Backs, Joined),
    append(Joined, Rest, Clauses).

operands(Connective, Formula) -->
    (   { binary_formula(Formula, Connective, F, G) }
    ->  operands(Connective, F),
        operands(Connective, G)
    ;   [Formula]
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
