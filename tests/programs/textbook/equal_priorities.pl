% Connectives declared at one priority with mixed associativity group to the left.
:- op(500, fy, ~).
:- op(500, xfy, &).
:- op(500, yfx, v).

formula(a & b v c).
formula(~ a v b).
formula(a & ~ b v c v d).
formula(a v (b & c)).
formula(a & b & c).

main :- forall(formula(F), format("~k  ~w  ~q~n", [F, F, F])).
