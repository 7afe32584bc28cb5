:- begin_tests(inspection).

test(functor_builds, T =@= f(_, _)) :- functor(T, f, 2).
test(functor_of_a_number, [N, A] == [1.5, 0]) :- functor(1.5, N, A).
test(functor_needs_an_atom, error(type_error(atom, 1))) :- functor(_, 1, 1).
test(functor_tells_no_arguments_apart, T == f()) :- functor(T, f, 0, compound).
test(arg_enumerates, all(N-X == [1-a, 2-b])) :- arg(N, f(a, b), X).
test(arg_enumerates_before_what_follows, all(N == [2])) :- arg(N, f(a, b), X), X = b.
test(arg_out_of_range, fail) :- arg(3, f(a, b), _).
test(univ, [L, T] == [[f, a], g(b)]) :- f(a) =.. L, T =.. [g, b].
test(univ_needs_a_name, error(domain_error(non_empty_list, []))) :- _ =.. [].
test(copy_keeps_sharing, C =@= f(A, A, _)) :- copy_term(f(X, X, _), C).
test(copy_of_some_variables) :- copy_term([X], f(X, Y), [Z], C), C == f(Z, Y), Z \== X.
test(term_variables, Vs == [X, Y]) :- term_variables(f(X, g(Y, X)), Vs).
test(term_singletons, Vs == [Y]) :- term_singletons(f(X, g(Y, X)), Vs).
test(numbervars, [T, End] == [f('$VAR'(3), '$VAR'(4), '$VAR'(3)), 5]) :- T = f(X, _, X), numbervars(T, 3, End).
test(hash_goes_by_value) :- term_hash(f("a", 1.0), A), term_hash(f("a", 1.0), B), A == B.

test(variant) :- f(X, Y, X) =@= f(Y, X, Y).
test(not_variant, fail) :- f(X, _, X) =@= f(Y, Y, _).
test(subsumes) :- subsumes_term(f(_, _), f(X, X)), \+ subsumes_term(f(Y, Y), f(_, _)), \+ subsumes_term(Z, f(Z)).
test(standard_order, Sorted == [V, 0.5, 1.0, 1, "s", a, z(1), a(1, 2)]) :-
    msort([a(1, 2), "s", z(1), a, 1, 1.0, 0.5, V], Sorted).
test(big_integers_compare_exactly, Order == (>)) :- Big is 2 ** 80 + 1, Float is 2.0 ** 80, compare(Order, Big, Float).
test(sort_drops_duplicates, L == [1, 2, a]) :- sort([a, 2, 1, 2, a], L).
test(keysort_is_stable, L == [a-2, a-1, b-3, b-0]) :- keysort([b-3, a-2, b-0, a-1], L).
test(sort_down_by_a_key, L == [f(2, a), f(2, c), f(1, b)]) :- sort(1, @>=, [f(2, a), f(1, b), f(2, c)], L).
test(sort_keeps_the_first_tie, L == [f(1, b), f(2, a)]) :- sort(1, @<, [f(2, a), f(1, b), f(2, c)], L).
test(sort_needs_the_argument, error(existence_error(argument, 2, f(a)))) :- sort(2, @<, [f(a), f(b)], _).
test(sort_agrees_with_predsort) :-
    findall(k(K), ( between(1, 300, N), K is N * N mod 101 ), L),
    sort(L, Sorted), predsort(compare, L, Sorted).

test(length_of_a_partial_list, L =@= [a, _]) :- L = [a|_], length(L, 2).
test(length_enumerates, all(N == [0, 1, 2])) :- length(_, N), ( N == 2 -> ! ; true ).
test(length_of_no_list, error(type_error(list, [a|b]))) :- length([a|b], _).
test(memberchk_undoes_a_near_miss, X == 2) :- memberchk(f(X, b), [f(1, a), f(2, b)]).
test(memberchk_extends_a_partial_list, L =@= [a, b|_]) :- L = [a|_], memberchk(b, L).

with_occurs_check(Mode, Goal) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, Mode), once(Goal), set_prolog_flag(occurs_check, false)).

:- dynamic stored/2.
stored(X, f(X)).
wraps(X, f(X)).
conses(X, [X|_]).
aliases(X, X).
passes_on :- wraps(X, Y), aliases(X, Y).

cycle(X = f(X)).
cycle(wraps(X, X)).
cycle(conses(X, X)).
cycle(stored(X, X)).
cycle(clause(stored(X, X), true)).
cycle(passes_on).
cycle(X =.. [f, X]).
cycle(msort([X], X)).
cycle(arg(1, f(g(X)), X)).
cycle(memberchk(X, [f(X)])).
cycle(findall(Y, member(Y, [a]), X, X)).

test(cycles_are_made_by_default, forall(cycle(Goal))) :- with_occurs_check(false, Goal).
test(the_flag_governs_every_unification, [forall(cycle(Goal)), fail]) :- with_occurs_check(true, Goal).
test(the_flag_can_raise, [forall(cycle(Goal)), error(occurs_check(_, _))]) :- with_occurs_check(error, Goal).
test(the_predicate_always_checks, fail) :- unify_with_occurs_check(f(X, Y), f(Y, g(X))).
test(ground_until_backtracking, fail) :-
    numlist(1, 100, Numbers), append(Numbers, [X], Long),
    with_occurs_check(true, ( ( X = 0, arg(1, f(_), Long), fail ; true ), arg(1, f(X), Long) )).

:- end_tests(inspection).
