/*  The files of a loaded program: what messages call them, and how to read them again.
*/
% autoload: no
:- module('$files',
          [ shown_file/2, shown_place/2, short_file/2, is_typed_text/1, has_changed/1,
            skip_to_line/2
          ]).

% A file below the working directory is named from there, unless the command line gave it in full.
shown_file(File, Shown) :-
    (   atom(File),
        current_prolog_flag(os_argv, Words),
        \+ memberchk(File, Words),
        catch(working_directory(Here, Here), error(_, _), fail),
        Here \== (/),
        atom_concat(Here, Relative, File)
    ->  Shown = Relative
    ;   Shown = File
    ).

shown_place(Place, Shown) :-
    (   Place = File:Line
    ->  shown_file(File, Name),
        atomic_list_concat([Name, Line], :, Shown)
    ;   Shown = Place
    ).

short_file(File, Name) :-
    ( is_typed_text(File) -> Name = File ; file_base_name(File, Name) ).

% File stands for what was typed at `[user]`.
is_typed_text(File) :-
    sub_atom(File, 0, _, _, 'user://').

has_changed(File) :-
    '$source_file'(File, Loaded),
    \+ '$source_time'(File, Loaded).

skip_to_line(In, Line) :-
    (   line_count(In, Current),
        Current < Line,
        \+ at_end_of_stream(In)
    ->  skip(In, 0'\n),
        skip_to_line(In, Line)
    ;   true
    ).
