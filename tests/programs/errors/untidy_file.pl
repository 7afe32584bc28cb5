% A file with the mistakes of a first attempt. Loading reports each one and carries on.
:- use_module(library(not_installed)).
:- style_check(-singleton).
:- undefined_directive(1).
:- fail.
:- X = 1.

colour(red).
colour(green)
colour(blue).
colour(yellow).
colour(dark purple).
colour(white).

% Built-in predicates of the standard cannot be redefined.
length(_, many).
atom(anything).

size(Thing, big).
shape(circle).
size(ant, small).

main :-
    findall(C, colour(C), Cs), writeln(Cs),
    length([a, b], N), writeln(N),
    findall(S, size(ant, S), Ss), writeln(Ss),
    set_prolog_flag(unknown, fail),
    ( colur(red) -> writeln(yes) ; writeln(no) ).
