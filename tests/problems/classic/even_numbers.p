% That 0 is even, and with n also n + 2, does not make 1 even.
% Status: CounterSatisfiable
fof(a1, axiom, even(zero)).
fof(a2, axiom, ![X]: (even(X) => even(s(s(X))))).
fof(goal, conjecture, even(s(zero))).
