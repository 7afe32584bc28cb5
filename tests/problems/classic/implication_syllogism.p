% From the axioms K and S, implication is transitive.
% Status: Theorem
% Slow
fof(a1, axiom, ![X,Y]: t(i(X,i(Y,X)))).
fof(a2, axiom, ![X,Y,Z]: t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))).
fof(a3, axiom, ![X,Y]: ((t(i(X,Y)) & t(X)) => t(Y))).
fof(goal, conjecture, ![X,Y,Z]: t(i(i(X,Y),i(i(Y,Z),i(X,Z))))).
