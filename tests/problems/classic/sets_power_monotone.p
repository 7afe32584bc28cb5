% A larger set has a larger power set.
% Status: Theorem
fof(a1, axiom, ![A,B]: (subset(A,B) <=> ![X]: (in(X,A) => in(X,B)))).
fof(a2, axiom, ![A,B]: (same(A,B) <=> (subset(A,B) & subset(B,A)))).
fof(a3, axiom, ![X,A,B]: (in(X,union(A,B)) <=> (in(X,A) | in(X,B)))).
fof(a4, axiom, ![X,A,B]: (in(X,meet(A,B)) <=> (in(X,A) & in(X,B)))).
fof(a5, axiom, ![X,A]: (in(X,power(A)) <=> subset(X,A))).
fof(goal, conjecture, ![A,B]: (subset(A,B) => subset(power(A),power(B)))).
