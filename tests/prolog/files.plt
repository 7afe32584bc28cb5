:- use_module(library(filesex)).

:- begin_tests(files).

gives(file_base_name('a/b.c', X), X, 'b.c').
gives(file_base_name('a/b/', X), X, b).
gives(file_base_name(/, X), X, /).
gives(file_directory_name('a//b', X), X, a).
gives(file_directory_name('a/b/', X), X, a).
gives(file_directory_name('/a', X), X, /).
gives(file_directory_name("a", X), X, '.').
gives(file_name_extension(B, E, 'a.tar.gz'), B-E, 'a.tar'-gz).
gives(file_name_extension(B, E, 'a.b/c'), B-E, 'a.b/c'-'').
gives(file_name_extension(B, '.pl', "a.pl"), B, a).
gives(file_name_extension(a, pl, X), X, 'a.pl').
gives(file_name_extension('a.pl', pl, X), X, 'a.pl').
gives(directory_file_path('a/', b, X), X, 'a/b').
gives(directory_file_path(a, '/b', X), X, '/b').
gives(directory_file_path(D, F, 'a/b/c'), D-F, 'a/b'-c).
gives(directory_file_path(D, 'b/c', 'a/b/c'), D, a).
gives(relative_file_name('/a/b/c', '/a/d/e', X), X, '../b/c').
gives(relative_file_name(X, '/a/d/e', '../b/c'), X, '/a/b/c').
gives(shell('exit 3', X), X, 3).
gives(( setenv(hornbill_test, 7), shell('exit $hornbill_test', X) ), X, 7).
gives(( setenv(hornbill_test, a), expand_file_name('$hornbill_test/b', X) ), X, ['a/b']).

test(gives, [forall(gives(Goal, Result, Expected)), Result == Expected]) :- call(Goal).

test(unsetenv, fail) :- setenv(hornbill_test, a), unsetenv(hornbill_test), getenv(hornbill_test, _).

% Runs Goal in a new directory that holds a.pl, b.txt, .hidden and sub/c.pl.
in_tree(Goal) :-
    tmp_file(tree, Root),
    directory_file_path(Root, sub, Sub),
    setup_call_cleanup(( make_directory_path(Sub), working_directory(Old, Root) ),
                       ( maplist(create, ['a.pl', 'b.txt', '.hidden', 'sub/c.pl']), once(Goal) ),
                       ( working_directory(_, Old), delete_directory_and_contents(Root) )).

create(File) :- open(File, write, Out), write(Out, File), close(Out).

in_tree_gives(expand_file_name('*', X), X, ['a.pl', 'b.txt', sub]).
in_tree_gives(expand_file_name('*/?.{pl,pro}', X), X, ['sub/c.pl']).
in_tree_gives(expand_file_name('[x-z]*', X), X, []).
in_tree_gives(expand_file_name(missing, X), X, [missing]).
in_tree_gives(( directory_files(sub, Names), msort(Names, X) ), X, ['.', '..', 'c.pl']).
in_tree_gives(setof(F, directory_member('.', F, [recursive(true), extensions([pl])]), X), X, ['a.pl', 'sub/c.pl']).
in_tree_gives(size_file('b.txt', X), X, 5).
in_tree_gives(include(exists_file, ['a.pl', sub, missing], X), X, ['a.pl']).
in_tree_gives(include(exists_directory, ['a.pl', sub, missing], X), X, [sub]).
in_tree_gives(include(access_file(missing), [read, write, exist, none], X), X, [write, none]).
in_tree_gives(( rename_file('a.pl', 'z.pl'), delete_file('b.txt'), expand_file_name('*.*', X) ), X, ['z.pl']).
in_tree_gives(( copy_directory(sub, copy), read_file_to_string('copy/c.pl', X, []) ), X, "sub/c.pl").
in_tree_gives(( link_file('a.pl', link, symbolic), same_file(link, './a.pl'), read_link(link, X, _) ), X, 'a.pl').
in_tree_gives(( make_directory(d), link_file('../sub', 'd/link', symbolic), delete_directory_and_contents(d),
                expand_file_name('*/*', X) ), X, ['sub/c.pl']).
in_tree_gives(( set_time_file('a.pl', [], [modified(1000000)]), time_file('a.pl', X) ), X, 1000000.0).
in_tree_gives(( chmod('a.pl', +ux), include([F]>>access_file(F, execute), ['a.pl', 'b.txt'], X) ), X, ['a.pl']).

test(in_tree, [forall(in_tree_gives(Goal, Result, Expected)), Result == Expected]) :- in_tree(Goal).

raises(delete_file(missing), existence_error(file, missing)).
raises(delete_directory(sub), permission_error(delete, directory, sub)).
raises(make_directory('x/y'), existence_error(directory, 'x/y')).
raises(size_file(missing, _), existence_error(file, missing)).
raises(working_directory(_, missing), existence_error(directory, missing)).
raises(access_file(sub, eat), domain_error(io_mode, eat)).
raises(exists_file(1), type_error(text, 1)).
raises(expand_file_name('$hornbill_unset', _), existence_error(variable, hornbill_unset)).

test(raises, [forall(raises(Goal, Error)), error(Error)]) :- in_tree(Goal).

test(tmp_file_stream, Extension-Size == pl-2) :-
    tmp_file_stream(File, Out, [extension(pl)]), write(Out, ab), close(Out),
    file_name_extension(_, Extension, File), size_file(File, Size).

:- end_tests(files).
