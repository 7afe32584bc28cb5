/*  What follows an error to help put it right: the faulty text, or what may have been meant.
*/
:- module('$hints', ['$hint'//2]).

% Fails if there is nothing to add.
'$hint'(existence_error(procedure, Culprit), _) -->
    { ground(Culprit),
      '$indicator'(user:Culprit, Module, Name, Arity),
      findall(Known, known(Module, Known), All),
      sort(All, Distinct)
    },
    (   { findall(Name/Other, ( '$member'(Name/Other, Distinct), Other \== Arity ), Namesakes),
          Namesakes \== []
        }
    ->  [ '  There are definitions of ' ], alternatives(Namesakes, and)
    ;   { nearest(Name, Arity, Distinct, Nearest) },
        [ '  Did you mean ' ], alternatives(Nearest, or), [ '?' ]
    ).
'$hint'(syntax_error(_), Context) -->
    { nonvar(Context), faulty_line(Context, Line, Column) },
    excerpt(Line, Column),
    connectives(Line).

alternatives([First|Rest], Word) -->
    [ '~q'-[First] ],
    (   { Rest == [] }
    ->  []
    ;   ( { Rest = [_] } -> [ ' ~w '-[Word] ] ; [ ', ' ] ),
        alternatives(Rest, Word)
    ).

known(Module, Name/Arity) :-
    (   '$member'(Visible, [Module, user, system]),
        '$module_heads'(Visible, Heads),
        '$member'(Head, Heads),
        functor(Head, Name, Arity)
    ;   '$library_index'(Exports),
        '$member'(export(Name, Arity, _), Exports)
    ),
    \+ sub_atom(Name, 0, _, _, $).

% At most three names that one slip would turn into Name, those with its arity if there are any.
nearest(Name, Arity, Known, Nearest) :-
    atom_length(Name, Length),
    Length > 2,
    plain_chars(Name, Chars),
    findall(Near/Other,
            ( '$member'(Near/Other, Known),
              plain_chars(Near, NearChars),
              is_near(Chars, NearChars)
            ),
            All),
    findall(Near/Arity, '$member'(Near/Arity, All), Fitting),
    ( Fitting == [] -> Best = All ; Best = Fitting ),
    ( Best = [A, B, C|_] -> Nearest = [A, B, C] ; Nearest = Best ).

% Case and underscores do not count, so that sumList finds sum_list.
plain_chars(Name, Chars) :-
    downcase_atom(Name, Lower),
    atomic_list_concat(Parts, '_', Lower),
    atomic_list_concat(Parts, Joined),
    atom_chars(Joined, Chars).

is_near(Chars, Others) :-
    (   Chars = [Same|Rest], Others = [Same|OtherRest]
    ->  is_near(Rest, OtherRest)
    ;   once(slip(Chars, Others))
    ).

slip([], []).
slip([_|Rest], Rest).
slip(Rest, [_|Rest]).
slip([_|Rest], [_|Rest]).
slip([A, B|Rest], [B, A|Rest]).

% Finding a line means reading the file again, so a file full of errors shows only the first.
faulty_line(file(File, Number, Column, _), Line, Column) :-
    '$message_count'(error, Errors),
    Errors =< 100,
    ( '$is_library_file'(File) -> true ; exists_file(File) ),
    setup_call_cleanup(
        '$open_program'(File, In, _),
        (   line_count(In, First),
            Before is Number - 1,
            forall(between(First, Before, _), skip(In, 0'\n)),
            read_string(In, "\n", "\r", _, Line)
        ),
        close(In)).
faulty_line(string(Text, Offset), Line, Column) :-
    sub_string(Text, 0, Offset, _, Before),
    split_string(Before, "\n", "", LinesBefore),
    '$last'(LinesBefore, Start),
    sub_string(Text, Offset, _, 0, After),
    split_string(After, "\n", "", [End|_]),
    string_concat(Start, End, Line),
    without_tabs(Start, Spaced),
    string_length(Spaced, Column).

% A long line is shown only near the fault.
excerpt(Line, Column) -->
    { without_tabs(Line, Spaced),
      string_length(Spaced, Length),
      Skipped is min(Length, max(0, Column - 70)),
      Kept is min(100, Length - Skipped),
      sub_string(Spaced, Skipped, Kept, _, Shown),
      Indent is Column - Skipped
    },
    [ '    ~w'-[Shown], nl, '    ~*c^'-[Indent, 0'\s] ].

without_tabs(Line, Spaced) :-
    split_string(Line, "\t", "", [First|Fields]),
    string_length(First, Column),
    tabbed(Fields, Column, Pieces),
    atomics_to_string([First|Pieces], Spaced).

tabbed([], _, []).
tabbed([Field|Fields], Column, [Gap, Field|Pieces]) :-
    Width is 8 - Column mod 8,
    sub_string("        ", 0, Width, _, Gap),
    string_length(Field, Length),
    Next is Column + Width + Length,
    tabbed(Fields, Next, Pieces).

connectives(Line) -->
    (   { \+ current_op(_, _, implies),
          code_outside_quotes(Line, Code),
          '$member'(Word, ["~", " and ", " or ", " implies ", " iff "]),
          sub_string(Code, _, _, _, Word)
        }
    ->  [ nl, '  The connectives of logic come with use_module(library(logic))' ]
    ;   []
    ).

code_outside_quotes(Line, Code) :-
    split_string(Line, "\"'%", "", [Code|_]).
