/*  Random bindings among terms that are large enough for fences and for the memory of ground terms.
    With the flag on, each must succeed just when term_variables/2 does not find the variable.
*/

:- use_module(library(random)).

% Pool holds the terms so far, and Holes the variables, some of which are bound by now.
steps(0, _, _) :- !.
steps(Count, Pool0, Holes0) :-
    random_member(Step, [wrap, wrap, chain, chain, hole, fill, fill, bind, bind, bind, trial]),
    step(Step, Pool0, Pool, Holes0, Holes),
    Left is Count - 1,
    steps(Left, Pool, Holes).

step(wrap, Pool, [Term|Pool], Holes, Holes) :-
    recent(Pool, Left),
    random_member(Right, Pool),
    pair(Left, Right, Term).
step(chain, Pool, [List|Pool], Holes, Holes) :-
    recent(Pool, Last),
    random_between(1, 90, Length),
    chain(Length, Last, List).
step(hole, Pool, [Term|Pool], Holes, [Hole|Holes]) :-
    with_hole(Hole, Term).
step(fill, Pool, [Term|Pool], Holes, [Hole|Holes]) :-
    fill(Pool, Hole, Term).
step(bind, Pool, Pool, Holes, Holes) :-
    recent(Holes, Hole),
    recent(Pool, Term),
    bind(Hole, Term).
step(trial, Pool, Pool, Holes, Holes) :-
    \+ \+ steps(6, Pool, Holes).

recent(List, Element) :-
    random_between(0, 3, Index),
    ( nth0(Index, List, Found) -> Element = Found ; List = [Element|_] ).

pair(Left, Right, pair(Left, Right)).

with_hole(Hole, box(Hole)).

chain(0, Last, [Last]) :- !.
chain(Length, Last, [Length|Rest]) :- Less is Length - 1, chain(Less, Last, Rest).

% Fills a part of an output with a later term, which may lead back to it.
fill(Pool, Hole, out(Part, Hole)) :-
    recent([Part, Hole|Pool], Inner),
    chain(30, Inner, List),
    bind(Part, List).

bind(Hole, Term) :-
    (   nonvar(Hole)
    ->  true
    ;   term_variables(Term, Variables),
        member(Variable, Variables),
        Variable == Hole
    ->  Hole \= Term
    ;   Hole = Term
    ).

:- begin_tests(occurs_scans).

test(random_bindings, [ forall(between(1, 100, Seed)),
                        setup(set_prolog_flag(occurs_check, true)),
                        cleanup(set_prolog_flag(occurs_check, false))
                      ]) :-
    set_random(seed(Seed)),
    once(steps(60, [seed(0)], [_])).

:- end_tests(occurs_scans).
