% Pelletier's problem 34: Andrews's challenge, in its other common form.
% Status: Theorem
fof(goal, conjecture,
    ((?[X]: ![Y]: (p(X) <=> p(Y))) <=> ((?[X]: q(X)) <=> ![Y]: p(Y))) <=> ((?[X]: ![Y]: (q(X)
    <=> q(Y))) <=> ((?[X]: p(X)) <=> ![Y]: q(Y)))).
