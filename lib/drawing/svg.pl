% Writes a graph as an SVG picture.
% autoload: no
:- module(drawing_svg, [write_svg/2]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(graph).
:- use_module(layout).
:- use_module(shapes).

%!  write_svg(+Nodes, +Edges) is det.
write_svg(Nodes, Edges) :-
    maplist(node_box, Nodes, Boxes, NodeBlocks),
    maplist(edge_link, Edges, Links, EdgeBlocks),
    layout(Boxes, Links, Width, Height),
    BoxTable =.. [boxes|Boxes],
    edges_by(2, Links, Incoming),
    write_picture(Width, Height,
                  ( maplist(write_edge(BoxTable, Incoming), Links),
                    maplist(write_edge_label, Links, EdgeBlocks),
                    maplist(write_node, Nodes, Boxes, NodeBlocks)
                  )).

node_box(node(N, Label, Note, _), box(N, Width, Height, _), Block) :-
    box_block(48, [label-Label, note-Note], Block),
    Block = block(Width, Height, _).

edge_link(edge(From, To, Label), link(From, To, Width-Height, _), Block) :-
    text_block(48, [edge-Label], Block),
    Block = block(Width, Height, _).

write_node(node(_, _, _, Style), box(_, _, _, at(X, Top, _)), Block) :-
    write_box(Block, Style, X, Top).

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

write_edge_label(link(_, _, _-Height, Waypoints), Block) :-
    last(Waypoints, at(X, Top, Bottom)),
    TextTop is (Top + Bottom - Height) // 2,
    write_label(Block, X, TextTop).
