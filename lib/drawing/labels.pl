% The text of labels, as lists of codes: made printable, measured and wrapped.
% autoload: no
:- module(drawing_labels, [printable_codes/2, text_columns/2, wrapped/3]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).

%!  printable_codes(+Label, -Codes) is det.
%   Codes spell the atomic Label. What XML or a terminal would not take as text is
%   written as a Prolog escape.
printable_codes(Label, Codes) :-
    must_be(atomic, Label),
    format(codes(Raw), '~w', [Label]),
    foldl(printable, Raw, Codes, []).

printable(Code, Codes, Rest) :-
    (   ( Code < 0x20 ; Code > 0x7e ),
        unprintable(Low, High),
        between(Low, High, Code)
    ->  format(codes(Escape), '\\x~16r\\', [Code]),
        append(Escape, Rest, Codes)
    ;   Codes = [Code|Rest]
    ).

unprintable(0x00, 0x1f).
unprintable(0x7f, 0x9f).
unprintable(0xd800, 0xdfff).
unprintable(0xfffe, 0xffff).

%!  text_columns(+Codes, -Columns) is det.
%   Columns is the width of Codes in a fixed-width font.
text_columns(Codes, Columns) :-
    foldl(add_columns, Codes, 0, Columns).

add_columns(Code, Columns0, Columns) :-
    (   Code >= 0x2e80                  % East Asian scripts and emoji
    ->  Columns is Columns0 + 2
    ;   Columns is Columns0 + 1
    ).

%!  wrapped(+Width, +Codes, -Lines) is det.
%   Lines are at most Width characters long. They break at spaces, best at one that
%   lies in few brackets, follows a comma and leaves an equation whole.
wrapped(Width, Codes, Lines) :-
    wrapped(Width, Codes, 0, Lines).

wrapped(Width, Codes, Depth0, Lines) :-
    length(Front, Width),
    (   Codes == []
    ->  Lines = []
    ;   append(Front, [Next|Back], Codes)
    ->  (   breaks(Front, 0, 0'\s, Depth0, Breaks),
            max_member(break(_, _, Length), Breaks)
        ->  length(Line, Length),
            append(Line, [_|Rest], Codes)
        ;   Line = Front,
            Rest = [Next|Back]
        ),
        foldl(nesting, Line, Depth0, Depth),
        Lines = [Line|More],
        wrapped(Width, Rest, Depth, More)
    ;   Lines = [Codes]
    ).

breaks([], _, _, _, []).
breaks([Code|Codes], Position, Previous, Depth0, Breaks) :-
    (   Code == 0'\s,
        Position >= 12
    ->  Shallowness is -Depth0,
        break_quality(Previous, Codes, Quality),
        Breaks = [break(Shallowness, Quality, Position)|Rest]
    ;   Breaks = Rest
    ),
    nesting(Code, Depth0, Depth),
    Next is Position + 1,
    breaks(Codes, Next, Code, Depth, Rest).

break_quality(Previous, Following, Quality) :-
    (   Previous == 0',
    ->  Quality = 2
    ;   ( Previous == 0'= ; Following = [0'=|_] )
    ->  Quality = 0
    ;   Quality = 1
    ).

nesting(Code, Depth0, Depth) :-
    (   memberchk(Code, `([{`)
    ->  Depth is Depth0 + 1
    ;   memberchk(Code, `)]}`)
    ->  Depth is Depth0 - 1
    ;   Depth = Depth0
    ).
