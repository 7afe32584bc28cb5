/*  Explains a full stack: which predicates recursed, and what is likely to keep them from ending.
*/
:- module('$overflow_details', ['$overflow_details'//2]).

:- use_module(source).
:- use_module('../shared/calls').
:- use_module(backtrace).

% A clause that has this many frames is taken to be part of the recursion.
many_frames(8).

%   '$overflow_details'(+Entries, +Steps)//
%   Fails if no predicate of the program is seen to recurse.
'$overflow_details'(Entries, Steps) -->
    { cycle(Steps, Cycle),
      findall(Predicate, member(step(Predicate, _, _, _, _), Cycle), All),
      list_to_set(All, Predicates),
      findall(Kind-(Step-Callee), recursive_call(Cycle, Predicates, Step, Callee, Kind), Calls),
      recursion_kind(Calls, Kind),
      title(Predicates, Steps, Entries, Title)
    },
    [ title(nowhere, Title) ],
    call_excerpt(Calls, Kind),
    { maplist(shown_predicate, Predicates, Names), atomic_list_concat(Names, ', ', Listed) },
    advice(Kind, Listed).

% The steps of the recursion, oldest first. One that leaves no frames fills the stacks with terms
% or choice points, and is found by its last calls.
cycle(Steps, Cycle) :-
    many_frames(Many),
    include(is_repeated(Steps, Many), Steps, Repeated),
    (   Repeated = [step(Newest, _, Callee, _, _)|_]
    ->  ( last_call_steps([Callee], Newest, Between) -> true ; Between = [] ),
        append(Between, Repeated, All)
    ;   member(Step, Steps),
        Step = step(Predicate, _, Callee, _, _),
        (   Callee \== none,
            last_call_steps([Callee], Predicate, Between)
        ->  append(Between, [Step], All)
        ;   calls_itself(Step)
        ->  All = [Step]
        )
    ->  true
    ),
    reverse(All, Oldest),
    list_to_set(Oldest, Cycle).

is_repeated(Steps, Many, step(Predicate, Places, Callee, _, _)) :-
    aggregate_all(sum(Count), member(step(Predicate, Places, Callee, Count, _), Steps), Frames),
    Frames >= Many.

calls_itself(Step) :-
    Step = step(Predicate, _, _, _, _),
    step_rule(Step, _, Body),
    body_goal(Body, Goal, _),
    goal_predicate(Goal, Predicate).

step_rule(step(Predicate, Places, _, _, Clause), Head, Body) :-
    (   Clause == none
    ->  predicate_rule(Predicate, Head, Body, Place),
        memberchk(Place, Places)
    ;   numbered_rule(Predicate, Clause, Head, Body)
    ).

% The first call in the clause of Step that goes on with the recursion.
recursive_call(Cycle, Predicates, Step, Callee, Kind) :-
    member(Step, Cycle),
    once(( step_rule(Step, Head, Body),
           goals(Body, Goals),
           append(Before, [Goal|_], Goals),
           goal_predicate(Goal, Callee),
           memberchk(Callee, Predicates)
         )),
    call_kind(Head, Before, Goal, Kind).

% The goals of a body in order, still sharing its variables.
goals(Body, Goals) :-
    findall(Body-Goal, body_goal(Body, Goal, _), Pairs),
    maplist(shared(Body), Pairs, Goals).

shared(Body, Body-Goal, Goal).

call_kind(Head, Before, _:Goal, Kind) :-
    (   member(_:Earlier, Before),
        Earlier = (_ is _)
    ->  Kind = counting
    ;   has_part(Goal, Head, Before)
    ->  Kind = growth
    ;   forall(member(_:Earlier, Before), ( Earlier == true ; Earlier = (_ = _) ))
    ->  ( has_part(Head, Goal, Before) -> Kind = descent ; Kind = left )
    ;   Kind = search
    ).

% An argument of Inner is a part of the one that Outer has in the same place. A grammar rule reads
% its terminals by unifications in its body.
has_part(Outer, Inner, Before) :-
    \+ \+ ( compound(Outer),
            compound(Inner),
            maplist(unify_if_equation, Before),
            argument(Position, Outer, Whole),
            is_input(Outer, Position),
            arg(Position, Inner, Part),
            var(Part),
            compound(Whole),
            contains_var(Part, Whole)
          ).

unify_if_equation(_:Goal) :-
    ignore(( Goal = (Left = Right), unify_with_occurs_check(Left, Right) )).

% The other arguments of a non-terminal are mostly the tree that it builds.
is_input(Head, Position) :-
    functor(Head, Name, Arity),
    (   '$modules'(Modules),
        member(Module, Modules),
        functor(General, Name, Arity),
        '$predicate_attribute'(Module:General, non_terminal, _)
    ->  Position =:= Arity - 1
    ;   true
    ).

recursion_kind(Calls, Kind) :-
    (   member(Kind, [counting, growth, descent, search, left]),
        memberchk(Kind-_, Calls)
    ->  true
    ;   Kind = search
    ).

title(Predicates, Steps, Entries, Title) :-
    aggregate_all(sum(Count),
                  ( member(step(_, _, _, Count, _), Steps) ; member(omitted(Count), Entries) ),
                  Depth),
    maplist(shown_predicate, Predicates, Names),
    (   Names = [Name]
    ->  Who = '~w calls itself'-[Name]
    ;   once(append(Others, [Last], Names)),
        atomic_list_concat(Others, ', ', Listed),
        Who = '~w and ~w call each other'-[Listed, Last]
    ),
    Who = Format-Args,
    format(string(Text), Format, Args),
    (   Depth > 100
    ->  Title = 'Stack overflow: ~w, ~D calls deep'-[Text, Depth]
    ;   Title = 'Stack overflow: ~w, and each call leaves data or a choice point'-[Text]
    ).

call_excerpt(Calls, Kind) -->
    (   { member(Kind-(step(_:Name/_, [File:Line], _, _, _)-(_:Callee)), Calls),
          clause_on_line(File:Line, Name, Clause),
          goal_spans(Clause, Callee, [From-To|_]),
          caption(Kind, Caption)
        }
    ->  located_excerpt(File, Clause, [main(From, To, Caption)])
    ;   []
    ).

caption(Kind, Caption) :-
    (   Kind == left
    ->  Caption = 'this call comes before any other goal'
    ;   Caption = 'the recursive call'
    ).

advice(left, Names) -->
    [ note('this is left recursion: the call is made again before any goal can stop it'),
      help('put a goal that makes progress first, or add `:- table ~w.` above the clauses'-[Names])
    ].
advice(search, Names) -->
    [ help('if the same call can recur, as on data with a cycle, add `:- table ~w.`'-[Names]),
      help('otherwise, check that a base case stops the recursion')
    ].
advice(counting, _) -->
    [ help('check that a base case is reached, and that a test such as `N > 0` stops there') ].
advice(growth, _) -->
    [ help('an argument grows with each call; check that a base case stops the recursion') ].
advice(descent, Names) -->
    [ note('each call takes a part of an argument; if that is unbound, this is left recursion'),
      help('bind the argument first, try the base case first, or add `:- table ~w.`'-[Names])
    ].
