% A circuit of 16-bit gates, turned into clauses as it is read.
:- dynamic wire/2, cached/2.

lines(Stream, []) :- at_end_of_stream(Stream), !.
lines(Stream, [Words|Rest]) :-
    read_line_to_codes(Stream, Codes),
    atom_codes(Atom, Codes),
    atomic_list_concat(Words, ' ', Atom),
    lines(Stream, Rest).

operand(A, N, true) :- atom_number(A, N), !.
operand(A, V, signal(A, V)).

gate('AND', X, Y, X /\ Y).
gate('OR', X, Y, X \/ Y).
gate('XOR', X, Y, X xor Y).
gate('LSHIFT', X, Y, (X << Y) /\ 0xFFFF).
gate('RSHIFT', X, Y, X >> Y).

connect([A, ->, W]) :- operand(A, V, G), assertz((wire(W, V) :- G)).
connect(['NOT', A, ->, W]) :- operand(A, X, G), assertz((wire(W, V) :- G, V is \X /\ 65535)).
connect([A, Op, B, ->, W]) :-
    operand(A, X, GA), operand(B, Y, GB), gate(Op, X, Y, E),
    assertz((wire(W, V) :- GA, GB, V is E)).

signal(W, V) :- cached(W, V), !.
signal(W, V) :- wire(W, V), asserta(cached(W, V)).

main :-
    open('input/wires.txt', read, S), lines(S, Lines), close(S),
    maplist(connect, Lines),
    setof(W, V^B^clause(wire(W, V), B), Wires),
    forall(member(W, Wires),
           ( signal(W, V), format("~w~t~4|~t~d~6+  ~|~`0t~2r~16+  ~16R~n", [W, V, V, V]) )),
    clause(wire(out, V), Body), portray_clause((wire(out, V) :- Body)).
