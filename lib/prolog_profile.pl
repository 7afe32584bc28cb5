/*  Where a goal spends its time. */
:- module(prolog_profile, [profile/1, profile/2, profile_data/2]).

:- use_module(system/shared/wrappers).

:- meta_predicate((profile(0), profile(0, +), profile_data(0, -))).

%!  profile(:Goal) is semidet.
%   Calls Goal once, and prints the calls and the time of the 25 predicates that took longest, also
%   if Goal fails or raises an exception. A predicate's time leaves out that of its callees.
profile(Goal) :-
    profile(Goal, []).

%!  profile(:Goal, +Options) is semidet.
%   As profile/1. The option `top(Count)` says how many predicates to print.
profile(Goal, Options) :-
    must_be(list, Options),
    option(top(Count), Options, 25),
    must_be(nonneg, Count),
    profiled(Goal, Outcome, Profile),
    print_profile(Profile, Count),
    conclude(Outcome).

%!  profile_data(:Goal, -Costs) is semidet.
%   Calls Goal once. Costs holds `cost(Module:Name/Arity, Calls, Seconds)` for each predicate that
%   ran, the slowest first.
profile_data(Goal, Costs) :-
    profiled(Goal, Outcome, profile(Found, _, _)),
    conclude(Outcome),
    Costs = Found.

conclude(true).
conclude(throw(Ball)) :- throw(Ball).

profiled(Goal, Outcome, profile(Costs, Collecting, Used)) :-
    (   '$is_profiling'
    ->  throw(error(permission_error(start, profiler, again), context(_, 'it is running already')))
    ;   true
    ),
    readings(CollectedBefore, Start),
    call_cleanup(measured(Goal, Outcome, Named), '$finish_profile'(_)),
    readings(Collected, End),
    Collecting is (Collected - CollectedBefore) / 1000.0,
    Used is End - Start,
    by_predicate(Named, Costs).

readings(Collected, Time) :-
    statistics(garbage_collection, [_, _, Collected|_]),
    statistics(cputime, Time).

measured(Goal, Outcome, Named) :-
    '$start_profile',
    (   catch(Goal, Ball, true)
    ->  ( var(Ball) -> Outcome = true ; Outcome = throw(Ball) )
    ;   Outcome = false
    ),
    '$finish_profile'(Named).

by_predicate(Named, Costs) :-
    maplist(as_written, Named, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(total, Groups, Totals),
    sort(2, @>=, Totals, ByCalls),
    sort(3, @>=, ByCalls, Costs).

% The clauses of a tabled predicate are another predicate, and so is each called conjunction.
as_written(cost(Module:Name/Arity, Calls, Seconds), Predicate-(Counted-Seconds)) :-
    (   Module == '$goals'
    ->  Predicate = system:call/1,
        Counted = 0
    ;   inner_name(_, Outer, Name)
    ->  as_written(cost(Module:Outer/Arity, 0, Seconds), Predicate-(Counted-_))
    ;   Predicate = Module:Name/Arity,
        Counted = Calls
    ).

total(Predicate-Parts, cost(Predicate, Calls, Seconds)) :-
    pairs_keys_values(Parts, Counts, Times),
    sum_list(Counts, Calls),
    sum_list(Times, Seconds).

print_profile(profile(Costs, Collecting, Used), Count) :-
    aggregate_all(sum(Seconds), member(cost(_, _, Seconds), Costs), Total),
    format('~N~w~t~44|~t~w~14+~t~w~10+~t~w~8+~n', ['Predicate', 'Calls', 'Seconds', 'Share']),
    forall(limit(Count, member(Cost, Costs)), print_cost(Cost, Total)),
    length(Costs, Length),
    Rest is Length - Count,
    ( Rest > 0 -> format('... and ~D more~n', [Rest]) ; true ),
    Overhead is max(0.0, Used - Total - Collecting),
    format('~3f seconds in predicates, ~3f collecting garbage, ~3f in the profiler~n',
           [Total, Collecting, Overhead]).

print_cost(cost(Module:Name/Arity, Calls, Seconds), Total) :-
    functor(Head, Name, Arity),
    (   ( Module == user ; '$defining_module'(system:Head, Module) )
    ->  Shown = Name/Arity
    ;   Shown = Module:Name/Arity
    ),
    ( Total > 0 -> Share is 100 * Seconds / Total ; Share = 0.0 ),
    format('~q~t~44|~t ~D~14+~t~3f~10+~t~1f%~8+~n', [Shown, Calls, Seconds, Share]).
