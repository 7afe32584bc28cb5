% If every square is the identity, the group is commutative: with a product relation.
% Status: Unsatisfiable
cnf(a1, axiom, p(e,X,X)).
cnf(a2, axiom, p(X,e,X)).
cnf(a3, axiom, p(i(X),X,e)).
cnf(a4, axiom, p(X,i(X),e)).
cnf(a5, axiom, p(X,Y,m(X,Y))).
cnf(a6, axiom, ~p(X,Y,Z) | ~p(X,Y,W) | Z = W).
cnf(a7, axiom, ~p(X,Y,U) | ~p(Y,Z,V) | ~p(U,Z,W) | p(X,V,W)).
cnf(a8, axiom, ~p(X,Y,U) | ~p(Y,Z,V) | ~p(X,V,W) | p(U,Z,W)).
cnf(a9, axiom, p(X,X,e)).
cnf(g1, negated_conjecture, p(a,b,c)).
cnf(g2, negated_conjecture, ~p(b,a,c)).
