% The observer that finds out why goals fail.
%
% A goal is followed only if its failure would be shown; the engine runs the others. When it
% fails, its variables are as they were at the call, and it is put into words there and then.
%
% A context is context(Settings, Names, Tables): the variable names of the clause that is
% running, and the tabled calls that are being explained. The frames are:
%
%   - trying(Record, Attempt, Context), for the goals of a body
%   - branching(Trying, Attempt), for an if-then-else, with the dead ends of its condition
%   - examining(Record, Depth, Context), for the inside of any other goal
% autoload: no
:- module(explain_failing, [first_frame/3]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(system/shared/showing), [first_few/3]).
:- use_module(attempts).
:- use_module(budget).
:- use_module(causes).
:- use_module(goals).
:- use_module(options).
:- use_module(pen).
:- use_module(proof).
:- use_module(solve).
:- use_module(verdicts).

:- multifile((explain_solve:watch/3, explain_solve:enter/3)).

%!  first_frame(+Settings, -Attempt, -Frame) is det.
%   Attempt gathers the dead ends of the query.
first_frame(Settings, Attempt, trying(Record, Attempt, context(Settings, [], []))) :-
    new_record(Record),
    new_attempt(Attempt).

explain_solve:watch(trying(Record, Attempt, Context), Task, Run) :-
    Task = task(_, Kind, _, _, _),
    (   is_answered(Record)
    ->  call(Run, unwatched)
    ;   Kind = if(_, _, _, _)
    ->  new_attempt(Condition),
        call(Run, branching(trying(Record, Attempt, Context), Condition))
    ;   is_transparent(Kind)
    ->  call(Run, trying(Record, Attempt, Context))
    ;   examine(Task, Attempt, Context, Run)
    ).

explain_solve:enter(trying(Record, Attempt, Context), Event, trying(Record, Attempt, Context)) :-
    (   Event = cut(_, Done)
    ->  (   member(step(_, How), Done),
            may_leave_choices(How)
        ->  mark_cut(Attempt, after_choices)
        ;   mark_cut(Attempt, after_tests)
        )
    ;   true
    ).
explain_solve:enter(branching(Trying, Condition), Event, Frame) :-
    branch(Event, Trying, Condition, Frame).
explain_solve:enter(examining(Record, Depth, Context), Event, Frame) :-
    (   inside(Event, Record, Depth, Context, Inner)
    ->  Frame = Inner
    ;   Frame = unwatched
    ).

may_leave_choices(clause(_, _, _)).
may_leave_choices(unexplored).
may_leave_choices(table(_, _)).
may_leave_choices(leaf(library(_))).

branch(condition(_, _), trying(Record, _, Context), Condition, trying(Record, Condition, Context)).
branch(then(_, _), Trying, _, Trying).
branch(else(Else), Trying, Condition, Trying) :-
    Trying = trying(_, Attempt, _),
    (   Else == none
    ->  take_over(Attempt, Condition, [note('a condition with no else branch')])
    ;   take_over(Attempt, Condition, [note('a condition, so the else branch runs')])
    ).

inside(clause(Reference, Names, _), Record, _, context(Settings, _, Tables), Frame) :-
    \+ is_answered(Record),
    add_attempt(Record, Reference, Attempt),
    Frame = trying(Record, Attempt, context(Settings, Names, Tables)).
inside(inside, Record, _, Context, trying(Record, Attempt, Context)) :-
    only_attempt(Record, Attempt).
inside(action, Record, _, Context, trying(Record, Attempt, Context)) :-
    only_attempt(Record, Attempt).
inside(caught(Ball), Record, _, Context, trying(Record, Attempt, Context)) :-
    add_term_note(Record, 'it caught ~w', Ball, Context),
    only_attempt(Record, Attempt).
inside(collected(List), Record, _, Context, unwatched) :-
    add_term_note(Record, 'the solutions are ~w', List, Context).
inside(negated, _, Depth, context(Settings, _, _), proving(Deepest)) :-
    setting(max_depth, Settings, Levels),
    Deepest is Depth + Levels.
inside(refuted(Done), Record, _, Context, unwatched) :-
    reverse(Done, Proof),
    context_pen(Context, Pen),
    Context = context(Settings, _, _),
    add_finding(Record, note('the negated goal succeeds')),
    forall(member(step(Goal, How), Proof),
           (   proof_tree(Goal, [step(Goal, How)], Pen, Settings, tree(Label, Own, Children)),
               append(Own, [style(result)], Attributes),
               add_finding(Record, tree(Label, Attributes, Children))
           )).
inside(empty_table(Goal), Record, Depth, context(Settings, Names, Tables), Frame) :-
    (   member(Outer, Tables),
        Outer =@= Goal
    ->  add_finding(Record, note('it is tabled, and could only follow from itself')),
        Frame = unwatched
    ;   copy_term(Goal, Call),
        add_finding(Record, replayed),
        Frame = examining(Record, Depth, context(Settings, Names, [Call|Tables]))
    ).
inside(stale_table, Record, _, _, unwatched) :-
    add_finding(Record, stale).

add_term_note(Record, Format, Term, Context) :-
    context_pen(Context, Pen),
    term_text(Term, TermText, Pen, _),
    text(Format, [TermText], Text),
    add_finding(Record, note(Text)).

context_pen(context(Settings, Names, _), Pen) :-
    setting(pen, Settings, Query),
    add_free_names(Names, Query, Pen).

examine(Task, Attempt, Context, Run) :-
    Task = task(_, _, _, Done, Path),
    length(Done, Progress),
    new_record(Record),
    (   is_wanted(Attempt, Progress),
        may_explain(Path)
    ->  Path = path(_, Depth, _),
        Inner = examining(Record, Depth, Context)
    ;   Inner = unwatched
    ),
    (   call(Run, Inner)
    *-> mark_answered(Record)
    ;   count_dead_end(Attempt),
        is_wanted(Attempt, Progress),
        dead_end(Task, Inner, Record, Context, Progress, DeadEnd),
        add_dead_end(Attempt, DeadEnd),
        fail
    ).

% The middle of a long chain of calls is left out, so the query and the cause both show.
dead_end(Task, Inner, Record, Context, Progress, DeadEnd) :-
    Task = task(_, _, _, _, path(_, Depth, _)),
    Context = context(Settings, _, _),
    setting(max_depth, Settings, Levels),
    attempts(Record, Attempts),
    (   deepest(Attempts, dead_end(_, Below, Skipped, _, Cause, Kept))
    ->  true
    ;   Below = 0
    ),
    (   Depth >= (Levels + 1) // 2,
        Below >= max(1, Levels // 2)
    ->  More is Skipped + 1,
        DeadEnd = dead_end(Progress, Below, More, [], Cause, Kept)
    ;   Height is Below + 1,
        failure_tree(Task, Inner, Record, Context, Tree, OwnCause),
        ( Below =:= 0 -> Cause = OwnCause ; true ),
        Holder = holder(none),
        nb_setarg(1, Holder, Tree),
        arg(1, Holder, Lasting),
        DeadEnd = dead_end(Progress, Height, 0, [], Cause, Lasting)
    ).

failure_tree(Task, Inner, Record, Context, tree(Label, Attributes, Children), Cause) :-
    Task = task(Goal, _, _, Done, _),
    context_pen(Context, Pen0),
    goal_text(Goal, Label, Pen0, Pen),
    reasons(Task, Inner, Record, Context, Pen, Reasons, Children),
    (   Reasons = [note(Reason)|Others]
    ->  text('fails: ~w', [Reason], Verdict),
        append(Others, [style(failure)], Rest)
    ;   Verdict = fails,
        ( Children == [] -> Rest = [style(failure)] ; Rest = [] )
    ),
    ( Goal == fail -> Cause = 'a call of fail/0' ; text('~w ~w', [Label, Verdict], Cause) ),
    earlier_goals(Done, Pen, Earlier),
    append([[note(Verdict)], Rest, Earlier], Attributes).

reasons(task(Goal, Kind, _, _, _), Inner, Record, Context, Pen, Reasons, Children) :-
    findings(Record, Findings),
    attempts(Record, Attempts),
    (   Kind = leaf(_)
    ->  Children = [],
        ( leaf_cause(Goal, Pen, Text) -> Reasons = [note(Text)] ; Reasons = [] )
    ;   Inner == unwatched
    ->  Children = [],
        Reasons = [note('not followed further (max_inferences)'), style(unfinished)]
    ;   memberchk(stale, Findings)
    ->  Children = [],
        Reasons = [note('its table is out of date; abolish_all_tables/0 clears it')]
    ;   called_clauses(Kind, Findings, Head)
    ->  clause_room(Inner, Context, Room),
        clause_verdicts(Head, Attempts, Room, Pen, Children, Text),
        ( Attempts == [] -> Reasons = [note(Text)] ; Reasons = [] )
    ;   partition(subsumes_term(note(_)), Findings, Reasons, Proofs),
        maplist(dead_end_trees, Attempts, Lists),
        append([Proofs|Lists], Children)
    ).

called_clauses(clauses(Head), _, Head).
called_clauses(table(Head), [replayed], Worker) :-
    tabled_worker(Head, Worker).

% The predicate of the query may fill half the tree with its clauses, and a deeper one less.
clause_room(examining(_, Depth, _), context(Settings, _, _), Room) :-
    setting(max_nodes, Settings, Nodes),
    (   Depth =:= 0
    ->  Room is max(5, Nodes // 2)
    ;   Room is max(5, Nodes // 20)
    ).

% The goals before it tell where its values came from.
earlier_goals(Done, Pen, Attributes) :-
    exclude(tells_nothing, Done, Proved),
    (   Proved == []
    ->  Attributes = []
    ;   first_few(3, Proved, Latest),
        reverse(Latest, Steps),
        maplist(arg(1), Steps, Goals),
        ( Proved = [_, _, _, _|_] -> Shown = ['...'|Goals] ; Shown = Goals ),
        brief_pen(Pen, Brief),
        goals_text(Shown, GoalsText, Brief, _),
        text('after ~w', [GoalsText], Text),
        Attributes = [detail(Text)]
    ).

% A condition that failed has a line of its own, and a unification has two equal sides by now.
tells_nothing(step(_, else)).
tells_nothing(step(_ = _, _)).
