% Pelletier's problem 59.
% Status: Theorem
fof(a1, axiom, ![X]: (p(X) <=> ~p(f(X)))).
fof(goal, conjecture, ?[X]: (p(X) & ~p(f(X)))).
