% Places boxes in layers, so that all links point down and few cross (the method
% of Sugiyama, Tagawa and Toda).
%
% Nodes take the even layers. An edge gets a waypoint in each layer that it passes,
% and the last of these is as large as the edge's label. Waypoints are placed like
% nodes, so nothing overlaps and no edge runs through a box.
% autoload: no
:- module(drawing_layout, [layout/4]).

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(graph).

%!  layout(+Boxes, +Links, -Width, -Height) is det.
%   Boxes is a list of box(N, Width, Height, Place), by rising N, and Links one of
%   link(From, To, LabelWidth-LabelHeight, Waypoints) with From < To. Binds each
%   Place to at(X, Top, Bottom), its centre and the extent of its layer, and each
%   Waypoints to a list of such places.
layout(Boxes, Links, Width, Height) :-
    assign_layers(Boxes, Links, LayerOf),
    maplist(box_item(LayerOf), Boxes, BoxItems),
    foldl(link_items(LayerOf), Links, Chains, 1, _),
    pairs_keys_values(Chains, ItemLists, HopLists),
    append([BoxItems|ItemLists], Items),
    append(HopLists, Hops),
    keysort(Items, Sorted),
    group_pairs_by_key(Sorted, Groups),
    pairs_values(Groups, Unordered),
    edges_by(2, Hops, Above),
    edges_by(1, Hops, Below),
    arrange(Unordered, Above, Below, Layers, Xs),
    fix_places(Layers, Xs, Width, Height).

% Each node goes as far down as its descendants allow, so that sources stand near
% their first use, and then as far up as its parents allow, so that trees hang
% from their root.
assign_layers(Boxes, Links, LayerOf) :-
    edges_by(1, Links, Outgoing),
    edges_by(2, Links, Incoming),
    maplist(arg(1), Boxes, Nodes),
    reverse(Nodes, LastFirst),
    empty_assoc(Empty),
    foldl(layer_beside(Outgoing, 2, min_list, -2), LastFirst, Empty, Lowered),
    foldl(layer_beside(Incoming, 1, max_list, 2), Nodes, Lowered, LayerOf).

layer_beside(Table, OtherEnd, Extreme, Offset, Node, LayerOf0, LayerOf) :-
    edges_at(Node, Table, Links),
    (   Links \== []
    ->  maplist(arg(OtherEnd), Links, Others),
        maplist(value_in(LayerOf0), Others, Layers),
        call(Extreme, Layers, Nearest),
        Layer is Nearest + Offset,
        put_assoc(Node, LayerOf0, Layer, LayerOf)
    ;   get_assoc(Node, LayerOf0, _)
    ->  LayerOf = LayerOf0
    ;   put_assoc(Node, LayerOf0, 0, LayerOf)
    ).

value_in(Assoc, Key, Value) :-
    get_assoc(Key, Assoc, Value).

box_item(LayerOf, box(N, Width, Height, Place), Layer-item(N, Width, Height, Place)) :-
    get_assoc(N, LayerOf, Layer).

link_items(LayerOf, link(From, To, Size, Waypoints), Items-Hops, K, Next) :-
    Next is K + 1,
    get_assoc(From, LayerOf, Start),
    get_assoc(To, LayerOf, End),
    First is Start + 1,
    Last is End - 1,
    numlist(First, Last, Layers),
    maplist(waypoint(K, Last, Size), Layers, Items, Waypoints),
    findall(K-Layer, member(Layer, Layers), Keys),
    append(Keys, [To], Ends),
    foldl(hop, Ends, Hops, From, _).

waypoint(K, Last, LabelSize, Layer, Layer-item(K-Layer, Width, Height, Place), Place) :-
    (   Layer =:= Last
    ->  LabelSize = Width-Height
    ;   Width = 0,
        Height = 0
    ).

hop(To, hop(From, To), From, To).

% Sweeps up and down. In each layer every item moves towards the mean position of
% its neighbours in the layer before. The first sweeps reorder the items; the later
% ones keep the order, look both ways, and so straighten the edges.
arrange(Unordered, Above, Below, Layers, Xs) :-
    empty_assoc(Empty),
    Up = reorder-[Below-2],
    Down = reorder-[Above-1],
    Both = keep-[Above-1, Below-2],
    Sweeps = [Up, Down, Up, Down, Up, Down, Both, Both, Both, Both, Both, Both],
    foldl(sweep, Sweeps, Unordered-Empty, Layers-Xs).

sweep(Sweep, Layers0-Xs0, Layers-Xs) :-
    reverse(Layers0, Reversed),
    foldl(arrange_layer(Sweep), Reversed, Layers, Xs0, Xs).

arrange_layer(Mode-Sides, Items0, Items, Xs0, Xs) :-
    map_list_to_pairs(wanted_x(Sides, Xs0), Items0, Wishes0),
    (   Mode == reorder
    ->  keysort(Wishes0, Wishes)
    ;   Wishes = Wishes0
    ),
    pairs_values(Wishes, Items),
    foldl(pack, Wishes, [], Runs),
    foldl(place_run, Runs, Xs0, Xs).

wanted_x(Sides, Xs, item(Key, _, _, _), X) :-
    findall(Known,
            ( member(Table-OtherEnd, Sides),
              edges_at(Key, Table, Hops),
              member(Hop, Hops),
              arg(OtherEnd, Hop, Neighbour),
              get_assoc(Neighbour, Xs, Known)
            ),
            Positions),
    (   Positions \== []
    ->  sum_list(Positions, Sum),
        length(Positions, Count),
        X is Sum // Count
    ;   get_assoc(Key, Xs, Old)
    ->  X = Old
    ;   X = 0
    ).

% Items that would overlap form a run, which settles where its members' wishes
% balance. A run is run(Count, SumOfWishesForItsLeftEdge, Width, ItemsLastFirst).
pack(X-Item, Runs0, Runs) :-
    room(Item, Room),
    Left is X - Room // 2,
    push_run(Runs0, run(1, Left, Room, [Item]), Runs).

push_run(Runs0, Run, Runs) :-
    Run = run(Count2, Sum2, Width2, Items2),
    (   Runs0 = [run(Count1, Sum1, Width1, Items1)|Earlier],
        Sum1 div Count1 + Width1 > Sum2 div Count2
    ->  Count is Count1 + Count2,
        Sum is Sum1 + Sum2 - Count2 * Width1,
        Width is Width1 + Width2,
        append(Items2, Items1, Items),
        push_run(Earlier, run(Count, Sum, Width, Items), Runs)
    ;   Runs = [Run|Runs0]
    ).

room(item(_, Width, _, _), Room) :-
    Room is Width + 20.

place_run(run(Count, Sum, Width, Items), Xs0, Xs) :-
    Right is Sum div Count + Width,
    foldl(place_item, Items, Right-Xs0, _-Xs).

place_item(Item, Right-Xs0, Left-Xs) :-
    Item = item(Key, _, _, _),
    room(Item, Room),
    Left is Right - Room,
    X is Left + Room // 2,
    put_assoc(Key, Xs0, X, Xs).

fix_places(Layers, Xs, Width, Height) :-
    Margin = 16,
    findall(Edge,
            ( member(Items, Layers),
              member(item(Key, ItemWidth, _, _), Items),
              get_assoc(Key, Xs, X),
              ( Edge is X - ItemWidth // 2 ; Edge is X + ItemWidth // 2 )
            ),
            Edges),
    (   min_list(Edges, Left),
        max_list(Edges, Right)
    ->  true
    ;   Left = 0,
        Right = 0
    ),
    Shift is Margin - Left,
    Width is Right - Left + 2 * Margin,
    foldl(fix_layer(Xs, Shift), Layers, Margin, Height).

fix_layer(Xs, Shift, Items, Top, NextTop) :-
    maplist(arg(3), Items, Heights),
    max_list(Heights, Tallest),
    Bottom is Top + Tallest,
    NextTop is Bottom + 26,
    maplist(fix_item(Xs, Shift, Top, Bottom), Items).

fix_item(Xs, Shift, Top, Bottom, item(Key, _, _, at(X, Top, Bottom))) :-
    get_assoc(Key, Xs, Unshifted),
    X is Unshifted + Shift.
