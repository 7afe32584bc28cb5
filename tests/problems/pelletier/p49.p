% Pelletier's problem 49.
% Status: Theorem
fof(a1, axiom, ?[X,Y]: ![Z]: (Z = X | Z = Y)).
fof(a2, axiom, p(a) & p(b)).
fof(a3, axiom, a != b).
fof(goal, conjecture, ![X]: p(X)).
