/*  Reading a line, the rest of a stream, or a whole file. */
:- module(read_util,
          [ read_line_to_string/2, read_line_to_codes/2, read_line_to_codes/3,
            read_stream_to_codes/2, read_stream_to_codes/3,
            read_file_to_string/3, read_file_to_codes/3, read_file_to_terms/3
          ]).

%!  read_line_to_string(+Stream, -Line) is det.
%   Line is the next line of Stream as a string, without its line end, or end_of_file.
read_line_to_string(Stream, Line) :-
    read_string(Stream, "\n", "\r", End, Text),
    ( End == -1, Text == "" -> Line = end_of_file ; Line = Text ).

%!  read_line_to_codes(+Stream, -Line) is det.
%   Line is the next line of Stream as a list of codes, without its line end, or end_of_file.
read_line_to_codes(Stream, Line) :-
    read_string(Stream, "\n", "", End, Text),
    (   End == -1, Text == ""
    ->  Line = end_of_file
    ;   string_length(Text, Length),
        (   Length > 0, string_code(Length, Text, 0'\r), End \== -1
        ->  sub_string(Text, 0, _, 1, Content)
        ;   Content = Text
        ),
        string_codes(Content, Codes),
        Line = Codes
    ).

%!  read_line_to_codes(+Stream, -Line, ?Tail) is det.
%   Line holds the codes of the next line with its line end, followed by Tail. If the stream
%   ends first, Tail is [].
read_line_to_codes(Stream, Line, Tail) :-
    read_string(Stream, "\n", "", End, Text),
    string_codes(Text, Codes),
    (   End == -1
    ->  Line = Codes, Tail = []
    ;   append(Codes, [End|Tail], Line)
    ).

%!  read_stream_to_codes(+Stream, -Codes) is det.
%   Codes holds all that is left of Stream.
read_stream_to_codes(Stream, Codes) :-
    read_string(Stream, _, Text),
    string_codes(Text, All),
    Codes = All.

%!  read_stream_to_codes(+Stream, -Codes, ?Tail) is det.
%   Codes holds all that is left of Stream, followed by Tail.
read_stream_to_codes(Stream, Codes, Tail) :-
    read_stream_to_codes(Stream, All),
    ( Tail == [] -> Codes = All ; append(All, Tail, Codes) ).

%!  read_file_to_string(+File, -String, +Options) is det.
%   String is the text of File. Options are those of absolute_file_name/3 and open/4.
read_file_to_string(File, String, Options) :-
    with_file(File, Options, Stream, read_string(Stream, _, Text)),
    String = Text.

%!  read_file_to_codes(+File, -Codes, +Options) is det.
%   As read_file_to_string/3, for a list of codes. It ends in Tail if Options has tail(Tail).
read_file_to_codes(File, Codes, Options) :-
    with_file(File, Options, Stream, read_stream_to_codes(Stream, All)),
    with_tail(All, Options, Codes).

%!  read_file_to_terms(+File, -Terms, +Options) is det.
%   As read_file_to_codes/3, for the terms in File. Options may also be those of read_term/3.
read_file_to_terms(File, Terms, Options) :-
    with_file(File, Options, Stream,
              ( options_for(read_term, Options, ReadOptions),
                read_terms(Stream, ReadOptions, All)
              )),
    with_tail(All, Options, Terms).

read_terms(Stream, Options, Terms) :-
    read_term(Stream, Term, Options),
    (   Term == end_of_file
    ->  Terms = []
    ;   Terms = [Term|Rest],
        read_terms(Stream, Options, Rest)
    ).

with_tail(Items, Options, List) :-
    ( memberchk(tail(Tail), Options) -> append(Items, Tail, List) ; List = Items ).

with_file(File, Options, Stream, Goal) :-
    ( is_list(Options) -> true ; must_be(list, Options) ),
    options_for(absolute_file_name, Options, PathOptions),
    options_for(open, Options, OpenOptions),
    absolute_file_name(File, Path, [access(read)|PathOptions]),
    setup_call_cleanup(open(Path, read, Stream, OpenOptions), Goal, close(Stream)).

options_for(_, [], []) :- !.
options_for(Predicate, [Option|Options], Selected) :-
    option_names(Predicate, Names),
    (   ( Option = (Name = _) -> true ; functor(Option, Name, 1) ),
        memberchk(Name, Names)
    ->  Selected = [Option|Rest]
    ;   Selected = Rest
    ),
    options_for(Predicate, Options, Rest).

option_names(absolute_file_name, [extensions, file_type, file_errors, relative_to, expand]).
option_names(open, [encoding, bom, type, eof_action, buffer, newline, alias, lock, wait]).
option_names(read_term, [ module, double_quotes, back_quotes, syntax_errors, var_prefix, cycles,
                          dotlists, character_escapes, variable_names, variables, singletons,
                          term_position, subterm_positions, comments ]).
