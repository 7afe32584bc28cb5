% Writes a graph or a tree in Graphviz's DOT language.
% autoload: no
:- module(drawing_dot, [write_dot/2, write_tree_dot/1]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(graph).
:- use_module(labels).

%!  write_dot(+Nodes, +Edges) is det.
write_dot(Nodes, Edges) :-
    write_heading,
    forall(member(node(N, Label, Note, Style), Nodes), write_node(N, [Label, Note], Style)),
    maplist(write_edge, Edges),
    format('}~n').

%!  write_tree_dot(+Tree) is det.
%   Labels are wide and low, so a bushy tree is smaller on its side.
write_tree_dot(Tree) :-
    write_heading,
    measure(Tree, Leaves-Height),
    (   Leaves > max(10, 2 * Height)
    ->  Direction = 'LR'
    ;   Direction = 'TB'
    ),
    format('  graph [ordering=out, rankdir=~w, ranksep=0.3];~n', [Direction]),
    write_subtree(Tree, 1, _),
    format('}~n').

measure(tree(_, Children), Leaves-Height) :-
    maplist(measure, Children, Sizes),
    pairs_keys_values(Sizes, Counts, Heights),
    sum_list(Counts, Sum),
    max_list([0|Heights], Tallest),
    Leaves is max(Sum, 1),
    Height is Tallest + 1.

write_subtree(tree(node(Label, Notes, Details, _, Style), Children), N, Next) :-
    append([[Label], Notes, Details], Texts),
    write_node(N, Texts, Style),
    First is N + 1,
    foldl(write_child(N), Children, First, Next).

write_child(Parent, Child, N, Next) :-
    Child = tree(node(_, _, _, Edge, _), _),
    % A space keeps the label off its line.
    ( Edge == [] -> Label = [] ; Label = [0'\s|Edge] ),
    write_edge(edge(Parent, N, Label)),
    write_subtree(Child, N, Next).

write_heading :-
    format('digraph {~n'),
    format('  node [shape=box, style="rounded,filled", fontname="monospace", fontsize=11];~n'),
    format('  edge [color="#57606a", fontcolor="#8a3b00", fontname="monospace", fontsize=10];~n').

write_node(N, Texts, Style) :-
    style_colours(Style, Fill, Border),
    format('  n~d [label=', [N]),
    write_string(Texts),
    (   is_dashed(Style)
    ->  write(', style="rounded,filled,dashed"')
    ;   true
    ),
    format(', fillcolor="~w", color="~w"];~n', [Fill, Border]).

write_edge(edge(From, To, Label)) :-
    format('  n~d -> n~d', [From, To]),
    (   Label == []
    ->  true
    ;   write(' [label='),
        write_string([Label]),
        write(']')
    ),
    format(';~n').

write_string(Texts) :-
    maplist(wrapped(48), Texts, Paragraphs),
    append(Paragraphs, Lines),
    write('"'),
    foldl(write_line, Lines, '', _),
    write('"').

write_line(Line, Separator, '\\n') :-
    write(Separator),
    maplist(write_code, Line).

write_code(Code) :-
    (   escape(Code, Escape)
    ->  write(Escape)
    ;   put_code(Code)
    ).

escape(0'", '\\"').
escape(0'\\, '\\\\').
escape(0'&, '&amp;').                   % Graphviz reads entities in plain labels too
