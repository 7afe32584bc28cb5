% Runs the benchmark that is loaded beside this file. A benchmark defines
%
%   benchmark(-Answer)   one round of work
%   expected(-Answer)    the ground term that every round must give
%   rounds(-Count)       how many rounds make one run
%
% For example:
%
%   hornbill -q -g run_benchmark -t halt benches/driver.pl benches/programs/tak.pl

%!  run_benchmark is det.
%   Runs every round and writes `ok`. Halts with status 1 at the first wrong answer.
run_benchmark :-
    rounds(Count),
    expected(Expected),
    forall(between(1, Count, Round), check_round(Round, Expected)),
    write(ok), nl.

check_round(Round, Expected) :-
    (   benchmark(Answer)
    ->  (   Answer == Expected
        ->  true
        ;   reject_round(Round, gave(Answer), Expected)
        )
    ;   reject_round(Round, failed, Expected)
    ).

reject_round(Round, Outcome, Expected) :-
    format(user_error, 'round ~d: ~q, but ~q was expected~n', [Round, Outcome, Expected]),
    halt(1).
