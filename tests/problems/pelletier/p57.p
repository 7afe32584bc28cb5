% Pelletier's problem 57.
% Status: Theorem
fof(a1, axiom, p(f(a,b),f(b,c))).
fof(a2, axiom, p(f(b,c),f(a,c))).
fof(a3, axiom, ![X,Y,Z]: ((p(X,Y) & p(Y,Z)) => p(X,Z))).
fof(goal, conjecture, p(f(a,b),f(a,c))).
