% Places the boxes of a tree, and the labels of its edges, so that nothing overlaps.
%
% Children fan out below their parent, as close together as the outlines of their
% subtrees allow (the method of Reingold and Tilford). Where that would make the
% picture too wide to read, the lower subtrees are stacked like the files of a
% folder, and so grow downwards.
% autoload: no
:- module(drawing_tree_layout, [tree_layout/4]).

:- use_module(library(apply)).
:- use_module(library(lists)).

widest_picture(1400).
margin(16).
gap(14).

%!  tree_layout(+Tree, -Shapes, -Width, -Height) is det.
%   Tree is tree(Box, Label, Children). A Box, and the Label of the edge into it, is
%   item(Width, Height, Content). Shapes is a list of box(Content, Centre, Top),
%   label(Content, Centre, Top) and arrow(Points), where a point is X-Y.
tree_layout(Tree, Shapes, Width, Height) :-
    (   narrow_layout(Tree, inf, Layout)
    ->  true
    ;   laid_out(0, Tree, Stacked),
        most_fans(Tree, 1, Stacked, Layout)
    ),
    extent(Layout, Left, Width, Height),
    margin(Margin),
    Centre is Margin - Left,
    Layout = layout(Placed, _),
    phrase(shapes(Placed, Centre, Margin), Shapes).

most_fans(Tree, Fans, Best0, Best) :-
    (   narrow_layout(Tree, Fans, Layout)
    ->  More is Fans + 1,
        most_fans(Tree, More, Layout, Best)
    ;   Best = Best0
    ).

narrow_layout(Tree, Fans, Layout) :-
    laid_out(Fans, Tree, Layout),
    extent(Layout, _, Width, _),
    widest_picture(Widest),
    Width =< Widest.

extent(layout(_, Outline), Left, Width, Height) :-
    bounds(Outline, band(Bottom, Left, Right)),
    margin(Margin),
    Width is Right - Left + 2 * Margin,
    Height is Bottom + 2 * Margin.

bounds([First|Bands], Bounds) :-
    foldl(cover, Bands, First, Bounds).

cover(band(Bottom, Left1, Right1), band(_, Left0, Right0), band(Bottom, Left, Right)) :-
    Left is min(Left0, Left1),
    Right is max(Right0, Right1).

% laid_out(+Fans, +Tree, -Layout): the first Fans forks on each path fan out.
%
% A layout is layout(placed(Box, Branches), Outline), measured from the middle of the
% top of Box. A branch is branch(X, Y, Label, LabelX, LabelY, Points, Placed). Outline
% lists band(Bottom, Left, Right) from the top down, and all of the subtree lies in it.
laid_out(Fans, Tree, Layout) :-
    Tree = tree(Box, _, Children),
    (   Children == []
    ->  box_band(Box, Band),
        Layout = layout(placed(Box, []), [Band])
    ;   Children = [_]
    ->  fan(Fans, Tree, Layout)
    ;   Fans == 0
    ->  stack(Tree, Layout)
    ;   Fans == inf
    ->  fan(inf, Tree, Layout)
    ;   Fewer is Fans - 1,
        fan(Fewer, Tree, Layout)
    ).

box_band(item(Width, Height, _), band(Height, Left, Right)) :-
    Left is -(Width // 2),
    Right is Left + Width.

% The edges run down to a common bar, along it, and down through their labels.
fan(Fans, tree(Box, _, Children), layout(placed(Box, Branches), [Own, Bar|Below])) :-
    maplist(laid_out(Fans), Children, Layouts),
    foldl(tallest_label, Children, 0, LabelHeight),
    Drop is LabelHeight + 22,
    maplist(with_label(Drop), Children, Layouts, Outlines),
    foldl(set_beside, Outlines, Xs, [], Row),
    last(Xs, Last),
    middle(Xs, Middle),
    box_band(Box, Own),
    Own = band(Height, _, _),
    (   Children = [_]
    ->  BarY = Height
    ;   BarY is Height + 14
    ),
    Left is -Middle,
    Right is Last - Middle,
    Bar = band(BarY, Left, Right),
    maplist(moved(Left, BarY), Row, Below),
    maplist(fan_branch(Left, Height, BarY, Drop), Xs, Children, Layouts, Branches).

% Straight above the middle child, or half way between two.
middle(Xs, Middle) :-
    length(Xs, Count),
    Before is (Count - 1) // 2,
    After is Count // 2,
    nth0(Before, Xs, Left),
    nth0(After, Xs, Right),
    Middle is (Left + Right) // 2.

tallest_label(tree(_, item(_, Height, _), _), Tallest0, Tallest) :-
    Tallest is max(Tallest0, Height).

with_label(Drop, tree(_, Label, _), layout(_, Outline), [band(Drop, Left, Right)|Lower]) :-
    box_band(Label, band(_, Left, Right)),
    maplist(moved(0, Drop), Outline, Lower).

moved(X, Y, band(Bottom0, Left0, Right0), band(Bottom, Left, Right)) :-
    Bottom is Bottom0 + Y,
    Left is Left0 + X,
    Right is Right0 + X.

set_beside(Outline, X, Row0, Row) :-
    clearance(Row0, Outline, 0, X),
    maplist(moved(X, 0), Outline, Moved),
    joined(Row0, Moved, Row).

% X is how far to the right the second outline must go to be clear of the first.
clearance(Lefts, Rights, X0, X) :-
    (   Lefts = [band(Bottom1, _, Edge1)|Lefts1],
        Rights = [band(Bottom2, Edge2, _)|Rights1]
    ->  gap(Gap),
        X1 is max(X0, Edge1 - Edge2 + Gap),
        (   Bottom1 < Bottom2
        ->  clearance(Lefts1, Rights, X1, X)
        ;   clearance(Lefts, Rights1, X1, X)
        )
    ;   X = X0
    ).

joined(Lefts, Rights, Bands) :-
    (   Lefts = [band(Bottom1, Left, _)|Lefts1],
        Rights = [band(Bottom2, _, Right)|Rights1]
    ->  Bottom is min(Bottom1, Bottom2),
        Bands = [band(Bottom, Left, Right)|Lower],
        ( Bottom1 =:= Bottom -> Lefts2 = Lefts1 ; Lefts2 = Lefts ),
        ( Bottom2 =:= Bottom -> Rights2 = Rights1 ; Rights2 = Rights ),
        joined(Lefts2, Rights2, Lower)
    ;   append(Lefts, Rights, Bands)
    ).

fan_branch(Shift, Start, BarY, Drop, Place, tree(_, Label, _), layout(Placed, _), Branch) :-
    X is Place + Shift,
    Y is BarY + Drop,
    Label = item(_, LabelHeight, _),
    LabelY is Y - 13 - LabelHeight,
    Branch = branch(X, Y, Label, X, LabelY, [0-Start, 0-BarY, X-BarY, X-Y], Placed).

% An only child with a label on its edge stands straight below; all others are indented.
stack(tree(Box, _, Children), layout(placed(Box, Branches), [Own, Below])) :-
    box_band(Box, Own),
    (   Children = [tree(_, item(_, LabelHeight, _), _)],
        LabelHeight > 0
    ->  Way = down
    ;   Way = across
    ),
    foldl(stack_branch(Way, Own), Children, Branches, Own, Below).

stack_branch(Way, band(Start, Left, _), Child, Branch, band(Top, _, Right0), Below) :-
    Child = tree(item(Width, Height, _), Label, _),
    Label = item(LabelWidth, LabelHeight, _),
    stack(Child, layout(Placed, Outline)),
    Rail is Left + 12,
    LabelLeft is Left + 30,
    LabelX is LabelLeft + LabelWidth // 2,
    LabelY is Top + 7,
    Y is LabelY + LabelHeight + 3,
    (   Way == down
    ->  X is Left + Width // 2,
        Points = [Rail-Start, Rail-Y]
    ;   X is LabelLeft + Width // 2,
        Middle is Y + Height // 2,
        Points = [Rail-Start, Rail-Middle, LabelLeft-Middle]
    ),
    Branch = branch(X, Y, Label, LabelX, LabelY, Points, Placed),
    bounds(Outline, band(Depth, _, Reach)),
    Bottom is Y + Depth,
    Right is max(Right0, max(X + Reach, LabelLeft + LabelWidth)),
    Below = band(Bottom, Left, Right).

shapes(placed(item(_, _, Content), Branches), X, Y) -->
    [box(Content, X, Y)],
    foldl(branch_shapes(X-Y), Branches).

branch_shapes(Origin, branch(X0, Y0, item(_, _, Label), LabelX0, LabelY0, Points0, Placed)) -->
    { maplist(from(Origin), [X0-Y0, LabelX0-LabelY0|Points0], [X-Y, LabelX-LabelY|Points]) },
    [arrow(Points), label(Label, LabelX, LabelY)],
    shapes(Placed, X, Y).

from(OriginX-OriginY, X0-Y0, X-Y) :-
    X is OriginX + X0,
    Y is OriginY + Y0.
