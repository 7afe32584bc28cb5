% Pelletier's problem 60.
% Status: Theorem
fof(goal, conjecture, ![X]: (p(X,f(X)) <=> ?[Y]: ((![Z]: (p(Z,Y) => p(Z,f(X)))) & p(X,Y)))).
