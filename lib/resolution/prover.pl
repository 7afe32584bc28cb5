% Runs clausification, search and replay under a time limit.
% autoload: no
:- module(resolution_prover,
          [ refute_clauses/2,
            refute_formulas/2,
            refute_with_goal/3,
            within_limits/3
          ]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(library(time)).
:- use_module(library(logic/formulas)).
:- use_module(library(logic/operators)).
:- use_module(clausify).
:- use_module(domains).
:- use_module(replay).
:- use_module(search).
:- use_module(split).
:- use_module(strategy).

:- meta_predicate within_limits(+, 1, -).

%!  refute_clauses(+Inputs, -Result) is det.
%   Inputs is a list of Source-Clause. Result is refutation(Proof) or `satisfiable`.
refute_clauses(Inputs, Result) :-
    refute_problem(given(Inputs), Result).

% No one strategy suits all problems, so they take turns, a little longer each time.
% The turns count work, not seconds: a proof is the same on every machine.
refute_problem(Problem, Result) :-
    findall(turn(1, Strategy, not_begun), strategy(Strategy), Turns),
    take_turns(Turns, Problem, Result).

take_turns([turn(Round, Strategy, Attempt)|Others], Problem, Result) :-
    begun(Attempt, Strategy, Problem, attempt(Inputs, Notes, Search)),
    setting(Strategy, share(Share)),
    length(Inputs, Count),
    Budget is Share * (1000 + 500 * Round + 20 * Count),
    continue_search(Search, Budget, Outcome),
    (   Outcome = paused(Rest)
    ->  Next is Round + 1,
        append(Others, [turn(Next, Strategy, attempt(Inputs, Notes, Rest))], Turns),
        take_turns(Turns, Problem, Result)
    ;   Outcome = refuted(Derivation)
    ->  replay(Inputs, Derivation, Steps),
        Result = refutation(proof(Steps, Notes))
    ;   Result = satisfiable
    ).

begun(not_begun, Strategy, Problem, attempt(Inputs, Notes, Search)) :-
    setting(Strategy, clauses(Form)),
    problem_clauses(Problem, Form, Inputs, Notes),
    maplist(search_input, Inputs, Marked),
    new_search(Strategy, Marked, Search).
begun(attempt(Inputs, Notes, Search), _, _, attempt(Inputs, Notes, Search)).

% The user's own clauses get no names for cases: the proof is to start from them, or
% from instances of them.
problem_clauses(given(Given), Form, Inputs, []) :-
    (   Form == split
    ->  without_bare_variables(Given, Inputs)
    ;   Inputs = Given
    ).
problem_clauses(clausified(Whole, WholeNotes), Form, Inputs, Notes) :-
    (   Form == split
    ->  without_bare_variables(Whole, Instances),
        split_clauses(Instances, Inputs, Cases),
        append(WholeNotes, Cases, Notes)
    ;   Inputs = Whole,
        Notes = WholeNotes
    ).

search_input(Source-Clause, input(Support, Clause)) :-
    (   Source = negated_goal(_)
    ->  Support = goal
    ;   Support = axiom
    ).

%!  refute_formulas(+Formulas, -Result) is det.
%   As refute_clauses/2, for a list of Source-Formula.
refute_formulas(Formulas, Result) :-
    clausify(Formulas, Inputs, Definitions),
    refute_problem(clausified(Inputs, Definitions), Result).

%!  refute_with_goal(+Formulas, +Goal, -Result) is det.
%   Refutes Formulas and the negation of Goal. The outer existential variables of
%   Goal are free in its negation, and the source of each clause that comes from
%   there, negated_goal(Vars), says where they went: so the proof gives witnesses.
refute_with_goal(Formulas, Goal, Result) :-
    formula_free_variables(Goal, Free),
    (   Free == []
    ->  existential_prefix(Goal, Binders, Body),
        term_variables(Binders, Vars)
    ;   Vars = [],
        Body = all(Free, Goal)
    ),
    append(Formulas, [negated_goal(Vars)-(~Body)], All),
    clausify(All, Inputs, Definitions),
    refute_problem(clausified(Inputs, [goal_variables(Vars)|Definitions]), Result).

existential_prefix(Formula, Binders, Body) :-
    (   Formula = exists(First, Inner)
    ->  Binders = [First|Rest],
        existential_prefix(Inner, Rest, Body)
    ;   Binders = [],
        Body = Formula
    ).

%!  within_limits(+Options, :Prover, -Result) is det.
%   Result comes from call(Prover, Result), or is unknown(time_limit) or
%   unknown(memory).
within_limits(Options, Prover, Result) :-
    option(time_limit(Seconds), Options, 10),
    must_be(number, Seconds),
    (   Seconds < 0
    ->  domain_error(not_less_than_zero, Seconds)
    ;   Seconds =:= 0
    ->  Result = unknown(time_limit)
    ;   get_time(Start),
        catch(call_with_time_limit(Seconds, call(Prover, Result)),
              Ball,
              cut_short(Ball, Start, Seconds, Result))
    ).

% A time limit that ran out early is the caller's own, and must reach the caller.
cut_short(Ball, Start, Seconds, unknown(Why)) :-
    get_time(Now),
    (   Ball == time_limit_exceeded,
        Now - Start >= Seconds - 0.001
    ->  Why = time_limit
    ;   Ball = error(resource_error(_), _)
    ->  Why = memory
    ;   throw(Ball)
    ).
