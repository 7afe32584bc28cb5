% A program that names its entry point, which runs after loading and then halts.
:- initialization(report, main).

main :- writeln('the goal from the command line').

report :- atomic_list_concat([the, entry, point], ' ', Text), writeln(Text).
