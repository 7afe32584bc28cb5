% Who is of the same generation, in a family where everyone has two parents.

:- table same_generation/2.
:- dynamic parent/2.

rounds(31).
expected(27000).

benchmark(Count) :-
    abolish_all_tables,
    retractall(parent(_, _)),
    forall(descent(Child, Parent), assertz(parent(Child, Parent))),
    aggregate_all(count, ( person(X), same_generation(X, _) ), Count).

same_generation(X, X).
same_generation(X, Y) :-
    parent(X, P),
    same_generation(P, Q),
    parent(Y, Q).

% There are 20 generations of 40 people.
person(X) :- between(0, 799, X).

descent(Child, Parent) :-
    person(Child),
    Child >= 40,
    member(Step, [3, 7]),
    Parent is (Child // 40 - 1) * 40 + (Child * Step + Step // 4) mod 40.
