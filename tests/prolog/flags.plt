:- begin_tests(flags).

with_flag(Name, Value, Goal) :-
    current_prolog_flag(Name, Old),
    setup_call_cleanup(set_prolog_flag(Name, Value), once(Goal), set_prolog_flag(Name, Old)).

test(bounded, Value == false) :- current_prolog_flag(bounded, Value).
test(absent, fail) :- current_prolog_flag(no_such_flag, _).
test(enumerated, nondet) :- current_prolog_flag(Name, toward_zero), Name == integer_rounding_function.
test(made_by_setting, Value == 3) :-
    set_prolog_flag(flags_counter, 3),
    current_prolog_flag(flags_counter, Value).
test(keeps_its_type, error(type_error(integer, a))) :-
    set_prolog_flag(flags_typed, 3),
    set_prolog_flag(flags_typed, a).
test(term, Value == f([x])) :-
    create_prolog_flag(flags_term, f([x]), []),
    current_prolog_flag(flags_term, Value).
test(keep, Value == old) :-
    create_prolog_flag(flags_kept, old, []),
    create_prolog_flag(flags_kept, new, [keep(true)]),
    current_prolog_flag(flags_kept, Value).
test(read_only, error(permission_error(modify, flag, flags_fixed))) :-
    create_prolog_flag(flags_fixed, a, [access(read_only)]),
    set_prolog_flag(flags_fixed, b).
test(on_means_true, Value == true) :-
    create_prolog_flag(flags_switch, false, []),
    set_prolog_flag(flags_switch, on),
    current_prolog_flag(flags_switch, Value).

test(double_quotes, Term == [a, b]) :- with_flag(double_quotes, chars, term_to_atom(Term, '"ab"')).
test(occurs_check, fail) :- Goal = (X = f(X)), with_flag(occurs_check, true, Goal).
test(prefer_rationals, X == 1r3) :- Goal = (X is 1/3), with_flag(prefer_rationals, true, Goal).
test(unknown_is_per_module, error(existence_error(procedure, flags_strict:absent/0))) :-
    set_prolog_flag(flags_lax:unknown, fail),
    \+ call(flags_lax:absent),
    call(flags_strict:absent).

test(no_gc_until_asked, Counts == [0, 1]) :-
    with_flag(gc_stress, false, with_flag(gc, false, collections([litter, garbage_collect], Counts))).
test(gc_again, true(Count > 0)) :-
    with_flag(gc, false, litter),
    collections([litter], [Count]).
test(no_gc_until_the_stacks_are_full, true(Count > 0)) :-
    with_flag(stack_limit, 8000000, with_flag(gc, false, collections([litter], [Count]))).

collections([], []).
collections([Goal|Goals], [Count|Counts]) :-
    statistics(collections, Before),
    call(Goal),
    statistics(collections, After),
    Count is After - Before,
    collections(Goals, Counts).

litter :- litter(40).

litter(0) :- !.
litter(N) :- functor(_, f, 50000), M is N - 1, litter(M).

refused(_, x, instantiation_error).
refused(debug, _, instantiation_error).
refused(1, x, type_error(atom, 1)).
refused(bounded, true, permission_error(modify, flag, bounded)).
refused(unknown, x, domain_error(unknown, x)).
refused(double_quotes, x, domain_error(double_quotes, x)).
refused(debug, x, type_error(bool, x)).
refused(stack_limit, x, type_error(integer, x)).

test(refused, [forall(refused(Name, Value, Error)), error(Error)]) :- set_prolog_flag(Name, Value).

:- end_tests(flags).
