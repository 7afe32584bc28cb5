% Running out of memory or time raises an error, after which the machine works as before.

case(runaway_recursion) :- exhausts(recurse(0)).
case(runaway_term) :- exhausts(grow([])).
case(runaway_choice_points) :- exhausts(branch).
case(endless_findall) :- exhausts(findall(N, between(1, inf, N), _)).
case(endless_catch) :- exhausts(catching).
case(every_cleanup_of_a_runaway_recursion_runs) :-
    exhausts(cleaning),
    flag(open, 0, 0).
case(runaway_recursion_that_rethrows) :- exhausts(rethrowing).
case(time_limit_in_disjunctions) :-
    nested(50, X-(( true ; true ), X), fail, Body),
    assertz((choices :- Body)),
    raises(call_with_time_limit(0.05, choices), time_limit_exceeded).
case(runaway_string) :- exhausts(double("text")).
case(runaway_atom) :-
    set_prolog_flag(stack_limit, 100000000),
    raises(double_atom(a), error(resource_error(_), _)),
    peak_below(220).
case(runaway_copies) :- exhausts(copies(_)).
case(huge_list) :- exhausts(length(_, 100000000000)).
case(huge_term) :- exhausts(functor(_, f, 100000000)).
case(huge_power) :- exhausts(_ is 7 ** (10 ** 12)).
case(huge_shift) :- exhausts(_ is 1 << (10 ** 12)).
case(the_default_limit) :-
    raises(recurse(0), error(resource_error(_), _)),
    peak_below(2200).
case(time_limit_in_loops) :-
    forall(member(Goal, [(repeat, fail), (between(1, inf, _), fail), spin, sleep(1000)]),
           raises(call_with_time_limit(0.05, Goal), time_limit_exceeded)).
case(time_limit_in_a_power) :-
    raises(call_with_time_limit(0.05, _ is 7 ** (10 ** 9)), time_limit_exceeded).
case(table_space) :-
    set_prolog_flag(table_space, 1000000),
    raises(natural(_), error(resource_error(table_space), _)),
    \+ current_table(natural(_), _),
    peak_below(64).

exhausts(Goal) :-
    set_prolog_flag(stack_limit, 100000000),
    forall(between(1, 2, _), raises(Goal, error(resource_error(_), _))),
    peak_below(220),
    resident_below(50),
    numlist(1, 1000000, List),
    sum_list(List, 500000500000).

recurse(N) :- M is N + 1, recurse(M), write(N).

grow(List) :- grow([List|List]).

branch :- ( branch ; true ).

catching :- catch(catching, other, true).

double(Text) :- string_concat(Text, Text, Twice), double(Twice).

double_atom(Atom) :- atom_concat(Atom, Atom, Twice), double_atom(Twice).

copies(Term) :- copy_term(Term, Copy), copies(Term-Copy).

cleaning :- setup_call_cleanup(flag(open, N, N + 1), cleaning, flag(open, M, M - 1)).

rethrowing :- catch(rethrowing, Ball, throw(Ball)).

spin :- spin.

:- table natural/1.
natural(0).
natural(M) :- natural(N), M is N + 1.
