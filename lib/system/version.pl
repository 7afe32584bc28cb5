/*  Saying which system this is.
*/
:- module('$version', [version/0, version/1]).

:- dynamic(addition/1).

%!  version is det.
%   Prints the name and version of the system on standard error, then the messages given to
%   version/1. Like the banner, it is left out under `-q`.
version :-
    current_prolog_flag(hornbill_version, Version),
    print_message(banner, format("hornbill ~w", [Version])),
    forall(addition(Message), print_message(banner, Message)).

%!  version(+Message) is det.
%   Adds Message to what version/0 prints.
version(Message) :-
    must_be(nonvar, Message),
    assertz(addition(Message)).
