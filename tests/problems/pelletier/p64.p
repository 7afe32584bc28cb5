% Pelletier's problem 64: a left inverse is a right inverse.
% Status: Theorem
fof(a1, axiom, ![X,Y,Z]: f(f(X,Y),Z) = f(X,f(Y,Z))).
fof(a2, axiom, ![X]: f(a,X) = X).
fof(a3, axiom, ![X]: ?[Y]: f(Y,X) = a).
fof(goal, conjecture, ![X,Y]: (f(Y,X) = a => f(X,Y) = a)).
