% Writes a tree as an SVG picture.
% autoload: no
:- module(drawing_tree_svg, [write_tree_svg/1]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(shapes).
:- use_module(tree_layout).

%!  write_tree_svg(+Tree) is det.
write_tree_svg(Tree) :-
    measured(Tree, Measured),
    tree_layout(Measured, Shapes, Width, Height),
    write_picture(Width, Height, maplist(write_shape, Shapes)).

measured(tree(node(Label, Notes, Details, Edge, Style), Children), tree(Box, EdgeLabel, Measured)) :-
    findall(remark-Note, member(Note, Notes), NoteTexts),
    findall(source-Detail, member(Detail, Details), DetailTexts),
    append([[label-Label], NoteTexts, DetailTexts], Texts),
    box_block(44, Texts, Block),
    item(Block, Block-Style, Box),
    text_block(36, [edge-Edge], EdgeBlock),
    item(EdgeBlock, EdgeBlock, EdgeLabel),
    maplist(measured, Children, Measured).

item(block(Width, Height, _), Content, item(Width, Height, Content)).

write_shape(box(Block-Style, X, Top)) :-
    write_box(Block, Style, X, Top).
write_shape(label(Block, X, Top)) :-
    write_label(Block, X, Top).
write_shape(arrow(Corners)) :-
    list_to_set(Corners, [X0-Y0|Points]),
    format('<path fill="none" stroke="#57606a" d="M~d ~d', [X0, Y0]),
    forall(member(X-Y, Points), format('L~d ~d', [X, Y])),
    reverse([X0-Y0|Points], [TipX-TipY, BeforeX-_|_]),
    (   BeforeX =:= TipX
    ->  Head = 'l-4 -8h8z'
    ;   Head = 'l-8 -4v8z'
    ),
    format('"/>~n<path fill="#57606a" d="M~d ~d~w"/>~n', [TipX, TipY, Head]).
