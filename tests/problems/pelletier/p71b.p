% Pelletier's problem 71: Urquhart's chain of equivalences, with 14 letters.
% Status: Theorem
fof(goal, conjecture,
    p1 <=> (p2 <=> (p3 <=> (p4 <=> (p5 <=> (p6 <=> (p7 <=> (p8 <=> (p9 <=> (p10 <=> (p11 <=>
    (p12 <=> (p13 <=> (p14 <=> (p1 <=> (p2 <=> (p3 <=> (p4 <=> (p5 <=> (p6 <=> (p7 <=> (p8 <=>
    (p9 <=> (p10 <=> (p11 <=> (p12 <=> (p13 <=> p14))))))))))))))))))))))))))).
