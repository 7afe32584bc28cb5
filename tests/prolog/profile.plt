% gc-stress: no
:- begin_tests(profile).

calls(Goal, Predicate, Calls) :-
    profile_data(Goal, Costs),
    memberchk(cost(_:Predicate, Calls, _), Costs).

slowest(Goal, Predicate) :-
    profile_data(Goal, [cost(_:Predicate, _, _)|_]).

down(0) :- !.
down(N) :- atom_length(abc, _), M is N - 1, down(M).

quick(_).

heavy_after_return(Power) :- quick(Power), Big is 7 ^ Power, quick(Big).

heavy_after_failure(Power) :- quick(Power), fail.
heavy_after_failure(Power) :- Big is 7 ^ Power, quick(Big).

heavy_after_retry(Power) :- between(1, 20, Base), Big is (Base + 2) ^ Power, Big < 0.
heavy_after_retry(_).

sorts(List) :- forall(between(1, 20, _), ( msort(List, Sorted), quick(Sorted) )).

:- table fib/2.
fib(N, F) :- ( N < 2 -> F = N ; A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y ).

test(counts_calls, Calls == 1001) :- calls(down(1000), down/1, Calls).
test(counts_built_ins, Calls == 1000) :- calls(down(1000), atom_length/2, Calls).
test(counts_hot_code, Calls == 101) :- down(200000), calls(down(100), down/1, Calls).
test(counts_meta_calls, Calls == 3) :- calls(maplist(quick, [a, b, c]), quick/1, Calls).
test(counts_a_tabled_call_once, Calls == 19) :- calls(fib(10, _), fib/2, Calls).
test(leaves_itself_out, Predicates = [_:quick/1]) :-
    profile_data(quick(a), Costs),
    findall(Predicate, member(cost(Predicate, _, _), Costs), Predicates).

test(time_after_a_return, Slowest == heavy_after_return/1) :-
    slowest(heavy_after_return(1500000), Slowest).
test(time_after_a_failure, Slowest == heavy_after_failure/1) :-
    slowest(heavy_after_failure(1500000), Slowest).
test(time_after_a_retry, Slowest == heavy_after_retry/1) :-
    slowest(heavy_after_retry(150000), Slowest).
test(time_in_a_built_in, Slowest == msort/2) :-
    findall(Key, ( between(1, 50000, N), Key is N * 7919 mod 50021 ), Keys),
    slowest(sorts(Keys), Slowest).
test(waiting_is_no_time, true(Seconds < 0.05)) :-
    profile_data(sleep(0.2), Costs),
    memberchk(cost(_:sleep/1, 1, Seconds), Costs).

test(keeps_the_first_answer, all(X == [a])) :- profile_data(member(X, [a, b]), _).
test(fails, fail) :- profile_data(fail, _).
test(ends_at_an_exception, Calls == 1) :-
    catch(profile_data(throw(ball), _), ball, true),
    calls(quick(a), quick/1, Calls).
test(does_not_nest, error(permission_error(start, profiler, again))) :-
    profile_data(profile_data(true, _), _).

:- end_tests(profile).
