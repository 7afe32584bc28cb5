:- use_module(library(prolog_code)).

:- begin_tests(prolog_code).

test(comma_list, L == [a, b, c]) :- comma_list(((a, b), c), L).
test(comma_list, G == (a, b, c)) :- comma_list(G, [a, b, c]).
test(comma_list, fail) :- comma_list(_, []).
test(comma_list, all([G, L] =@= [[V1, [V1]], [(V2, V3), [V2, V3]], [(V4, V5, V6), [V4, V5, V6]], [(V7, V8, V9, V10), [V7, V8, V9, V10]]])) :-
    limit(4, comma_list(G, L)).

test(semicolon_list, L == [a, (b, c)]) :- semicolon_list((a ; b, c), L).

test(mkconj, G == a) :- mkconj(true, a, G).
test(mkconj, G == (a, b, c, d)) :- mkconj((a, b), (c, d), G).

test(mkdisj, G == a) :- mkdisj(fail, a, G).
test(mkdisj, G == (a;b;c)) :- mkdisj((a ; b), c, G).

test(pi_head, H =@= m:a(_, _, _)) :- pi_head(m:a//1, H).
test(pi_head, H =@= a(_)) :- pi_head(a/1, H).
test(pi_head, P == m:a/1) :- pi_head(P, m:a(1)).
test(pi_head, error(type_error(predicate_indicator, a))) :- pi_head(a, _).
test(pi_head, error(instantiation_error)) :- pi_head(_, _).

test(head_name_arity, H == a) :- head_name_arity(H, a, 0).
test(head_name_arity, [Name, Arity] == [a, 0]) :- head_name_arity(a(), Name, Arity).
test(head_name_arity, error(type_error(atom, 1))) :- head_name_arity(_, 1, 0).

test(most_general_goal, G =@= m:a(_)) :- most_general_goal(m:a(1), G).

test(extend_goal, G == m:a(1, b)) :- once(extend_goal(m:a(1), [b], G)).
test(extend_goal, [X, G] =@= [V1, call(V1, b)]) :- extend_goal(X, [b], G).

test(is_control_goal) :- is_control_goal((a -> b)).
test(is_control_goal, fail) :- is_control_goal(call(a)).

test(is_predicate_indicator) :- is_predicate_indicator(m:a//1).
test(is_predicate_indicator, fail) :- is_predicate_indicator(a/_).

test(body_term_calls, all(G == [(a, \+b), a, \+b, b])) :- body_term_calls(user:(a, \+ b), G).
test(body_term_calls, all(G =@= [findall(x, a, _), a])) :-
    body_term_calls(user:findall(x, a, _), G).
test(body_term_calls, all(G =@= [call(a, 1), a(_)])) :- body_term_calls(user:call(a, 1), G).

test(predicate_label, X == 'a/1') :- predicate_label(user:a/1, X).
test(predicate_label, X == 'm:a/1') :- predicate_label(m:a/1, X).

test(predicate_sort_key, X == a) :- predicate_sort_key(m:a/1, X).

:- end_tests(prolog_code).
