% Draws why a goal fails.
% autoload: no
:- module(explain_why_not, [show_failure/2]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(attempts).
:- use_module(budget).
:- use_module(failing).
:- use_module(fit).
:- use_module(options).
:- use_module(pen).
:- use_module(solve).
:- use_module(stuck).

%!  show_failure(+Goal, +Settings) is semidet.
show_failure(Module:Goal, Settings) :-
    setting(pen, Settings, Pen),
    setting(max_inferences, Settings, Limit),
    goal_text(Goal, Query, Pen, _),
    new_budget(Limit, Pen, Budget),
    first_frame(Settings, Attempt, Frame),
    (   unless_stuck(why_not/2, Query, Settings, prove(Module:Goal, Budget, Frame, _))
    ->  goal_text(Goal, Answer, Pen, _),
        format('~NThe goal does not fail: ~w is true. why/1 shows the proof.~n', [Answer]),
        fail
    ;   whole_tree(Query, Attempt, Whole),
        setting(max_nodes, Settings, MaxNodes),
        fitted(subtrees, urgent(Whole), MaxNodes, MaxNodes, Shown),
        shown_tree(Shown, Tree),
        draw(Tree, Settings)
    ).

whole_tree(Query, Attempt, tree(Query, Attributes, Children)) :-
    dead_end_trees(Attempt, Trees),
    (   Trees = [tree(Query, Own, Children)]
    ->  true
    ;   Own = [note(fails)],
        Children = Trees
    ),
    (   deepest([Attempt], dead_end(_, Height, Skipped, _, Cause, _)),
        Height + Skipped > 2
    ->  text('deepest cause: ~w', [Cause], Text),
        append(Own, [detail(Text), style(start)], Attributes)
    ;   append(Own, [style(start)], Attributes)
    ).

% The way to the deepest cause is shown first, however little room there is.
subtrees(Node, Nodes) :-
    (   Node = urgent(tree(_, _, Children))
    ->  maplist(height, Children, Heights),
        (   max_list(Heights, Tallest)
        ->  once(nth1(Index, Heights, Tallest)),
            nth1(Index, Children, Deepest, Others),
            nth1(Index, Nodes, urgent(Deepest), Others)
        ;   Nodes = []
        )
    ;   Node = tree(_, _, Nodes)
    ).

height(tree(_, _, Children), Height) :-
    maplist(height, Children, Heights),
    max_list([0|Heights], Tallest),
    Height is Tallest + 1.

shown_tree(shown(Node, Shown, Cut), tree(Label, Attributes, Children)) :-
    (   Node = urgent(tree(Label, Own, _))
    ->  true
    ;   Node = tree(Label, Own, _)
    ),
    (   Cut = left_out(Count, _)
    ->  text('~D of its branches are left out (max_nodes)', [Count], Text),
        append([style(unfinished)|Own], [note(Text)], Attributes)
    ;   Attributes = Own
    ),
    maplist(shown_tree, Shown, Children).
