/*  Printing messages. A message is a term, which a grammar turns into a list of line elements:

        Format-Args, Format, ansi(Style, Format, Args), nl, flush, at_same_line, url(Location)

    A program adds texts with clauses of prolog:message//1 and prolog:error_message//1.
*/
:- module('$messages',
          [ print_message/2, print_message_lines/3, message_to_string/2, translate_message//1,
            '$message_count'/2
          ]).

:- use_module(messages/texts).

%!  print_message(+Kind, +Message) is det.
%   Prints Message on standard error, unless `message_hook(Message, Kind, Lines)` succeeds. Kind is
%   `error`, `warning`, `informational` (not printed under `-q`), `help` or `silent`. Message is an
%   exception, `format(Format, Args)`, or a term that prolog:message//1 describes.
print_message(Kind, Located) :-
    (   var(Kind)
    ->  throw(error(instantiation_error, context(system:print_message/2, _)))
    ;   \+ \+ ( place(Located, Message, Place), report(Kind, Message, Place) )
    ).

place(Located, Message, Place) :-
    (   subsumes_term(located(place(_, _, _), _), Located)
    ->  Located = located(Place, Message)
    ;   ( subsumes_term(located(nowhere, _), Located) ; subsumes_term(located(in(_), _), Located) )
    ->  Located = located(Place, Message)
    ;   Message = Located,
        (   \+ subsumes_term(error(syntax_error(_), file(_, _, _, _)), Message),
            '$source'(_, File, _, Line, Column)
        ->  Place = place(File, Line, Column)
        ;   Place = nowhere
        )
    ).

report(Kind, Message, Place) :-
    translate_message(Message, Lines, []),
    (   is_taken_by_hook(Message, Kind, Lines)
    ->  true
    ;   counter(Kind, _, _),
        '$is_collecting'
    ->  count(Kind),
        collect(Kind, Message, Place)
    ;   is_printed(Kind)
    ->  count(Kind),
        hint_lines(Message, Hints),
        catch(flush_output(user_output), error(_, _), true),
        (   ( Kind == error ; Kind == warning ),
            Place = place(File, Line, Column)
        ->  Shown is Column + 1,
            write_lines(user_error, Kind, '', ['~w:~d:~d:'-[File, Line, Shown]]),
            Indent = '   '
        ;   Indent = ''
        ),
        ( Place = in(Origin) -> Blamed = ['~w: '-[Origin]|Lines] ; Blamed = Lines ),
        write_lines(user_error, Kind, Indent, Blamed),
        ( Hints == [] -> true ; write_lines(user_error, Kind, Indent, Hints) ),
        halt_if_asked(Kind)
    ;   true
    ).

% Hands an error or a warning to the Rust program that is loading a text.
collect(Kind, Message, Place) :-
    (   subsumes_term(error(syntax_error(_), file(_, _, _, _)), Message)
    ->  Message = error(Formal, file(File, Line, Column, _)),
        message_to_string(error(Formal, _), Text),
        '$collect_message'(Kind, Message, place(File, Line, Column), Text)
    ;   message_to_string(Message, Text),
        '$collect_message'(Kind, Message, Place, Text)
    ).

% A message that the hook itself prints does not come back to it.
is_taken_by_hook(Message, Kind, Lines) :-
    '$has_own_clauses'(user:message_hook(_, _, _)),
    \+ nb_current('$in_message_hook', true),
    b_setval('$in_message_hook', true),
    catch(user:message_hook(Message, Kind, Lines), error(Formal, Context),
          ( print_message(error, error(Formal, Context)), fail )).

is_printed(Kind) :-
    (   ( Kind == informational ; Kind == banner )
    ->  \+ current_prolog_flag(verbose, silent)
    ;   Kind \== silent
    ).

count(Kind) :-
    (   counter(Kind, Key, _)
    ->  flag(Key, Count, Count + 1)
    ;   true
    ).

counter(error, '$errors', on_error).
counter(warning, '$warnings', on_warning).

% Count messages of Kind, `error` or `warning`, have been printed.
'$message_count'(Kind, Count) :-
    counter(Kind, Key, _),
    flag(Key, Count, Count).

halt_if_asked(Kind) :-
    (   counter(Kind, _, Flag),
        current_prolog_flag(Flag, halt)
    ->  halt(1)
    ;   true
    ).

hint_lines(Message, Hints) :-
    (   subsumes_term(error(_, _), Message),
        Message = error(Formal, Context),
        nonvar(Formal),
        memberchk(Formal, [existence_error(procedure, _), syntax_error(_)]),
        catch('$hint'(Formal, Context, Found, []), error(_, _), fail)
    ->  Hints = Found
    ;   Hints = []
    ).

%!  translate_message(+Message)// is det.
%   The line elements of Message, for print_message_lines/3.
translate_message(Message, Lines, Rest) :-
    message(Message, Lines, Rest).

%!  message_to_string(+Message, -String) is det.
%   String is the text of Message, with no prefix.
message_to_string(Message, String) :-
    translate_message(Message, Lines, []),
    with_output_to(string(String), ( current_output(Out), write_elements(Lines, '', Out) )).

%!  print_message_lines(+Stream, +Prefix, +Lines) is det.
%   Writes the elements of a message, with Prefix before each line. Prefix is a format,
%   `Format-Args`, or `kind(Kind)` for that of print_message/2.
print_message_lines(Stream, Prefix, Lines) :-
    (   subsumes_term(kind(_), Prefix)
    ->  Prefix = kind(Kind),
        write_lines(Stream, Kind, '', Lines)
    ;   with_output_to(atom(Text), ( current_output(Out), write_element(Prefix, Out) )),
        write_message(Stream, Text, Lines)
    ).

write_lines(Stream, Kind, Indent, Lines) :-
    (   prefix(Kind, Start)
    ->  atom_concat(Start, Indent, Prefix)
    ;   Prefix = Indent
    ),
    (   Lines = [First|_],
        First \== at_same_line
    ->  format(Stream, '~N', [])
    ;   true
    ),
    write_message(Stream, Prefix, Lines).

prefix(error, 'ERROR: ').
prefix(warning, 'Warning: ').
prefix(informational, '% ').
prefix(information, '% ').
prefix(debug, '% ').
prefix(debug(_), '% ').

% A first element `at_same_line` continues the open line, and a last `flush` leaves it open.
write_message(Stream, Prefix, Given) :-
    (   Given = [First|_]
    ->  ( First == at_same_line -> true ; write(Stream, Prefix) ),
        without_last_break(Given, Lines),
        write_elements(Lines, Prefix, Stream),
        '$last'(Given, Last),
        ( Last == flush -> true ; nl(Stream) ),
        flush_output(Stream)
    ;   true
    ).

without_last_break([], []).
without_last_break([Element|Elements], Kept) :-
    (   [Element|Elements] == [nl]
    ->  Kept = []
    ;   Kept = [Element|Rest],
        without_last_break(Elements, Rest)
    ).

write_elements(Elements, Prefix, Stream) :-
    forall('$member'(Element, Elements),
           (   Element == nl
           ->  format(Stream, '~n~w', [Prefix])
           ;   write_element(Element, Stream)
           )).

% A faulty element must not hide the rest of the message.
write_element(Element, Stream) :-
    (   nonvar(Element),
        element_format(Element, Format, Args),
        catch(format(Stream, Format, Args), error(_, _), fail)
    ->  true
    ;   format(Stream, '[cannot format ~q]', [Element])
    ).

element_format(Element, Format, Args) :-
    (   special_element(Element, Format, Args)
    ->  true
    ;   Format = Element,
        Args = []
    ).

special_element(Format-Args, Format, Args).
special_element(ansi(_, Format, Args), Format, Args).
special_element(ansi(_, Format, Args, _), Format, Args).
special_element(url(Location), '~w', [Location]).
special_element(url(_, Label), '~w', [Label]).
special_element(full_stop, '.', []).
special_element(flush, '', []).
special_element(at_same_line, '', []).
special_element(begin(_, _), '', []).
special_element(end(_), '', []).
