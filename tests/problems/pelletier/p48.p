% Pelletier's problem 48.
% Status: Theorem
fof(a1, axiom, a = b | c = d).
fof(a2, axiom, a = c | b = d).
fof(goal, conjecture, a = d | b = c).
