% From Lukasiewicz's three axioms, p implies p.
% Status: Theorem
fof(a1, axiom, ![X,Y,Z]: t(i(i(X,Y),i(i(Y,Z),i(X,Z))))).
fof(a2, axiom, ![X]: t(i(i(n(X),X),X))).
fof(a3, axiom, ![X,Y]: t(i(X,i(n(X),Y)))).
fof(a4, axiom, ![X,Y]: ((t(i(X,Y)) & t(X)) => t(Y))).
fof(goal, conjecture, ![X]: t(i(X,X))).
