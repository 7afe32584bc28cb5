% Puts the steps of a unification algorithm into words.
% autoload: no
:- module(unification_explain, [print_unification/5]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(logic/notation)).
:- use_module(library(logic/terms)).

%!  print_unification(+Algorithm, +Terms, +Steps, +Outcome, +Options) is det.
print_unification(Algorithm, Terms, Steps, Outcome, Options) :-
    user_names(Options, UserNames),
    name_variables(Terms, UserNames, Names),
    print_heading(Algorithm, Terms, Names),
    foldl(print_step(Algorithm, Names), Steps, 1, _),
    print_outcome(Outcome, Terms, Steps, Names).

print_heading(Algorithm, Terms, Names) :-
    method(Algorithm, Method),
    (   Terms = [Left, Right]
    ->  say(Names, 'Unify ~w and ~w ~w.', [term(Left), term(Right), text(Method)])
    ;   say(Names, 'Unify ~w ~w.', [set(Terms), text(Method)])
    ).

method(robinson, 'by Robinson''s algorithm').
method(recursive, 'by recursive descent').
method(equations, 'by rewriting equations (Martelli and Montanari)').
method(disagreement, 'by disagreement sets').

print_step(Algorithm, Names, step(Action, Place, State), N, Next) :-
    Next is N + 1,
    indentation(Algorithm, Place, Indent),
    place_text(Place, Where),
    once(action_words(Algorithm, Action, text(Where), Format, Items)),
    format('~t~d.~3| ~*c', [N, Indent, 0'\s]),
    say(Names, Format, Items),
    state_lines(Action, State, Lines),
    forall(member(Label-Item, Lines),
           (   format('    ~*c', [Indent, 0'\s]),
               say(Names, '  ~w ~w', [text(Label), Item])
           )).

indentation(Algorithm, Place, Indent) :-
    (   Algorithm == recursive
    ->  length(Place, Depth),
        Indent is 2 * Depth
    ;   Indent = 0
    ).

action_words(robinson, bind(Var, Term), Where,
             'The terms first differ at ~w: bind ~w.', [Where, equation(Var = Term)]).
action_words(_, bind(Var, Term), _, 'Bind ~w.', [equation(Var = Term)]).
action_words(_, identical(Term), _, 'Both sides are ~w: nothing to do.', [term(Term)]).
action_words(_, descend(Left, Right), _,
             'Descend into ~w and ~w.', [term(Left), term(Right)]).
action_words(_, apply(Found), _, 'Apply ~w to the arguments that remain.', [equations(Found)]).
action_words(_, return, Where, 'Finish at ~w.', [Where]).
action_words(_, delete(Equation), _, 'Delete ~w.', [equation(Equation)]).
action_words(_, decompose(Equation), _, 'Decompose ~w.', [equation(Equation)]).
action_words(_, orient(Equation), _, 'Orient ~w.', [equation(Equation)]).
action_words(_, eliminate(Var = Term), _,
             'Eliminate ~w by ~w.', [term(Var), equation(Var = Term)]).
action_words(_, disagree(Set), Where, 'The disagreement set at ~w is ~w.', [Where, set(Set)]).
action_words(_, clash(A, B), _, 'Stop at ~w and ~w: ~w.', [term(A), term(B), text(Why)]) :-
    clash_reason(A, B, Why).
action_words(_, occurs(Var, Term), _,
             'Stop at ~w and ~w: a variable cannot be bound to a term that contains it.',
             [term(Var), term(Term)]).

clash_reason(A, B, Why) :-
    symbol(A, NameA/ArityA),
    symbol(B, NameB/ArityB),
    (   NameA == NameB
    ->  format(atom(Why), 'the arities differ, ~d and ~d', [ArityA, ArityB])
    ;   Why = 'the symbols differ'
    ).

% The state is shown unless the words for the action have said it all.
state_lines(Action, State, Lines) :-
    (   says_it_all(Action, State)
    ->  Lines = []
    ;   state_lines(State, Lines)
    ).

says_it_all(identical(_), _).
says_it_all(disagree(_), _).
says_it_all(bind(_, _), unifier(_)).

state_lines(failed, []).
state_lines(terms(Left, Right, Unifier),
            ['left:   '-term(Left), 'right:  '-term(Right), 'unifier:'-equations(Unifier)]).
state_lines(arguments(Pairs, _), ['to do:'-equations(Pairs)]).
state_lines(unifier(Unifier), ['unifier:'-equations(Unifier)]).
state_lines(equations(Unsolved, Solved),
            ['to do: '-equations(Unsolved), 'solved:'-equations(Solved)]).
state_lines(set(Terms, Unifier), ['terms:  '-set(Terms), 'unifier:'-equations(Unifier)]).

place_text([], 'the top').
place_text([Innermost|Outer], Text) :-
    maplist(argument_text, [Innermost|Outer], Texts),
    atomic_list_concat(Texts, ' in ', Text).

argument_text(arg(N, Name/Arity), Text) :-
    format(atom(Text), 'argument ~d of ~q/~d', [N, Name, Arity]).

print_outcome(unifier(Unifier), Terms, _, Names) :-
    say(Names, 'Most general unifier: ~w', [equations(Unifier)]),
    (   Terms = [Term|_]
    ->  replace_variables(Unifier, Term, Instance),
        say(Names, 'Common instance: ~w', [term(Instance)])
    ;   true
    ).
print_outcome(clash(A, B), _, Steps, Names) :-
    last_place(Steps, Where),
    say(Names, 'No unifier: clash of ~w and ~w at ~w.', [term(A), term(B), Where]).
print_outcome(occurs(Var, Term), Terms, Steps, Names) :-
    last_place(Steps, Where),
    say(Names, 'No unifier: the occurs check fails at ~w, as ~w occurs in ~w.',
        [Where, term(Var), term(Term)]),
    (   unify_as_infinite_trees(Terms)
    ->  say(Names, 'Here = and unify_with_occurs_check/2 differ: with the flag occurs_check', []),
        say(Names, 'at false, its default, = succeeds and builds a cyclic term.', [])
    ;   true
    ).

last_place(Steps, text(Where)) :-
    last(Steps, step(_, Place, _)),
    place_text(Place, Where).

% A clash may still lie in wait behind a failed occurs check, so this is tried.
unify_as_infinite_trees(Terms) :-
    copy_term_nat(Terms, [First|Others]),
    with_occurs_check(false, \+ \+ maplist(=(First), Others)).
