:- use_module(library(memfile)).

:- begin_tests(memfile).

put(File, Mode, Text) :- open_memory_file(File, Mode, Out), write(Out, Text), close(Out).
holding(Text, File) :- new_memory_file(File), put(File, write, Text).

test(modes, [forall(member(Mode-Expected, [write-x, append-abx, update-xb, insert-xab])), Atom == Expected]) :-
    holding(ab, File), put(File, Mode, x), memory_file_to_atom(File, Atom).
test(reads, Term == f(é)) :- holding('f(é).', File), open_memory_file(File, read, In), read(In, Term), close(In).
test(sizes, Chars-Bytes == 2-3) :- holding(aé, File), size_memory_file(File, Chars), size_memory_file(File, Bytes, octet).
test(recodes, Codes == [0xC3, 0xA9]) :- holding(é, File), memory_file_to_codes(File, Codes, octet).
test(edits, Text == "éxxd") :-
    holding(ébcd, File), insert_memory_file(File, 1, xx), delete_memory_file(File, 3, 2), memory_file_to_string(File, Text).
test(substring, Text == "bc") :- holding(abcd, File), memory_file_substring(File, 1, 2, _, Text).
test(line_position, [Line, Column, Offset] == [2, 1, 3]) :-
    holding('ab\ncd', File), memory_file_line_position(File, Line, Column, 4), memory_file_line_position(File, 2, 0, Offset).
test(read_only, error(permission_error(modify, memory_file, _))) :- atom_to_memory_file(a, File), put(File, write, b).
test(open_twice, error(permission_error(open, memory_file, _))) :-
    holding(a, File), open_memory_file(File, read, _), open_memory_file(File, read, _).
test(freed, error(permission_error(access, freed_memory_file, _))) :-
    holding(a, File), free_memory_file(File), size_memory_file(File, _).
test(free_on_close, error(permission_error(access, freed_memory_file, _))) :-
    holding(a, File), open_memory_file(File, read, In, [free_on_close(true)]), close(In), size_memory_file(File, _).

:- end_tests(memfile).
