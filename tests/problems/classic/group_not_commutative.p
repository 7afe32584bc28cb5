% Not every group is commutative. The axioms complete to ten rewrite rules.
% Status: Satisfiable
cnf(associative, axiom, m(m(X,Y),Z) = m(X,m(Y,Z))).
cnf(identity, axiom, m(e,X) = X).
cnf(inverse, axiom, m(i(X),X) = e).
cnf(g1, negated_conjecture, m(a,b) != m(b,a)).
