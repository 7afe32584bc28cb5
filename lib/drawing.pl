/** <module> Pictures of graphs and trees

Draws a tree, or a directed graph without cycles, from the top down: as text, as
DOT for Graphviz, or as an SVG file that needs no other program. Labels are always
shown as they are, whatever characters they hold.
*/
:- module(drawing, [draw_graph/1, draw_graph/2, draw_tree/1, draw_tree/2]).

:- use_module(drawing/dot).
:- use_module(drawing/graph).
:- use_module(drawing/outline).
:- use_module(drawing/svg).
:- use_module(drawing/target).
:- use_module(drawing/text).
:- use_module(drawing/tree).
:- use_module(drawing/tree_svg).

%!  draw_graph(+Graph) is det.
%!  draw_graph(+Graph, +Options) is det.
%   Draws graph(Nodes, Edges). A node is node(Id, Label, Attributes), with a ground
%   Id and the attributes note(Text) and style(S), where S is `plain`, `start`,
%   `result`, `failure`, `pruned` or `unfinished`. An edge is edge(FromId, ToId,
%   Label). Labels are atomic.
%   The option format(F) is `text` (the default), `dot` or `svg`. With to(File) the
%   picture goes to File, whose extension .txt, .dot, .gv or .svg sets the default.
draw_graph(Graph) :-
    draw_graph(Graph, []).

draw_graph(Graph, Options) :-
    picture_target(Options, Format, Target),
    numbered_graph(Graph, Nodes, Edges),
    send_picture(Target, write_graph(Format, Nodes, Edges)).

write_graph(text, Nodes, Edges) :- write_text(Nodes, Edges).
write_graph(dot, Nodes, Edges) :- write_dot(Nodes, Edges).
write_graph(svg, Nodes, Edges) :- write_svg(Nodes, Edges).

%!  draw_tree(+Tree) is det.
%!  draw_tree(+Tree, +Options) is det.
%   Draws tree(Label, Attributes, Children), with the children in their order. The
%   attributes are style(S), edge(Text) for the edge from the parent, and any number
%   of note(Text) and detail(Text); as text, notes stand beside the label and details
%   below it. Styles and options are those of draw_graph/2.
draw_tree(Tree) :-
    draw_tree(Tree, []).

draw_tree(Tree, Options) :-
    picture_target(Options, Format, Target),
    checked_tree(Tree, Checked),
    send_picture(Target, write_tree(Format, Checked)).

write_tree(text, Tree) :- write_outline(Tree).
write_tree(dot, Tree) :- write_tree_dot(Tree).
write_tree(svg, Tree) :- write_tree_svg(Tree).
