% Exercises on numbers: primes, big integers, fractions and floats.

factorial(0, 1).
factorial(N, F) :- N > 0, succ(M, N), factorial(M, G), F is N * G.

fib(N, F) :- fib(N, 0, 1, F).
fib(0, A, _, A) :- !.
fib(N, A, B, F) :- plus(A, B, C), plus(M, 1, N), fib(M, B, C, F).

is_prime(2) :- !.
is_prime(N) :- N > 2, Top is ceiling(sqrt(N)), \+ (between(2, Top, D), N mod D =:= 0).

factors(1, _, []) :- !.
factors(N, D, [N]) :- D * D > N, !.
factors(N, D, Fs) :-
    divmod(N, D, Q, R),
    ( R == 0 -> Fs = [D|T], factors(Q, D, T) ; E is D + 1, factors(N, E, Fs) ).

goldbach(N, P+Q) :- between(2, inf, P), is_prime(P), Q is N - P, is_prime(Q), !.

digit_sum(N, S) :- number_codes(N, Cs), foldl([C,A,B]>>(B is A + C - 0'0), Cs, 0, S).

harmonic(N, H) :- numlist(1, N, L), foldl([K,A,B]>>(B is A + 1 rdiv K), L, 0, H).

newton(X, Guess, Root) :-
    Next is (Guess + X / Guess) / 2,
    ( abs(Next - Guess) < 1.0e-12 -> Root = Next ; newton(X, Next, Root) ).

show(E) :- catch(V is E, error(Err, _), V = Err), format("~q = ~q~n", [E, V]).

main :-
    factorial(30, F), format("30! = ~d = ~D~n", [F, F]),
    fib(200, Fib), writeln(Fib),
    factors(600_851_475_143, 2, Fs), writeln(Fs),
    goldbach(1 000 000, G), writeln(G),
    Big is 2 ** 1000, digit_sum(Big, S), writeln(S),
    harmonic(10, H), ( rational(H) -> format("~w is about ~6f~n", [H, H]) ; true ),
    newton(2, 1, R), writeln(R),
    maplist(show,
            [ 7 / 2, 8 / 2, -7 // 2, -7 div 2, -7 mod 2, -7 rem 2, 2 ** -1, 2 ^ 0.5, 2 ^ (-1),
              gcd(84, 36), lcm(4, 6), sign(-2.5), round(2.5), integer(-2.5), floor(-0.1),
              truncate(1e10), float(3), min(2, 2.5), max(1r3, 1r4), 1r3 + 1r6, exp(1), log(100),
              123456789012345678901234567890 mod 97, 1 << 70, 0xff /\ 0b1010 \/ 0o100,
              cos(pi), 1.0e100, 1 / 0, sqrt(-1), foo + 1, 1.5 mod 2, nan, inf ]).
