/*  Corners in which machine code keeps something that the run loop would have in the machine: an
    unboxed float, a guard's bindings, a choice point that is used again, what it knows of a variable.
    The suite runs this with each setting of the flag `jit`.
*/

:- meta_predicate always(?, 0, ?), with_flag(+, +, 0).

%   Each of some rounds of `Goal`, which are enough to compile it, gives the same `Answers`.
always(Template, Goal, Answers) :-
    findall(All, ( between(1, 30, _), findall(Template, Goal, All) ), [Answers|Others]),
    maplist(=@=(Answers), Others).

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).

:- begin_tests(unboxed_floats).

test(long_run_of_integers_and_floats, Sum =:= 200 * 1501) :-
    increments(1500, X, Z, Body),
    assertz((long_sum(X, Z) :- Body)),
    sums(200, Floats),
    sum_list(Floats, Sum).

:- dynamic long_sum/2.

increments(0, X, X, true) :- !.
increments(N, X, Z, (Y is X + 1, Rest)) :- M is N - 1, increments(M, Y, Z, Rest).

sums(0, []) :- !.
sums(N, [Float|Floats]) :- long_sum(1, _), long_sum(1.0, Float), M is N - 1, sums(M, Floats).

test(outlives_a_failed_guard, Answers == [g(3.0, 3.0), 5.0]) :-
    always(R, ( member(T, [other, f(_)]), doubled(1.5, T, R) ), Answers).

doubled(X, T, R) :-
    Y is X * 2,
    ( T = f(Y), Z is Y + 2, Z > Y -> R = Z ; R = g(Y, Y) ).

test(function_without_a_value, Answers == [0.0, undefined]) :-
    always(R, ( member(X, [0.5, 2.0]), catch(angle(X, R), error(evaluation_error(R), _), true) ), Answers).

angle(X, Angle) :- Y is X * 2.0, Angle is acos(Y).

test(function_with_an_integer_value, Answers == [3, -3, 100000000000000000000]) :-
    always(R, ( member(X, [1.25, -1.25, 5.0e19]), rounded(X, R) ), Answers).

rounded(X, R) :- R is round(X * 2).

:- end_tests(unboxed_floats).

:- begin_tests(guards_and_choice_points).

test(aliased_arguments, Answers =@= [apart(a, b), same(c, c), free(X, X)]) :-
    always(R, ( pair(_, _, R), R = apart(_, _) ; pair(V, V, R) ), Answers).

pair(a, b, apart(a, b)).
pair(c, c, same(c, c)).
pair(X, Y, free(X, Y)) :- var(X), var(Y).

test(hook_between_clauses, Answers == [2-two, 4-four]) :-
    always(N-Name, ( freeze(N, N mod 2 =:= 0), named(N, Name) ), Answers).

test(hook_with_several_answers, Answers == [x-one, y-one, x-two, y-two, x-three, y-three, x-four, y-four]) :-
    always(Tag-Name, ( freeze(N, member(Tag, [x, y])), named(N, Name) ), Answers).

named(1, one).
named(2, two).
named(3, three).
named(4, four).

test(lasting_change_in_a_failed_guard, Answers == [g(h(2))-k(2)]) :-
    always(Kept-Made, ( Box = box(none), keeps(Box, 2, Made), arg(1, Box, Kept) ), Answers).

keeps(_, N, _) :- N < 0.
keeps(Box, N, first) :- nb_setarg(1, Box, g(h(N))), N > 5.
keeps(_, N, Made) :- Made = k(N), N > 1.
keeps(_, N, last) :- N > 5.

test(guard_that_gives_up_late, Answers == [f(1)-small, f(1152921504606846976)-large]) :-
    always(T-Size, ( member(N, [0, 1152921504606846975]), sized(N, T, Size) ), Answers).

sized(N, f(M), Size) :- M is N + 1, M < 10, !, Size = small.
sized(N, T, large) :- var(T), M is N + 1, T = f(M).

test(cleanup_at_a_cut, Answers == [1-done]) :-
    always(N-Flag, first_named(N, Flag), Answers).

first_named(N, Flag) :- setup_call_cleanup(true, named(N, _), Flag = done), !.

test(soft_cut, Answers == [one, two, three, four, none]) :-
    always(Name, ( member(N, [_, 5]), name_or_none(N, Name) ), Answers).

name_or_none(N, Name) :- ( named(N, Found) *-> Name = Found ; Name = none ).

:- end_tests(guards_and_choice_points).

:- begin_tests(calls_from_machine_code).

test(closures, Answers == [[1, 2, 3, 4, 5, 6], [a, 2, 3, 4, 5, 6], [a, b, c, d, e, f]]) :-
    always(List,
           (   applied(listed, List)
           ;   call(listed(a), 2, 3, 4, 5, 6, List)
           ;   call(listed(a, b, c, d, e, f), List)
           ),
           Answers).

applied(Closure, List) :- call(Closure, 1, 2, 3, 4, 5, 6, List).

listed(A, B, C, D, E, F, [A, B, C, D, E, F]).

test(continuation_called_twice, Answers == [3.5, 12.5]) :-
    always(R, ( reset(adds(1.0, R), N, Rest), member(N, [1, 10]), call(Rest) ), Answers).

adds(X, R) :- Y is X + 1.5, asks(N), R is Y + N.
asks(N) :- shift(N).

test(flag_jit_changes_in_a_loop, [condition(current_prolog_flag(jit, _)), Sum == 1830]) :-
    current_prolog_flag(jit, Setting),
    with_flag(jit, Setting, switching(60, Setting, Sum)).

switching(0, _, 0) :- !.
switching(N, Setting, Sum) :-
    (   N mod 30 =:= 20 -> set_prolog_flag(jit, false)
    ;   N mod 30 =:= 15 -> set_prolog_flag(jit, Setting)
    ;   true
    ),
    M is N - 1,
    switching(M, Setting, Rest),
    Sum is Rest + N.

:- end_tests(calls_from_machine_code).

:- begin_tests(occurs_check_in_machine_code).

test(no_cycle, [forall(member(Goal, [through_alias, through_output, through_argument, after_guard])), Answers == []]) :-
    with_flag(occurs_check, true, always(yes, Goal, Answers)).

through_alias :- same(X, Y), boxed(Y, T), same(X, T).
through_output :- open_list(List, Hole), boxed(List, Hole).
through_argument :- boxed(X, T), arg(1, T, Y), same(X, Z), boxed(Z, Y).
after_guard :- ( X = g(_), fail -> true ; boxed(X, T) ), boxed(T, X).

same(X, X).
boxed(X, f(X)).
open_list([a, b|Hole], Hole).

:- end_tests(occurs_check_in_machine_code).
