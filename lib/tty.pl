/*  Simple control of a terminal, by ANSI sequences on standard output. */
:- module(tty, [tty_clear/0, tty_flash/0]).

%!  tty_clear is det.
%   Clears the screen.
tty_clear :- control("\e[H\e[2J").

%!  tty_flash is det.
%   Rings the bell.
tty_flash :- control("\a").

control(Sequence) :-
    write(user_output, Sequence),
    flush_output(user_output).
