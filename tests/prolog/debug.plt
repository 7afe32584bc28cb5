:- use_module(library(debug)).

:- begin_tests(debug).

logged(Goal, Text) :-
    with_output_to(string(Text),
                   ( current_output(Stream), debug(traffic > Stream), Goal, nodebug(traffic) )).

test(assertion) :- assertion(X = 1), var(X).

test(debugging, fail) :- debugging(never_named).

test(debug) :- debug(never_named, "~w", [a]).

test(topic_on_and_off, [On, Off] == [true, false]) :-
    debug(lights), debugging(lights, On), nodebug(lights), debugging(lights, Off), !.
test(message_goes_to_its_stream, true(sub_string(Text, _, _, 0, "3 cars\n"))) :-
    logged(debug(traffic, "~d cars", [3]), Text).
test(other_topics_stay_quiet, Text == "") :- logged(debug(weather, "rain", []), Text).

:- end_tests(debug).
