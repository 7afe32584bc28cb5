% Edit distance as the least answer of a table whose keys are the two remaining texts.

:- table distance(_, _, min).

rounds(8).
expected(23).

benchmark(Distance) :-
    abolish_all_tables,
    atom_chars('the hornbill seals her nest with mud and waits for the figs to come', From),
    atom_chars('a hornet steals the best of the buds and waits for the fog to clear', To),
    distance(From, To, Distance).

distance([], Ys, D) :- length(Ys, D).
distance([X|Xs], [], D) :- length([X|Xs], D).
distance([X|Xs], [Y|Ys], D) :-
    distance(Xs, Ys, Rest),
    ( X == Y -> D = Rest ; D is Rest + 1 ).
distance([_|Xs], [Y|Ys], D) :-
    distance(Xs, [Y|Ys], Rest),
    D is Rest + 1.
distance([X|Xs], [_|Ys], D) :-
    distance([X|Xs], Ys, Rest),
    D is Rest + 1.
