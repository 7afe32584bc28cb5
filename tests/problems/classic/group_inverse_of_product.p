% The inverse of a product.
% Status: Unsatisfiable
cnf(associative, axiom, m(m(X,Y),Z) = m(X,m(Y,Z))).
cnf(identity, axiom, m(e,X) = X).
cnf(inverse, axiom, m(i(X),X) = e).
cnf(g1, negated_conjecture, i(m(a,b)) != m(i(b),i(a))).
