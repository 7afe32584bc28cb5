% Writes a graph as a standalone SVG picture. The font has a fixed width, so the
% size of a text is known without asking a renderer.
% autoload: no
:- module(drawing_svg, [write_svg/2]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(graph).
:- use_module(labels).
:- use_module(layout).

% font(Kind, Size, LineHeight, Colour)
font(label, 13, 17, '#1f2328').
font(note, 10, 13, '#57606a').
font(edge, 12, 15, '#8a3b00').

%!  write_svg(+Nodes, +Edges) is det.
write_svg(Nodes, Edges) :-
    maplist(node_box, Nodes, Boxes, NodeTexts),
    maplist(edge_link, Edges, Links, EdgeTexts),
    layout(Boxes, Links, Width, Height),
    format('<?xml version="1.0" encoding="UTF-8"?>~n'),
    format('<svg xmlns="http://www.w3.org/2000/svg" width="~d" height="~d" viewBox="0 0 ~d ~d"~n',
           [Width, Height, Width, Height]),
    format('     font-family="DejaVu Sans Mono, Menlo, Consolas, monospace"'),
    format(' text-anchor="middle" xml:space="preserve">~n'),
    format('<rect width="~d" height="~d" fill="#ffffff"/>~n', [Width, Height]),
    BoxTable =.. [boxes|Boxes],
    edges_by(2, Links, Incoming),
    maplist(write_edge(BoxTable, Incoming), Links),
    maplist(write_edge_label, Links, EdgeTexts),
    maplist(write_node, Nodes, Boxes, NodeTexts),
    format('</svg>~n').

node_box(node(N, Label, Note, _), box(N, Width, Height, _), Lines) :-
    font_lines(label, Label, LabelLines),
    font_lines(note, Note, NoteLines),
    append(LabelLines, NoteLines, Lines),
    foldl(add_line, Lines, 0-0, TextWidth-TextHeight),
    Width is TextWidth + 20,
    Height is TextHeight + 12.

edge_link(edge(From, To, Label), link(From, To, Size, _), Lines) :-
    font_lines(edge, Label, Lines),
    foldl(add_line, Lines, 0-0, Size).

font_lines(Font, Codes, Lines) :-
    wrapped(Codes, Wrapped),
    findall(Font-Line, member(Line, Wrapped), Lines).

add_line(Font-Codes, Width0-Height0, Width-Height) :-
    font(Font, Size, LineHeight, _),
    text_columns(Codes, Columns),
    Width is max(Width0, ceiling(Columns * Size * 0.61)),
    Height is Height0 + LineHeight.

write_node(node(_, _, _, Style), box(_, Width, Height, at(X, Top, _)), Lines) :-
    style_colours(Style, Fill, Border),
    Left is X - Width // 2,
    format('<rect x="~d" y="~d" width="~d" height="~d" rx="6" fill="~w" stroke="~w"/>~n',
           [Left, Top, Width, Height, Fill, Border]),
    TextTop is Top + 6,
    foldl(write_line(X), Lines, TextTop, _).

% An edge runs straight down through each layer, and curves between the layers.
write_edge(BoxTable, Incoming, link(From, To, _, Waypoints)) :-
    arg(From, BoxTable, box(_, _, Height, at(X, Top, Bottom))),
    arg(To, BoxTable, box(_, TargetWidth, _, at(Centre, Tip, _))),
    edges_at(To, Incoming, Arriving),
    arrival(Arriving, Waypoints, Centre, TargetWidth, TipX),
    Start is Top + Height,
    Base is Tip - 7,
    format('<path fill="none" stroke="#57606a" d="M~d ~dV~d', [X, Start, Bottom]),
    append(Waypoints, [at(TipX, Base, Base)], Places),
    foldl(write_segment, Places, X-Bottom, _),
    format('"/>~n<path fill="#57606a" d="M~d ~dl-4 -8h8z"/>~n', [TipX, Tip]).

% The edges into a box arrive side by side, in the order in which they come.
arrival(Arriving, Waypoints, Centre, Width, X) :-
    last(Waypoints, at(Own, _, _)),
    findall(Other,
            ( member(link(_, _, _, Others), Arriving), last(Others, at(Other, _, _)) ),
            Unsorted),
    sort(Unsorted, Sorted),
    once(nth1(Index, Sorted, Own)),
    length(Sorted, Count),
    X is Centre - Width // 2 + Width * Index // (Count + 1).

write_segment(at(X, Top, Bottom), FromX-FromY, X-Bottom) :-
    (   X =:= FromX
    ->  true
    ;   Middle is (FromY + Top) // 2,
        format('C~d ~d ~d ~d ~d ~d', [FromX, Middle, X, Middle, X, Top])
    ),
    format('V~d', [Bottom]).

write_edge_label(link(_, _, Width-Height, Waypoints), Lines) :-
    (   Lines == []
    ->  true
    ;   last(Waypoints, at(X, Top, Bottom)),
        Left is X - Width // 2,
        TextTop is (Top + Bottom - Height) // 2,
        format('<rect x="~d" y="~d" width="~d" height="~d" fill="#ffffff"/>~n',
               [Left, TextTop, Width, Height]),
        foldl(write_line(X), Lines, TextTop, _)
    ).

write_line(X, Font-Codes, Top, Bottom) :-
    font(Font, Size, LineHeight, Colour),
    Bottom is Top + LineHeight,
    Baseline is Bottom - 4,
    format('<text x="~d" y="~d" font-size="~d" fill="~w">', [X, Baseline, Size, Colour]),
    maplist(write_code, Codes),
    format('</text>~n').

write_code(Code) :-
    (   entity(Code, Entity)
    ->  write(Entity)
    ;   Code > 126                      % right in whatever encoding the stream has
    ->  format('&#~d;', [Code])
    ;   put_code(Code)
    ).

entity(0'<, '&lt;').
entity(0'>, '&gt;').
entity(0'&, '&amp;').
