% Quantifiers cannot be swapped. Without the occurs check they could.
% Status: CounterSatisfiable
fof(a1, axiom, ![X]: ?[Y]: r(X,Y)).
fof(goal, conjecture, ?[Y]: ![X]: r(X,Y)).
