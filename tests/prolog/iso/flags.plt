:- begin_tests(iso_flags).

defined_here(1).

first_value(bounded, false).
first_value(debug, off).
first_value(unknown, error).
first_value(double_quotes, codes).
first_value(max_arity, 134217727).

test(first_value, [forall(first_value(Name, Expected)), Value == Expected]) :-
    current_prolog_flag(Name, Value).
test(debug_on, Value == on) :-
    set_prolog_flag(debug, on),
    current_prolog_flag(debug, Value),
    set_prolog_flag(debug, off).
test(asking_for_no_flag, error(domain_error(prolog_flag, colour))) :- current_prolog_flag(colour, _).

refused(colour, red, domain_error(prolog_flag, colour)).
refused(debug, true, domain_error(flag_value, debug+true)).
refused(unknown, 1, domain_error(flag_value, unknown+1)).
refused(double_quotes, string, domain_error(flag_value, double_quotes+string)).
refused(max_integer, 1, permission_error(modify, flag, max_integer)).

test(refused, [forall(refused(Name, Value, Error)), error(Error)]) :- set_prolog_flag(Name, Value).

test(own_predicate_is_current, Arity == 1) :- current_predicate(defined_here/Arity).
test(built_in_is_not_current, fail) :- current_predicate(write/_).
test(library_is_not_current, fail) :- append([], [], _), current_predicate(append/3).
test(static_stays_static, error(permission_error(modify, static_procedure, _))) :-
    dynamic(defined_here/1).

:- end_tests(iso_flags).
