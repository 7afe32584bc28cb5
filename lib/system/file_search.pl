/*  Turns a name such as `data/input` or `library(lists)` into the absolute name of a file.
*/
:- module('$file_search', [absolute_file_name/2, absolute_file_name/3, expand_file_search_path/2]).

%!  absolute_file_name(+Spec, -Absolute) is det.
%   Absolute is the path Spec from the root, or the first file that `Alias(Path)` may stand for.
absolute_file_name(Spec, Absolute) :-
    (   '$path_text'(Spec, Path)
    ->  '$canonical_path'(Path, Absolute)
    ;   absolute_file_name(Spec, Absolute, [])
    ).

%!  absolute_file_name(+Spec, -Absolute, +Options) is nondet.
%   Absolute is a file that Spec names: a path, or `Alias(Path)` for a folder that
%   `file_search_path(Alias, Folder)` gives. The options are `extensions(List)`,
%   `file_type(txt|prolog|source|directory|regular)`,
%   `access(none|exist|read|write|append|execute)`, `relative_to(FileOrFolder)`,
%   `file_errors(error|fail)`, `solutions(first|all)` and `expand(Bool)`. A relative path starts at
%   the file being loaded, if there is one.
absolute_file_name(Spec, Absolute, Options) :-
    (   is_list(Absolute), \+ is_list(Options)
    ->  absolute_file_name(Spec, Options, Absolute)
    ;   \+ ground(Spec)
    ->  throw(error(instantiation_error, _))
    ;   \+ is_list(Options)
    ->  throw(error(type_error(list, Options), _))
    ;   option(solutions, Options, first, all)
    ->  ( solution(Spec, Options, Found) *-> Absolute = Found ; not_found(Spec, Options) )
    ;   solution(Spec, Options, Found)
    ->  Absolute = Found
    ;   not_found(Spec, Options)
    ).

option(Name, Options, Default, Value) :-
    Option =.. [Name, Given],
    (   ( memberchk(Option, Options) ; memberchk(Name = Given, Options) )
    ->  Value = Given
    ;   Value = Default
    ).

not_found(Spec, Options) :-
    \+ option(file_errors, Options, error, fail),
    throw(error(existence_error(source_sink, Spec), _)).

solution(Spec, Options, Absolute) :-
    option(file_type, Options, txt, Type),
    option(access, Options, none, Access),
    extensions(Options, Type, Extensions),
    expand_file_search_path(Spec, Pattern),
    (   option(expand, Options, false, true)
    ->  expand_file_name(Pattern, Paths),
        '$member'(Path, Paths)
    ;   Path = Pattern
    ),
    rooted(Path, Options, Type-Access, Rooted),
    '$member'(Extension, Extensions),
    with_extension(Rooted, Extension, Absolute),
    is_suitable(Absolute, Type, Access).

extensions(Options, Type, Extensions) :-
    option(extensions, Options, [], Given),
    (   Given \== []
    ->  Extensions = Given
    ;   findall(Extension, type_extension(Type, Extension), Extensions, [''])
    ).

type_extension(source, Extension) :-
    type_extension(prolog, Extension).
type_extension(prolog, pl).
type_extension(prolog, prolog).
type_extension(Type, Extension) :-
    user:prolog_file_type(Extension, Type).

with_extension(Path, Extension, Extended) :-
    (   ( Extension == '' ; sub_atom(Extension, 0, _, _, '.') )
    ->  Suffix = Extension
    ;   atom_concat('.', Extension, Suffix)
    ),
    (   sub_atom(Path, _, _, 0, Suffix)
    ->  Extended = Path
    ;   atom_concat(Path, Suffix, Extended)
    ).

% When a file must exist, the working directory is tried after the folder of the file being loaded.
rooted(Path, Options, Conditions, Rooted) :-
    (   is_absolute_file_name(Path)
    ->  Whole = Path
    ;   option(relative_to, Options, [], Base),
        Base \== []
    ->  (   exists_directory(Base)
        ->  Folder = Base
        ;   file_directory_name(Base, Folder)
        ),
        atomic_list_concat([Folder, /, Path], Whole)
    ;   '$source'(_, File, _, _, _),
        is_absolute_file_name(File)
    ->  file_directory_name(File, Folder),
        (   atomic_list_concat([Folder, /, Path], Whole)
        ;   Conditions \= _-none,
            \+ same_file(Folder, '.'),
            Whole = Path
        )
    ;   Whole = Path
    ),
    '$canonical_path'(Whole, Rooted).

is_suitable(Path, Type, Access) :-
    (   '$is_library_file'(Path)
    ->  Type \== directory,
        forall(mode(Access, Mode), memberchk(Mode, [none, exist, read]))
    ;   Type == directory
    ->  exists_directory(Path),
        forall(mode(Access, Mode), access_file(Path, Mode))
    ;   Access == none
    ->  true
    ;   \+ exists_directory(Path),
        forall(mode(Access, Mode), access_file(Path, Mode))
    ).

mode(Access, Mode) :-
    (   is_list(Access)
    ->  '$member'(Mode, Access)
    ;   Mode = Access
    ).

%!  expand_file_search_path(+Spec, -Path) is nondet.
%   Path is one that Spec may stand for, by file_search_path/2. It need not exist.
expand_file_search_path(Spec, Path) :-
    expanded(Spec, 0, Path).

expanded(Spec, Depth, Path) :-
    (   '$path_text'(Spec, Text)
    ->  Path = Text
    ;   Depth > 20
    ->  throw(error(domain_error(file_search_path, Spec), context(_, 'its aliases form a loop')))
    ;   compound(Spec),
        compound_name_arguments(Spec, Alias, [Relative]),
        '$path_text'(Relative, Name),
        search_path(Alias, Place),
        Deeper is Depth + 1,
        expanded(Place, Deeper, Folder),
        atomic_list_concat([Folder, /, Name], Path)
    ).

search_path(Alias, Place) :-
    user:file_search_path(Alias, Place).
search_path(library, Folder) :-
    (   user:library_directory(Folder)
    ;   '$library_folder'(Folder)
    ).
search_path(path, Folder) :-
    getenv('PATH', Folders),
    atomic_list_concat(List, :, Folders),
    '$member'(Folder, List).
