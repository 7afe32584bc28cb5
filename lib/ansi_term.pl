/*  Colours and text styles on a terminal. */
:- module(ansi_term, [ansi_format/3]).

:- meta_predicate(ansi_format(+, +, :)).

%!  ansi_format(+Styles, +Format, :Arguments) is det.
%   As format/2, in the given style if the current output is a terminal. Styles is one of these or
%   a list of them: bold, faint, italic, underline, negative, conceal, crossed_out, fg(Colour),
%   bg(Colour), their bright forms hfg(Colour) and hbg(Colour), fg8(Number), bg8(Number),
%   fg(Red, Green, Blue) and bg(Red, Green, Blue). Colour is black, red, green, yellow, blue,
%   magenta, cyan, white or default. Other styles are ignored.
ansi_format(Styles, Format, Module:Arguments) :-
    current_output(Stream),
    (   '$takes_colour'(Stream),
        ( is_list(Styles) -> List = Styles ; List = [Styles] ),
        convlist(style_code, List, [First|Others])
    ->  atomic_list_concat([First|Others], ;, Codes),
        Module:format(string(Text), Format, Arguments),
        format("\e[~wm~s\e[0m", [Codes, Text])
    ;   Module:format(Format, Arguments)
    ).

style_code(bold, 1).
style_code(faint, 2).
style_code(italic, 3).
style_code(underline, 4).
style_code(negative, 7).
style_code(conceal, 8).
style_code(crossed_out, 9).
style_code(fg(Colour), Code) :- colour_code(Colour, 30, Code).
style_code(bg(Colour), Code) :- colour_code(Colour, 40, Code).
style_code(hfg(Colour), Code) :- colour_code(Colour, 90, Code).
style_code(hbg(Colour), Code) :- colour_code(Colour, 100, Code).
style_code(fg8(Number), Code) :- format(atom(Code), "38;5;~d", [Number]).
style_code(bg8(Number), Code) :- format(atom(Code), "48;5;~d", [Number]).
style_code(fg(R, G, B), Code) :- format(atom(Code), "38;2;~d;~d;~d", [R, G, B]).
style_code(bg(R, G, B), Code) :- format(atom(Code), "48;2;~d;~d;~d", [R, G, B]).

colour_code(Colour, Base, Code) :-
    (   Colour == default
    ->  Offset = 9
    ;   nth0(Offset, [black, red, green, yellow, blue, magenta, cyan, white], Colour)
    ),
    Code is Base + Offset.
