% What is remembered of a goal until it is known whether it fails.
%
% A record is record(Answered, Attempts, Findings), with one attempt for each clause whose
% head has matched. An attempt is attempt(Reference, DeadEnds, Count, Cut). A dead end is a
% goal of the body that had no answer at all; of Count, those that got furthest are kept, as
% dead_end(Progress, Height, Skipped, Notes, Cause, Tree). Tree explains Height levels of
% calls, and lies Skipped levels below the goal. Cause is what went wrong at its bottom.
% autoload: no
:- module(explain_attempts,
          [ new_record/1, mark_answered/1, is_answered/1, add_finding/2, findings/2,
            add_attempt/3, only_attempt/2, attempts/2, new_attempt/1, mark_cut/2,
            is_wanted/2, count_dead_end/1, add_dead_end/2, take_over/3,
            dead_end_trees/2, deepest/2
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(system/shared/showing), [first_few/3]).
:- use_module(lasting).
:- use_module(pen).

most_shown(4).

new_record(record(false, [], [])).

mark_answered(Record) :-
    nb_setarg(1, Record, true).

is_answered(record(true, _, _)).

add_finding(Record, Finding) :-
    push(3, Record, Finding, _).

findings(Record, Findings) :-
    pushed(3, Record, Findings).

new_attempt(attempt(none, [], 0, none)).

add_attempt(Record, Reference, Attempt) :-
    push(2, Record, attempt(Reference, [], 0, none), Attempt).

%!  only_attempt(+Record, -Attempt) is det.
%   Starts afresh, for a control construct that can only fail by what it runs last.
only_attempt(Record, Attempt) :-
    nb_setarg(2, Record, []),
    add_attempt(Record, none, Attempt).

attempts(Record, Attempts) :-
    pushed(2, Record, Attempts).

%!  mark_cut(+Attempt, +Place) is det.
%   Place is `after_choices` if the goals before the cut might have had other solutions, and
%   otherwise `after_tests`.
mark_cut(Attempt, Place) :-
    nb_setarg(4, Attempt, Place).

%!  is_wanted(+Attempt, +Progress) is semidet.
%   A dead end that has Progress goals before it would be among those shown.
is_wanted(attempt(_, DeadEnds, _, _), Progress) :-
    most_shown(Room),
    has_room(DeadEnds, Progress, Room).

has_room([], _, _).
has_room([DeadEnd|DeadEnds], Progress, Room) :-
    arg(1, DeadEnd, Other),
    (   Other >= Progress
    ->  Room > 1,
        Less is Room - 1,
        has_room(DeadEnds, Progress, Less)
    ;   has_room(DeadEnds, Progress, Room)
    ).

count_dead_end(Attempt) :-
    count(3, Attempt, _).

%!  add_dead_end(+Attempt, +DeadEnd) is det.
%   Its tree is not copied, so that must be one that backtracking cannot change.
add_dead_end(Attempt, dead_end(Progress, Height, Skipped, Notes, Cause, Tree)) :-
    push(2, Attempt, dead_end(Progress, Height, Skipped, Notes, Cause, none), Copy),
    nb_linkarg(6, Copy, Tree).

%!  take_over(+Attempt, +Other, +Notes) is det.
%   Attempt gets the dead ends of Other, with more Notes.
take_over(Attempt, Other, Notes) :-
    pushed(2, Other, DeadEnds),
    forall(( member(dead_end(Progress, Height, Skipped, Own, Cause, Tree), DeadEnds),
             is_wanted(Attempt, Progress),
             union(Own, Notes, All)
           ),
           add_dead_end(Attempt, dead_end(Progress, Height, Skipped, All, Cause, Tree))),
    arg(3, Attempt, Before),
    arg(3, Other, More),
    Count is Before + More,
    nb_setarg(3, Attempt, Count).

% The dead ends that got furthest, in the order in which they were met.
shown(Attempt, Shown) :-
    pushed(2, Attempt, All),
    foldl(ranked, All, Ranked, 1, _),
    keysort(Ranked, BestFirst),
    pairs_values(BestFirst, Numbered),
    most_shown(Room),
    first_few(Room, Numbered, Best),
    keysort(Best, InOrder),
    pairs_values(InOrder, Shown).

ranked(DeadEnd, Rank-(Number-DeadEnd), Number, Next) :-
    arg(1, DeadEnd, Progress),
    Rank is -Progress,
    Next is Number + 1.

%!  deepest(+Attempts, -DeadEnd) is semidet.
%   Of equally deep ones, DeadEnd is the first of those that got furthest.
deepest(Attempts, Deepest) :-
    maplist(shown, Attempts, Lists),
    append(Lists, [First|Others]),
    foldl(deeper, Others, First, Deepest).

deeper(New, Old, Deeper) :-
    New = dead_end(NewProgress, NewHeight, NewSkipped, _, _, _),
    Old = dead_end(OldProgress, OldHeight, OldSkipped, _, _, _),
    (   NewHeight-NewSkipped-NewProgress @> OldHeight-OldSkipped-OldProgress
    ->  Deeper = New
    ;   Deeper = Old
    ).

%!  dead_end_trees(+Attempt, -Trees) is det.
dead_end_trees(Attempt, Trees) :-
    shown(Attempt, Shown),
    maplist(dead_end_tree, Shown, Explained),
    length(Shown, Kept),
    arg(3, Attempt, Count),
    (   Count > Kept
    ->  Others is Count - Kept,
        text('~D more of these fail, and get no further', [Others], Text),
        append(Explained, [tree('...', [note(Text), style(unfinished)], [])], Trees)
    ;   Trees = Explained
    ).

dead_end_tree(dead_end(_, _, Skipped, Notes, _, Below), tree(Label, Attributes, Children)) :-
    (   Skipped =:= 0
    ->  Below = tree(Label, Own, Children)
    ;   text('~D levels of calls are left out (max_depth)', [Skipped], Text),
        Label = '...',
        Own = [note(Text), style(unfinished)],
        Children = [Below]
    ),
    append(Own, Notes, Attributes).
