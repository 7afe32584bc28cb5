/** <module> Substitutions

A substitution is a list of `Var = Term` with distinct variables and no `X = X`.
Its order carries no meaning. The variables are Prolog's own, but nothing here
binds them: a substitution is a value to look at, apply and compare.
*/
:- module(substitution,
          [ subst_apply/3,
            subst_compose/3,
            subst_more_general/2,
            subst_equivalent/2,
            subst_renaming/1,
            subst_ground/1,
            explain_compose/2,
            explain_compose/3
          ]).

:- use_module(library(apply)).
:- use_module(logic/checks).
:- use_module(logic/notation).
:- use_module(logic/terms).

%!  subst_apply(+Substitution, +Term, -Result) is det.
%   Result is Term with all variables of Substitution replaced at once, so
%   `[X=Y, Y=X]` turns `f(X,Y)` into `f(Y,X)`.
subst_apply(Substitution, Term, Result) :-
    must_be_substitution(Substitution),
    must_be_finite(Term),
    replace_variables(Substitution, Term, Result).

%!  subst_compose(+First, +Second, -Composed) is det.
%   Applying Composed is applying First and then Second.
subst_compose(First, Second, Composed) :-
    must_be_substitution(First),
    must_be_substitution(Second),
    binding_sides(First, FirstDomain, _),
    binding_sides(Second, SecondDomain, _),
    term_variables(FirstDomain-SecondDomain, Vars),
    replace_variables(First, Vars, Halfway),
    replace_variables(Second, Halfway, Images),
    bindings(Vars, Images, Bindings),
    Composed = Bindings.

%!  subst_more_general(+General, +Specific) is semidet.
%   Some substitution R makes General composed with R equal to Specific, on
%   every variable. So `[X=f(Y)]` is not more general than `[X=f(a)]`: R would
%   have to move Y, which `[X=f(a)]` leaves alone.
subst_more_general(General, Specific) :-
    must_be_substitution(General),
    must_be_substitution(Specific),
    term_variables(General-Specific, Vars),
    replace_variables(General, Vars, GeneralImages),
    replace_variables(Specific, Vars, SpecificImages),
    copy_term_nat(GeneralImages, Pattern),
    subsumes_term(Pattern, SpecificImages).

%!  subst_equivalent(+Substitution1, +Substitution2) is semidet.
%   Each is more general than the other: they differ by a renaming.
subst_equivalent(Substitution1, Substitution2) :-
    subst_more_general(Substitution1, Substitution2),
    subst_more_general(Substitution2, Substitution1).

%!  subst_renaming(+Substitution) is semidet.
%   Substitution permutes variables. `[X=Y, Y=X]` does; `[X=Y]` does not, as it
%   sends both X and Y to Y.
subst_renaming(Substitution) :-
    must_be_substitution(Substitution),
    binding_sides(Substitution, Domain, Range),
    msort(Domain, SortedDomain),
    msort(Range, SortedRange),
    SortedDomain == SortedRange.

%!  subst_ground(+Substitution) is semidet.
%   Substitution maps its variables to terms without variables.
subst_ground(Substitution) :-
    must_be_substitution(Substitution),
    binding_sides(Substitution, _, Range),
    ground(Range).

%!  explain_compose(+First, +Second) is det.
%!  explain_compose(+First, +Second, +Options) is det.
%   Prints what composing First with Second does to each binding. The option
%   variable_names(Names) names the variables; those of the query are the default.
explain_compose(First, Second) :-
    explain_compose(First, Second, []).

explain_compose(First, Second, Options) :-
    subst_compose(First, Second, Composed),
    must_be_options([variable_names], Options),
    user_names(Options, UserNames),
    name_variables(First-Second, UserNames, Names),
    say(Names, 'Apply ~w to the right sides of ~w:', [equations(Second), equations(First)]),
    maplist(explain_first(Names, Second), First),
    say(Names, 'Add the bindings of the second for variables that the first leaves alone:', []),
    binding_sides(First, Domain, _),
    maplist(explain_second(Names, Domain), Second),
    say(Names, 'Composition: ~w', [equations(Composed)]).

explain_first(Names, Second, Var = Term) :-
    replace_variables(Second, Term, Image),
    (   Image == Term
    ->  say(Names, '  ~w stays', [equation(Var = Term)])
    ;   Image == Var
    ->  say(Names, '  ~w becomes ~w and drops out', [equation(Var = Term), equation(Var = Var)])
    ;   say(Names, '  ~w becomes ~w', [equation(Var = Term), equation(Var = Image)])
    ).

explain_second(Names, Domain, Var = Term) :-
    (   identical_member(Var, Domain)
    ->  say(Names, '  ~w is left out: the first binds ~w', [equation(Var = Term), term(Var)])
    ;   say(Names, '  ~w is added', [equation(Var = Term)])
    ).
