:- use_module(library(statistics)).

:- begin_tests(statistics).

test(call_time, all(X == [a, b])) :- call_time(member(X, [a, b]), _).
test(call_time, fail) :- call_time(fail, _).
test(call_time, Result == false) :- call_time(fail, _, Result).
test(call_time, [Tag, Keys] == [time, [cpu, inferences, wall]]) :-
    call_time(true, Time), dict_pairs(Time, Tag, Pairs), pairs_keys(Pairs, Keys).

test(only_the_goal_is_counted, Counts == [1, 4]) :-
    append([], [], _),
    findall(Count,
            ( member(List, [[], [a, b, c]]),
              call_time(append(List, [], _), Time),
              get_dict(inferences, Time, Count)
            ),
            Counts).

:- end_tests(statistics).
