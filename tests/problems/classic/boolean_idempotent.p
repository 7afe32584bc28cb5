% Addition is idempotent in a Boolean algebra.
% Status: Unsatisfiable
cnf(a1, axiom, a(X,Y) = a(Y,X)).
cnf(a2, axiom, m(X,Y) = m(Y,X)).
cnf(a3, axiom, a(X,m(Y,Z)) = m(a(X,Y),a(X,Z))).
cnf(a4, axiom, m(X,a(Y,Z)) = a(m(X,Y),m(X,Z))).
cnf(a5, axiom, a(X,zero) = X).
cnf(a6, axiom, m(X,one) = X).
cnf(a7, axiom, a(X,n(X)) = one).
cnf(a8, axiom, m(X,n(X)) = zero).
cnf(g1, negated_conjecture, a(c,c) != c).
