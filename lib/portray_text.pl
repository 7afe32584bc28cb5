/*  Makes print/1 and the top level show a list of character codes as text. */
:- module(portray_text, [portray_text/1, set_portray_text/2, set_portray_text/3]).

:- dynamic(setting/2).

setting(enabled, false).
setting(min_length, 3).
setting(ellipsis, 30).

%!  portray_text(+IsOn) is det.
%   While IsOn is `true`, a list of printable codes is portrayed as text in back quotes.
portray_text(IsOn) :- set_portray_text(enabled, IsOn).

%!  set_portray_text(+Key, +Value) is det.
%!  set_portray_text(+Key, ?Old, +New) is det.
%   Changes a setting: `enabled`; `min_length`, the fewest codes that count as text (3); or
%   `ellipsis`, the most that are shown (30).
set_portray_text(Key, Value) :- set_portray_text(Key, _, Value).

set_portray_text(Key, Old, New) :-
    must_be(oneof([enabled, min_length, ellipsis]), Key),
    setting(Key, Old),
    ( Key == enabled -> must_be(boolean, New) ; must_be(nonneg, New) ),
    retractall(setting(Key, _)),
    assertz(setting(Key, New)).

:- multifile(user:portray/1).
:- dynamic(user:portray/1).

user:portray([Code|Codes]) :-
    setting(enabled, true),
    text_codes([Code|Codes], Text, Tail),
    length(Text, Length),
    setting(min_length, Least),
    Length >= Least,
    shortened(Text, Length, Shown),
    write('`'),
    maplist(write_code, Shown),
    ( Tail == [] -> true ; format("|~p", [Tail]) ),
    write('`').

text_codes(List, Text, Tail) :-
    '$skip_list'(Length, List, Tail),
    ( var(Tail) -> true ; Tail == [] ),
    length(Text, Length),
    append(Text, _, List),
    maplist(is_text_code, Text).

is_text_code(Code) :-
    integer(Code),
    ( between(32, 126, Code) -> true ; memberchk(Code, [0'\t, 0'\n, 0'\r]) ).

% The last five codes are kept.
shortened(Text, Length, Shown) :-
    setting(ellipsis, Most),
    (   Length =< max(Most, 5)
    ->  Shown = Text
    ;   Kept is max(0, Most - 5),
        length(Front, Kept),
        length(Back, 5),
        once(append([Front, _, Back], Text)),
        append([Front, [0'., 0'., 0'.], Back], Shown)
    ).

write_code(Code) :-
    ( escape(Code, Letter) -> format("\\~w", [Letter]) ; put_code(Code) ).

escape(0'\t, t).
escape(0'\n, n).
escape(0'\r, r).
escape(0'\\, \).
escape(0'`, '`').
