/*  The switches of a debugger, which programs turn off as a matter of habit. There is no tracer,
    so trace/0 and spy/1 do not exist.
*/
:- module('$debugging', [debug/0, nodebug/0, debugging/0, notrace/0, tracing/0, nospyall/0]).

%!  debug is det.
%   Sets the flag `debug`, which a program may consult. Execution is the same either way.
debug :- set_prolog_flag(debug, true).

%!  nodebug is det.
%   Clears the flag `debug`.
nodebug :- set_prolog_flag(debug, false).

%!  debugging is det.
%   Reports the flag `debug` on standard error.
debugging :-
    ( current_prolog_flag(debug, true) -> State = on ; State = off ),
    print_message(informational, format("Debug mode is ~w", [State])).

%!  notrace is det.
%   Makes sure that calls are not traced, which they never are.
notrace.

%!  tracing is failure.
%   Fails, as calls are never traced.
tracing :- fail.

%!  nospyall is det.
%   Makes sure that there are no spy points, which there never are.
nospyall.
