/*  Finds the text of a clause again, and the places in it that a message is about.

    A clause is clause(Source, Line, Tokens). Source starts at the beginning of Line, and each token
    is token(Kind, Spelling, From, To).
*/
% autoload: no
:- module('$source_text',
          [ text_from_line/4, column_offset/3, line_and_column/4, clause_at/2, clause_on_line/3,
            excerpt//2, located_excerpt//3, head_excerpt//2, exact_place/4, whole_span/3,
            goal_spans/3, arguments/4, is_neck/1, tight_stop/3
          ]).

:- use_module('../shared/files').

% Finding a line means reading the file again, so a file full of faults shows only the first.
most_excerpts(100).
longest_clause(16000).

% Text is what File holds from Line on, for as far as a clause that starts at Column may reach.
% Fails if the file has changed since it was loaded.
text_from_line(File, Line, Column, Text) :-
    '$message_count'(error, Errors),
    '$message_count'(warning, Warnings),
    most_excerpts(Most),
    ( Errors + Warnings =< Most ; \+ '$source'(_, _, _, _, _) ),
    ( '$is_library_file'(File) ; catch(exists_file(File), error(_, _), fail) ),
    !,
    \+ has_changed(File),
    longest_clause(Longest),
    Length is Column + Longest,
    setup_call_cleanup(
        '$open_program'(File, In, _),
        (   skip_to_line(In, Line),
            read_string(In, Length, Text)
        ),
        close(In)).

% A stream counts a tab as reaching the next multiple of 8 columns.
column_offset(Text, Column, Offset) :-
    column_offset(Text, Column, 0, 0, Offset).

column_offset(Text, Column, Reached, Here, Offset) :-
    (   Reached < Column,
        sub_string(Text, Here, 1, _, Char)
    ->  ( Char == "\t" -> Further is (Reached \/ 7) + 1 ; Further is Reached + 1 ),
        Next is Here + 1,
        column_offset(Text, Column, Further, Next, Offset)
    ;   Offset = Here
    ).

% Offset is Lines lines and then Column characters into Text.
line_and_column(Text, Offset, Lines, Column) :-
    sub_string(Text, 0, Offset, _, Before),
    split_string(Before, "\n", "", Parts),
    length(Parts, Count),
    Lines is Count - 1,
    '$last'(Parts, Last),
    string_length(Last, Column).

clause_at(place(File, Line, Column), clause(Text, Line, Tokens)) :-
    text_from_line(File, Line, Column, Text),
    column_offset(Text, Column, Offset),
    '$clause_tokens'(Text, Offset, Tokens),
    Tokens \== [].

% The clauses that start on Line and have Name in their head.
clause_on_line(File:Line, Name, clause(Text, Line, Tokens)) :-
    text_from_line(File, Line, 0, Text),
    clause_from(Text, 0, Tokens),
    split_clause(Tokens, Head, _, _),
    once(( '$member'(Token, Head), spells(Token, Name) ; Head = [] ; \+ is_written(Name) )).

clause_from(Text, Start, Tokens) :-
    '$clause_tokens'(Text, Start, Found),
    Found = [token(_, _, From, _)|_],
    line_and_column(Text, From, 0, _),
    (   Tokens = Found
    ;   '$last'(Found, token(_, _, _, End)),
        clause_from(Text, End, Tokens)
    ).

% The clauses of a unit test or of a compiled lambda have a head that no one wrote.
is_written(Name) :-
    \+ sub_atom(Name, _, _, _, ' '),
    \+ sub_atom(Name, 0, _, _, '__').

split_clause([], [], none, []).
split_clause([Token|Tokens], Head, Neck, Body) :-
    (   is_neck(Token)
    ->  Token = token(_, Neck, _, _), Head = [], Body = Tokens
    ;   Head = [Token|Rest],
        split_clause(Tokens, Rest, Neck, Body)
    ).

is_neck(token(name, Name, _, _)) :-
    memberchk(Name, [(:-), (-->), (=>), (?-)]).

% A full stop between two clauses has no space after it, and so is read as reaching into a dict.
tight_stop([Token|Tokens], From, To) :-
    (   [Token|Tokens] = [token(close, ')', _, From), token(name, '.', From, To), Next|_],
        Next = token(name, _, To, _)
    ->  true
    ;   tight_stop(Tokens, From, To)
    ).

spells(token(name, Name, _, _), Name).
spells(token(quoted, Spelling, _, _), Name) :-
    sub_atom(Spelling, 1, _, 1, Name).

excerpt(clause(Text, Line, _), Labels) -->
    [ excerpt(Text, Line, Labels) ].

% For a clause of File that the first line of the message does not point at.
located_excerpt(File, Clause, Labels) -->
    { Labels = [main(From, _, _)|_], exact_place(Clause, From, Line, Column) },
    [ location(File, Line, Column) ],
    excerpt(Clause, Labels).

exact_place(clause(Text, First, _), Offset, Line, Column) :-
    line_and_column(Text, Offset, Lines, Column),
    Line is First + Lines.

head_excerpt(Place, Caption) -->
    (   { clause_at(Place, Clause), Clause = clause(_, _, [First|Tokens]) }
    ->  { First = token(_, _, From, _), arguments(First, Tokens, _, To) },
        excerpt(Clause, [main(From, To, Caption)])
    ;   []
    ).

% All of a clause but its full stop, or the goal of a directive.
whole_span(clause(_, _, Tokens), From, To) :-
    split_clause(Tokens, Head, _, Body),
    ( Head == [] -> Body = [token(_, _, From, _)|_] ; Head = [token(_, _, From, _)|_] ),
    '$last'(Tokens, token(_, _, To, _)).

% Spans holds From-To for each place in the body that best fits a call of Name/Arity. A closure, a
% non-terminal and an operator are written with fewer arguments than they get.
goal_spans(clause(_, _, Tokens), Name/Arity, Spans) :-
    split_clause(Tokens, _, Neck, Body),
    findall(Written-(From-To), mention(Body, Name, Written, From, To), Mentions),
    '$member'(Fit, [exact, grammar, closure]),
    findall(Span, ( '$member'(Written-Span, Mentions), fits(Fit, Neck, Written, Arity) ), Spans),
    Spans \== [],
    !.

fits(exact, _, Arity, Arity).
fits(grammar, (-->), Written, Arity) :- Written + 2 =:= Arity.
fits(closure, _, Written, Arity) :- Written =< Arity.

mention([Token|Tokens], Name, Written, From, To) :-
    (   spells(Token, Name),
        Token = token(_, _, From, _),
        arguments(Token, Tokens, Written, To)
    ;   mention(Tokens, Name, Written, From, To)
    ).

% The term that starts with the name Token, before Tokens, has Count arguments and ends at To.
arguments(token(_, _, _, End), Tokens, Count, To) :-
    (   Tokens = [token(open, '(', End, _)|Inside],
        closing(Inside, 0, 1, Found, Close)
    ->  Count = Found, To = Close
    ;   Count = 0, To = End
    ).

closing([token(Kind, Spelling, _, End)|Tokens], Depth, Seen, Count, To) :-
    (   Kind == close, Depth =:= 0
    ->  Count = Seen, To = End
    ;   ( Kind == open -> Next is Depth + 1 ; Kind == close -> Next is Depth - 1 ; Next = Depth ),
        ( Spelling == ',', Depth =:= 0 -> More is Seen + 1 ; More = Seen ),
        closing(Tokens, Next, More, Count, To)
    ).
