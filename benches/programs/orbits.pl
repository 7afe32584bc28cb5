% Four bodies under gravity, stepped forward in time: floats kept in structures.

rounds(92).
expected([at(-49, 48), at(1300, -1416), at(-1041, -4640), at(-3480, -8223)]).

% The answer is where each body ends, in thousandths.
benchmark(Places) :-
    bodies(Start),
    simulate(1000, 0.01, Start, End),
    findall(at(X, Y), ( member(body(_, v(FX, FY, _), _), End),
                        X is round(FX * 1000),
                        Y is round(FY * 1000) ),
            Places).

% body(Mass, Position, Velocity)
bodies([ body(10.0, v(0.0, 0.0, 0.0), v(0.0, 0.0, 0.0)),
         body(0.01, v(2.0, 0.0, 0.1), v(0.0, 2.2, 0.0)),
         body(0.03, v(0.0, 5.0, -0.2), v(-1.4, 0.0, 0.05)),
         body(0.02, v(-9.0, 0.0, 0.0), v(0.0, -1.05, 0.1)) ]).

simulate(0, _, Bodies, Bodies) :- !.
simulate(Steps, Dt, Bodies0, Bodies) :-
    step(Bodies0, [], Dt, Bodies1),
    Left is Steps - 1,
    simulate(Left, Dt, Bodies1, Bodies).

step([], _, _, []).
step([Body|After], Before, Dt, [body(Mass, Position, Velocity)|Moved]) :-
    Body = body(Mass, Position0, Velocity0),
    pull(Before, Position0, v(0.0, 0.0, 0.0), Partial),
    pull(After, Position0, Partial, Acceleration),
    add_scaled(Velocity0, Dt, Acceleration, Velocity),
    add_scaled(Position0, Dt, Velocity, Position),
    step(After, [Body|Before], Dt, Moved).

pull([], _, Acceleration, Acceleration).
pull([body(Mass, v(X1, Y1, Z1), _)|Bodies], v(X, Y, Z), Sum0, Sum) :-
    DX is X1 - X,
    DY is Y1 - Y,
    DZ is Z1 - Z,
    Square is DX * DX + DY * DY + DZ * DZ,
    Strength is Mass / (Square * sqrt(Square)),
    add_scaled(Sum0, Strength, v(DX, DY, DZ), Sum1),
    pull(Bodies, v(X, Y, Z), Sum1, Sum).

add_scaled(v(X0, Y0, Z0), K, v(DX, DY, DZ), v(X, Y, Z)) :-
    X is X0 + K * DX,
    Y is Y0 + K * DY,
    Z is Z0 + K * DZ.
