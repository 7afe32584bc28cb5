:- use_module(library(readutil)).

:- begin_tests(readutil).

lines(Read, Text, Lines) :- open_string(Text, Stream), same_length(Lines, [_, _, _]),
    maplist(call(Read, Stream), Lines), close(Stream).
with_file(Text, File, Goal) :-
    tmp_file(readutil, File),
    setup_call_cleanup(open(File, write, Stream), write(Stream, Text), close(Stream)),
    call_cleanup(Goal, delete_file(File)).

test(case, L == ["a", "", "b"]) :- lines(read_line_to_string, "a\r\n\nb", L).
test(case, L == ["a", "b", end_of_file]) :- lines(read_line_to_string, "a\nb\n", L).
test(case, L == [[97], [98, 13, 99], end_of_file]) :- lines(read_line_to_codes, "a\r\nb\rc", L).
test(case, L == [[], [], end_of_file]) :- lines(read_line_to_codes, "\n\n", L).

test(read_line_to_codes, [First, Tail, Second, End] =@= [[97, 10|V1], V1, [98], []]) :-
    open_string("a\nb", S), read_line_to_codes(S, First, Tail), read_line_to_codes(S, Second, End).

test(read_stream_to_codes, L == [97, 98]) :- open_string("ab", S), read_stream_to_codes(S, L).
test(read_stream_to_codes, [L, Tail] =@= [[97, 98|V1], V1]) :-
    open_string("ab", S), read_stream_to_codes(S, L, Tail).

test(read_file_to_string, S == "a\nb") :- with_file("a\nb", F, read_file_to_string(F, S, [])).

test(read_file_to_codes, L == [97, 98, 0]) :-
    with_file("ab", F, read_file_to_codes(F, L, [tail([0]), encoding(utf8)])).

test(read_file_to_terms, L =@= [a, f(V1, V1)]) :-
    with_file("a. f(X, X).", F, read_file_to_terms(F, L, [])).
test(read_file_to_terms, L == [a]) :-
    with_file("\"a\".", F, read_file_to_terms(F, L, [double_quotes(atom)])).

test(read_file_to_string, error(existence_error(source_sink, 'no such file'))) :-
    read_file_to_string('no such file', _, []).

:- end_tests(readutil).
