% Four textbook unification algorithms. Each is a grammar whose "sentence" is its
% own trace: a list of step(Action, Place, State). Place is a list of
% arg(N, Name/Arity), innermost first. A run that fails ends with the step
% step(Outcome, Place, failed).
% autoload: no
:- module(unification_algorithms,
          [ run_algorithm/4,
            disagreement/4,
            argument_columns/2
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(substitution)).
:- use_module(library(logic/terms)).

%!  run_algorithm(+Algorithm, +Terms, -Steps, -Outcome) is det.
%   Only `disagreement` takes other than two Terms.
run_algorithm(robinson, [Left, Right], Steps, Outcome) :-
    phrase(robinson(Left, Right, [], Outcome), Steps).
run_algorithm(recursive, [Left, Right], Steps, Outcome) :-
    phrase(recursive(Left, Right, [], Outcome), Steps).
run_algorithm(equations, [Left, Right], Steps, Outcome) :-
    phrase(equations([[]-(Left = Right)], [], Outcome), Steps).
run_algorithm(disagreement, Terms, Steps, Outcome) :-
    list_to_set(Terms, Set),
    phrase(by_disagreement(Set, [], Outcome), Steps).

% What to do about two terms that start with different symbols.
settle(Left, Right, Verdict) :-
    (   var(Left)
    ->  bind_or_occurs(Left, Right, Verdict)
    ;   var(Right)
    ->  bind_or_occurs(Right, Left, Verdict)
    ;   Verdict = clash(Left, Right)
    ).

bind_or_occurs(Var, Term, Verdict) :-
    (   occurs_in(Var, Term)
    ->  Verdict = occurs(Var, Term)
    ;   Verdict = bind(Var, Term)
    ).

give_up(Reason, Place, Reason) -->
    [step(Reason, Place, failed)].

% The pairs of arguments of two terms with one symbol, as Place-(Left = Right).
argument_equations(Left, Right, Place, Equations) :-
    symbol(Left, Symbol),
    arguments(Left, Lefts),
    arguments(Right, Rights),
    binding_sides(Pairs, Lefts, Rights),
    foldl(at_argument(Symbol, Place), Pairs, Equations, 1, _).

at_argument(Symbol, Place, Item, [arg(N, Symbol)|Place]-Item, N, Next) :-
    Next is N + 1.

% Robinson: scan both terms to the first symbol in which they differ, bind,
% apply the binding to both terms, compose it with those before, and start again.

robinson(Left, Right, Unifier0, Outcome) -->
    (   { first_difference([[]-(Left = Right)], Place, A, B) }
    ->  { settle(A, B, Verdict) },
        (   { Verdict = bind(Var, Term) }
        ->  { replace_variables([Var = Term], Left-Right, Left1-Right1),
              subst_compose(Unifier0, [Var = Term], Unifier)
            },
            [step(Verdict, Place, terms(Left1, Right1, Unifier))],
            robinson(Left1, Right1, Unifier, Outcome)
        ;   give_up(Verdict, Place, Outcome)
        )
    ;   { Outcome = unifier(Unifier0) }
    ).

first_difference([Here-(Left = Right)|Later], Place, A, B) :-
    (   same_symbol(Left, Right)
    ->  argument_equations(Left, Right, Here, Inside),
        append(Inside, Later, Rest),
        first_difference(Rest, Place, A, B)
    ;   Place = Here,
        A = Left,
        B = Right
    ).

% Recursive descent: unify the arguments from left to right, and apply the
% unifier of each pair to the pairs that remain.

recursive(Left, Right, Place, Outcome) -->
    (   { Left == Right }
    ->  [step(identical(Left), Place, unifier([]))],
        { Outcome = unifier([]) }
    ;   { same_symbol(Left, Right) }
    ->  { argument_equations(Left, Right, Place, Pending),
          pairs_values(Pending, Pairs)
        },
        [step(descend(Left, Right), Place, arguments(Pairs, []))],
        recursive_arguments(Pending, Place, [], Outcome)
    ;   { settle(Left, Right, Verdict) },
        (   { Verdict = bind(Var, Term) }
        ->  [step(Verdict, Place, unifier([Var = Term]))],
            { Outcome = unifier([Var = Term]) }
        ;   give_up(Verdict, Place, Outcome)
        )
    ).

recursive_arguments([], Place, Unifier, unifier(Unifier)) -->
    [step(return, Place, unifier(Unifier))].
recursive_arguments([Here-(Left = Right)|Pending0], Place, Unifier0, Outcome) -->
    recursive(Left, Right, Here, Result),
    (   { Result = unifier(Found) }
    ->  { replace_variables(Found, Pending0, Pending),
          subst_compose(Unifier0, Found, Unifier),
          pairs_values(Pending, Pairs)
        },
        (   { Pending == Pending0 }
        ->  []
        ;   [step(apply(Found), Place, arguments(Pairs, Unifier))]
        ),
        recursive_arguments(Pending, Place, Unifier, Outcome)
    ;   { Outcome = Result }
    ).

% Martelli and Montanari: rewrite a set of equations until all are solved, that
% is, have a variable on the left that occurs nowhere else.

equations([], Solved, unifier(Solved)) --> [].
equations([Place-Equation|Pending0], Solved0, Outcome) -->
    { equation_rule(Equation, Action) },
    (   { rewrite(Action, Place, Pending0-Solved0, Pending-Solved) }
    ->  { pairs_values(Pending, Unsolved) },
        [step(Action, Place, equations(Unsolved, Solved))],
        equations(Pending, Solved, Outcome)
    ;   give_up(Action, Place, Outcome)
    ).

equation_rule(Left = Right, Action) :-
    (   Left == Right
    ->  Action = delete(Left = Right)
    ;   same_symbol(Left, Right)
    ->  Action = decompose(Left = Right)
    ;   nonvar(Left), nonvar(Right)
    ->  Action = clash(Left, Right)
    ;   nonvar(Left)
    ->  Action = orient(Left = Right)
    ;   occurs_in(Left, Right)
    ->  Action = occurs(Left, Right)
    ;   Action = eliminate(Left = Right)
    ).

rewrite(delete(_), _, Equations, Equations).
rewrite(decompose(Left = Right), Place, Pending0-Solved, Pending-Solved) :-
    argument_equations(Left, Right, Place, Inside),
    append(Inside, Pending0, Pending).
rewrite(orient(Term = Var), Place, Pending-Solved, [Place-(Var = Term)|Pending]-Solved).
rewrite(eliminate(Binding), _, Equations, Pending-Solved) :-
    replace_variables([Binding], Equations, Pending-Earlier),
    append(Earlier, [Binding], Solved).

% Disagreement sets: bind a variable of the disagreement set to another of its
% terms, until the set of terms has shrunk to one.

by_disagreement(Terms0, Unifier0, Outcome) -->
    (   { disagreement(Terms0, [], Place, Set) }
    ->  [step(disagree(Set), Place, set(Terms0, Unifier0))],
        { settle_set(Set, Verdict) },
        (   { Verdict = bind(Var, Term) }
        ->  { replace_variables([Var = Term], Terms0, Instances),
              list_to_set(Instances, Terms),
              subst_compose(Unifier0, [Var = Term], Unifier)
            },
            [step(Verdict, Place, set(Terms, Unifier))],
            by_disagreement(Terms, Unifier, Outcome)
        ;   give_up(Verdict, Place, Outcome)
        )
    ;   { Outcome = unifier(Unifier0) }
    ).

settle_set([First|Others], Verdict) :-
    once(( member(Other, Others), \+ same_symbol(First, Other) )),
    settle(First, Other, Verdict).

%!  disagreement(+Terms, +Here, -Place, -Set) is semidet.
%   Set is the disagreement set of the Terms found at Here, and lies at Place.
%   Fails if the terms are identical.
disagreement([First|Others], Here, Place, Set) :-
    (   maplist(same_symbol(First), Others)
    ->  argument_columns([First|Others], Columns),
        symbol(First, Symbol),
        once(( nth1(N, Columns, Column),
               disagreement(Column, [arg(N, Symbol)|Here], Place, Set)
             ))
    ;   Place = Here,
        list_to_set([First|Others], Set)
    ).

%!  argument_columns(+Terms, -Columns) is semidet.
%   The Terms are compound with one symbol, and Columns holds the list of their
%   first arguments, that of their second arguments, and so on.
argument_columns([First|Others], Columns) :-
    compound(First),
    maplist(same_symbol(First), Others),
    maplist(arguments, [First|Others], Rows),
    columns(Rows, Columns).

columns(Rows, Columns) :-
    (   maplist(first_and_rest, Rows, Column, Rests)
    ->  Columns = [Column|Later],
        columns(Rests, Later)
    ;   Columns = []
    ).

first_and_rest([First|Rest], First, Rest).
