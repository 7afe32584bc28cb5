/* Assignment 1 - a family tree.
   Clauses are grouped by person, so loading warns that they are not together. */

male(edmund).
parent(edmund, harold).
parent(edmund, isolde).
born(edmund, 1901).

female(matilda).
parent(matilda, harold).
parent(matilda, isolde).
born(matilda, 1904).

male(harold).
parent(harold, 'Anne-Marie').
parent(harold, osric).
born(harold, 1926).

female(isolde).
parent(isolde, wilfred).
born(isolde, 1924).

female('Anne-Marie').
born('Anne-Marie', 1950).
male(osric).
born(osric, 1953).
male(wilfred).
born(wilfred, 1950).

father(F, C) :- parent(F, C), male(F).
sister(S, X) :- parent(P, S), parent(P, X), female(S), not(S = X).
childless(X) :- born(X, Year), \+ parent(X, Child).

precedes(A, B) :- male(A), female(B), !.
precedes(A, B) :- (male(A), male(B) ; female(A), female(B)), born(A, YA), born(B, YB), YA < YB.

order(<, A, B) :- precedes(A, B), !.
order(>, _, _).

line(Monarch, [Monarch|Heirs]) :-
    findall(C, parent(Monarch, C), Children),
    predsort(order, Children, Ranked),
    maplist(line, Ranked, Lines),
    append(Lines, Heirs).

main :-
    line(edmund, Line), writeq(Line), nl,
    findall(S-X, sister(S, X), Sisters), print(Sisters), nl,
    forall(bagof(C, father(F, C), Cs), (write(F), write(' is the father of '), writeq(Cs), nl)),
    forall(setof(P, born(P, Y), Ps), (write(Y-Ps), nl)),
    setof(Y-P, C^(parent(P, C), born(P, Y)), [_-Eldest|_]), write(eldest:Eldest), nl,
    findall(X, childless(X), Xs), write_canonical(Xs), nl,
    ( bagof(C, parent(osric, C), _) -> write(yes) ; write(no) ), nl.
