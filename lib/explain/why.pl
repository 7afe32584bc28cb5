% Draws the proof of each answer, as it is found.
% autoload: no
:- module(explain_why, [show_proofs/2]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(budget).
:- use_module(lasting).
:- use_module(options).
:- use_module(pen).
:- use_module(proof).
:- use_module(proving).
:- use_module(solve).
:- use_module(stuck).

%!  show_proofs(+Goal, +Settings) is nondet.
show_proofs(Module:Goal, Settings) :-
    setting(pen, Settings, Pen),
    setting(max_inferences, Settings, Limit),
    setting(max_depth, Settings, Depth),
    goal_text(Goal, Query, Pen, _),
    new_budget(Limit, Pen, Budget),
    Answers = answers(0, [], 0),
    (   unless_stuck(why/2, Query, Settings, prove(Module:Goal, Budget, proving(Depth), Proof))
    *-> count(1, Answers, Count),
        check_count(Count, Settings),
        \+ \+ (   proof_tree(Goal, Proof, Pen, Settings, Tree),
                  show_answer(Tree, Query, Answers, Settings)
              ),
        renew_budget(Budget)
    ;   format('~N~w has no proof. why_not/1 tells why.~n', [Query]),
        fail
    ).

check_count(Count, Settings) :-
    setting(max_answers, Settings, Most),
    (   Count =< Most
    ->  true
    ;   text('the goal has more than ~D answers', [Most], Hint),
        throw(error(resource_error(max_answers), context(why/2, Hint)))
    ).

show_answer(tree(Label, Attributes, Children), Query, Answers, Settings) :-
    append(Attributes, [style(result)], Styled),
    Tree = tree(Label, Styled, Children),
    (   setting(target, Settings, output)
    ->  draw(Tree, Settings)
    ;   keep_if_it_fits(Tree, Answers, Settings),
        all_answers(Query, Answers, Whole),
        draw(Whole, Settings)
    ).

% Answers is answers(Count, Trees, NodesInAllTrees).
keep_if_it_fits(Tree, Answers, Settings) :-
    Answers = answers(Count, _, Before),
    add_nodes(Tree, Before, Nodes),
    nb_setarg(3, Answers, Nodes),
    setting(max_nodes, Settings, Most),
    (   ( Count =:= 1 ; Nodes < Most )
    ->  push(2, Answers, Tree, _)
    ;   true
    ).

add_nodes(tree(_, _, Children), Count0, Count) :-
    Count1 is Count0 + 1,
    foldl(add_nodes, Children, Count1, Count).

all_answers(Query, Answers, Whole) :-
    arg(1, Answers, Count),
    pushed(2, Answers, Trees),
    (   Count =:= 1
    ->  Trees = [Whole]
    ;   foldl(numbered_answer, Trees, Branches, 0, Drawn),
        (   Drawn =:= Count
        ->  Notes = []
        ;   text('~D of ~D answers are drawn (max_nodes)', [Drawn, Count], Text),
            Notes = [note(Text)]
        ),
        Whole = tree(Query, [style(start)|Notes], Branches)
    ).

numbered_answer(tree(Label, Attributes, Children), tree(Label, [edge(Edge)|Attributes], Children),
                Before, Number) :-
    Number is Before + 1,
    text('answer ~d', [Number], Edge).
