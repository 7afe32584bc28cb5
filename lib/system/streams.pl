:- module('$streams',
          [current_stream/3, set_prolog_IO/3, tmp_file_stream/3, chdir/1, '$takes_colour'/1]).

/** <module> The less used predicates on streams and files
*/

%!  current_stream(?Object, ?Mode, ?Stream) is nondet.
%   Stream is open for Mode, read or write, on Object: a file name, a descriptor number or [].
current_stream(Object, Mode, Stream) :-
    stream_property(Stream, mode(Opened)),
    ( Opened == read -> Mode = read ; Mode = write ),
    (   stream_property(Stream, file_name(File))
    ->  Object = File
    ;   stream_property(Stream, file_no(Number))
    ->  Object = Number
    ;   Object = []
    ).

%!  set_prolog_IO(+In, +Out, +Error) is det.
%   Makes these streams user_input, user_output and user_error, and the first two current.
set_prolog_IO(In, Out, Error) :-
    set_stream(In, alias(user_input)),
    set_stream(Out, alias(user_output)),
    set_stream(Error, alias(user_error)),
    set_input(In),
    set_output(Out).

%!  tmp_file_stream(-File, -Stream, +Options) is det.
%!  tmp_file_stream(+Encoding, -File, -Stream) is det.
%   Creates File, which only this user can read and which is removed at halt, and opens it for
%   writing. The options are encoding(Encoding), which may be binary, and extension(Extension).
tmp_file_stream(Encoding, File, Stream) :-
    atom(Encoding),
    !,
    tmp_file_stream(File, Stream, [encoding(Encoding)]).
tmp_file_stream(File, Stream, Options) :-
    option(extension(Extension), Options, ''),
    option(encoding(Encoding), Options, text),
    file_name_extension('', Extension, Suffix),
    '$create_tmp_file'(Suffix, File),
    ( Encoding == binary -> How = type(binary) ; How = encoding(Encoding) ),
    open(File, write, Stream, [How]).

%!  chdir(+Directory) is det.
%   Makes Directory the working directory.
chdir(Directory) :-
    working_directory(_, Directory).

'$takes_colour'(Stream) :-
    current_prolog_flag(color_term, true),
    stream_property(Stream, tty(true)).
