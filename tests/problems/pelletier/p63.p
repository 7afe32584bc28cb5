% Pelletier's problem 63: cancellation in groups.
% Status: Theorem
fof(a1, axiom, ![X,Y,Z]: f(f(X,Y),Z) = f(X,f(Y,Z))).
fof(a2, axiom, ![X]: f(a,X) = X).
fof(a3, axiom, ![X]: ?[Y]: f(Y,X) = a).
fof(goal, conjecture, ![X,Y,Z]: (f(X,Y) = f(Z,Y) => X = Z)).
