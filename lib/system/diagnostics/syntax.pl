/*  Explains a syntax error. The reader knows only where it gave up, so this looks through the
    tokens of the clause for the slip that is likely to be the cause.
*/
:- module('$syntax_details', ['$syntax_details'//2, '$skipped_clause'/2]).

:- use_module(source).
:- use_module(fault).
:- use_module(delimiters).
:- use_module(slips).
:- use_module('../messages/texts').

% skipped(Name, File:Line, Time): a clause for Name was lost, when File was as at Time.
:- dynamic(skipped/3).

%   '$syntax_details'(+Cause, +Context)//
'$syntax_details'(Cause, Context) -->
    { nonvar(Context),
      once(faulty_text(Context, Origin, Text, At, IsWhole)),
      '$clause_tokens'(Text, 0, Tokens),
      (   IsWhole == true
      ->  note_skipped(Origin, Text, Tokens),
          new_fault(Cause, Origin, Text, Tokens, At, Fault),
          (   ( delimiter_slip(Fault, Found) ; slip(Fault, Found) )
          ->  true
          ;   here(Fault, token(_, _, From, To)),
              Found = finding(none, [main(From, To, '')], [])
          )
      ;   Found = finding(none, [main(At, At, '')], [])
      ),
      Found = finding(Reason, Labels, Remarks),
      once('$member'(main(Start, _, _), Labels)),
      place(Origin, Text, Start, Place),
      title(Cause, Reason, Title),
      shown(Origin, Text, Tokens, Labels, Excerpt)
    },
    [ title(Place, Title), Excerpt ],
    Remarks.

% Origin is `text`, or lines(Name, Line, Column) for where Text starts in a file or a stream. Text
% is only the line of the fault if the reader no longer has the whole clause.
faulty_text(string(Given, At), text, Text, At, IsWhole) :-
    text_to_string(Given, Start),
    string_length(Start, Length),
    between(0, Length, At),
    (   '$faulty_text'(_, _, Text, At, _, _),
        string_concat(Start, _, Text)
    ->  IsWhole = true
    ;   Text = Start, IsWhole = false
    ).
faulty_text(file(File, Line, Column, _), Origin, Text, At, IsWhole) :-
    (   '$faulty_text'(Line, Column, Text, At, FirstLine, FirstColumn)
    ->  Origin = lines(File, FirstLine, FirstColumn), IsWhole = true
    ;   text_from_line(File, Line, Column, Text),
        column_offset(Text, Column, At),
        Origin = lines(File, Line, 0), IsWhole = false
    ).
faulty_text(stream(Stream, Line, Column, _), lines(Name, FirstLine, FirstColumn), Text, At, true) :-
    '$faulty_text'(Line, Column, Text, At, FirstLine, FirstColumn),
    (   '$source'(_, File, Loading, _, _),
        Loading == Stream
    ->  Name = File
    ;   catch(stream_property(Stream, alias(Name)), error(_, _), fail)
    ->  true
    ;   Name = Stream
    ).

place(text, _, _, nowhere).
place(lines(Name, FirstLine, FirstColumn), Text, Offset, place(Name, Line, Column)) :-
    line_and_column(Text, Offset, Lines, Chars),
    Line is FirstLine + Lines,
    ( Lines =:= 0 -> Column is FirstColumn + Chars ; Column = Chars ).

% A text that the program gives for this error stands.
title(Cause, Reason, '~w'-[Title]) :-
    Error = error(syntax_error(Cause), _),
    (   Reason \== none,
        \+ added(prolog:message(Error), _, []),
        \+ added(prolog:error_message(syntax_error(Cause)), _, [])
    ->  ( Reason = Format-Args -> format(string(Words), Format, Args) ; Words = Reason ),
        string_concat("Syntax error: ", Words, Title)
    ;   message_to_string(Error, Title)
    ).

% The lines of a query count from its first token.
shown(text, Text, Tokens, Labels, excerpt(Shown, 1, Moved)) :-
    (   Tokens = [token(_, _, First, _)|_],
        \+ ( '$member'(Label, Labels), arg(1, Label, From), From < First )
    ->  line_and_column(Text, First, _, Column),
        Start is First - Column
    ;   Start = 0
    ),
    sub_string(Text, Start, _, 0, Shown),
    moved(Labels, -Start, Moved).
shown(lines(File, Line, Column), Text, Tokens, Labels, excerpt(Shown, Line, Moved)) :-
    (   Column > 0,
        Tokens = [token(_, _, First, _)|_],
        line_and_column(Text, First, 0, _),
        atom(File),
        text_from_line(File, Line, Column, Whole)
    ->  column_offset(Whole, Column, Length),
        sub_string(Whole, 0, Length, _, Earlier),
        string_concat(Earlier, Text, Shown),
        moved(Labels, Length, Moved)
    ;   Shown = Text, Moved = Labels
    ).

moved([], _, []).
moved([Label|Labels], Distance, [New|Moved]) :-
    Label =.. [Kind, From, To, Caption],
    NewFrom is From + Distance,
    NewTo is To + Distance,
    New =.. [Kind, NewFrom, NewTo, Caption],
    moved(Labels, Distance, Moved).

% A missing full stop or quote takes the next clauses with it, so each unindented line counts.
note_skipped(Origin, Text, Tokens) :-
    (   Origin = lines(File, First, _),
        '$source'(_, File, _, _, _)
    ->  '$source_time'(File, Time),
        forall(( head_name(Text, Tokens, Name, Lines),
                 \+ skipped(Name, File:_, Time)
               ),
               ( Line is First + Lines, assertz(skipped(Name, File:Line, Time)) ))
    ;   true
    ).

head_name(Text, [token(_, Name, From, _)|_], Name, Lines) :-
    line_and_column(Text, From, Lines, _).
head_name(Text, _, Name, Lines) :-
    split_string(Text, "\n", "", Parts),
    nth0(Lines, Parts, Part),
    '$clause_tokens'(Part, 0, [token(_, Name, 0, _)|_]).

%   '$skipped_clause'(+Name, -Place)
%   A clause at File:Line, which seems to be for a predicate with this name, could not be read.
'$skipped_clause'(Name, File:Line) :-
    sub_atom(Name, 0, 1, _, Initial),
    upcase_atom(Initial, Capital),
    atom_concat(Initial, Rest, Name),
    atom_concat(Capital, Rest, Capitalised),
    '$member'(Written, [Name, Capitalised]),
    skipped(Written, File:Line, Time),
    '$source_time'(File, Time),
    !.
