% From Lukasiewicz's shortest single axiom, p implies that q implies p.
% Status: Theorem
fof(a1, axiom, ![P,Q,R,S]: t(i(i(i(P,Q),R),i(i(R,P),i(S,P))))).
fof(a2, axiom, ![X,Y]: ((t(i(X,Y)) & t(X)) => t(Y))).
fof(goal, conjecture, ![X,Y]: t(i(X,i(Y,X)))).
