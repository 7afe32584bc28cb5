% The shortest schedule of five jobs on four machines, by branch and bound over the order
% of each pair of tasks that share a machine.

:- use_module(library(clpfd)).

rounds(4).
expected(29).

benchmark(End) :-
    Jobs = [ [a-3, b-6, c-4, d-5],
             [b-7, a-4, d-6, c-3],
             [c-5, d-3, a-8, b-4],
             [a-5, c-7, b-2, d-6],
             [d-4, b-5, c-6, a-3] ],
    End in 0..100,
    jobs(Jobs, End, Tasks),
    orders(Tasks, Orders, [End]),
    once(labeling([min(End)], Orders)).

jobs([], _, []).
jobs([Job|Jobs], End, Tasks) :-
    steps(Job, 0, End, Tasks, Rest),
    jobs(Jobs, End, Rest).

steps([], Ready, End, Tasks, Tasks) :-
    End #>= Ready.
steps([Machine-Length|Steps], Ready, End, [task(Machine, Start, Length)|Tasks], Rest) :-
    Start in 0..100,
    Start #>= Ready,
    steps(Steps, Start + Length, End, Tasks, Rest).

orders([]) --> [].
orders([Task|Tasks]) --> rivals(Tasks, Task), orders(Tasks).

rivals([], _) --> [].
rivals([task(Machine, S2, L2)|Tasks], Task) -->
    (   { Task = task(Machine, S1, L1) }
    ->  { First #<==> S1 + L1 #=< S2,
          Second #<==> S2 + L2 #=< S1,
          First + Second #= 1 },
        [First]
    ;   []
    ),
    rivals(Tasks, Task).
