% The sieve of Eratosthenes in the database: many facts asserted, then retracted by key.

:- dynamic(candidate/1).
:- dynamic(prime/1).

rounds(28).
expected(1229-9973).

benchmark(Count-Largest) :-
    retractall(prime(_)),
    forall(between(2, 10000, N), assertz(candidate(N))),
    sieve(10000),
    findall(P, prime(P), Primes),
    length(Primes, Count),
    last(Primes, Largest).

sieve(Limit) :-
    retract(candidate(P)), !,
    assertz(prime(P)),
    Square is P * P,
    strike(Square, P, Limit),
    sieve(Limit).
sieve(_).

strike(N, _, Limit) :- N > Limit, !.
strike(N, Step, Limit) :-
    ( retract(candidate(N)) -> true ; true ),
    Next is N + Step,
    strike(Next, Step, Limit).
