% Writes a graph in Graphviz's DOT language.
% autoload: no
:- module(drawing_dot, [write_dot/2]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(graph).
:- use_module(labels).

%!  write_dot(+Nodes, +Edges) is det.
write_dot(Nodes, Edges) :-
    format('digraph {~n'),
    format('  node [shape=box, style="rounded,filled", fontname="monospace", fontsize=11];~n'),
    format('  edge [color="#57606a", fontcolor="#8a3b00", fontname="monospace", fontsize=10];~n'),
    maplist(write_node, Nodes),
    maplist(write_edge, Edges),
    format('}~n').

write_node(node(N, Label, Note, Style)) :-
    style_colours(Style, Fill, Border),
    wrapped(Label, LabelLines),
    wrapped(Note, NoteLines),
    append(LabelLines, NoteLines, Lines),
    format('  n~d [label=', [N]),
    write_string(Lines),
    format(', fillcolor="~w", color="~w"];~n', [Fill, Border]).

write_edge(edge(From, To, Label)) :-
    format('  n~d -> n~d', [From, To]),
    (   Label == []
    ->  true
    ;   wrapped(Label, Lines),
        write(' [label='),
        write_string(Lines),
        write(']')
    ),
    format(';~n').

write_string(Lines) :-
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
