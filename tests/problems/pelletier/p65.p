% Pelletier's problem 65: if every square is the identity, the group is commutative.
% Status: Theorem
fof(a1, axiom, ![X,Y,Z]: f(f(X,Y),Z) = f(X,f(Y,Z))).
fof(a2, axiom, ![X]: f(a,X) = X).
fof(goal, conjecture, (![X]: f(X,X) = a) => ![X,Y]: f(X,Y) = f(Y,X)).
