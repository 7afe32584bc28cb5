% Reads the geometry back from an SVG picture of library(drawing).
:- module(pictures, [rectangles/2, box_count/2, is_legible/1, lines_keep_clear/1]).

% An element is a line, split at its quotes.
element(Svg, Parts) :-
    split_string(Svg, "\n", "", Lines),
    member(Line, Lines),
    split_string(Line, "\"", "", Parts).

rectangle(Svg, box(X, Y, Width, Height), Rest) :-
    element(Svg, ["<rect x=", A, _, B, _, C, _, D|Rest]),
    maplist(number_string, [X, Y, Width, Height], [A, B, C, D]).

%   The boxes of the nodes, and the grounds of the labels on the edges.
rectangles(Svg, Boxes) :-
    findall(Box, rectangle(Svg, Box, _), Boxes).

node_boxes(Svg, Boxes) :-
    findall(Box, rectangle(Svg, Box, [" rx="|_]), Boxes).

box_count(Svg, Count) :-
    node_boxes(Svg, Boxes),
    length(Boxes, Count).

% In a fixed-width font a character is 0.6 of the size wide.
text_box(Svg, box(X, Y, Width, Size)) :-
    element(Svg, ["<text x=", A, _, B, _, C, _, _|Rest]),
    maplist(number_string, [Centre, Baseline, Size], [A, B, C]),
    atomic_list_concat(Rest, x, Markup),
    re_replace("^>|</text>$"/g, "", Markup, Escaped),
    re_replace("&[^;]*;"/g, "x", Escaped, Text),
    string_length(Text, Length),
    Width is floor(Length * Size * 0.6),
    X is Centre - Width // 2,
    Y is Baseline - Size * 0.8.

%   No two rectangles meet, each text lies in one, and all lie in a picture that fits a screen.
is_legible(Svg) :-
    once(element(Svg, ["<svg xmlns=", _, _, A, _, B|_])),
    maplist(number_string, [Width, Height], [A, B]),
    Width =< 1400,
    rectangles(Svg, Boxes),
    forall(member(Box, Boxes), contains(box(0, 0, Width, Height), Box)),
    \+ ( append(_, [One|Later], Boxes), member(Other, Later), overlap(One, Other) ),
    forall(text_box(Svg, Text), ( member(Box, Boxes), contains(Box, Text) )).

%   In a tree, no edge runs through a node.
lines_keep_clear(Svg) :-
    node_boxes(Svg, Boxes),
    \+ ( segment(Svg, Segment), member(Box, Boxes), overlap(Segment, Box) ).

segment(Svg, box(X, Y, Width, Height)) :-
    element(Svg, ["<path fill=", "none", _, _, _, Path|_]),
    split_string(Path, "ML", "", [""|Points]),
    nextto(From, To, Points),
    maplist(point, [From, To], [X1-Y1, X2-Y2]),
    X is min(X1, X2),
    Y is min(Y1, Y2),
    Width is abs(X1 - X2),
    Height is abs(Y1 - Y2).

point(Text, X-Y) :-
    split_string(Text, " ", "", Numbers),
    maplist(number_string, [X, Y], Numbers).

overlap(box(X1, Y1, W1, H1), box(X2, Y2, W2, H2)) :-
    X1 < X2 + W2, X2 < X1 + W1, Y1 < Y2 + H2, Y2 < Y1 + H1.

contains(box(X1, Y1, W1, H1), box(X2, Y2, W2, H2)) :-
    X1 =< X2, X2 + W2 =< X1 + W1, Y1 =< Y2, Y2 + H2 =< Y1 + H1.
