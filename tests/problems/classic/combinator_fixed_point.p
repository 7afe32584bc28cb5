% With the combinators B and M, every combinator has a fixed point.
% Status: Theorem
fof(a1, axiom, ![X,Y,Z]: a(a(a(b,X),Y),Z) = a(X,a(Y,Z))).
fof(a2, axiom, ![X]: a(m,X) = a(X,X)).
fof(goal, conjecture, ![F]: ?[Y]: Y = a(F,Y)).
