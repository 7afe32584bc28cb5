:- module(memory_file,
          [ new_memory_file/1, free_memory_file/1, atom_to_memory_file/2,
            open_memory_file/3, open_memory_file/4, size_memory_file/2, size_memory_file/3,
            memory_file_to_atom/2, memory_file_to_atom/3,
            memory_file_to_codes/2, memory_file_to_codes/3,
            memory_file_to_string/2, memory_file_to_string/3,
            insert_memory_file/3, delete_memory_file/3,
            memory_file_substring/5, memory_file_line_position/4
          ]).

/** <module> Files that live in memory

A memory file holds bytes until it is freed. One stream at a time can be open on it, and its content
can be read in other ways only while none is.
*/

%!  new_memory_file(-File) is det.
%   File is a new, empty memory file.
new_memory_file(File) :-
    '$memory_file_new'("", false, File).

%!  atom_to_memory_file(+Text, -File) is det.
%   File is a new memory file that holds Text and cannot be changed.
atom_to_memory_file(Text, File) :-
    atom_string(Text, String),
    '$memory_file_new'(String, true, File).

%!  free_memory_file(+File) is det.
%   Gives back the memory of File, and closes any stream that is open on it.
free_memory_file(File) :-
    '$memory_file_free'(File).

%!  open_memory_file(+File, +Mode, -Stream) is det.
%!  open_memory_file(+File, +Mode, -Stream, +Options) is det.
%   Opens File for read, write, append, update (overwrite from the start) or insert (at the start).
%   The options are encoding(Encoding) and free_on_close(Bool).
open_memory_file(File, Mode, Stream) :-
    open_memory_file(File, Mode, Stream, []).

open_memory_file(File, Mode, Stream, Options) :-
    '$memory_file_encoding'(File, Own),
    option(encoding(Encoding), Options, Own),
    option(free_on_close(Free), Options, false),
    '$memory_file_open'(File, Mode, Encoding, Free, Stream).

%!  size_memory_file(+File, -Size) is det.
%!  size_memory_file(+File, -Size, +Encoding) is det.
%   Size is the number of characters in File. In the encoding octet that is its number of bytes.
size_memory_file(File, Size) :-
    memory_file_to_string(File, Text),
    string_length(Text, Size).

size_memory_file(File, Size, Encoding) :-
    memory_file_to_string(File, Text, Encoding),
    string_length(Text, Size).

%!  memory_file_to_atom(+File, -Atom) is det.
%!  memory_file_to_atom(+File, -Atom, +Encoding) is det.
%   Atom is the content of File, read in Encoding or else in the one it was written in.
memory_file_to_atom(File, Atom) :-
    content(File, atom(Atom)).

memory_file_to_atom(File, Atom, Encoding) :-
    '$memory_file_text'(File, Encoding, atom(Atom)).

%!  memory_file_to_codes(+File, -Codes) is det.
%!  memory_file_to_codes(+File, -Codes, +Encoding) is det.
%   As memory_file_to_atom/2,3, with a list of codes.
memory_file_to_codes(File, Codes) :-
    content(File, codes(Codes)).

memory_file_to_codes(File, Codes, Encoding) :-
    '$memory_file_text'(File, Encoding, codes(Codes)).

%!  memory_file_to_string(+File, -String) is det.
%!  memory_file_to_string(+File, -String, +Encoding) is det.
%   As memory_file_to_atom/2,3, with a string.
memory_file_to_string(File, String) :-
    content(File, string(String)).

memory_file_to_string(File, String, Encoding) :-
    '$memory_file_text'(File, Encoding, string(String)).

content(File, Output) :-
    '$memory_file_encoding'(File, Encoding),
    '$memory_file_text'(File, Encoding, Output).

%!  insert_memory_file(+File, +Offset, +Text) is det.
%   Puts Text into File after its first Offset characters.
insert_memory_file(File, Offset, Text) :-
    must_be(nonvar, Text),
    ( is_list(Text) -> text_to_string(Text, String) ; String = Text ),
    replace(File, Offset, 0, String).

%!  delete_memory_file(+File, +Offset, +Length) is det.
%   Takes up to Length characters out of File, after its first Offset.
delete_memory_file(File, Offset, Length) :-
    must_be(nonneg, Length),
    replace(File, Offset, Length, "").

replace(File, Offset, Length, New) :-
    must_be(nonneg, Offset),
    memory_file_to_string(File, Old),
    ( sub_string(Old, 0, Offset, Left, Before) -> true ; domain_error(offset, Offset) ),
    Kept is max(0, Left - Length),
    sub_string(Old, _, Kept, 0, After),
    setup_call_cleanup(open_memory_file(File, write, Stream),
                       format(Stream, "~s~w~s", [Before, New, After]),
                       close(Stream)).

%!  memory_file_substring(+File, ?Before, ?Length, ?After, -String) is nondet.
%   As sub_string/5, on the content of File.
memory_file_substring(File, Before, Length, After, String) :-
    memory_file_to_string(File, Text),
    sub_string(Text, Before, Length, After, String).

%!  memory_file_line_position(+File, ?Line, ?Column, ?Offset) is semidet.
%   The character at Offset in File is on Line, from 1, at Column, from 0. Either Offset or both of
%   the others must be known.
memory_file_line_position(File, Line, Column, Offset) :-
    memory_file_to_string(File, Text),
    split_string(Text, "\n", "", Lines),
    (   var(Offset)
    ->  must_be(nonneg, Line),
        must_be(nonneg, Column)
    ;   must_be(nonneg, Offset)
    ),
    once(( line_span(Lines, 1, 0, Line, Start, End),
           plus(Start, Column, Offset),
           between(Start, End, Offset)
         )).

line_span([Text|Lines], Line0, Start0, Line, Start, End) :-
    string_length(Text, Length),
    End0 is Start0 + Length,
    (   Line = Line0, Start = Start0, End = End0
    ;   Line1 is Line0 + 1,
        Start1 is End0 + 1,
        line_span(Lines, Line1, Start1, Line, Start, End)
    ).
