:- use_module(library(pure_input)).

:- begin_tests(pure_input).

with_file(Text, File, Goal) :-
    tmp_file(pure_input, File),
    setup_call_cleanup(open(File, write, Stream), write(Stream, Text), close(Stream)),
    call_cleanup(Goal, delete_file(File)).
any([]) --> [].
any([X|Xs]) --> [X], any(Xs).
count(N, N) --> \+ [_], !.
count(Before, N) --> [_], { After is Before + 1 }, count(After, N).

test(phrase_from_file, Ls == [[97, 98]]) :-
    with_file("ab", F, findall(L, phrase_from_file(any(L), F), Ls)).
test(phrase_from_file) :- with_file("", F, phrase_from_file([], F)).
test(phrase_from_file, fail) :- with_file("ab", F, phrase_from_file("a", F, [])).
test(phrase_from_file, error(existence_error(source_sink, 'no such file'))) :-
    phrase_from_file([], 'no such file').
test(phrase_from_file, N == 10000) :-
    format(string(Text), "~`xt~10000|", []), with_file(Text, F, phrase_from_file(count(0, N), F)).

test(phrase_from_stream, L == [[97]-[98]]) :-
    open_string("a\nb", S), findall(X-Y, phrase_from_stream((any(X), "\n", any(Y)), S), L).

test(stream_to_lazy_list, [X, Y] == [97, 98]) :-
    open_string("ab", S), stream_to_lazy_list(S, L), \+ L = [0'b|_], L = [X, Y].

test(lazy_list_location, [Line, Column, Count] == [2, 1, 4]) :-
    open_string("ab\ncd", S),
    stream_to_lazy_list(S, L),
    phrase(("ab\nc", lazy_list_location(stream(_, Line, Column, Count))), L, _).

test(lazy_list_character_count, N == 2) :-
    open_string("abc", S),
    stream_to_lazy_list(S, L),
    phrase(("ab", lazy_list_character_count(N)), L, _).

test(phrase_from_file, [E, Line, Column] == [syntax_error(oops), 1, 1]) :-
    with_file("abc", F, catch(phrase_from_file(("a", syntax_error(oops)), F), error(E, file(_, Line, Column, _)), true)).

:- end_tests(pure_input).
