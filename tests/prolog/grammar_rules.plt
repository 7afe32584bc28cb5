:- begin_tests(grammar_rules).

greeting --> [hello], name.
name --> [world].
name --> "you".

digits([D|Ds]) --> [D], { integer(D) }, !, digits(Ds).
digits([]) --> [].

peek(X), [X] --> [X].
either(X) --> ( [a] -> { X = first } ; [b] | { X = none } ).
not_a --> \+ [a], [_].
twice(Grammar) --> Grammar, Grammar.
through(X) --> call(peek, X).
terminals(List) --> List.

test(terminals, nondet) :- phrase(greeting, [hello, world]).
test(string_literal, L == [hello, 0'y, 0'o, 0'u]) :- findall(L0, phrase(greeting, L0), [_, L]).
test(cut, Ds-Rest == [1, 2]-[a]) :- phrase(digits(Ds), [1, 2, a], Rest).
test(push_back, X-Rest == a-[a, b]) :- phrase(peek(X), [a, b], Rest).
test(if_then_else, all(X == [first])) :- phrase(either(X), [a]).
test(bar, X == none) :- phrase(either(X), []).
test(negation, fail) :- phrase(not_a, [a]).
test(negation_consumes_nothing) :- phrase(not_a, [b]).
test(variable_body, L == [x, y, x, y]) :- phrase(twice([x, y]), L).
test(call, X == a) :- phrase(through(X), [a], _).
test(list_at_run_time, Rest == [c]) :- phrase(terminals([a, b]), [a, b, c], Rest).
test(control_in_phrase, all(L == [[a, c], [b, c]])) :- phrase((([a] ; [b]), [c]), L).
test(cut_is_local_to_phrase, all(X == [1, 2])) :- member(X, [1, 2]), phrase(!, []).
test(any_state, State == done) :- call_dcg([], done, State).

test(unbound_body, error(instantiation_error)) :- phrase(_, []).
test(number_as_body, error(type_error(callable, 1))) :- Body = ([a], 1), phrase(Body, [b]).
test(input_not_a_list, error(type_error(list, a))) :- phrase([], a).
test(rest_not_a_list, error(type_error(list, a))) :- phrase([], [], a).

translation((a --> b, c), (a(A, C) :- b(A, B), c(B, C))).
translation((a --> []), (a(A, B) :- A = B)).
translation((a --> [x], b), (a(A, C) :- A = [x|B], b(B, C))).
translation((a --> {x}), (a(A, B) :- x, B = A)).
translation((a --> !), (a(A, B) :- !, B = A)).
translation((a, [x] --> b), (a(A, C) :- b(A, B), C = [x|B])).
translation((m:a --> n:b), (m:a(A, B) :- n:b(A, B))).
translation((a --> m:(b, c)), (a(A, C) :- m:b(A, B), m:c(B, C))).

test(translation, [forall(translation(Rule, Expected)), Clause =@= Expected]) :-
    dcg_translate_rule(Rule, Clause).
test(unbound_head, error(instantiation_error)) :- dcg_translate_rule((_ --> a), _).
test(list_as_head, error(permission_error(define, dcg_nonterminal, [a]))) :-
    dcg_translate_rule(([a] --> b), _).

:- end_tests(grammar_rules).
