% In a ring, (-a) * b = -(a * b).
% Status: Unsatisfiable
% Slow
cnf(a1, axiom, a(a(X,Y),Z) = a(X,a(Y,Z))).
cnf(a2, axiom, a(X,Y) = a(Y,X)).
cnf(a3, axiom, a(zero,X) = X).
cnf(a4, axiom, a(n(X),X) = zero).
cnf(a5, axiom, m(m(X,Y),Z) = m(X,m(Y,Z))).
cnf(a6, axiom, m(X,a(Y,Z)) = a(m(X,Y),m(X,Z))).
cnf(a7, axiom, m(a(X,Y),Z) = a(m(X,Z),m(Y,Z))).
cnf(g1, negated_conjecture, m(n(c),d) != n(m(c,d))).
