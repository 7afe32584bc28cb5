% For a call that has failed, says what became of each clause of its predicate.
% autoload: no
:- module(explain_verdicts, [clause_verdicts/6]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(solution_sequences)).
:- use_module(library(system/shared/showing), [first_few/3]).
:- use_module(attempts).
:- use_module(causes).
:- use_module(clauses).
:- use_module(pen).

%!  clause_verdicts(+Goal, +Attempts, +Room, +Pen, -Trees, -Cause) is det.
%   Of more than Room clauses, only those that were tried or came close get a tree. Cause
%   says why the call failed if no clause was tried.
clause_verdicts(Module:Goal, Attempts, Room, Pen, Trees, Cause) :-
    (   '$predicate_attribute'(Module:Goal, number_of_clauses, Total)
    ->  true
    ;   Total = 0
    ),
    copy_term_nat(Goal-Pen, Plain-PlainPen),
    chosen_clauses(Module:Plain, Attempts, Total, Room, References),
    convlist(verdict(Goal-Pen, Plain-PlainPen, Attempts), References, Verdicts),
    length(Verdicts, Shown),
    Others is Total - Shown,
    other_clauses(Others, Attempts, Room, Summary),
    append(Verdicts, Summary, Trees),
    (   Total =:= 0
    ->  functor(Goal, Name, Arity, _),
        text('~q has no clauses', [Name/Arity], Cause)
    ;   Cause = 'no clause matches'
    ).

chosen_clauses(Module:Goal, Attempts, Total, Room, References) :-
    first_few(Room, Attempts, First),
    maplist(arg(1), First, Tried),
    functor(Goal, Name, Arity, Type),
    functor(General, Name, Arity, Type),
    (   Total =< Room
    ->  findall(Reference, '$clause'(Module:General, _, Reference), Untried)
    ;   Few is max(1, Room * 3 // 5),
        findall(Reference, limit(Few, near_miss(Module:Goal, Tried, Reference)), Near),
        (   Near-Tried == []-[]
        ->  findall(Reference, limit(Few, '$clause'(Module:General, _, Reference)), Untried)
        ;   Untried = Near
        )
    ),
    append(Tried, Untried, All),
    list_to_set(All, Distinct),
    map_list_to_pairs(position, Distinct, Numbered),
    keysort(Numbered, Sorted),
    pairs_values(Sorted, References).

position(Reference, Position) :-
    (   clause_number(Reference, Number)
    ->  Position = Number
    ;   Position = 0
    ).

% A clause whose head matches in all arguments but one. The indexes find these.
near_miss(Module:Goal, Tried, Reference) :-
    Goal =.. [Name|Arguments],
    reverse(Arguments, LastFirst),
    select(Argument, LastFirst, _, Loosened),
    nonvar(Argument),
    reverse(Loosened, Looser),
    Probe =.. [Name|Looser],
    catch('$clause'(Module:Probe, _, Reference), error(occurs_check(_, _), _), fail),
    \+ memberchk(Reference, Tried).

verdict(Actual, Plain-PlainPen, Attempts, Reference, tree(Label, [note(Place)|More], Children)) :-
    clause_place(Reference, Place),
    Attempt = attempt(Reference, _, _, Cut),
    (   memberchk(Attempt, Attempts)
    ->  ( clause_text(Reference, Label) -> true ; Label = '...' ),
        dead_end_trees(Attempt, Children),
        (   Cut == after_choices
        ->  More = [note('the cut forbids other solutions of the goals before it')]
        ;   More = []
        )
    ;   clause_pattern(Reference, _, _),
        head_text(Reference, Label),
        Children = [],
        More = [note(Reason), style(Style)],
        (   head_mismatch(Plain, Reference, PlainPen, Reason)
        ->  Style = failure
        ;   passed_over(Actual, Attempts, Reference, Reason, Style)
        )
    ).

% The head matches, and yet the body was not run.
passed_over(Goal-Pen, Attempts, Reference, Reason, Style) :-
    (   committed(Attempts, Committed),
        position(Committed, Earlier),
        position(Reference, Later),
        Earlier =< Later
    ->  clause_title(Committed, Title),
        (   is_single_sided(Reference)
        ->  text('not tried: ~w has matched', [Title], Reason)
        ;   text('not tried, because of the cut in ~w', [Title], Reason)
        ),
        Style = pruned
    ;   constraints_text(Goal, Constraints, Pen, _)
    ->  text('the head breaks a constraint: ~w', [Constraints], Reason),
        Style = failure
    ;   Reason = 'not tried: it was added after the call began',
        Style = pruned
    ).

committed(Attempts, Reference) :-
    last(Attempts, attempt(Reference, _, _, Cut)),
    Cut \== none.

other_clauses(Count, Attempts, Room, Trees) :-
    (   Count =< 0
    ->  Trees = []
    ;   length(Attempts, Tried),
        (   committed(Attempts, _)
        ->  Fate = 'which fail too, or are cut away'
        ;   Tried > Room
        ->  Fate = 'which fail too'
        ;   Fate = 'whose heads do not match'
        ),
        text('~D more of its clauses, ~w', [Count, Fate], Text),
        Trees = [tree('...', [note(Text), style(unfinished)], [])]
    ).
