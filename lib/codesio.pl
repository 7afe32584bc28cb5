/*  Reading from and writing to lists of character codes. */
:- module(codesio,
          [ format_to_codes/3, format_to_codes/4, write_to_codes/2, write_to_codes/3,
            write_term_to_codes/3, write_term_to_codes/4,
            with_output_to_codes/2, with_output_to_codes/3, with_output_to_codes/4,
            read_from_codes/2, read_term_from_codes/3, open_codes_stream/2
          ]).

:- meta_predicate((
       with_output_to_codes(0, -), with_output_to_codes(0, -, ?), with_output_to_codes(0, -, -, ?)
   )).

%!  format_to_codes(+Format, +Arguments, -Codes) is det.
%   Codes is what format/2 would write.
format_to_codes(Format, Arguments, Codes) :- format_to_codes(Format, Arguments, Codes, []).

%!  format_to_codes(+Format, +Arguments, -Codes, ?Tail) is det.
%   As format_to_codes/3, but Codes ends in Tail.
format_to_codes(Format, Arguments, Codes, Tail) :-
    user:format(codes(Codes, Tail), Format, Arguments).

%!  write_to_codes(@Term, -Codes) is det.
%   Codes is what write/1 would write.
write_to_codes(Term, Codes) :- write_to_codes(Term, Codes, []).

%!  write_to_codes(@Term, -Codes, ?Tail) is det.
%   As write_to_codes/2, but Codes ends in Tail.
write_to_codes(Term, Codes, Tail) :- format_to_codes("~w", [Term], Codes, Tail).

%!  write_term_to_codes(@Term, -Codes, +Options) is det.
%   Codes is what write_term/2 would write.
write_term_to_codes(Term, Codes, Options) :- write_term_to_codes(Term, Codes, [], Options).

%!  write_term_to_codes(@Term, -Codes, ?Tail, +Options) is det.
%   As write_term_to_codes/3, but Codes ends in Tail.
write_term_to_codes(Term, Codes, Tail, Options) :-
    format_to_codes("~W", [Term, Options], Codes, Tail).

%!  with_output_to_codes(:Goal, -Codes) is semidet.
%   Calls Goal once, and Codes is what it writes to the current output.
with_output_to_codes(Goal, Codes) :- with_output_to(codes(Codes), Goal).

%!  with_output_to_codes(:Goal, -Codes, ?Tail) is semidet.
%   As with_output_to_codes/2, but Codes ends in Tail.
with_output_to_codes(Goal, Codes, Tail) :- with_output_to(codes(Codes, Tail), Goal).

%!  with_output_to_codes(:Goal, -Stream, -Codes, ?Tail) is semidet.
%   As with_output_to_codes/3, and Stream is the current output while Goal runs.
with_output_to_codes(Goal, Stream, Codes, Tail) :-
    with_output_to(codes(Codes, Tail), ( current_output(Stream), Goal )).

%!  read_from_codes(+Codes, -Term) is det.
%   Term is the first term in Codes, which need not end in a full stop.
read_from_codes(Codes, Term) :- read_term_from_codes(Codes, Term, []).

%!  read_term_from_codes(+Codes, -Term, +Options) is det.
%   As read_from_codes/2, with the options of read_term/2.
read_term_from_codes(Codes, Term, Options) :-
    text_to_string(Codes, Text),
    (   split_string(Text, "", " \t\r\n", [""])
    ->  Term = end_of_file
    ;   string_concat(Text, "\n.", Ended),
        setup_call_cleanup(open_string(Ended, Stream),
                           read_term(Stream, Term, Options),
                           close(Stream))
    ).

%!  open_codes_stream(+Codes, -Stream) is det.
%   Stream is a new input stream that holds Codes.
open_codes_stream(Codes, Stream) :- open_string(Codes, Stream).
