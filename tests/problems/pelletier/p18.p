% Pelletier's problem 18.
% Status: Theorem
fof(goal, conjecture, ?[Y]: ![X]: (f(Y) => f(X))).
