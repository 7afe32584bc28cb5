% Pelletier's problem 47: Schubert's steamroller.
% Status: Theorem
fof(a1, axiom, (![X]: (wolf(X) => animal(X))) & ?[X]: wolf(X)).
fof(a2, axiom, (![X]: (fox(X) => animal(X))) & ?[X]: fox(X)).
fof(a3, axiom, (![X]: (bird(X) => animal(X))) & ?[X]: bird(X)).
fof(a4, axiom, (![X]: (caterpillar(X) => animal(X))) & ?[X]: caterpillar(X)).
fof(a5, axiom, (![X]: (snail(X) => animal(X))) & ?[X]: snail(X)).
fof(a6, axiom, (![X]: (grain(X) => plant(X))) & ?[X]: grain(X)).
fof(a7, axiom,
    ![X]: (animal(X) => ((![Y]: (plant(Y) => eats(X,Y))) | ![Y]: ((animal(Y) & much_smaller(Y,X)
    & ?[Z]: (plant(Z) & eats(Y,Z))) => eats(X,Y))))).
fof(a8, axiom, ![X,Y]: ((bird(Y) & (snail(X) | caterpillar(X))) => much_smaller(X,Y))).
fof(a9, axiom, ![X,Y]: ((bird(X) & fox(Y)) => much_smaller(X,Y))).
fof(a10, axiom, ![X,Y]: ((fox(X) & wolf(Y)) => much_smaller(X,Y))).
fof(a11, axiom, ![X,Y]: ((wolf(X) & (fox(Y) | grain(Y))) => ~eats(X,Y))).
fof(a12, axiom, ![X,Y]: ((bird(X) & caterpillar(Y)) => eats(X,Y))).
fof(a13, axiom, ![X,Y]: ((bird(X) & snail(Y)) => ~eats(X,Y))).
fof(a14, axiom, ![X]: ((caterpillar(X) | snail(X)) => ?[Y]: (plant(Y) & eats(X,Y)))).
fof(goal, conjecture, ?[X,Y]: (animal(X) & animal(Y) & ?[Z]: (grain(Z) & eats(Y,Z) & eats(X,Y)))).
