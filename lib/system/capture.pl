:- module('$capture', [with_output_to/2, '$format_call'/3]).

/** <module> Running a goal with its output redirected
*/

:- meta_predicate with_output_to(?, 0).

%!  with_output_to(+Output, :Goal) is semidet.
%   Runs Goal once, with the current output going to Output: atom(A), string(S), codes(Cs),
%   codes(Cs, Tail), chars(Cs), chars(Cs, Tail) or a stream.
with_output_to(Output, Goal) :-
    (   '$sink_is_stream'(Output)
    ->  current_output(Old),
        setup_call_cleanup(set_output(Output), once(Goal), restore_output(Old))
    ;   capture(Goal, 0, Output)
    ).

%   '$format_call'(+Goal, +Column, +Resume) is semidet.
%   Runs a goal for format/2, undoes its bindings, and resumes the format with what it wrote.
'$format_call'(Goal, Column, Resume) :-
    capture(\+ \+ Goal, Column, string(Written)),
    call(Resume, Written).

capture(Goal, Column, Output) :-
    current_output(Old),
    setup_call_cleanup('$begin_capture'(Column, Stream),
                       gather(Goal, Stream, Output),
                       end_capture(Stream, Old)).

gather(Goal, Stream, Output) :-
    call(Goal),
    !,
    '$captured'(Stream, Output).

% The goal may have closed either stream.
end_capture(Stream, Old) :-
    ( is_stream(Stream) -> close(Stream) ; true ),
    restore_output(Old).

restore_output(Old) :-
    ( is_stream(Old) -> set_output(Old) ; set_output(user_output) ).
