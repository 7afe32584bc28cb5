:- use_module(library(time)).

:- begin_tests(control).

three(1).
three(2).
three(3).

%   Notes are kept through backtracking and exceptions.
note(Event) :- nb_getval(notes, Notes), nb_setval(notes, [Event|Notes]).

notes(Goal, Notes) :-
    nb_setval(notes, []),
    catch(ignore(Goal), Ball, note(caught(Ball))),
    nb_getval(notes, Reversed),
    reverse(Reversed, Notes).

test(cut_in_a_disjunction, all(X == [1])) :- ( three(X), ! ; X = 4 ).
test(cut_is_local_to_call, all(X == [1, 4])) :- ( call((three(X), !)) ; X = 4 ).
test(cut_is_local_to_a_condition, all(X == [none])) :- ( three(X), !, X > 1 -> true ; X = none ).
test(cut_is_local_to_findall, Xs == [1]) :- findall(X, (three(X), !), Xs).
test(variable_goal_is_opaque, all(X == [1, 2, 3])) :- Cut = !, three(X), Cut.
test(soft_cut_keeps_solutions, all(X == [1, 2, 3])) :- ( three(X) *-> true ; X = none ).
test(soft_cut_else, all(X == [none])) :- ( fail *-> X = some ; X = none ).
test(bar_is_a_disjunction, all(X == [1, 2])) :- Goal = ( X = 1 | X = 2 ), call(Goal).
test(long_body_is_interpreted_alike, all(X == [1])) :-
    findall(true, between(1, 200, _), Padding), comma_list(Goal, [three(X), (fail *-> true ; !)|Padding]), call(Goal).
test(one_shape_serves_many_goals, Ys == [3, 4.0]) :-
    findall(Y, ( member(X, [2, 1 + 2.0]), Goal = ( true, Y is X + 1 ), call(Goal) ), Ys).
test(body_is_checked_first, error(type_error(callable, (fail, 1)))) :- Goal = (fail, 1), call(Goal).
test(call_builds_a_control_construct, all(X == [a])) :- call(;, (true -> X = a), X = b).
test(call_adds_arguments, X == [a, b]) :- call(call(append, [a]), [b], X).
test(call_of_a_variable, error(instantiation_error)) :- call(_, a).
test(unknown_procedure, error(existence_error(procedure, _))) :- Goal = no_such_thing(1), call(Goal).

test(catch_undoes_bindings, [X, Y] =@= [_, 1]) :- catch(( X = 1, throw(got(X)) ), got(Y), true).
test(catch_is_transparent, all(X == [1, 2, 3])) :- catch(three(X), _, true).
test(catch_that_has_exited_is_inactive, throws(late)) :- catch(three(_), _, true), throw(late).
test(catch_is_active_again_on_redo, all(X == [1, again])) :-
    catch(( X = 1 ; throw(again) ), X, true).
test(catcher_that_differs_passes_it_on, X == outer) :-
    catch(catch(throw(b), a, X = inner), b, X = outer).
test(exception_leaves_no_findall_open, Xs == [1, 2, 3]) :-
    findall(X, ( three(X), catch(findall(Y, ( three(Y), throw(out) ), _), out, true) ), Xs).

test(cleanup_on_exit, Notes == [exit, after]) :-
    notes(( setup_call_catcher_cleanup(true, true, Why, note(Why)), note(after) ), Notes).
test(cleanup_on_failure, Notes == [fail]) :-
    notes(setup_call_catcher_cleanup(true, fail, Why, note(Why)), Notes).
test(cleanup_on_cut, Notes == [before, !, after]) :-
    notes(( once(( setup_call_catcher_cleanup(true, three(_), Why, note(Why)), note(before) )), note(after) ), Notes).
test(cleanup_on_exception, Notes == [exception(oops), caught(oops)]) :-
    notes(setup_call_catcher_cleanup(true, throw(oops), Why, note(Why)), Notes).
test(cleanup_on_a_later_exception, Notes == [cleaned, caught(oops)]) :-
    notes(( call_cleanup(three(_), note(cleaned)), throw(oops) ), Notes).
test(cleanup_after_the_last_answer, Notes == [1, 2, cleaned, 3]) :-
    notes(( call_cleanup(three(X), note(cleaned)), note(X), fail ), Notes).
test(cleanups_run_innermost_first, Notes == [inner, outer]) :-
    notes(call_cleanup(call_cleanup(three(_), note(inner)), note(outer)), Notes).
test(cleanup_sees_bindings_after_a_collection, Notes == [1]) :-
    notes(call_cleanup(( X = 1, garbage_collect ), note(X)), Notes).
test(no_cleanup_if_setup_fails, Notes == []) :-
    notes(setup_call_cleanup(fail, true, note(cleaned)), Notes).
test(first_exception_outranks_the_cleanups, throws(first)) :- call_cleanup(throw(first), throw(second)).
test(cleanup_on_a_time_limit, Notes == [cleaned, caught(time_limit_exceeded)]) :-
    notes(call_with_time_limit(0.2, call_cleanup(( repeat, fail ), note(cleaned))), Notes).

test(between, all(X == [1, 2, 3])) :- between(1, 3, X).
test(between_is_det_at_the_end, X == 3) :- between(1, 3, X), X > 2.
test(between_past_small_integers, all(D == [0, 1, 2])) :-
    Low is 2 ** 60 - 1, High is Low + 2, between(Low, High, X), D is X - Low.
test(between_to_infinity) :- between(1, inf, 1000000000000000000000).
test(between_tests_a_given_value) :- between(1, 3, 3), \+ between(1, 3, 4), \+ between(2, inf, 1).
test(between_needs_a_start, error(instantiation_error)) :- between(_, 3, _).
test(between_needs_an_integer_value, error(type_error(integer, 1.0))) :- between(1, 3, 1.0).
test(between_needs_integers, error(type_error(integer, a))) :- between(1, a, _).

test(bagof_groups, all(K-Vs == [a-[1, 3], b-[2]])) :- bagof(V, member(K-V, [b-2, a-1, a-3]), Vs).
test(bagof_groups_variants, all(Vs == [[1, 2]])) :- bagof(V, pair(_, V), Vs).
test(setof_with_a_prefix, Vs == [1, 2]) :- setof(V, K^member(K-V, [a-2, b-1, c-2]), Vs).
test(setof_fails_without_solutions, fail) :- setof(X, member(X, []), _).
test(findall_with_a_tail, Xs == [1, 2, 3, end]) :- findall(X, three(X), Xs, [end]).
test(findnsols, all(Xs == [[1, 2], [3]])) :- findnsols(2, X, three(X), Xs).

pair(f(_), 1).
pair(f(_), 2).

countdown(0).
countdown(N) :- N > 0, M is N - 1, countdown(M).

test(inference_limit_is_met, Result == inference_limit_exceeded) :-
    call_with_inference_limit(countdown(100000), 1000, Result).
test(inference_limit_tells_the_last_answer, all(X-Result == [1-true, 2-true, 3-(!)])) :-
    call_with_inference_limit(three(X), 1000, Result).
test(outer_inference_limit_wins, [Outer, Inner] =@= [inference_limit_exceeded, _]) :-
    call_with_inference_limit(call_with_inference_limit(countdown(100000), 50000, Inner), 1000, Outer).
test(depth_limit_gives_the_depth, Depth == 4) :- once(call_with_depth_limit(countdown(3), 10, Depth)).
test(depth_limit_is_met, Result == depth_limit_exceeded) :- call_with_depth_limit(countdown(30), 10, Result).
test(depth_limit_passes_failure_on, fail) :- call_with_depth_limit(countdown(-1), 10, _).

collect(Goal, Items) :-
    reset(Goal, item(Item), Rest),
    ( Rest == 0 -> Items = [] ; Items = [Item|More], collect(Rest, More) ).

yield_all([]).
yield_all([X|Xs]) :- shift(item(X)), yield_all(Xs).

test(shift_and_reset, Items == [a, b, c]) :- collect(( yield_all([a, b]), shift(item(c)) ), Items).
test(continuation_runs_twice, all(Y == [2, 3])) :-
    reset(( shift(X), Y is X + 1 ), X, Rest), member(X, [1, 2]), call(Rest).
test(continuation_keeps_its_catch, Got == caught) :-
    reset(catch(( shift(pause), throw(oops) ), oops, Got = caught), pause, Rest), !, call(Rest).
test(shift_passes_other_resets, Items == [a]) :- collect(reset(shift(item(a)), other, _), Items).
test(shift_needs_a_reset, error(existence_error(reset, nobody))) :- shift(nobody).

:- end_tests(control).
