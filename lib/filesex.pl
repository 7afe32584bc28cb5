:- module(files_ex,
          [ directory_file_path/3, relative_file_name/3, directory_member/3,
            make_directory_path/1, copy_file/2, copy_directory/2,
            delete_directory_contents/1, delete_directory_and_contents/1,
            link_file/3, set_time_file/3, chmod/2
          ]).

/** <module> More operations on files and directories
*/

%!  directory_file_path(?Directory, ?File, ?Path) is semidet.
%   Path names File in Directory. An absolute File is its own path.
directory_file_path(Directory, File, Path) :-
    (   nonvar(Directory), nonvar(File)
    ->  (   ( is_absolute_file_name(File) ; atom_string(Directory, ".") )
        ->  Path = File
        ;   with_slash(Directory, Prefix),
            atom_concat(Prefix, File, Path)
        )
    ;   var(Path)
    ->  instantiation_error(Path)
    ;   nonvar(Directory)
    ->  with_slash(Directory, Prefix),
        atom_concat(Prefix, File, Path)
    ;   nonvar(File)
    ->  atom_concat(Prefix, File, Path),
        ( Prefix == (/) -> Directory = (/) ; atom_concat(Directory, /, Prefix) )
    ;   file_directory_name(Path, Directory),
        file_base_name(Path, File)
    ).

with_slash(Directory, Prefix) :-
    atomic_list_concat([Directory], Atom),
    ( sub_atom(Atom, _, 1, 0, /) -> Prefix = Atom ; atom_concat(Atom, /, Prefix) ).

%!  relative_file_name(?Path, +From, ?Relative) is det.
%   Relative leads to Path from the directory of the file From, or from From if it ends in a slash.
relative_file_name(Path, From, Relative) :-
    ( sub_string(From, _, 1, 0, "/") -> Directory = From ; file_directory_name(From, Directory) ),
    (   nonvar(Path)
    ->  path_parts(Path, Target0),
        path_parts(Directory, Origin0),
        drop_common(Origin0, Target0, Origin, Target),
        findall('..', member(_, Origin), Parts, Target),
        atomic_list_concat(Parts, /, Relative)
    ;   must_be(nonvar, Relative),
        directory_file_path(Directory, Relative, Joined),
        '$canonical_path'(Joined, Path)
    ).

path_parts(Path, Parts) :-
    '$canonical_path'(Path, Absolute),
    atomic_list_concat(All, /, Absolute),
    exclude(==(''), All, Parts).

drop_common(Left0, Right0, Left, Right) :-
    (   Left0 = [Part|Left1], Right0 = [Part|Right1]
    ->  drop_common(Left1, Right1, Left, Right)
    ;   Left-Right = Left0-Right0
    ).

%!  directory_member(+Directory, -Member, +Options) is nondet.
%   Member is the path of each entry of Directory. The options are recursive(Bool),
%   follow_links(Bool), hidden(Bool), extensions(List), file_type(Type), access(Mode), and
%   matches(Pattern), exclude(Pattern) and exclude_directory(Pattern) for the names of entries.
directory_member(Directory, Member, Options) :-
    ( exists_directory(Directory) -> true ; existence_error(directory, Directory) ),
    entry_below(Directory, [], Options, Member),
    forall(member(Option, Options), passes(Option, Member)).

entry_below(Directory, Ancestors, Options, Path) :-
    entry(Directory, Name, Entry),
    \+ ( option(hidden(false), Options), sub_atom(Name, 0, 1, _, '.') ),
    (   Path = Entry
    ;   option(recursive(true), Options),
        exists_directory(Entry),
        \+ ( option(exclude_directory(Pattern), Options), wildcard_match(Pattern, Name) ),
        \+ ( option(follow_links(false), Options), read_link(Entry, _, _) ),
        \+ ( member(Ancestor, [Directory|Ancestors]), same_file(Ancestor, Entry) ),
        entry_below(Entry, [Directory|Ancestors], Options, Path)
    ).

entry(Directory, Name, Path) :-
    directory_files(Directory, Names),
    member(Name, Names),
    \+ memberchk(Name, ['.', '..']),
    directory_file_path(Directory, Name, Path).

passes(Option, Path) :-
    file_base_name(Path, Name),
    (   Option = extensions(Extensions) -> member(Extension, Extensions), file_name_extension(_, Extension, Name)
    ;   Option = file_type(directory) -> exists_directory(Path)
    ;   Option = file_type(regular) -> exists_file(Path)
    ;   Option = file_type(Type) -> file_name_extension(_, Extension, Name), user:prolog_file_type(Extension, Type)
    ;   Option = access(Mode) -> access_file(Path, Mode)
    ;   Option = matches(Pattern) -> wildcard_match(Pattern, Name)
    ;   Option = exclude(Pattern) -> \+ wildcard_match(Pattern, Name)
    ;   true
    ).

%!  make_directory_path(+Directory) is det.
%   Creates Directory, and any of its parents, unless they exist.
make_directory_path(Directory) :-
    '$canonical_path'(Directory, Absolute),
    (   exists_directory(Absolute)
    ->  true
    ;   file_directory_name(Absolute, Parent),
        make_directory_path(Parent),
        make_directory(Absolute)
    ).

%!  copy_file(+From, +To) is det.
%   Copies the bytes of the file From to the file To, or into To if that is a directory.
copy_file(From, To) :-
    (   exists_directory(To)
    ->  file_base_name(From, Name),
        directory_file_path(To, Name, Target)
    ;   Target = To
    ),
    ( same_file(From, Target) -> permission_error(copy, file, From) ; true ),
    setup_call_cleanup(open(From, read, In, [type(binary)]),
                       setup_call_cleanup(open(Target, write, Out, [type(binary)]),
                                          copy_stream_data(In, Out),
                                          close(Out)),
                       close(In)).

%!  copy_directory(+From, +To) is det.
%   Copies all that is in the directory From into To, which is created if need be.
copy_directory(From, To) :-
    findall(Path, directory_member(From, Path, [recursive(true)]), Paths),
    make_directory_path(To),
    forall(member(Path, Paths), copy_entry(From, To, Path)).

copy_entry(From, To, Path) :-
    ( directory_file_path(From, Relative, Path) -> true ; Relative = Path ),
    directory_file_path(To, Relative, Target),
    ( exists_directory(Path) -> make_directory_path(Target) ; copy_file(Path, Target) ).

%!  delete_directory_contents(+Directory) is det.
%   Removes all that is in Directory. A link is removed, and not followed.
delete_directory_contents(Directory) :-
    forall(entry(Directory, _, Path),
           ( exists_directory(Path) -> delete_directory_and_contents(Path) ; delete_file(Path) )).

%!  delete_directory_and_contents(+Directory) is det.
%   Removes Directory and all that is in it. A link is removed, and not followed.
delete_directory_and_contents(Directory) :-
    (   read_link(Directory, _, _)
    ->  delete_file(Directory)
    ;   delete_directory_contents(Directory),
        delete_directory(Directory)
    ).

%!  link_file(+Target, +Link, +Type) is det.
%   Makes Link a hard or symbolic link to Target, as Type says.
link_file(Target, Link, Type) :-
    must_be(oneof([hard, symbolic]), Type),
    ( Type == symbolic -> Symbolic = true ; Symbolic = false ),
    '$link_file'(Target, Link, Symbolic).

%!  set_time_file(+File, -Old, +New) is det.
%   Gives the times of File that the list Old asks for, and sets those in the list New. They are
%   access(Stamp) and modified(Stamp); a new stamp may be now.
set_time_file(File, Old, New) :-
    '$access_time'(File, Accessed0),
    time_file(File, Modified0),
    maplist(known_time([access(Accessed0), modified(Modified0)]), Old),
    forall(member(Time, New), known_time([access(_), modified(_)], Time)),
    (   New == []
    ->  true
    ;   option(access(Accessed), New, Accessed0),
        option(modified(Modified), New, Modified0),
        maplist(stamp, [Accessed, Modified], [Access, Change]),
        '$set_file_times'(File, Access, Change)
    ).

known_time(Times, Time) :-
    ( memberchk(Time, Times) -> true ; domain_error(file_time, Time) ).

stamp(Time, Stamp) :-
    ( Time == now -> get_time(Stamp) ; Stamp = Time ).

%!  chmod(+File, +Change) is det.
%   Sets the permissions of File to Mode, or adds (+Mode) or removes (-Mode) some. A mode is an
%   integer, Mode+Mode, suid, sgid, svtx, or letters from ugo and then from rwx, as in gor.
chmod(File, Change) :-
    must_be(nonvar, Change),
    (   Change = +Mode -> mode_bits(Mode, Bits), '$set_file_mode'(File, 0, Bits)
    ;   Change = -Mode -> mode_bits(Mode, Bits), '$set_file_mode'(File, Bits, 0)
    ;   mode_bits(Change, Bits), '$set_file_mode'(File, 0o7777, Bits)
    ).

mode_bits(Mode, Bits) :-
    must_be(nonvar, Mode),
    (   integer(Mode) -> Bits = Mode
    ;   Mode = Left+Right -> mode_bits(Left, Some), mode_bits(Right, More), Bits is Some \/ More
    ;   memberchk(Mode-Bits, [suid-0o4000, sgid-0o2000, svtx-0o1000]) -> true
    ;   atom(Mode), atom_chars(Mode, Letters), foldl(letter_bits, Letters, 0-0, Who-What)
    ->  ( Who =:= 0 -> Bits is 0o700 /\ What ; Bits is Who /\ What )
    ;   domain_error(file_mode, Mode)
    ).

letter_bits(Letter, Who0-What0, Who-What) :-
    (   memberchk(Letter-Bits, [u-0o700, g-0o070, o-0o007])
    ->  Who is Who0 \/ Bits, What = What0
    ;   memberchk(Letter-Bits, [r-0o444, w-0o222, x-0o111]),
        Who = Who0, What is What0 \/ Bits
    ).
