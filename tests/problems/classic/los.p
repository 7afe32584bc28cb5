% Los's theorem: of two transitive relations that cover all pairs, one of them symmetric, one is
% total.
% Status: Theorem
fof(a1, axiom, ![X,Y,Z]: ((p(X,Y) & p(Y,Z)) => p(X,Z))).
fof(a2, axiom, ![X,Y,Z]: ((q(X,Y) & q(Y,Z)) => q(X,Z))).
fof(a3, axiom, ![X,Y]: (q(X,Y) => q(Y,X))).
fof(a4, axiom, ![X,Y]: (p(X,Y) | q(X,Y))).
fof(goal, conjecture, (![X,Y]: p(X,Y)) | ![X,Y]: q(X,Y)).
