/* A text adventure. The commands are read, as terms, from a saved walkthrough. */

:- dynamic i_am_at/1, at/2, holding/1.
:- retractall(at(_, _)), retractall(i_am_at(_)).
:- asserta(i_am_at(clearing)).

path(clearing, n, tree).
path(tree, s, clearing).
path(clearing, e, hut).
path(hut, w, clearing).
path(tree, u, nest) :- holding(rope).
path(tree, u, nest) :- \+ holding(rope), write('The trunk is too smooth to climb.'), nl, fail.

at(rope, hut).
at('ripe fig', clearing).

take(X) :- holding(X), write('You''re already holding it!'), nl, !.
take(X) :- i_am_at(P), retract(at(X, P)), assert(holding(X)), write('OK.'), nl, !.
take(_) :- write('I don\'t see it here.'), nl.

go(D) :- i_am_at(Here), path(Here, D, There), retract(i_am_at(Here)), assert(i_am_at(There)),
        !, look.
go(_) :- write("You can't go that way."), nl.

look :- i_am_at(P), describe(P), notice(P).

notice(P) :- at(X, P), write('There is a '), write(X), write(' here.'), nl, fail.
notice(_).

describe(clearing) :- write('You are in a clearing. A tree stands to the north, \
a hut to the east.'), nl.
describe(tree) :- write('You are under a tall tree.'), nl.
describe(hut) :- write('You are in a hut. A sign says:
	"Please return the rope."'), nl.
describe(nest) :- holding('ripe fig'), !, write('The hornbill takes your fig. You win!'), nl.
describe(nest) :- write('The hornbill glares at you.'), nl.

main :-
        open('walkthrough.txt', read, In),
        repeat,
        catch(read(In, Command), error(syntax_error(_), _), Command = writeln('Pardon?')),
        (   Command == end_of_file
        ->  !, close(In), listing(holding/1)
        ;   catch(once(Command), error(existence_error(procedure, Verb/_), _),
                  format("I don't know how to ~w.~n", [Verb])),
            fail
        ).
