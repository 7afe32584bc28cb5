% The transitive closure of a cyclic graph, by left recursion and by right recursion.

:- table reaches/2, leads_to/2.

rounds(4).
expected(38820-38820).

benchmark(Left-Right) :-
    abolish_all_tables,
    aggregate_all(count, reaches(_, _), Left),
    aggregate_all(count, leads_to(_, _), Right).

reaches(X, Y) :- edge(X, Y).
reaches(X, Z) :- reaches(X, Y), edge(Y, Z).

leads_to(X, Y) :- edge(X, Y).
leads_to(X, Z) :- edge(X, Y), leads_to(Y, Z).

edge(X, Y) :-
    between(1, 200, X),
    (   Y is X * 7 mod 200 + 1
    ;   Y is X * X mod 199 + 1
    ).
