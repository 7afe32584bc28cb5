/*  Scryer and Trealla Prolog keep format/2 in a library of this name. Here it is built in, and
    this adds their non-terminals for formatted text.
*/
% autoload: no
:- module(format, [format_//2, portray_clause_//1, format/2, format/3]).

%!  format_(+Format, +Arguments)// is det.
%   Matches or writes the characters that format/2 would print.
format_(Format, Arguments, Chars, Rest) :-
    user:format(chars(Written), Format, Arguments),
    append(Written, Rest, Chars).

%!  portray_clause_(@Clause)// is det.
%   Matches or writes the characters that portray_clause/1 would print.
portray_clause_(Clause, Chars, Rest) :-
    with_output_to(chars(Written), portray_clause(Clause)),
    append(Written, Rest, Chars).
