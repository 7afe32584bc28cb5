/** <module> Clausal form, stage by stage

Formulas are `~F`, `F and G`, `F or G`, `F implies G`, `F iff G` (tightest first),
`all(X, F)`, `exists(X, F)`, `true`, `false` and atomic formulas, where X is a
variable or a list of them. `S = T` is equality and `S \= T` its negation. Free
variables are universal. A clause is a list of literals, `A` or `~A`.

Skolem symbols are new to one call only. To get the clauses of several formulas,
join the formulas with `and` and convert them together.
*/
:- module(clausal,
          [ eliminate_implications/2,
            nnf/2,
            standardize_apart/2,
            prenex/2,
            skolemize/2,
            conjunctive_form/2,
            clausal_form/2,
            explain_clausal_form/1,
            explain_clausal_form/2
          ]).

:- reexport(logic/operators).
:- use_module(logic/checks).
:- use_module(clausal/explain).
:- use_module(clausal/stages).

%!  eliminate_implications(+Formula, -Result) is det.
%   Result is equivalent to Formula and has no `implies` or `iff`.
eliminate_implications(Formula, Result) :-
    convert(implications, Formula, Result).

%!  nnf(+Formula, -Result) is det.
%   Result is the negation normal form of Formula: it has no `implies` or `iff`,
%   and `~` stands only before atomic formulas.
nnf(Formula, Result) :-
    convert(negations, Formula, Result).

%!  standardize_apart(+Formula, -Result) is det.
%   In Result each quantifier binds one variable, which is neither free nor bound
%   by any other. The connectives stay as they are.
standardize_apart(Formula, Result) :-
    must_be_formula(Formula),
    stage(variables, Formula, Renamed, _),
    Result = Renamed.

%!  prenex(+Formula, -Result) is det.
%   Result is equivalent to Formula: all its quantifiers, from left to right,
%   and then a formula in negation normal form.
prenex(Formula, Result) :-
    convert(prenex, Formula, Result).

%!  skolemize(+Formula, -Result) is det.
%   Result is the prenex form of Formula with a Skolem term for each existential
%   variable, and is satisfiable exactly if Formula is. The symbols are sk1, sk2,
%   ..., skipping any that Formula uses.
skolemize(Formula, Result) :-
    convert(skolem, Formula, Result).

%!  conjunctive_form(+Formula, -Result) is det.
%   Result is the Skolem form of Formula with `or` distributed over `and`.
conjunctive_form(Formula, Result) :-
    convert(distribution, Formula, Result).

%!  clausal_form(+Formula, -Clauses) is det.
%   Clauses are satisfiable exactly if Formula is. They hold no tautology and no
%   repeated literal or clause. They keep the variables of Formula where they can,
%   but each clause is quantified by itself.
clausal_form(Formula, Clauses) :-
    skolemize(Formula, Skolemized),
    stage(clauses, Skolemized, Converted, _),
    Clauses = Converted.

convert(LastStage, Formula, Result) :-
    must_be_formula(Formula),
    stages_up_to(LastStage, Formula, Converted, _),
    Result = Converted.

%!  explain_clausal_form(+Formula) is det.
%!  explain_clausal_form(+Formula, +Options) is det.
%   Prints each stage of clausal_form/2 with the rules that it used, and the
%   clauses both as disjunctions and as `Heads :- Body`. The option
%   variable_names(Names) names the variables; those of the query are the default.
explain_clausal_form(Formula) :-
    explain_clausal_form(Formula, []).

explain_clausal_form(Formula, Options) :-
    must_be_formula(Formula),
    must_be_options([variable_names], Options),
    stages_up_to(clauses, Formula, _, Stages),
    print_stages(Formula, Stages, Options).
