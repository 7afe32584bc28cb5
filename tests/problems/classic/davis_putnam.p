% The example of Davis and Putnam.
% Status: Theorem
fof(goal, conjecture,
    ?[X,Y]: ![Z]: ((f(X,Y) => (f(Y,Z) & f(Z,Z))) & ((f(X,Y) & g(X,Y)) => (g(X,Z) & g(Z,Z))))).
