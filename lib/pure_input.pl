/*  Grammars over files and streams, which are read only as far as the grammar looks.

    The unread part of a lazy list is a variable whose attribute is unread(Stream, Last, Next).
    Last is block(Text, Place), the text read just before and where it began. Next is `none`
    until the variable is first unified; from then on it holds the attribute for the end of the
    following block, or end_of_file, so that backtracking never reads twice.
*/
:- module(pure_input,
          [ phrase_from_file/2, phrase_from_file/3, phrase_from_stream/2, stream_to_lazy_list/2,
            syntax_error//1, lazy_list_location//1, lazy_list_character_count//1
          ]).

:- meta_predicate((
       phrase_from_file(//, +), phrase_from_file(//, +, +), phrase_from_stream(//, +)
   )).

%!  phrase_from_file(:Grammar, +File) is nondet.
%   Grammar matches the character codes of File.
phrase_from_file(Grammar, File) :- phrase_from_file(Grammar, File, []).

%!  phrase_from_file(:Grammar, +File, +Options) is nondet.
%   As phrase_from_file/2, with Options for open/4.
phrase_from_file(Grammar, File, Options) :-
    setup_call_cleanup(open(File, read, Stream, Options),
                       phrase_from_stream(Grammar, Stream),
                       close(Stream)).

%!  phrase_from_stream(:Grammar, +Stream) is nondet.
%   Grammar matches the character codes that are left in Stream.
phrase_from_stream(Grammar, Stream) :-
    stream_to_lazy_list(Stream, List),
    phrase(Grammar, List).

%!  stream_to_lazy_list(+Stream, -List) is det.
%   List holds the character codes of Stream, which are read as unification reaches them.
stream_to_lazy_list(Stream, List) :-
    stream_place(Stream, Place),
    put_attr(List, pure_input, unread(Stream, block("", Place), none)).

stream_place(Stream, place(Line, Column, Count)) :-
    (   stream_property(Stream, position(Position))
    ->  stream_position_data(line_count, Position, Line),
        stream_position_data(line_position, Position, Column),
        stream_position_data(char_count, Position, Count)
    ;   Line = 1, Column = 0, Count = 0
    ).

attr_unify_hook(Unread, Value) :-
    (   Unread = unread(Stream, _, none)
    ->  read_block(Stream, Read),
        nb_setarg(3, Unread, Read)
    ;   true
    ),
    arg(3, Unread, Next),
    (   Next = unread(_, block(Text, _), _)
    ->  Value \== [],
        format(codes(Codes, Tail), "~s", [Text]),
        put_attr(Tail, pure_input, Next),
        Value = Codes
    ;   Value = []
    ).

read_block(Stream, Next) :-
    stream_place(Stream, Place),
    block_text(Stream, Text),
    ( Text == "" -> Next = end_of_file ; Next = unread(Stream, block(Text, Place), none) ).

% A terminal or a pipe is read by the line, since more may not come until the program answers.
block_text(Stream, Text) :-
    (   stream_property(Stream, reposition(true))
    ->  read_string(Stream, 4096, Text)
    ;   read_string(Stream, "\n", "", End, Line),
        ( End == -1 -> Text = Line ; string_concat(Line, "\n", Text) )
    ).

attribute_goals(_) --> [].

%!  syntax_error(+Problem)// is erroneous.
%   Throws a syntax error that gives the current place in the input.
syntax_error(Problem) -->
    lazy_list_location(Location),
    { throw(error(syntax_error(Problem), Location)) }.

%!  lazy_list_location(-Location)// is det.
%   Location is file(Name, Line, Column, CharCount) or stream(Stream, Line, Column, CharCount).
%   In a list that has been read to its end it is end_of_file-Count, with Count codes to go.
lazy_list_location(Location, List, List) :-
    '$skip_list'(Ahead, List, Tail),
    (   get_attr(Tail, pure_input, unread(Stream, block(Text, Start), _))
    ->  place_before_end(Text, Start, Ahead, place(Line, Column, Count)),
        (   stream_property(Stream, file_name(File))
        ->  Location = file(File, Line, Column, Count)
        ;   Location = stream(Stream, Line, Column, Count)
        )
    ;   Location = end_of_file-Ahead
    ).

place_before_end(Text, place(Line0, Column0, Count0), Ahead, place(Line, Column, Count)) :-
    string_length(Text, Length),
    Count is Count0 + Length - Ahead,
    Passed is max(0, Length - Ahead),
    sub_string(Text, 0, Passed, _, Behind),
    split_string(Behind, "\n", "", [_|Later]),
    length(Later, Breaks),
    Line is Line0 + Breaks,
    ( last(Later, Current) -> string_length(Current, Column) ; Column is Column0 + Passed ).

%!  lazy_list_character_count(-Count)// is det.
%   Count is the number of characters before this point, or end_of_file-Left as in
%   lazy_list_location//1.
lazy_list_character_count(Count) -->
    lazy_list_location(Location),
    { Location = end_of_file-_ -> Count = Location ; arg(4, Location, Count) }.
