% Pelletier's problem 54: Montague's paradox of grounded classes.
% Status: Theorem
fof(a1, axiom, ![Y]: ?[Z]: ![X]: (f(X,Z) <=> X = Y)).
fof(goal, conjecture,
    ~ ?[W]: ![X]: (f(X,W) <=> ![U]: (f(X,U) => ?[Y]: (f(Y,U) & ~ ?[Z]: (f(Z,U) & f(Z,Y)))))).
