% A little computer whose memory is a term, updated in place.

load(Text, Memory) :-
    split_string(Text, ",", " ", Parts), maplist(number_string, Ns, Parts),
    Memory =.. [mem|Ns].

peek(M, A, V) :- I is A + 1, arg(I, M, V).
poke(M, A, V) :- I is A + 1, setarg(I, M, V).

param(M, PC, K, V) :-
    peek(M, PC, Op), peek(M, PC + K, Raw),
    ( Op // 10 ^ (K + 1) mod 10 =:= 1 -> V = Raw ; peek(M, Raw, V) ).

run(M, PC, Out) :-
    nb_getval(steps, S), S1 is S + 1, nb_setval(steps, S1),
    peek(M, PC, Op), Code is Op mod 100, exec(Code, M, PC, Out).

exec(99, _, _, []).
exec(1, M, PC, Out) :- binary(M, PC, A, B, A + B), run(M, PC + 4, Out).
exec(2, M, PC, Out) :- binary(M, PC, A, B, A * B), run(M, PC + 4, Out).
exec(4, M, PC, [V|Out]) :- param(M, PC, 1, V), run(M, PC + 2, Out).
exec(5, M, PC, Out) :-
    param(M, PC, 1, V), ( V =\= 0 -> param(M, PC, 2, Next) ; Next is PC + 3 ), run(M, Next, Out).

binary(M, PC, A, B, E) :-
    param(M, PC, 1, A), param(M, PC, 2, B), peek(M, PC + 3, To), V is E, poke(M, To, V).

main :-
    nb_setval(steps, 0),
    load("2,14,14,14, 4,14, 1001,15,-1,15, 1005,15,0, 99, 3, 6", M),
    \+ \+ ( run(M, 0, Out), writeln(Out) ),
    peek(M, 14, Restored), writeln(Restored),
    Tries = tries(0),
    once(( between(2, 20, Seed), between(1, 3, Loops),
           arg(1, Tries, T0), T is T0 + 1, nb_setarg(1, Tries, T),
           poke(M, 14, Seed), poke(M, 15, Loops), run(M, 0, Os), last(Os, 2401) )),
    nb_getval(steps, Steps), writeln([Seed, Loops, Tries, Steps]),
    b_setval(depth, 1), ( b_setval(depth, 2), fail ; b_getval(depth, D) ), writeln(D).
