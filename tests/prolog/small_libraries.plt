:- use_module(library(tabling)).

:- begin_tests(readln).

from(Text, Goal) :-
    current_input(Old),
    setup_call_cleanup(( open_string(Text, In), set_input(In) ), Goal, ( set_input(Old), close(In) )).

test(tokens, L == ['Hello', ',', it, '\'', s, 12, or, 3.5, a_b1, -, 4, '.']) :-
    from("Hello, it's 12 or 3.5 a_b1 -4.\nnext", readln(L)).
test(numbers, L == [12, ab, 0.5, 5, '.', 7]) :- from("12ab .5 5. 007", readln(L)).
test(line_by_line, [A, B, C] == [[a]-10, []-10, [b]-end_of_file]) :-
    A = L1-E1, B = L2-E2, C = L3-E3,
    from("a\n\nb", ( readln(L1, E1), readln(L2, E2), readln(L3, E3) )).
test(sentence, L-Last == [one, two, !]-0'!) :-
    from("One\nTWO! Three.", readln(L, Last, `.!`, ``, lowercase)).

:- end_tests(readln).

:- begin_tests(oset).

test(power, P == [[], [a], [a, b], [a, b, c], [a, c], [b], [b, c], [c]]) :- oset_power([a, b, c], P).
test(pairs, [U, I, D] == [[a, b, c], [b], [a]]) :-
    oset_union([a, b], [b, c], U), oset_int([a, b], [b, c], I), oset_diff([a, b], [b, c], D).
test(many, U-I == [a, b, c]-[b]) :- oset_dunion([[a, b], [b, c]], U), oset_dint([[a, b], [b, c]], I).
test(elements, S == [b]) :- oset_addel([a], b, T), oset_delel(T, a, S), oset_is(S).

:- end_tests(oset).

:- begin_tests(portray_text, [setup(portray_text(true)), cleanup(portray_text(false))]).

test(printed, [forall(member(Term-Text,
        [ `hello`-"`hello`", `ab`-"[97,98]", [1, 2, 3]-"[1,2,3]", f(`a\nb`)-"f(`a\\nb`)",
          `aaaaaaaaaabbbbbbbbbbccccccccccddddddddddeeeeeeeeee`-"`aaaaaaaaaabbbbbbbbbbccccc...eeeee`"
        ])), true(S == Text)]) :-
    format(string(S), "~p", [Term]).
test(not_written, S == "[97,98,99]") :- format(string(S), "~q", [`abc`]).
test(not_listed, S == "f([97, 98, 99]).\n") :- with_output_to(string(S), portray_clause(f(`abc`))).

:- end_tests(portray_text).

:- begin_tests(intercept).

test(goes_on, S == "a,b") :-
    with_output_to(string(S), intercept(( send_signal(a), write(','), send_signal(b) ), X, write(X))).
test(nearest_that_accepts, S == "outer") :-
    with_output_to(string(S), intercept(intercept(send_signal(a), b, write(inner)), a, write(outer))).
test(answers_the_sender, X == 1) :- intercept(send_signal(ask(X)), ask(Y), Y = 1).
test(all, L == [2]) :- once(intercept_all(X, ( send_signal(1), fail ; send_signal(2) ), X, L)).
test(all_ever, L == [1, 2]) :- nb_intercept_all(X, ( send_signal(1), fail ; send_signal(2) ), X, L).
test(unheard, error(unintercepted_signal(a))) :- intercept(true, _, true), send_signal(a).
test(silent) :- send_silent_signal(a).

:- end_tests(intercept).

:- begin_tests(broadcast).

test(broadcast, [cleanup(unlisten(me)), true(S == " 21")]) :-
    listen(me, event(X), write(X)),
    listen(me, event(X), ( Y is X + 1, format(" ~w", [Y]) )),
    with_output_to(string(S), broadcast(event(1))).
test(request, [cleanup(unlisten(me)), all(X == [a, b])]) :-
    listen(me, ask(Y), member(Y, [a, b])),
    broadcast_request(ask(X)).
test(unlisten, fail) :- listen(me, gone, true), unlisten(me, gone), listening(me, gone, _).

:- end_tests(broadcast).

:- begin_tests(lazy_lists).

count(N, M, N) :- M is N + 1, flag(computed, C, C + 1).

test(endless, [A, B] == [1, 2]) :- lazy_list(count, 1, L), L = [A, B|_].
test(computed_once, After == 2) :-
    flag(computed, _, 0), lazy_list(count, 1, L),
    \+ L = [_, x|_], L = [_, _|_], flag(computed, After, After).
test(lines, L == ["a", "b", "c"]) :-
    open_string("a\nb\nc\n", In), lazy_list(lazy_read_lines(In, [chunk(2)]), L),
    lazy_list_materialize(L).
test(terms, N == 2) :-
    open_string("a. b.", In), lazy_list(lazy_read_terms(In, []), L), lazy_list_length(L, N).
test(codes, L == `abc`) :-
    open_string("abc", In), lazy_list(lazy_get_codes(In, 2), L), lazy_list_materialize(L).

:- end_tests(lazy_lists).

:- begin_tests(thread).

test(maplist, L == [1, 2]) :- concurrent_maplist([X, Y]>>member(Y, [X, b]), [1, 2], L).
test(maplist, fail) :- concurrent_maplist(atom, [a, 1]).
test(concurrent, all(X-Y == [1-2])) :- concurrent(2, [member(X, [1, 2]), Y = 2], []).
test(forall, fail) :- concurrent_forall(member(X, [1, a]), integer(X)).
test(and, set(Y == [2, 3])) :- concurrent_and(member(X, [1, 2]), succ(X, Y)).
test(first, X == 1) :- first_solution(X, [member(X, [1, 2])], []).
test(first, X == 2) :- first_solution(X, [fail, X = 2], [on_fail(continue)]).
test(first, throws(oops)) :- first_solution(_, [throw(oops)], []).

:- end_tests(thread).

:- begin_tests(digests).

test(algorithms, [forall(member(Name-Start,
        [ md5-'900150983cd24fb0', sha1-a9993e364706816a, sha224-'23097d223405d822',
          sha256-ba7816bf8f01cfea, sha384-cb00753f45a35e8b, sha512-ddaf35a193617aba
        ])), true(Found == Start)]) :-
    crypto_data_hash(abc, Hash, [algorithm(Name)]),
    sub_atom(Hash, 0, 16, _, Found).
test(default, Name == sha256) :- crypto_data_hash(abc, _, [algorithm(Name)]).
test(sha_hash, Hex == a9993e364706816aba3e25717850c26c9cd0d89d) :-
    sha_hash("abc", Bytes, []), hash_atom(Bytes, Hex).
test(hex_bytes, Hex-Bytes == '01ff'-[10, 255]) :- hex_bytes(Hex, [1, 255]), hex_bytes("0aFF", Bytes).
test(hex_bytes, error(domain_error(hex_encoding, abc))) :- hex_bytes(abc, _).

:- end_tests(digests).
