% Gilmore's first formula.
% Status: Theorem
fof(goal, conjecture,
    ?[X]: ![Y,Z]: ((((f(Y) => g(Y)) <=> f(X)) & ((f(Y) => h(Y)) <=> g(X)) & (((f(Y) => g(Y)) =>
    h(Y)) <=> h(X))) => (f(Z) & g(Z) & h(Z)))).
