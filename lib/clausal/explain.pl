% Puts the stages of a conversion to clauses into words.
% autoload: no
:- module(clausal_explain, [print_stages/3]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(logic/notation)).

%!  print_stages(+Formula, +Stages, +Options) is det.
%   Stages are those of stages_up_to/4.
print_stages(Formula, Stages, Options) :-
    user_names(Options, UserNames),
    name_variables(Formula, UserNames, FormulaNames),
    memberchk(stage(variables, Renamings, _), Stages),
    foldl(name_renamed, Renamings, FormulaNames, Names),
    say(Names, 'Formula: ~w', [formula(Formula)]),
    foldl(print_stage(Names), Stages, 1, _).

name_renamed(rename(Old, New), Names0, Names) :-
    name_after(Old, New, Names0, Names).

print_stage(Names, stage(Name, Applied, Result), N, Next) :-
    Next is N + 1,
    title(Name, Title),
    (   Applied == [],
        Name \== clauses
    ->  format('~d. ~w: nothing to do.~n', [N, Title])
    ;   format('~d. ~w~n', [N, Title]),
        list_to_set(Applied, Rules),
        forall(member(Rule, Rules), print_rule(Names, Rule)),
        print_result(Name, Names, Result)
    ).

title(implications, 'Eliminate implications').
title(negations, 'Move negations inwards').
title(variables, 'Standardize variables apart').
title(prenex, 'Move quantifiers to the front (prenex form)').
title(skolem, 'Skolemize').
title(distribution, 'Distribute or over and').
title(clauses, 'Write as clauses').

print_rule(Names, Rule) :-
    write('     rule: '),
    (   Rule = rename(Old, New)
    ->  say(Names, '~w is taken, so this quantifier binds ~w', [term(Old), term(New)])
    ;   Rule = skolem(Var, Term)
    ->  say(Names, 'the existential ~w becomes ~w', [term(Var), term(Term)])
    ;   Rule = pull(Connective)
    ->  format('Q(X, F) ~w G  ==>  Q(X, F ~w G), for a quantifier Q on either side~n',
               [Connective, Connective])
    ;   rule_text(Rule, Text),
        format('~w~n', [Text])
    ).

rule_text(implies, 'F implies G  ==>  ~F or G').
rule_text(iff, 'F iff G  ==>  (F implies G) and (G implies F)').
rule_text(negated_iff, 'F iff G  ==>  (F and G) or (~F and ~G), under a negation').
rule_text(unequal, 'S \\= T  ==>  ~(S = T)').
rule_text(double_negation, '~(~F)  ==>  F').
rule_text(not_and, '~(F and G)  ==>  ~F or ~G').
rule_text(not_or, '~(F or G)  ==>  ~F and ~G').
rule_text(not_all, '~all(X, F)  ==>  exists(X, ~F)').
rule_text(not_exists, '~exists(X, F)  ==>  all(X, ~F)').
rule_text(not_true, '~true  ==>  false').
rule_text(not_false, '~false  ==>  true').
rule_text(distribute_left, '(F and G) or H  ==>  (F or H) and (G or H)').
rule_text(distribute_right, 'F or (G and H)  ==>  (F or G) and (F or H)').
rule_text(drop_quantifiers, 'drop the quantifiers, as all variables are universal now').
rule_text(drop_false, 'leave false out of a clause').
rule_text(merge_literals, 'F or F  ==>  F').
rule_text(drop_tautologies, 'drop the clauses that are always true').
rule_text(merge_clauses, 'F and F  ==>  F').

print_result(Stage, Names, Result) :-
    (   Stage \== clauses
    ->  say(Names, '   ~w', [formula(Result)])
    ;   Result == []
    ->  say(Names, '   No clause is left: the formula is always true.', [])
    ;   forall(member(Clause, Result), say(Names, '   ~w', [disjunction(Clause)])),
        say(Names, 'As Heads :- Body', []),
        forall(member(Clause, Result), say(Names, '   ~w', [rule(Clause)]))
    ).
