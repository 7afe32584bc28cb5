:- module(csv,
          [ csv//1, csv//2, csv_read_file/2, csv_read_file/3, csv_read_stream/3,
            csv_read_file_row/3, csv_read_row/3, csv_options/2,
            csv_write_file/2, csv_write_file/3, csv_write_stream/3
          ]).

/** <module> Comma-separated values

A row is a term row(Field, ...). The options are:

  - separator(Code): a comma by default, and a tab for a file whose name ends in .tsv.
  - convert(Bool): whether fields that look like numbers become numbers, as they do by default.
    Other fields are atoms.
  - case(Case): preserve, up or down.
  - strip(Bool): whether to drop blanks around each field.
  - ignore_quotes(Bool): whether a double quote is a character like any other.
  - functor(Name) and arity(Arity): those of the row terms.
  - match_arity(Bool): whether rows of different lengths are an error, as they are by default.
  - skip_header(Lead): skips the lines at the start that begin with Lead, and blank ones among them.

The predicates on files pass their options to open/4 too.
*/

%!  csv(?Rows)// is det.
%!  csv(?Rows, +Options)// is det.
%   Parses all of the input as Rows or, if Rows is bound, generates their text.
csv(Rows) -->
    csv(Rows, []).

csv(Rows, Options, Codes, Rest) :-
    (   var(Rows)
    ->  all_codes(Codes, Text),
        Rest = [],
        setup_call_cleanup(open_string(Text, In), csv_read_stream(In, Rows, Options), close(In))
    ;   with_output_to(codes(Codes, Rest), csv_write_stream(current_output, Rows, Options))
    ).

% The input may be a lazy list, which only unification unfolds.
all_codes(Input, Codes) :-
    (   Input = []
    ->  Codes = []
    ;   Input = [Code|More],
        Codes = [Code|Others],
        all_codes(More, Others)
    ).

%!  csv_read_file(+File, -Rows) is det.
%!  csv_read_file(+File, -Rows, +Options) is det.
%   Rows are those of File.
csv_read_file(File, Rows) :-
    csv_read_file(File, Rows, []).

csv_read_file(File, Rows, Options0) :-
    file_options(File, Options0, Options),
    setup_call_cleanup(open_input(File, Options, In), csv_read_stream(In, Rows, Options), close(In)).

%!  csv_read_stream(+Stream, -Rows, +Options) is det.
%   Rows are all those that are left in Stream.
csv_read_stream(In, Rows, Options) :-
    csv_options(Settings, Options),
    skip_header(In, Options),
    read_rows(In, Settings, Read),
    Rows = Read.

read_rows(In, Settings, Rows) :-
    csv_read_row(In, Row, Settings),
    (   Row == end_of_file
    ->  Rows = []
    ;   Rows = [Row|More],
        read_rows(In, Settings, More)
    ).

%!  csv_read_file_row(+File, -Row, +Options) is nondet.
%   Row is each row of File in turn. The option line(Line) gives its number.
csv_read_file_row(File, Row, Options0) :-
    file_options(File, Options0, Options),
    csv_options(Settings, Options),
    option(line(Line), Options, _),
    setup_call_cleanup(open_input(File, Options, In),
                       ( skip_header(In, Options), each_row(In, Settings, Line, Row) ),
                       close(In)).

each_row(In, Settings, Line, Row) :-
    between(1, inf, Count),
    csv_read_row(In, Read, Settings),
    (   Read == end_of_file
    ->  !,
        fail
    ;   Line-Row = Count-Read
    ).

%!  csv_options(-Settings, +Options) is det.
%   Settings is the form of Options that csv_read_row/3 takes.
csv_options(settings(Separator, Quoting, field(Strip, Convert, Case), Name, Arity), Options) :-
    option(separator(Separator), Options, 0',),
    checked_option(ignore_quotes(Ignore), boolean, Options, false),
    ( Ignore == true -> Quoting = false ; Quoting = true ),
    checked_option(strip(Strip), boolean, Options, false),
    checked_option(convert(Convert), boolean, Options, true),
    checked_option(case(Case), oneof([preserve, up, down]), Options, preserve),
    checked_option(functor(Name), atom, Options, row),
    checked_option(match_arity(Match), boolean, Options, true),
    option(arity(Count), Options, _),
    ( Match == true -> Arity = exactly(Count) ; Arity = any ).

checked_option(Option, Type, Options, Default) :-
    option(Option, Options, Default),
    arg(1, Option, Value),
    must_be(Type, Value).

%!  csv_read_row(+Stream, -Row, +Settings) is det.
%   Row is the next row of Stream, or end_of_file. Settings comes from csv_options/2.
csv_read_row(In, Row, Settings) :-
    Settings = settings(Separator, Quoting, Field, Name, Arity),
    line_count(In, Line),
    '$csv_read_record'(In, Separator, Quoting, Texts),
    (   Texts == end_of_file
    ->  Row = end_of_file
    ;   is_stray_blank(Texts, Arity)
    ->  csv_read_row(In, Row, Settings)
    ;   field_values(Texts, Field, Values),
        check_arity(Arity, Values, Line),
        Row =.. [Name|Values]
    ).

% A blank line cannot be a row where rows have several fields.
is_stray_blank([Text], exactly(Arity)) :-
    integer(Arity),
    Arity > 1,
    split_string(Text, "", " \t", [""]).

field_values([], _, []).
field_values([Text|Texts], Field, [Value|Values]) :-
    field_value(Field, Text, Value),
    field_values(Texts, Field, Values).

field_value(field(Strip, Convert, Case), Text0, Value) :-
    ( Strip == true -> split_string(Text0, "", " \t", [Text]) ; Text = Text0 ),
    (   Convert == true,
        atom_number(Text, Number)
    ->  Value = Number
    ;   cased(Case, Text, Value)
    ).

cased(preserve, Text, Atom) :- atom_string(Atom, Text).
cased(up, Text, Atom) :- upcase_atom(Text, Atom).
cased(down, Text, Atom) :- downcase_atom(Text, Atom).

check_arity(any, _, _).
check_arity(exactly(Arity), Values, Line) :-
    length(Values, Found),
    (   Found = Arity
    ->  true
    ;   ( Arity == 1 -> Hint = "; the first row has no separator" ; Hint = "" ),
        format(atom(Place), "in the row on line ~d~s", [Line, Hint]),
        throw(error(domain_error(row_arity(Arity), Found), context(_, Place)))
    ).

skip_header(In, Options) :-
    (   option(skip_header(Lead), Options)
    ->  text_to_string(Lead, Start),
        skip_lines(In, Start)
    ;   true
    ).

skip_lines(In, Start) :-
    (   member(Skipped, [Start, "\n", "\r\n"]),
        string_length(Skipped, Length),
        Length > 0,
        peek_string(In, Length, Skipped)
    ->  skip(In, 0'\n),
        skip_lines(In, Start)
    ;   true
    ).

file_options(File, Options0, Options) :-
    (   atomic(File),
        file_name_extension(_, Extension, File),
        downcase_atom(Extension, tsv)
    ->  merge_options(Options0, [separator(0'\t)], Options)
    ;   Options = Options0
    ).

open_input(File, Options, In) :-
    absolute_file_name(File, Path, [access(read)]),
    open_options(Options, Given),
    open(Path, read, In, Given).

open_options(Options, Given) :-
    findall(Option, ( member(Option, [encoding(_), bom(_)]), option(Option, Options) ), Given).

%!  csv_write_file(+File, +Rows) is det.
%!  csv_write_file(+File, +Rows, +Options) is det.
%   Writes Rows to File, in place of what it held.
csv_write_file(File, Rows) :-
    csv_write_file(File, Rows, []).

csv_write_file(File, Rows, Options0) :-
    file_options(File, Options0, Options),
    lines(Rows, Options, Lines),
    open_options(Options, Given),
    setup_call_cleanup(open(File, write, Out, Given), maplist(write(Out), Lines), close(Out)).

%!  csv_write_stream(+Stream, +Rows, +Options) is det.
%   Writes Rows to Stream, with CRLF after each.
csv_write_stream(Out, Rows, Options) :-
    lines(Rows, Options, Lines),
    maplist(write(Out), Lines).

% Every row is checked before anything is written, so that a bad one does not cost the old file.
lines(Rows, Options, Lines) :-
    must_be(list, Rows),
    option(separator(Separator), Options, 0',),
    maplist(line(Separator), Rows, Lines).

line(Separator, Row, Line) :-
    Row =.. [_|Fields],
    '$csv_line'(Fields, Separator, Line).
