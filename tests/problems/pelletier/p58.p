% Pelletier's problem 58.
% Status: Theorem
fof(a1, axiom, ![X,Y]: f(X) = g(Y)).
fof(goal, conjecture, ![X,Y]: f(f(X)) = f(g(Y))).
