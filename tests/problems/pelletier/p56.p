% Pelletier's problem 56.
% Status: Theorem
fof(goal, conjecture, (![X]: ((?[Y]: (p(Y) & X = f(Y))) => p(X))) <=> ![X]: (p(X) => p(f(X)))).
