:- begin_tests(rules).

:- dynamic((plain/1, copied/1)).
plain(X) :- X > 0.
plain(2).

sign_of(X, S), X < 0 => S = minus.
sign_of(0, S) => S = zero.

test(plain, Rules =@= [(plain(X) :- X > 0), plain(2)]) :- findall(R, rule(plain(_), R), Rules).
test(head_selects, Rules =@= [(plain(X) :- X > 0)]) :- findall(R, rule(plain(3), R), Rules).
test(single_sided, Rules =@= [(sign_of(X, S), X < 0 => S = minus), (sign_of(0, T) => T = zero)]) :-
    findall(R, rule(sign_of(_, _), R), Rules).
test(undefined, fail) :- rule(no_such_predicate, _).
test(unbound, error(instantiation_error)) :- rule(_, _).
test(copy, all(X == [2])) :- copy_predicate_clauses(plain/1, copied/1), clause(copied(X), true).

:- end_tests(rules).

:- begin_tests(choices).

solve(!, Choice) :- !, prolog_cut_to(Choice).
solve((A, B), Choice) :- !, solve(A, Choice), solve(B, Choice).
solve(Goal, _) :- call(Goal).

test(cut_to, all(X-Y == [1-a, 1-b, 2-a, 2-b])) :-
    member(X, [1, 2]),
    prolog_current_choice(Choice),
    solve((member(_, [p, q]), !, member(Y, [a, b])), Choice).
test(catcher, Why == exit) :- call_cleanup(true, Reason, nb_setval(why, Reason)), nb_getval(why, Why).

:- end_tests(choices).

:- begin_tests(tries).

test(variants, V == 1) :- trie_new(T), trie_insert(T, f(X, X), 1), trie_lookup(T, f(Y, Y), V).
test(not_instances, fail) :- trie_new(T), trie_insert(T, f(_), 1), trie_lookup(T, f(a), _).
test(again, fail) :- trie_new(T), trie_insert(T, a), trie_insert(T, a).
test(other_value, error(permission_error(modify, trie_key, a))) :-
    trie_new(T), trie_insert(T, a, 1), trie_insert(T, a, 2).
test(changes, set(K-V == [a-3, c-4])) :-
    trie_new(T),
    forall(member(Key-Value, [a-1, b-2, a-3, c-4]), trie_update(T, Key, Value)),
    trie_delete(T, b, 2),
    trie_property(T, value_count(2)),
    trie_gen(T, K, V).
test(separate, fail) :- trie_new(T), trie_new(U), trie_insert(T, a), trie_gen(U, _).
test(destroyed, fail) :- trie_new(T), trie_destroy(T), is_trie(T).

:- end_tests(tries).

:- begin_tests(one_thread).

test(self, T == main) :- thread_self(T), is_thread(T).
test(recursive_lock, error(permission_error(unlock, mutex, _))) :-
    mutex_create(M), mutex_lock(M), mutex_trylock(M), mutex_unlock(M), mutex_unlock(M),
    mutex_unlock(M).
test(named_twice, error(permission_error(create, mutex, m))) :- mutex_create(m), mutex_create(m).
test(destroyed, error(existence_error(mutex, n))) :-
    mutex_create(_, [alias(n)]), mutex_destroy(n), mutex_unlock(n).

:- end_tests(one_thread).

:- begin_tests(odds_and_ends).

test(debug_flag, On-Off == true-false) :-
    debug, current_prolog_flag(debug, On), nodebug, current_prolog_flag(debug, Off).
test(tracing, fail) :- notrace, tracing.
test(general, all(N == [1, 2, 3])) :-
    nth1(N, [a, f(_, _), [_, _], f(X, X), f(a), 1, _], Term), is_most_general_term(Term).
test(bytes, B-C-S == [195, 169]-[0, 97]-"é") :-
    string_bytes("é", B, utf8), string_bytes("a", C, utf16be), string_bytes(S, B, utf8).
test(numbered_file, F == '1.txt') :- file_name_extension(1, txt, F).
test(last_line_break, S == "> a\n") :-
    with_output_to(string(S), ( current_output(Out), print_message_lines(Out, '> ', [a, nl]) )).
test(translated, S == "a b\n") :-
    phrase(prolog:translate_message(format("a ~w", [b])), Lines),
    with_output_to(string(S), ( current_output(Out), print_message_lines(Out, '', Lines) )).
test(function_as_context, Where == (/)/2) :- catch(_ is 1 / 0, error(_, context(Where, _)), true).

:- end_tests(odds_and_ends).
