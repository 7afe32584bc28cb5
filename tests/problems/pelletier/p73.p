% Pelletier's problem 73: 4 objects do not fit in 3 holes, said with predicates and equality.
% Status: Unsatisfiable
fof(a1, axiom,
    ?[X1,X2,X3,X4]: (object(X1) & object(X2) & object(X3) & object(X4) & X1 != X2 & X1 != X3 &
    X1 != X4 & X2 != X3 & X2 != X4 & X3 != X4)).
fof(a2, axiom,
    ?[Y1,Y2,Y3]: (hole(Y1) & hole(Y2) & hole(Y3) & Y1 != Y2 & Y1 != Y3 & Y2 != Y3 & ![Z]:
    (hole(Z) => (Z = Y1 | Z = Y2 | Z = Y3)))).
fof(a3, axiom, ![X]: (object(X) => ?[Y]: (hole(Y) & in(X,Y)))).
fof(a4, axiom, ![X,Y,Z]: ((hole(X) & object(Y) & object(Z) & in(Y,X) & in(Z,X)) => Y = Z)).
