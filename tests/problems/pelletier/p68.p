% Pelletier's problem 68: the same with contraposition the other way round. It does not follow:
% read n as constantly false.
% Status: CounterSatisfiable
% Slow
fof(a1, axiom, ![X,Y]: t(i(X,i(Y,X)))).
fof(a2, axiom, ![X,Y,Z]: t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))).
fof(a3, axiom, ![X,Y]: t(i(i(Y,X),i(n(X),n(Y))))).
fof(a4, axiom, ![X,Y]: ((t(i(X,Y)) & t(X)) => t(Y))).
fof(goal, conjecture, ![X]: t(i(X,n(n(X))))).
