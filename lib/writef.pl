/*  Formatted output in the manner of C-Prolog. New code is better served by format/2. */
:- module(writef, [writef/1, writef/2, swritef/2, swritef/3]).

%!  writef(+Format) is det.
%   As writef/2, with no arguments.
writef(Format) :- writef(Format, []).

%!  writef(+Format, +Arguments) is det.
%   Writes Format, where \n and \l are a new line, \r, \t, \\ and \% the usual characters, and
%   \nnn the character with that decimal code. These take the next argument: %w (write), %q
%   (writeq), %p and %t (print), %d (without operators), %s (codes), %n (one code), %r (write
%   it as often as the argument after it says), and %Nl, %Nr and %Nc (align in N columns). %f
%   flushes. A directive that lacks its argument is written as it stands.
writef(Format, Arguments) :-
    format_codes(Format, Codes),
    write_codes(Codes, Arguments).

%!  swritef(-String, +Format) is det.
%   As writef/1, into a string.
swritef(String, Format) :- swritef(String, Format, []).

%!  swritef(-String, +Format, +Arguments) is det.
%   As writef/2, into a string.
swritef(String, Format, Arguments) :- with_output_to(string(String), writef(Format, Arguments)).

format_codes(Format, Codes) :-
    ( number(Format) -> Text = Format ; text_to_string(Format, Text) ),
    string_codes(Text, Codes).

write_codes([], _).
write_codes([Code|Codes], Arguments) :-
    (   Code =:= 0'%, directive(Goal, Arguments, Later, Codes, Rest)
    ->  call(Goal),
        write_codes(Rest, Later)
    ;   Code =:= 0'\\, escape(Escaped, Codes, Rest)
    ->  put_code(Escaped),
        write_codes(Rest, Arguments)
    ;   put_code(Code),
        write_codes(Codes, Arguments)
    ).

directive(write(X), [X|Later], Later) --> [0'w].
directive(writeq(X), [X|Later], Later) --> [0'q].
directive(print(X), [X|Later], Later) --> ( [0'p] ; [0't] ).
directive(displayq(X), [X|Later], Later) --> [0'd].
directive(format("~s", [Codes]), [Codes|Later], Later) --> [0's], { is_list(Codes) }.
directive(put_code(Code), [Code|Later], Later) --> [0'n].
directive(forall(between(1, Times, _), write(X)), [X, Times|Later], Later) --> [0'r].
directive(flush_output, Later, Later) --> [0'f].
directive(aligned(Side, Width, X), [X|Later], Later) -->
    decimal(9, Width),
    [Letter],
    { side(Letter, Side) }.

side(0'l, left).
side(0'L, left).
side(0'r, right).
side(0'R, right).
side(0'c, centre).
side(0'C, centre).

aligned(Side, Width, Term) :-
    format(string(Text), "~w", [Term]),
    string_length(Text, Length),
    Spare is Width - Length,
    padding(Side, Spare, Before, After),
    tab(Before),
    write(Text),
    tab(After).

% Text that fills its field keeps a space between itself and its neighbour.
padding(left, Spare, 0, After) :- ( Spare =< 0 -> After = 1 ; After = Spare ).
padding(right, Spare, Before, 0) :- ( Spare =< 0 -> Before = 1 ; Before = Spare ).
padding(centre, Spare, Before, After) :-
    ( Spare =< 0 -> Before = 1, After = 1 ; After is Spare // 2, Before is Spare - After ).

escape(0'\n) --> ( [0'n] ; [0'l] ).
escape(0'\r) --> [0'r].
escape(0'\t) --> [0't].
escape(0'\\) --> [0'\\].
escape(0'%) --> [0'%].
escape(Code) --> decimal(3, Code).

decimal(MostDigits, Value) --> digit(First), more_digits(MostDigits, First, Value).

more_digits(MostDigits, Before, Value) -->
    (   { MostDigits > 1 }, digit(Weight)
    ->  { After is Before * 10 + Weight, Fewer is MostDigits - 1 },
        more_digits(Fewer, After, Value)
    ;   { Value = Before }
    ).

digit(Weight) --> [Code], { between(0'0, 0'9, Code), Weight is Code - 0'0 }.
