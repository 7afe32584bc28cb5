% No barber shaves just those who do not shave themselves.
%
%     hornbill --prove examples/logic/barber.p

fof(no_such_barber, conjecture,
    ~ ?[Barber]: ![X]: (shaves(Barber, X) <=> ~shaves(X, X))).
