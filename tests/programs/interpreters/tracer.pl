% A meta-interpreter that shows the four ports, reading static clauses by reflection.

edge(a, b).
edge(b, c).
edge(a, d).

path(X, X, [X]).
path(X, Z, [X|P]) :- edge(X, Y), Y \== d, path(Y, Z, P).

solve(true, _) :- !.
solve((A, B), D) :- !, solve(A, D), solve(B, D).
solve(G, D) :-
    ( port(call, G, D) ; port(fail, G, D), fail ),
    (   predicate_property(G, built_in)
    ->  call(G)
    ;   D1 is D + 1, clause(G, Body), solve(Body, D1)
    ),
    port(exit, G, D).

port(Port, Goal, Depth) :-
    copy_term(Goal, Copy), numbervars(Copy, 0, _),
    Column is 2 * Depth,
    format("~t~*|~w: ~W~n", [Column, Port, Copy, [numbervars(true), spacing(next_argument)]]).

:- dynamic visits/1.

describe(Name/Arity) :-
    functor(Head, Name, Arity),
    findall(P, ( member(P, [defined, dynamic, built_in, number_of_clauses(_)]),
                 predicate_property(Head, P) ), Ps),
    ( current_predicate(Name/Arity) -> Known = current ; Known = unknown ),
    writeln(Name/Arity-Known-Ps).

main :-
    once(solve(path(a, c, _), 0)),
    maplist(describe, [edge/2, visits/1, nothing/3]),
    listing(path/3),
    assertz(visits(1), Ref), clause(H, B, Ref), writeln((H :- B)), erase(Ref),
    ( visits(_) -> true ; writeln(erased) ),
    portray_clause((p(X, Y, _) :- ( X > 0 -> Y = "pos" ; \+ q(X), Y = 'Neg' ), r([X|Y]))).
