% Pelletier's problem 71: Urquhart's chain of equivalences, with 6 letters.
% Status: Theorem
fof(goal, conjecture,
    p1 <=> (p2 <=> (p3 <=> (p4 <=> (p5 <=> (p6 <=> (p1 <=> (p2 <=> (p3 <=> (p4 <=> (p5 <=>
    p6))))))))))).
