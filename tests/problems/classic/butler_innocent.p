% It does not follow that the butler killed Aunt Agatha.
% Status: CounterSatisfiable
fof(a1, axiom, ?[X]: (lives(X) & killed(X,agatha))).
fof(a2, axiom, lives(agatha) & lives(butler) & lives(charles)).
fof(a3, axiom, ![X]: (lives(X) => (X = agatha | X = butler | X = charles))).
fof(a4, axiom, ![X,Y]: (killed(X,Y) => hates(X,Y))).
fof(a5, axiom, ![X,Y]: (killed(X,Y) => ~richer(X,Y))).
fof(a6, axiom, ![X]: (hates(agatha,X) => ~hates(charles,X))).
fof(a7, axiom, ![X]: (X != butler => hates(agatha,X))).
fof(a8, axiom, ![X]: (~richer(X,agatha) => hates(butler,X))).
fof(a9, axiom, ![X]: (hates(agatha,X) => hates(butler,X))).
fof(a10, axiom, ![X]: ?[Y]: ~hates(X,Y)).
fof(a11, axiom, agatha != butler).
fof(goal, conjecture, killed(butler,agatha)).
