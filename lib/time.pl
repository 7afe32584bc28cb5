:- module(time, [call_with_time_limit/2]).

/** <module> Limits on time */

:- meta_predicate call_with_time_limit(+, 0).

%!  call_with_time_limit(+Seconds, :Goal) is semidet.
%   Calls Goal once, and raises `time_limit_exceeded` if that takes more than Seconds on the clock.
call_with_time_limit(Seconds, Goal) :-
    Delay is float(Seconds),
    (   Delay > 0
    ->  setup_call_cleanup('$add_deadline'(Delay, Id), once(Goal), '$remove_deadline'(Id))
    ;   throw(time_limit_exceeded)
    ).
