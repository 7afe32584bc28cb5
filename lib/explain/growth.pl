% The search tree as it grows, and the place in it that the search has reached.
%
% A search is search(Place, Tally, Settings). Backtracking restores the place, which is
% place(Node, Depth, Pen, Title, Open): Title begins the label of the next edge, and Open
% lists open(Level, Node, Branches) for the choice points, newest first. It leaves alone the
% nodes, node(Label, Attributes, Children, PrunedChildren), and the tally, which is
% tally(NodeCount, IsUnwinding, Answers).
% autoload: no
:- module(explain_growth,
          [ new_search/3, grown_tree/2, search_pen/2, search_depth/2,
            set_title/2, add_clause_names/2, add_node/3, mark_node/3, has_children/1,
            open_branches/3, close_branches/2, prune/3, stop_search/1,
            start_unwinding/1, stop_unwinding/1, add_answer/2, search_answers/2
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(clauses).
:- use_module(lasting).
:- use_module(options).
:- use_module(pen).

:- meta_predicate(add_node(+, 3, -)).

%!  new_search(+Settings, -Top, -Search) is det.
%   The root will be the only child of Top.
new_search(Settings, Top, search(place(Top, 0, Pen, '', []), tally(0, false, []), Settings)) :-
    Top = node('', [], [], []),
    setting(pen, Settings, Pen).

%!  grown_tree(+Node, -Tree) is det.
grown_tree(Node, tree(Label, Attributes, Trees)) :-
    arg(1, Node, Label),
    pushed(2, Node, Attributes),
    pushed(3, Node, Explored),
    pushed(4, Node, Pruned),
    append(Explored, Pruned, Children),
    maplist(grown_tree, Children, Trees).

current_node(search(place(Node, _, _, _, _), _, _), Node).

search_depth(search(place(_, Depth, _, _, _), _, _), Depth).

search_pen(search(place(_, _, Pen, _, _), _, _), Pen).

set_title(search(Place, _, _), Title) :-
    setarg(4, Place, Title).

add_clause_names(search(Place, _, _), Names) :-
    arg(3, Place, Pen0),
    add_names(Names, Pen0, Pen),
    setarg(3, Place, Pen).

%!  add_node(+Search, :Write, -Node) is det.
%   Moves down to a new Node, labelled by call(Write, Label, Pen0, Pen). Its edge bears the
%   bindings made since the last one. Stops the search if this is the last that may be drawn.
add_node(Search, Write, Node) :-
    Search = search(Place, _, _),
    Place = place(Parent, Depth, Pen0, Title, _),
    new_bindings(Bindings, Pen0, Pen1),
    bindings_text(Bindings, Unifier, Pen1, Pen2),
    call(Write, Label, Pen2, Pen),
    edge_text(Title, Unifier, Edge),
    add_child(Search, Parent, 3, Label, Edge, Node),
    Deeper is Depth + 1,
    setarg(1, Place, Node),
    setarg(2, Place, Deeper),
    setarg(3, Place, Pen),
    setarg(4, Place, '').

edge_text(Title, Unifier, Edge) :-
    (   Unifier == ''
    ->  Edge = Title
    ;   Title == ''
    ->  text('{~w}', [Unifier], Edge)
    ;   text('~w {~w}', [Title, Unifier], Edge)
    ).

add_child(Search, Parent, List, Label, Edge, Node) :-
    Search = search(_, Tally, Settings),
    setting(max_nodes, Settings, Most),
    (   arg(1, Tally, Count),
        Count < Most
    ->  count(1, Tally, _),
        push(List, Parent, node(Label, [edge(Edge)], [], []), Node)
    ;   mark_node(Parent, unfinished, 'cut off here (max_nodes)'),
        mark_unexplored(Search, Parent),
        throw('$explain_stop'(cut_off))
    ).

%!  mark_node(+Node, +Style, +Note) is det.
mark_node(Node, Style, Note) :-
    push(2, Node, style(Style), _),
    push(2, Node, note(Note), _).

has_children(node(_, _, [_|_], _)).

%!  stop_search(+Search) is det.
%   Marks the branches that are still open, and throws.
stop_search(Search) :-
    current_node(Search, Node),
    mark_unexplored(Search, Node),
    throw('$explain_stop'(cut_off)).

mark_unexplored(search(place(_, _, _, _, Open), _, _), Last) :-
    forall(( member(open(_, Node, [_|_]), Open), \+ same_term(Node, Last) ),
           mark_node(Node, unfinished, 'more branches were not explored')).

%!  open_branches(+Search, +Level, +Branches) is det.
%   The current node has more Branches, in a choice point just above Level. Each is
%   clause(Reference) or branch(Edge, Label).
open_branches(search(Place, _, _), Level, Branches) :-
    (   Branches == []
    ->  true
    ;   Place = place(Node, _, _, _, Open),
        setarg(5, Place, [open(Level, Node, Branches)|Open])
    ).

%!  close_branches(+Search, +Level) is det.
%   Prunes the else branch at Level, as a soft cut does, and leaves the later choices open.
close_branches(Search, Level) :-
    remove_open(Search, ==(Level), 'pruned, as the condition holds').

%!  prune(+Search, +Level, +Note) is det.
prune(Search, Level, Note) :-
    remove_open(Search, @=<(Level), Note).

remove_open(Search, IsHit, Note) :-
    Search = search(Place, _, _),
    arg(5, Place, Open),
    partition(is_hit(IsHit), Open, Pruned, Kept),
    setarg(5, Place, Kept),
    maplist(add_pruned(Search, Note), Pruned).

is_hit(Test, open(Level, _, _)) :-
    call(Test, Level).

% A soft cut comes by again with each solution of its condition, and then finds nothing left.
add_pruned(Search, Note, Open) :-
    Open = open(_, Node, Branches),
    nb_setarg(3, Open, []),
    (   Branches = [First, Second, _, _|_]
    ->  Shown = [First, Second, branch('the later clauses', '...')]
    ;   Shown = Branches
    ),
    forall(( member(Branch, Shown), branch_texts(Branch, Edge, Label) ),
           (   add_child(Search, Node, 4, Label, Edge, Child),
               mark_node(Child, pruned, Note)
           )).

branch_texts(branch(Edge, Label), Edge, Label).
branch_texts(clause(Reference), Edge, Label) :-
    clause_title(Reference, Edge),
    clause_text(Reference, Label).

%!  start_unwinding(+Search) is semidet.
%   Fails if a ball is on its way already, and so has been drawn where it was thrown.
start_unwinding(search(_, Tally, _)) :-
    arg(2, Tally, false),
    nb_setarg(2, Tally, true).

stop_unwinding(search(_, Tally, _)) :-
    nb_setarg(2, Tally, false).

add_answer(search(_, Tally, _), Answer) :-
    push(3, Tally, Answer, _).

search_answers(search(_, Tally, _), Answers) :-
    pushed(3, Tally, Answers).
