:- begin_tests(database).

:- dynamic fact/1, edge/2, cell/3.

fill(Terms) :- retractall(fact(_)), forall(member(Term, Terms), assertz(fact(Term))).

static(1).

test(order, [setup(fill([b])), all(X == [a, b, c])]) :- asserta(fact(a)), assertz(fact(c)), fact(X).
test(a_call_does_not_see_later_clauses, [setup(fill([1, 2])), all(X == [1, 2])]) :-
    fact(X), Y is X + 2, assertz(fact(Y)).
test(a_call_still_sees_retracted_clauses, [setup(fill([1, 2, 3])), all(X == [1, 2, 3])]) :-
    fact(X), retractall(fact(_)).
test(flat_facts_respect_aliasing, all(X == [1, 3])) :-
    retractall(edge(_, _)), forall(member(A-B, [1-1, 2-1, 3-3, 3-4]), assertz(edge(A, B))), edge(X, X).
test(flat_facts_mix_with_others, [setup(fill([a, f(b), 1.5, c])), all(X == [a, f(b), 1.5, c])]) :- fact(X).
test(retract_goes_on, [setup(fill([1, 2])), Left == []]) :-
    forall(retract(fact(_)), true), findall(X, fact(X), Left).
test(retract_matches_the_body, [setup(fill([])), Body == (1 > 0)]) :-
    assertz((fact(X) :- X > 0)), \+ retract(fact(_)), retract((fact(1) :- Body)).
test(a_variable_goal_is_stored_as_a_call, [setup(fill([])), Body == (call(a), true)]) :-
    assertz((fact(X) :- X, true)), clause(fact(a), Body).
test(a_bar_is_stored_as_a_semicolon, [setup(fill([])), Body == (a ; b)]) :-
    assertz((fact(1) :- a | b)), clause(fact(1), Body).
test(a_running_rule_may_be_retracted, [setup(fill([])), X == done]) :-
    assertz((fact(Y) :- retractall(fact(_)), garbage_collect_atoms, Y = done)), fact(X).
test(cut_in_a_dynamic_rule, [setup(fill([])), all(X == [1])]) :-
    assertz((fact(Y) :- member(Y, [1, 2]), !)), assertz(fact(3)), fact(X).
test(references, [setup(fill([a])), all(X == [a])]) :-
    assertz(fact(b), Reference), clause(Head, true, Reference), Head == fact(b), erase(Reference), fact(X).
test(assert_checks_the_body, error(type_error(callable, _))) :- Body = (a, 1), assertz((fact(1) :- Body)).
test(static_code_is_protected, error(permission_error(modify, static_procedure, _))) :- assertz(static(2)).
test(built_ins_are_protected, error(permission_error(modify, static_procedure, atom/1))) :- retract(atom(_)).
test(static_code_can_be_read, X == 1) :- clause(static(X), true).

grid :-
    retractall(cell(_, _, _)),
    forall(( between(1, 20, X), between(1, 20, Y) ), ( Z is X * 100 + Y, assertz(cell(X, at(Y, X), Z)) )).

test(index_on_a_later_argument, [setup(grid), X == 7]) :- cell(X, _, 712).
test(index_on_several_arguments, [setup(grid), all(Z == [712])]) :- cell(7, at(12, _), Z).
test(index_inside_an_argument, [setup(grid), all(Z == [712])]) :- cell(_, at(12, 7), Z).
test(index_keeps_the_order_of_open_clauses, [setup(grid), all(Z == [first, 712, last])]) :-
    cell(7, at(12, 7), _), asserta(cell(_, _, first)), assertz(cell(7, _, last)), cell(7, at(12, 7), Z).
test(index_on_the_start_of_a_term, all(N == [7, open])) :-
    retractall(edge(_, _)),
    forall(between(1, 20, I), assertz(edge(f(g(I, [I])), I))),
    assertz(edge(f(_), open)),
    edge(f(g(7, _)), N).
test(index_on_boxed_values, all(X == [f, s, b])) :-
    retractall(edge(_, _)),
    Big is 10 ** 30,
    forall(between(1, 20, N), ( Float is N / 4.0, assertz(edge(Float, N)) )),
    assertz(edge(0.1, f)), assertz(edge("text", s)), assertz(edge(Big, b)),
    member(Key, [0.1, "text", Big]), edge(Key, X).

test(recorded, all(X == [a, b])) :- recordz(key(1), b), recorda(key(2), a), recorded(key(_), X).
test(recorded_is_erased, fail) :- recordz(other, x, Reference), erase(Reference), recorded(other, _).
test(flag_counts, N == 2) :- flag(tally, _, 1), flag(tally, Old, Old + 1), flag(tally, N, N).
test(nb_setval_survives_backtracking, X == f(1)) :- ( nb_setval(v, f(1)), fail ; nb_getval(v, X) ).
test(b_setval_is_undone, X == 1) :- b_setval(v, 1), ( b_setval(v, 2), fail ; b_getval(v, X) ).
test(unset_variable, error(existence_error(variable, never_set))) :- nb_getval(never_set, _).
test(setarg_is_undone, T == f(a)) :- T = f(A), A = a, ( setarg(1, T, b), fail ; true ).
test(nb_setarg_survives, T == f([3, 2, 1])) :-
    duplicate_term(f([]), T),
    forall(between(1, 3, N), ( arg(1, T, Old), nb_setarg(1, T, [N|Old]) )).

:- end_tests(database).
