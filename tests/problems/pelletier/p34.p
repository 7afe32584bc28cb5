% Pelletier's problem 34: Andrews's challenge.
% Status: Theorem
fof(goal, conjecture,
    ((?[X]: ![Y]: (p(X) <=> p(Y))) <=> ((?[X]: q(X)) <=> ![Y]: q(Y))) <=> ((?[X]: ![Y]: (q(X)
    <=> q(Y))) <=> ((?[X]: p(X)) <=> ![Y]: p(Y)))).
