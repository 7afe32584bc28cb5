% The parts of a standalone SVG picture. The font has a fixed width, so the size of
% a text is known without asking a renderer.
% autoload: no
:- module(drawing_shapes,
          [text_block/3, box_block/3, write_picture/3, write_box/4, write_label/3]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(graph).
:- use_module(labels).

:- meta_predicate(write_picture(+, +, 0)).

% font(Kind, Size, LineHeight, Colour)
font(label, 13, 17, '#1f2328').
font(note, 10, 13, '#57606a').
font(remark, 11, 14, '#424a53').
font(source, 11, 14, '#0a4a9e').
font(edge, 12, 15, '#8a3b00').

%!  text_block(+Columns, +Texts, -Block) is det.
%   Block is block(Width, Height, Lines) for a list of Font-Codes, wrapped at Columns.
text_block(Columns, Texts, block(Width, Height, Lines)) :-
    findall(Font-Line,
            ( member(Font-Codes, Texts), wrapped(Columns, Codes, Wrapped), member(Line, Wrapped) ),
            Lines),
    foldl(add_line, Lines, 0-0, Width-Height).

add_line(Font-Codes, Width0-Height0, Width-Height) :-
    font(Font, Size, LineHeight, _),
    text_columns(Codes, Columns),
    Width is max(Width0, ceiling(Columns * Size * 0.61)),
    Height is Height0 + LineHeight.

%!  box_block(+Columns, +Texts, -Block) is det.
%   As text_block/3, with room for a frame.
box_block(Columns, Texts, block(Width, Height, Lines)) :-
    text_block(Columns, Texts, block(TextWidth, TextHeight, Lines)),
    Width is TextWidth + 20,
    Height is TextHeight + 12.

%!  write_picture(+Width, +Height, :WriteShapes) is det.
write_picture(Width, Height, WriteShapes) :-
    format('<?xml version="1.0" encoding="UTF-8"?>~n'),
    format('<svg xmlns="http://www.w3.org/2000/svg" width="~d" height="~d" viewBox="0 0 ~d ~d"~n',
           [Width, Height, Width, Height]),
    format('     font-family="DejaVu Sans Mono, Menlo, Consolas, monospace"'),
    format(' text-anchor="middle" xml:space="preserve">~n'),
    format('<rect width="~d" height="~d" fill="#ffffff"/>~n', [Width, Height]),
    call(WriteShapes),
    format('</svg>~n').

%!  write_box(+Block, +Style, +Centre, +Top) is det.
write_box(block(Width, Height, Lines), Style, X, Top) :-
    style_colours(Style, Fill, Border),
    (   is_dashed(Style)
    ->  Dashes = ' stroke-dasharray="5 3"'
    ;   Dashes = ''
    ),
    Left is X - Width // 2,
    format('<rect x="~d" y="~d" width="~d" height="~d" rx="6" fill="~w" stroke="~w"~w/>~n',
           [Left, Top, Width, Height, Fill, Border, Dashes]),
    TextTop is Top + 6,
    foldl(write_line(X), Lines, TextTop, _).

%!  write_label(+Block, +Centre, +Top) is det.
%   The label hides the line that it stands on.
write_label(block(Width, Height, Lines), X, Top) :-
    (   Lines == []
    ->  true
    ;   Left is X - Width // 2,
        format('<rect x="~d" y="~d" width="~d" height="~d" fill="#ffffff"/>~n',
               [Left, Top, Width, Height]),
        foldl(write_line(X), Lines, Top, _)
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
