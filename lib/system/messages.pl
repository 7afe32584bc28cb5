/*  Printing messages. A message is a term, which a grammar turns into a list of line elements:

        Format-Args, Format, ansi(Style, Format, Args), nl, flush, at_same_line, url(Location)

    A program adds texts with clauses of prolog:message//1 and prolog:error_message//1.
*/
:- module('$messages',
          [ print_message/2, print_message_lines/3, message_to_string/2, translate_message//1,
            '$message_count'/2, '$print_uncaught'/3
          ]).

:- use_module(shared/rethrow).
:- use_module(messages/texts).

%!  print_message(+Kind, +Message) is det.
%   Prints Message on standard error, unless `message_hook(Message, Kind, Lines)` succeeds. Kind is
%   `error`, `warning`, `informational` (not printed under `-q`), `help` or `silent`. Message is an
%   exception, `format(Format, Args)`, or a term that prolog:message//1 describes.
print_message(Kind, Located) :-
    (   var(Kind)
    ->  throw(error(instantiation_error, context(system:print_message/2, _)))
    ;   \+ \+ ( place(Located, Message, Place),
                trace_of(Message, _, Trace),
                report(Kind, Message, Place, Trace)
              )
    ).

%   '$print_uncaught'(+Place, +Goal, +Ball)
%   Reports that Goal threw Ball, which catch_with_backtrace/3 has just caught. Place is as for
%   located/2, or `here`. A faulty hook of the program must not end the session.
'$print_uncaught'(Place, Goal, Ball) :-
    trace_of(Ball, Goal, Trace),
    ( subsumes_term(error(_, _), Ball) -> Message = Ball ; Message = unhandled_exception(Ball) ),
    ( Place == here -> place(Message, _, Found) ; Found = Place ),
    catch(\+ \+ report(error, Message, Found, Trace), _,
          format(user_error, '~NERROR: Unhandled exception: ~W~n',
                 [Ball, [quoted(true), max_depth(12)]])).

trace_of(Ball, Goal, Trace) :-
    (   whole_backtrace(Ball, Entries)
    ->  Trace = trace(Goal, Entries)
    ;   Trace = none
    ).

% A Place is place(File, Line, Column), in(PartOfTheCommandLine) or `nowhere`.
place(Located, Message, Place) :-
    (   '$member'(Pattern, [place(_, _, _), nowhere, in(_)]),
        subsumes_term(located(Pattern, _), Located)
    ->  Located = located(Place, Message)
    ;   Message = Located,
        (   \+ subsumes_term(error(syntax_error(_), file(_, _, _, _)), Message),
            '$source'(_, File, _, Line, Column)
        ->  Place = place(File, Line, Column)
        ;   Place = nowhere
        )
    ).

report(Kind, Message, Place, Trace) :-
    translate_message(Message, Lines, []),
    (   is_taken_by_hook(Message, Kind, Lines)
    ->  true
    ;   counter(Kind, Key, Flag)
    ->  flag(Key, Count, Count + 1),
        (   '$is_collecting'
        ->  collect(Kind, Message, Place)
        ;   print_fault(Kind, Message, Place, Trace, Lines),
            ( current_prolog_flag(Flag, halt) -> halt(1) ; true )
        )
    ;   is_printed(Kind)
    ->  flush_program_output,
        write_lines(user_error, Kind, Lines)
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

flush_program_output :-
    catch(flush_output(user_output), error(_, _), true).

% A fault in working out the details must not hide the message.
print_fault(Kind, Message, Given, Trace, Usual) :-
    (   catch('$diagnose'(Message, Given, Trace, Details), error(_, _), fail)
    ->  true
    ;   Details = []
    ),
    headline(Details, Given, Usual, Place, Lines),
    (   Place = place(File, Line, Column)
    ->  '$shown_file'(File, Name),
        Number is Column + 1,
        Located = ['~w:~d:~d: '-[Name, Line, Number]|Lines]
    ;   Located = Lines
    ),
    ( Given = in(Origin) -> Whole = ['~w: '-[Origin]|Located] ; Whole = Located ),
    ( '$takes_colour'(user_error) -> Colour = Kind ; Colour = none ),
    flush_program_output,
    prefix(Kind, Plain),
    coloured(Colour, Plain, Prefix),
    write_prefixed(user_error, Prefix, Whole),
    ignore(catch('$write_details'(Details, Colour, user_error), error(_, _), true)).

% The details may know better what is wrong, and where.
headline(Details, Given, Usual, Place, Lines) :-
    (   memberchk(title(Found, Title), Details)
    ->  ( Found == nowhere -> Place = Given ; Place = Found ),
        Lines = [Title]
    ;   Place = Given,
        Lines = Usual
    ).

coloured(none, Text, Text).
coloured(error, Text, Coloured) :- atomic_list_concat(['\e[1;91m', Text, '\e[0m'], Coloured).
coloured(warning, Text, Coloured) :- atomic_list_concat(['\e[1;33m', Text, '\e[0m'], Coloured).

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

counter(error, '$errors', on_error).
counter(warning, '$warnings', on_warning).

% Count messages of Kind, `error` or `warning`, have been printed.
'$message_count'(Kind, Count) :-
    counter(Kind, Key, _),
    flag(Key, Count, Count).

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
        write_lines(Stream, Kind, Lines)
    ;   with_output_to(atom(Text), ( current_output(Out), write_element(Prefix, Out) )),
        write_message(Stream, Text, Lines)
    ).

write_lines(Stream, Kind, Lines) :-
    ( prefix(Kind, Prefix) -> true ; Prefix = '' ),
    write_prefixed(Stream, Prefix, Lines).

write_prefixed(Stream, Prefix, Lines) :-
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
