% Pelletier's problem 46.
% Status: Theorem
fof(a1, axiom, ![X]: ((f(X) & ![Y]: ((f(Y) & h(Y,X)) => g(Y))) => g(X))).
fof(a2, axiom, (?[X]: (f(X) & ~g(X))) => ?[X]: (f(X) & ~g(X) & ![Y]: ((f(Y) & ~g(Y)) => j(X,Y)))).
fof(a3, axiom, ![X,Y]: ((f(X) & f(Y) & h(X,Y)) => ~j(Y,X))).
fof(goal, conjecture, ![X]: (f(X) => g(X))).
