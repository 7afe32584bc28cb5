% Saving the database to a file and reading it back, with the stream and file predicates.
:- use_module(library(memfile)).
:- dynamic note/2.

note(1, 'it''s quoted').
note(2, "a string").
note(3, [a-1, {b}, - 1, 1.0e-7, 'X'(y)]).

save(File) :-
    open(File, write, Out),
    forall(note(I, T), ( write_term(Out, note(I, T), [quoted(true)]), write(Out, '.\n') )),
    close(Out).

restore(In) :- read_term(In, T, []), ( T == end_of_file -> true ; assertz(T), restore(In) ).

exists(File) :- ( exists_file(File) -> writeln(present) ; writeln(absent) ).

main :-
    tmp_file(notes, Dir), make_directory(Dir), directory_file_path(Dir, 'notes.db', File),
    exists(File), save(File), exists(File),
    open(File, append, Out, [alias(log)]),
    current_output(Old), set_output(log), portray_clause(note(4, f(X, X, _))), set_output(Old),
    writeln(log, '% the end'), close(Out),
    size_file(File, Size), writeln(Size),
    retractall(note(_, _)),
    open(File, read, In), peek_char(In, C), restore(In), close(In), writeln(C),
    listing(note/2),
    atom_concat(Dir, '/*.db', Pattern), expand_file_name(Pattern, [Found]),
    file_base_name(Found, Base), file_name_extension(Stem, Ext, Base), writeln(Stem+Ext),
    delete_file(File), exists(File), delete_directory(Dir),
    catch(open(File, read, _), error(existence_error(Kind, _), _), writeln(Kind)),
    new_memory_file(Mem), open_memory_file(Mem, write, W), format(W, "sum(A, B, A). ", []),
    close(W), open_memory_file(Mem, read, R), read_term(R, T, [variable_names(Names)]), close(R),
    write_term(T, [variable_names(Names)]), nl,
    with_output_to_chars(write(1 + 2), Codes), read_term_from_atom('x = [y]', U, []),
    print(Codes-U), nl.
