:- dynamic edge/2, runs/1.
:- table path/2, even/1, odd/1, fib/2, sum//1, unreachable/1, risky/1, counted/1, paradox/0, all/1.
:- table distance(_, _, min), longest(_, max), earliest(first), latest(last), total(sum).
:- table route(_, _, lattice(shorter/3)), least(po('<'/2)).

path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).

even(0).
even(N) :- odd(M), M < 6, N is M + 1.
odd(N) :- even(M), N is M + 1.

fib(N, F) :- ( N < 2 -> F = N ; A is N - 1, B is N - 2, fib(A, G), fib(B, H), F is G + H ).

sum(S) --> sum(A), [+], [B], { S is A + B }.
sum(N) --> [N].

unreachable(X) :- member(X, [a, b, c, d, e]), tnot(path(a, X)).

risky(X) :- risky(Y), X is Y + 1, ( X > 2 -> retract(runs(bad)), throw(oops) ; true ).
risky(0).

counted(X) :- assertz(runs(counted)), member(X, [1, 2, 1]).

paradox :- tnot(paradox).

all(Xs) :- findall(X, all(X), Xs).

distance(X, Y, 1) :- edge(X, Y).
distance(X, Y, D) :- distance(X, Z, E), edge(Z, Y), D is E + 1.

longest(Key, N) :- member(Key-N, [a-1, b-5, a-3]).
earliest(X) :- member(X, [1, 2]).
latest(X) :- member(X, [1, 2]).
total(X) :- member(X, [1, 2, 4]).
least(X) :- member(X, [2, 3, 1]).

route(X, Y, [X, Y]) :- edge(X, Y).
route(X, Y, [X|Rest]) :- edge(X, Z), route(Z, Y, Rest).

shorter(Old, New, Kept) :- length(Old, A), length(New, B), ( B < A -> Kept = New ; Kept = Old ).

:- table counts_up/2.
counts_up(N, N).
counts_up(N, Last) :- M is N + 1, counts_up(M, Last).

graph :-
    abolish_all_tables,
    retractall(edge(_, _)),
    forall(member(X-Y, [a-b, b-c, c-a, c-d, a-c]), assertz(edge(X, Y))).

:- begin_tests(tabling, [setup(graph)]).

test(left_recursion, set(Y == [a, b, c, d])) :- path(a, Y).
test(no_duplicates, Count == 12) :- aggregate_all(count, path(_, _), Count).
test(ground_call_is_det) :- path(b, d).
test(ground_call_stops_at_its_answer) :- counts_up(1, 5).
test(mutual_recursion, set(N == [0, 2, 4, 6])) :- even(N).
test(answers_are_remembered, F == 832040) :- fib(30, F).
test(left_recursive_grammar, all(S == [6])) :- phrase(sum(S), [1, +, 2, +, 3]).
test(stratified_negation, all(X == [e])) :- unreachable(X).
test(negation_as_failure) :- \+ path(d, _).
test(minimum, set(Y-D == [a-2, b-1, c-1, d-2])) :- distance(a, Y, D).
test(maximum, set(K-N == [a-3, b-5])) :- longest(K, N).
test(other_modes, [A, B, C, D] == [1, 2, 7, 1]) :- earliest(A), latest(B), total(C), least(D).
test(lattice, Route == [a, c, d]) :- route(a, d, Route).
test(moded_argument_must_be_unbound, error(uninstantiation_error(1))) :- distance(a, b, 1).
test(clauses_run_once_until_abolished, Counts == [1, 1, 2]) :-
    findall(Count,
            ( member(Before, [true, true, abolish_all_tables]), call(Before),
              forall(counted(_), true), aggregate_all(count, runs(counted), Count) ),
            Counts).
test(abolishing_leaves_a_reader_alone, set(Y == [a, b, c, d])) :- path(a, Y), abolish_all_tables.
test(exception_leaves_no_half_table, set(X == [0, 1, 2])) :-
    assertz(user:runs(bad)), catch(( risky(_), fail ), oops, true), risky(X).
test(negation_must_be_stratified, error(permission_error(negate, incomplete_table, _))) :- paradox.
test(findall_must_be_stratified, error(permission_error(aggregate, incomplete_table, _))) :- all(_).
test(constrained_call, error(type_error(free_of_attvar, _))) :- dif(X, a), path(X, _).
test(unknown_mode, error(domain_error(tabled_mode, often))) :- table(nothing(often)).

:- end_tests(tabling).
