% A partial order need not be total.
% Status: CounterSatisfiable
fof(a1, axiom, ![X]: le(X,X)).
fof(a2, axiom, ![X,Y]: ((le(X,Y) & le(Y,X)) => X = Y)).
fof(a3, axiom, ![X,Y,Z]: ((le(X,Y) & le(Y,Z)) => le(X,Z))).
fof(goal, conjecture, ![X,Y]: (le(X,Y) | le(Y,X))).
