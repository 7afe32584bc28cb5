/** <module> Pictures of graphs and trees

Draws a directed graph without cycles from the top down: as text, as DOT for
Graphviz, or as an SVG file that needs no other program. Labels are always shown
as they are, whatever characters they hold.
*/
:- module(drawing, [draw_graph/1, draw_graph/2]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(option)).
:- use_module(drawing/dot).
:- use_module(drawing/graph).
:- use_module(drawing/svg).
:- use_module(drawing/text).

%!  draw_graph(+Graph) is det.
%!  draw_graph(+Graph, +Options) is det.
%   Draws graph(Nodes, Edges). A node is node(Id, Label, Attributes), with a ground
%   Id and the attributes note(Text) and style(S), where S is `plain`, `start`,
%   `result` or `failure`. An edge is edge(FromId, ToId, Label). Labels are atomic.
%   The option format(F) is `text` (the default), `dot` or `svg`. With to(File) the
%   picture goes to File, whose extension .txt, .dot, .gv or .svg sets the default.
draw_graph(Graph) :-
    draw_graph(Graph, []).

draw_graph(Graph, Options) :-
    must_be(list, Options),
    maplist(must_be_option, Options),
    chosen_format(Options, Format),
    numbered_graph(Graph, Nodes, Edges),
    (   option(to(File), Options)
    ->  % The picture is complete before an older file is overwritten.
        with_output_to(string(Picture), draw(Format, Nodes, Edges)),
        setup_call_cleanup(open(File, write, Stream, [encoding(utf8)]),
                           write(Stream, Picture),
                           close(Stream))
    ;   draw(Format, Nodes, Edges)
    ).

draw(text, Nodes, Edges) :- write_text(Nodes, Edges).
draw(dot, Nodes, Edges) :- write_dot(Nodes, Edges).
draw(svg, Nodes, Edges) :- write_svg(Nodes, Edges).

must_be_option(Option) :-
    must_be(nonvar, Option),
    (   Option = format(Format)
    ->  must_be(atom, Format),
        (   extension_format(_, Format)
        ->  true
        ;   domain_error(drawing_format, Format)
        )
    ;   Option = to(File)
    ->  must_be(atomic, File)
    ;   domain_error(drawing_option, Option)
    ).

chosen_format(Options, Format) :-
    (   option(format(Given), Options)
    ->  Format = Given
    ;   option(to(File), Options)
    ->  file_name_extension(_, Extension, File),
        downcase_atom(Extension, Lower),
        (   extension_format(Lower, Format)
        ->  true
        ;   Hint = 'end the name in .svg, .dot, .gv or .txt, or give the option format/1',
            throw(error(domain_error(picture_file, File), context(_, Hint)))
        )
    ;   Format = text
    ).

extension_format(txt, text).
extension_format(dot, dot).
extension_format(gv, dot).
extension_format(svg, svg).
