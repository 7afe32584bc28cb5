% Pelletier's problem 50.
% Status: Theorem
fof(goal, conjecture, (![X]: (f(a,X) | ![Y]: f(X,Y))) => ?[X]: ![Y]: f(X,Y)).
