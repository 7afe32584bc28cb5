% Pelletier's problem 69: in the modal logic T, what is necessary is possible.
% Status: Theorem
fof(a1, axiom, ![X,Y]: t(i(X,i(Y,X)))).
fof(a2, axiom, ![X,Y,Z]: t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))).
fof(a3, axiom, ![X,Y]: t(i(i(n(X),n(Y)),i(Y,X)))).
fof(a4, axiom, ![X,Y]: ((t(i(X,Y)) & t(X)) => t(Y))).
fof(a5, axiom, ![X,Y]: t(i(l(i(X,Y)),i(l(X),l(Y))))).
fof(a6, axiom, ![X]: t(i(l(X),X))).
fof(a7, axiom, ![X]: (t(X) => t(l(X)))).
fof(goal, conjecture, ![X]: t(i(l(X),n(l(n(X)))))).
