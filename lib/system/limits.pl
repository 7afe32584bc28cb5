:- module('$limits',
          [ call_with_inference_limit/3, call_with_depth_limit/3,
            garbage_collect_clauses/0, trim_stacks/0, set_prolog_stack/2, statistics/0
          ]).

/** <module> Limits on inferences, depth and memory */

:- meta_predicate call_with_inference_limit(0, +, -), call_with_depth_limit(0, +, -).

%!  call_with_inference_limit(:Goal, +Limit, -Result) is nondet.
%   Calls Goal, allowing Limit inferences for each answer. Result is `!` for its last answer, `true`
%   for another, and `inference_limit_exceeded` if it was stopped.
call_with_inference_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    '$inference_limit'(Outer, Outer),
    catch(limited(Goal, Limit, Outer, Outcome), Ball, stopped(Ball, Outer, Outcome)),
    Result = Outcome.

limited(Goal, Limit, Outer, Outcome) :-
    '$choice_level'(Entry),
    ( set_limit(Limit, Outer) ; '$inference_limit'(_, Outer), fail ),
    '$choice_level'(Before),
    Goal,
    '$choice_level'(After),
    '$inference_limit'(_, Outer),
    (   After == Before
    ->  '$cut'(Entry),
        Outcome = !
    ;   ( Outcome = true ; set_limit(Limit, Outer), fail )
    ).

set_limit(Limit, Outer) :-
    statistics(inferences, Now),
    Own is min(Now + Limit + 2, 1 << 62),
    ( Outer >= 0 -> Count is min(Own, Outer) ; Count = Own ),
    '$inference_limit'(_, Count).

stopped(Ball, Outer, inference_limit_exceeded) :-
    statistics(inferences, Now),
    (   Ball == inference_limit_exceeded,
        Outer >= 0,
        Now > Outer
    ->  throw(Ball)
    ;   '$inference_limit'(_, Outer),
        ( Ball == inference_limit_exceeded -> true ; throw(Ball) )
    ).

%!  call_with_depth_limit(:Goal, +Limit, -Result) is nondet.
%   Calls Goal, and makes each call deeper than Limit fail. Result is the greatest depth that was
%   used, or `depth_limit_exceeded` if Goal failed after meeting the limit. Goal is interpreted,
%   and a built-in predicate counts as one level.
call_with_depth_limit(Goal, Limit, Result) :-
    must_be(integer, Limit),
    Search = search(Limit, 1),
    '$choice_level'(Entry),
    (   '$choice_level'(Before),
        opaque(Goal, user, 1, Search),
        '$choice_level'(After),
        ( After == Before -> '$cut'(Entry) ; true ),
        arg(2, Search, Deepest),
        nb_setarg(2, Search, 1),
        Result is min(Deepest, Limit)
    ;   arg(2, Search, Deepest),
        Deepest > Limit,
        Result = depth_limit_exceeded
    ).

opaque(Goal, Module, Depth, Search) :-
    '$choice_level'(Level),
    solve(Goal, at(Module, Depth, Search, Level)).

solve(Goal, _) :-
    var(Goal),
    !,
    instantiation_error(Goal).
solve(true, _) :-
    !.
solve(!, at(_, _, _, Level)) :-
    !,
    '$cut'(Level).
solve(Module:Goal, at(_, Depth, Search, Level)) :-
    !,
    solve(Goal, at(Module, Depth, Search, Level)).
solve((First, Second), At) :-
    !,
    solve(First, At),
    solve(Second, At).
solve((Either ; Or), At) :-
    !,
    solve_either(Either, Or, At).
solve((Condition -> Then), At) :-
    !,
    solve_either((Condition -> Then), fail, At).
solve((Condition *-> Then), At) :-
    !,
    solve_either((Condition *-> Then), fail, At).
solve(Goal, at(Module, Depth, Search, _)) :-
    Search = search(Limit, Deepest),
    ( Depth > Deepest -> nb_setarg(2, Search, Depth) ; true ),
    Depth =< Limit,
    Deeper is Depth + 1,
    solve_call(Goal, Module, Deeper, Search).

solve_either(Either, Or, At) :-
    At = at(Module, Depth, Search, _),
    (   nonvar(Either), Either = (Condition -> Then)
    ->  ( opaque(Condition, Module, Depth, Search) -> solve(Then, At) ; solve(Or, At) )
    ;   nonvar(Either), Either = (Condition *-> Then)
    ->  ( opaque(Condition, Module, Depth, Search) *-> solve(Then, At) ; solve(Or, At) )
    ;   ( solve(Either, At) ; solve(Or, At) )
    ).

solve_call(Goal, Module, Depth, Search) :-
    (   \+ callable(Goal)
    ->  type_error(callable, Goal)
    ;   '$defining_module'(Module:Goal, Home)
    ->  solve_defined(Goal, Module, Home, Depth, Search)
    ;   '$autoload'(Module, Goal)
    ->  solve_call(Goal, Module, Depth, Search)
    ;   Module:Goal
    ).

solve_defined(Goal, Module, Home, Depth, Search) :-
    (   '$predicate_attribute'(Home:Goal, meta_predicate, Spec)
    ->  Goal =.. [Name|Args],
        Spec =.. [_|Modes],
        maplist(limit_argument(Module, Depth, Search), Modes, Args, Limited),
        Wrapped =.. [Name|Limited],
        Module:Wrapped
    ;   '$predicate_attribute'(Home:Goal, built_in, _)
    ->  Module:Goal
    ;   '$choice_level'(Level),
        '$clause'(Home:Goal, Body),
        solve(Body, at(Home, Depth, Search, Level))
    ).

%   The goals that a meta-predicate calls stay under the limit.
limit_argument(Module, Depth, Search, Mode, Arg, Limited) :-
    (   integer(Mode),
        Mode =< 4
    ->  Limited = '$limits':closure(Arg, at(Module, Depth, Search))
    ;   Limited = Arg
    ).

closure(Goal, At) :- closure_with([], Goal, At).
closure(Goal, At, A) :- closure_with([A], Goal, At).
closure(Goal, At, A, B) :- closure_with([A, B], Goal, At).
closure(Goal, At, A, B, C) :- closure_with([A, B, C], Goal, At).
closure(Goal, At, A, B, C, D) :- closure_with([A, B, C, D], Goal, At).

closure_with(Extra, Closure, at(Module, Depth, Search)) :-
    limited_call(Closure, Extra, Module, Depth, Search).

limited_call(Closure, Extra, Module, Depth, Search) :-
    strip_module(Module:Closure, Home, Plain),
    must_be(callable, Plain),
    Plain =.. Parts,
    append(Parts, Extra, Whole),
    Goal =.. Whole,
    opaque(Goal, Home, Depth, Search).

%!  garbage_collect_clauses is det.
%   Frees the code of removed clauses now.
garbage_collect_clauses :-
    garbage_collect_atoms.

%!  trim_stacks is det.
%   Gives the memory that the stacks do not need back to the system.
trim_stacks :-
    garbage_collect.

%!  set_prolog_stack(+Stack, +Property) is det.
%   `limit(Bytes)` sets the flag `stack_limit`, which all stacks share. `min_free/1`, `low/1`,
%   `factor/1` and `spare/1` are hints that the collector has no use for.
set_prolog_stack(Stack, Property) :-
    must_be(oneof([local, global, trail, argument]), Stack),
    must_be(compound, Property),
    (   Property = limit(Expression)
    ->  Bytes is Expression,
        set_prolog_flag(stack_limit, Bytes)
    ;   functor(Property, Name, 1),
        memberchk(Name, [min_free, low, factor, spare])
    ->  true
    ;   domain_error(stack_property, Property)
    ).

%!  statistics is det.
%   Prints the time and the memory used so far on standard error.
statistics :-
    maplist(statistics,
            [cputime, inferences, atoms, predicates, globalused, localused, trailused, stack_limit],
            Figures),
    format(user_error,
           '% ~3f seconds cpu time for ~D inferences~n% ~D atoms, ~D predicates~n\c
            % ~D bytes of heap, ~D of frames and choice points, ~D of trail; the limit is ~D~n',
           Figures),
    statistics(garbage_collection, [Count, Bytes, Milliseconds, _]),
    format(user_error, '% ~D garbage collections gained ~D bytes in ~3d seconds~n',
           [Count, Bytes, Milliseconds]).
