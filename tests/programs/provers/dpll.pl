% A SAT solver that reads DIMACS text and uses Prolog variables as the assignment.

parse(Text, Vars, Clauses) :-
    split_string(Text, "\n", " ", Lines),
    convlist(tokens, Lines, [["p", "cnf", Count, _]|Rows]),
    number_string(N, Count), length(Vars, N),
    maplist(to_clause(Vars), Rows, Clauses).

tokens(Line, Tokens) :-
    Line \== "", \+ string_concat("c", _, Line), split_string(Line, " ", " ", Tokens).

to_clause(Vars, Row, Clause) :-
    append(Literals, ["0"], Row), !, maplist(to_literal(Vars), Literals, Clause).

to_literal(Vars, Text, Sign-Var) :-
    number_string(N, Text), I is abs(N), Sign is max(0, sign(N)), nth1(I, Vars, Var).

satisfied(Clause) :- member(S-V, Clause), S == V, !.
undecided(_-V) :- var(V).

sat(Clauses0) :-
    exclude(satisfied, Clauses0, Open), maplist(include(undecided), Open, Clauses),
    (   Clauses == [] -> true
    ;   map_list_to_pairs(length, Clauses, Keyed), keysort(Keyed, [_-[S-V|_]|_]),
        flag(decisions, D, D + 1),
        ( V = S ; V is 1 - S ),
        sat(Clauses)
    ).

pigeons(N, Clauses) :-
    succ(Holes, N), length(Rows, N), maplist({Holes}/[R]>>length(R, Holes), Rows),
    maplist(maplist([V, 1-V]>>true), Rows, Somewhere),
    bagof([0-A, 0-B], shared_hole(Rows, A, B), Apart),
    append(Somewhere, Apart, Clauses).

shared_hole(Rows, A, B) :-
    append(_, [R|Rs], Rows), member(S, Rs), nth1(H, R, A), nth1(H, S, B).

main :-
    parse("c a small instance\n\c
           p cnf 4 5\n1 -2 0\n2 3 0\n-1 -3 0\n-3 4 0\n-4 -1 0\n", Vars, Clauses),
    forall(sat(Clauses), ( include(var, Vars, Free), maplist(=(*), Free), writeln(Vars) )),
    pigeons(4, Cs), length(Cs, N),
    ( sat(Cs) -> writeln(satisfiable) ; format("~d clauses, unsatisfiable~n", [N]) ),
    flag(decisions, D, 0), writeln(D).
