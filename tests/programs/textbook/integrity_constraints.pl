% A learner that takes over false/0 for its constraints, and defines what is missing on demand.
:- redefine_system_predicate(false).
:- dynamic false/0, male/1, female/1.

false :- male(X), female(X).

user:exception(undefined_predicate, parent/2, retry) :- assertz(parent(tom, bob)).

consistent :- ( call(false) -> writeln(inconsistent) ; writeln(consistent) ).

s --> [the], noun.
noun --> [cat].

main :-
    assertz(male(bob)),
    consistent,
    assertz(female(bob)),
    consistent,
    forall(parent(P, C), writeln(P-C)),
    listing(s),
    listing(noun).
