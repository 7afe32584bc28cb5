:- module('$limits',
          [ call_with_inference_limit/3, garbage_collect_clauses/0, trim_stacks/0,
            set_prolog_stack/2, statistics/0
          ]).

/** <module> Limits on inferences and memory */

:- meta_predicate call_with_inference_limit(0, +, -).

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
