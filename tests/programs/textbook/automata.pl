% A nondeterministic automaton, the subset construction, and a Turing machine.

delta(0, a, 0). delta(0, b, 0). delta(0, a, 1). delta(1, b, 2). delta(2, b, 3).
final(3).

accepts(Q, []) :- final(Q).
accepts(Q, [X|Xs]) :- delta(Q, X, R), accepts(R, Xs).

:- dynamic dfa/3.

determinise([]).
determinise([Set|Todo]) :- dfa(Set, _, _), !, determinise(Todo).
determinise([Set|Todo]) :-
    findall(To, ( setof(R, Q^(member(Q, Set), delta(Q, X, R)), To), assert(dfa(Set, X, To)) ), New),
    union(Todo, New, More),
    determinise(More).

% The three-state busy beaver
rule(a, 0, 1, right, b).  rule(a, 1, 1, left, c).
rule(b, 0, 1, left, a).   rule(b, 1, 1, right, b).
rule(c, 0, 1, left, b).   rule(c, 1, 1, right, stop).

run(stop, _, N, N) :- !.
run(Q, tape(L, X, R), N0, N) :-
    reverse(L, Left), maplist(write, Left), format("[~w~w]", [Q, X]), maplist(write, R), nl,
    rule(Q, X, Y, Dir, Next), move(Dir, tape(L, Y, R), Tape),
    succ(N0, N1), run(Next, Tape, N1, N).

move(left, tape(L, X, R), tape(L1, Y, [X|R])) :- pop(L, Y, L1).
move(right, tape(L, X, R), tape([X|L], Y, R1)) :- pop(R, Y, R1).

pop([], 0, []).
pop([H|T], H, T).

main :-
    findnsols(4, W, (length(L, _), accepts(0, L), atom_chars(W, L)), Words), !, writeln(Words),
    determinise([[0]]), listing(dfa),
    forall(distinct(S, (dfa(S, _, _), ord_intersect(S, [3], [_|_]))), writeln(accepting(S))),
    run(a, tape([], 0, []), 0, Steps), writeln(steps = Steps).
