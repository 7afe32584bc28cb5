% Pelletier's problem 43.
% Status: Theorem
fof(a1, axiom, ![X,Y]: (q(X,Y) <=> ![Z]: (f(Z,X) <=> f(Z,Y)))).
fof(goal, conjecture, ![X,Y]: (q(X,Y) <=> q(Y,X))).
