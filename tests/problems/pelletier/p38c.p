% Pelletier's problem 38, as clauses and without names for subformulas.
% Status: Unsatisfiable
cnf(c1, negated_conjecture, ~p(sk7) | r(sk7,sk8) | ~p(sk9) | p(a)).
cnf(c2, negated_conjecture, ~p(X) | ~r(Y,X) | r(sk2(Y),sk1(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | r(U,sk6(U))).
cnf(c3, negated_conjecture, p(a) | ~p(sk9)).
cnf(c4, negated_conjecture, p(a) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | ~r(sk10,Z) | ~r(Z,U) | ~p(U)).
cnf(c5, negated_conjecture, p(X) | r(sk2(X),sk1(X)) | ~p(a) | p(Y) | p(sk3(Y))).
cnf(c6, negated_conjecture, p(a) | ~r(sk9,X) | ~r(X,Y) | ~p(Y)).
cnf(c7, negated_conjecture, p(a) | ~p(sk9) | ~r(sk10,X) | ~r(X,Y) | ~p(Y)).
cnf(c8, negated_conjecture, ~p(sk7) | r(sk7,sk8) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | p(a)).
cnf(c9, negated_conjecture, p(X) | p(sk1(X)) | ~p(a) | p(Y) | r(sk4(Y),sk3(Y))).
cnf(c10, negated_conjecture, ~p(X) | ~r(Y,X) | r(Y,sk2(Y)) | ~p(a) | p(Z) | r(sk4(Z),sk3(Z))).
cnf(c11, negated_conjecture, ~p(X) | ~r(Y,X) | r(sk2(Y),sk1(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | r(sk6(U),sk5(U))).
cnf(c12, negated_conjecture, p(X) | r(sk2(X),sk1(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | r(sk6(Z),sk5(Z))).
cnf(c13, negated_conjecture, ~p(sk7) | r(sk7,sk8) | ~p(sk9) | ~r(sk10,X) | ~r(X,Y) | ~p(Y)).
cnf(c14, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | ~r(sk9,Z) | ~r(Z,U) | ~p(U) | p(sk11)).
cnf(c15, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | ~p(sk9) | r(sk10,sk11)).
cnf(c16, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | p(a) | p(sk11)).
cnf(c17, negated_conjecture, p(X) | p(sk1(X)) | ~p(a) | p(Y) | p(sk3(Y))).
cnf(c18, negated_conjecture, ~p(sk7) | p(sk8) | ~p(sk9) | p(sk11)).
cnf(c19, negated_conjecture, p(X) | r(sk2(X),sk1(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | p(sk5(Z))).
cnf(c20, negated_conjecture, ~p(X) | ~r(Y,X) | r(Y,sk2(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | p(sk5(U))).
cnf(c21, negated_conjecture, ~p(sk7) | r(sk7,sk8) | ~p(sk9) | r(sk10,sk11)).
cnf(c22, negated_conjecture, ~p(X) | ~r(Y,X) | p(sk1(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | p(sk5(U))).
cnf(c23, negated_conjecture, ~p(X) | ~r(Y,X) | r(Y,sk2(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | r(sk6(U),sk5(U))).
cnf(c24, negated_conjecture, p(X) | r(X,sk2(X)) | ~p(a) | p(Y) | r(sk4(Y),sk3(Y))).
cnf(c25, negated_conjecture, ~p(sk7) | r(sk7,sk8) | p(a) | r(sk10,sk11)).
cnf(c26, negated_conjecture, ~p(sk7) | p(sk8) | p(a) | ~r(sk10,X) | ~r(X,Y) | ~p(Y)).
cnf(c27, negated_conjecture, ~p(X) | ~r(Y,X) | r(Y,sk2(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | r(U,sk6(U))).
cnf(c28, negated_conjecture, ~p(sk7) | p(sk8) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | r(sk10,sk11)).
cnf(c29, negated_conjecture, ~p(X) | ~r(Y,X) | p(sk1(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | r(U,sk6(U))).
cnf(c30, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | p(a) | r(sk10,sk11)).
cnf(c31, negated_conjecture, p(a) | ~p(sk9) | r(sk10,sk11)).
cnf(c32, negated_conjecture, ~p(sk7) | p(sk8) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | p(a)).
cnf(c33, negated_conjecture, ~p(sk7) | p(sk8) | ~p(sk9) | ~r(sk10,X) | ~r(X,Y) | ~p(Y)).
cnf(c34, negated_conjecture, p(X) | r(X,sk2(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | r(Z,sk6(Z))).
cnf(c35, negated_conjecture, p(X) | r(X,sk2(X)) | ~p(a) | p(Y) | r(Y,sk4(Y))).
cnf(c36, negated_conjecture, ~p(sk7) | r(sk7,sk8) | p(a) | p(sk11)).
cnf(c37, negated_conjecture, ~p(sk7) | r(sk7,sk8) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | ~r(sk10,Z) | ~r(Z,U) | ~p(U)).
cnf(c38, negated_conjecture, ~p(X) | ~r(Y,X) | r(sk2(Y),sk1(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | p(sk5(U))).
cnf(c39, negated_conjecture, p(X) | p(sk1(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | r(sk6(Z),sk5(Z))).
cnf(c40, negated_conjecture, ~p(sk7) | r(sk7,sk8) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | p(sk11)).
cnf(c41, negated_conjecture, p(a)).
cnf(c42, negated_conjecture, ~p(X) | ~r(Y,X) | r(sk2(Y),sk1(Y)) | ~p(a) | p(Z) | r(Z,sk4(Z))).
cnf(c43, negated_conjecture, p(X) | r(X,sk2(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | r(sk6(Z),sk5(Z))).
cnf(c44, negated_conjecture, ~p(sk7) | p(sk8) | ~p(sk9) | p(a)).
cnf(c45, negated_conjecture, ~p(sk7) | p(sk8) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | ~r(sk10,Z) | ~r(Z,U) | ~p(U)).
cnf(c46, negated_conjecture, p(a) | r(sk10,sk11)).
cnf(c47, negated_conjecture, ~p(X) | ~r(Y,X) | p(sk1(Y)) | ~p(a) | p(Z) | p(sk3(Z))).
cnf(c48, negated_conjecture, ~p(sk7) | p(sk8) | p(a) | r(sk10,sk11)).
cnf(c49, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | p(a) | ~r(sk10,Z) | ~r(Z,U) | ~p(U)).
cnf(c50, negated_conjecture, p(X) | r(sk2(X),sk1(X)) | ~p(a) | p(Y) | r(sk4(Y),sk3(Y))).
cnf(c51, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | ~r(sk9,Z) | ~r(Z,U) | ~p(U) | p(a)).
cnf(c52, negated_conjecture, p(X) | r(X,sk2(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | p(sk5(Z))).
cnf(c53, negated_conjecture, ~p(X) | ~r(Y,X) | r(sk2(Y),sk1(Y)) | ~p(a) | p(Z) | p(sk3(Z))).
cnf(c54, negated_conjecture, ~p(X) | ~r(Y,X) | p(sk1(Y)) | ~p(a) | p(Z) | r(Z,sk4(Z))).
cnf(c55, negated_conjecture, ~p(sk7) | p(sk8) | p(a) | p(sk11)).
cnf(c56, negated_conjecture, ~p(sk7) | r(sk7,sk8) | p(a)).
cnf(c57, negated_conjecture, ~p(sk7) | p(sk8) | p(a)).
cnf(c58, negated_conjecture, ~p(sk7) | p(sk8) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | p(sk11)).
cnf(c59, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | ~p(sk9) | p(a)).
cnf(c60, negated_conjecture, p(a) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | r(sk10,sk11)).
cnf(c61, negated_conjecture, ~p(X) | ~r(Y,X) | r(sk2(Y),sk1(Y)) | ~p(a) | p(Z) | r(sk4(Z),sk3(Z))).
cnf(c62, negated_conjecture, ~p(X) | ~r(Y,X) | r(Y,sk2(Y)) | ~p(a) | p(Z) | r(Z,sk4(Z))).
cnf(c63, negated_conjecture, p(X) | p(sk1(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | r(Z,sk6(Z))).
cnf(c64, negated_conjecture, ~p(X) | ~r(Y,X) | r(Y,sk2(Y)) | ~p(a) | p(Z) | p(sk3(Z))).
cnf(c65, negated_conjecture, p(X) | r(sk2(X),sk1(X)) | ~p(a) | p(Y) | r(Y,sk4(Y))).
cnf(c66, negated_conjecture, p(X) | r(X,sk2(X)) | ~p(a) | p(Y) | p(sk3(Y))).
cnf(c67, negated_conjecture, ~p(X) | ~r(Y,X) | p(sk1(Y)) | ~p(a) | ~p(Z) | ~r(U,Z) | r(sk6(U),sk5(U))).
cnf(c68, negated_conjecture, p(X) | p(sk1(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | p(sk5(Z))).
cnf(c69, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | ~r(sk9,Z) | ~r(Z,U) | ~p(U) | r(sk10,sk11)).
cnf(c70, negated_conjecture, ~p(sk7) | p(sk8) | ~p(sk9) | r(sk10,sk11)).
cnf(c71, negated_conjecture, ~p(X) | ~r(Y,X) | p(sk1(Y)) | ~p(a) | p(Z) | r(sk4(Z),sk3(Z))).
cnf(c72, negated_conjecture, p(X) | r(sk2(X),sk1(X)) | ~p(a) | ~p(Y) | ~r(Z,Y) | r(Z,sk6(Z))).
cnf(c73, negated_conjecture, p(a) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | p(sk11)).
cnf(c74, negated_conjecture, ~p(sk7) | r(sk7,sk8) | ~r(sk9,X) | ~r(X,Y) | ~p(Y) | r(sk10,sk11)).
cnf(c75, negated_conjecture, p(a) | ~p(sk9) | p(sk11)).
cnf(c76, negated_conjecture, p(a) | ~r(sk10,X) | ~r(X,Y) | ~p(Y)).
cnf(c77, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | ~p(sk9) | p(sk11)).
cnf(c78, negated_conjecture, p(a) | p(sk11)).
cnf(c79, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | ~p(sk9) | ~r(sk10,Z) | ~r(Z,U) | ~p(U)).
cnf(c80, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | ~r(sk9,Z) | ~r(Z,U) | ~p(U) | ~r(sk10,V) | ~r(V,W) | ~p(W)).
cnf(c81, negated_conjecture, ~p(sk7) | r(sk7,sk8) | p(a) | ~r(sk10,X) | ~r(X,Y) | ~p(Y)).
cnf(c82, negated_conjecture, p(X) | p(sk1(X)) | ~p(a) | p(Y) | r(Y,sk4(Y))).
cnf(c83, negated_conjecture, ~r(sk7,X) | ~r(X,Y) | ~p(Y) | p(a)).
cnf(c84, negated_conjecture, ~p(sk7) | r(sk7,sk8) | ~p(sk9) | p(sk11)).
