% Keeps count of the work that a goal has taken, so that one that loops is stopped.
%
% A path is path(Budget, Depth, Calls): the calls of the program's predicates that a goal
% lies in, innermost first, each as call(Goal, Clause).
% autoload: no
:- module(explain_budget,
          [ new_budget/3, renew_budget/1, check_budget/2, within_budget/3, may_explain/1,
            note_catcher/2, may_run_unwatched/2, unless_out_of_memory/3
          ]).

:- use_module(library(lists)).
:- use_module(library(system/shared/showing), [first_few/3]).

:- meta_predicate((within_budget(+, +, 0), unless_out_of_memory(+, +, 0))).

%!  new_budget(+Limit, +Pen, -Budget) is det.
new_budget(Limit, Pen, budget(Limit, Start, false, Pen)) :-
    statistics(inferences, Start).

%!  renew_budget(+Budget) is det.
renew_budget(Budget) :-
    statistics(inferences, Now),
    nb_setarg(2, Budget, Now).

spent(budget(Limit, Start, _, _), Spent, Limit) :-
    statistics(inferences, Now),
    Spent is Now - Start.

%!  check_budget(+Path, +Goal) is det.
%   Throws '$explain_stop'(out_of(Resource, Goal, Calls, Pen)) if nothing is left. Calls
%   are the outermost ones, from the query down.
check_budget(Path, Goal) :-
    Path = path(Budget, _, _),
    spent(Budget, Spent, Limit),
    (   Spent < Limit
    ->  true
    ;   give_up(max_inferences, Path, Goal)
    ).

give_up(Resource, path(budget(_, _, _, Pen), _, Inner), Goal) :-
    reverse(Inner, Outer),
    first_few(40, Outer, Calls),
    throw('$explain_stop'(out_of(Resource, Goal, Calls, Pen))).

%!  within_budget(+Path, +Goal, :Run) is nondet.
%   Has the engine call Run, which does the work of Goal.
within_budget(Path, Goal, Run) :-
    Path = path(Budget, _, _),
    spent(Budget, Spent, Limit),
    Left is max(Limit - Spent, 1),
    call_with_inference_limit(Run, Left, Outcome),
    (   Outcome == inference_limit_exceeded
    ->  give_up(max_inferences, Path, Goal)
    ;   true
    ).

%!  unless_out_of_memory(+Path, +Goal, :Run) is nondet.
%   A deep recursion may fill the stack before it has used up the budget.
unless_out_of_memory(Path, Goal, Run) :-
    catch(Run, error(resource_error(memory), _), give_up(stack_limit, Path, Goal)).

%!  may_explain(+Path) is semidet.
%   Interpreting is far slower than the engine, so it gets only a share of the budget. The
%   share is larger near the query, so that one long call does not leave the next unexplained.
may_explain(path(Budget, Depth, _)) :-
    spent(Budget, Spent, Limit),
    Spent < Limit // 4 + Limit // (Depth + 4).

%!  note_catcher(+Path, +Catcher) is det.
%!  may_run_unwatched(+Path, +Goal) is semidet.
%   Two kinds of program are never left to the engine, once they have been recognised. One
%   that catches every ball would catch the engine's limit too, and loop on. One that repeats
%   a call within itself would most likely fill the whole stack first.
note_catcher(path(Budget, _, _), Catcher) :-
    (   var(Catcher)
    ->  interpret_all(Budget)
    ;   true
    ).

may_run_unwatched(path(Budget, _, Calls), Goal) :-
    arg(3, Budget, false),
    (   first_few(3, Calls, Nearest),
        member(call(Caller, _), Nearest),
        Caller =@= Goal
    ->  interpret_all(Budget),
        fail
    ;   true
    ).

interpret_all(Budget) :-
    nb_setarg(3, Budget, true).
