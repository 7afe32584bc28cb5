% In a group of exponent 3, [[a,b],b] is the identity.
% Status: Unsatisfiable
% Slow
cnf(associative, axiom, m(m(X,Y),Z) = m(X,m(Y,Z))).
cnf(identity, axiom, m(e,X) = X).
cnf(inverse, axiom, m(i(X),X) = e).
cnf(cube, axiom, m(X,m(X,X)) = e).
cnf(commutator, axiom, c(X,Y) = m(X,m(Y,m(i(X),i(Y))))).
cnf(g1, negated_conjecture, c(c(a,b),b) != e).
