% The law of Clavius in Lukasiewicz's calculus.
% Status: Theorem
% Slow
fof(a1, axiom, ![X,Y]: t(i(X,i(Y,X)))).
fof(a2, axiom, ![X,Y,Z]: t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))).
fof(a3, axiom, ![X,Y]: t(i(i(n(X),n(Y)),i(Y,X)))).
fof(a4, axiom, ![X,Y]: ((t(i(X,Y)) & t(X)) => t(Y))).
fof(goal, conjecture, ![X]: t(i(i(n(X),X),X))).
