#!/usr/bin/env swipl
% A script that reads its arguments, runs from a directive and halts by itself.

:- initialization(run).

run :-
    current_prolog_flag(argv, Arguments),
    ( memberchk('--loud', Arguments) -> writeln('HELLO') ; writeln(hello) ),
    format_time(atom(Year), '%Y', 1000000000), writeln(Year),
    ( getenv('A_VARIABLE_THAT_IS_NOT_SET', V) -> true ; V = default ), writeln(V),
    halt.

main :- writeln('never reached').
