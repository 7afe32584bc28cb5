/*  The files of lib/, and which of them are libraries that a program may load.
*/
% autoload: no
:- module('$library_files', [library_file/2, public_library/3]).

%   Relative is the place of a file in lib/, without its extension.
library_file(Relative, Path) :-
    '$library_folder'(Folder),
    '$library_files'(Paths),
    atom_length(Folder, Length),
    Start is Length + 1,
    member(Path, Paths),
    sub_atom(Path, Start, _, 3, Relative).

%   The files in a folder that is named after a library are that library's private parts.
public_library(Name, Relative, Path) :-
    findall(File, library_file(File, _), Files),
    library_file(Relative, Path),
    atomic_list_concat([First|Rest], /, Relative),
    \+ memberchk(First, [boot, system]),
    foldl(below, Rest, First, Name),
    \+ ( sub_atom(Relative, Before, _, _, /),
         sub_atom(Relative, 0, Before, _, Owner),
         memberchk(Owner, Files)
       ).

below(Name, Folder, Folder/Name).
