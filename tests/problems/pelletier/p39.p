% Pelletier's problem 39: Russell's paradox.
% Status: Theorem
fof(goal, conjecture, ~ ?[X]: ![Y]: (f(Y,X) <=> ~f(Y,Y))).
