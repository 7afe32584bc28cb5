% Four sorts, checked against the built-in ones.

insertion([], []).
insertion([H|T], S) :- insertion(T, S0), insert(H, S0, S).

insert(X, [Y|T], [Y|R]) :- X @> Y, !, insert(X, T, R).
insert(X, L, [X|L]).

bubble(L, S) :- append(A, [X,Y|B], L), Y @< X, !, append(A, [Y,X|B], M), bubble(M, S).
bubble(L, L).

mergesort([], []).
mergesort([X], [X]).
mergesort([A,B|T], S) :-
    halve([A,B|T], L, R), mergesort(L, SL), mergesort(R, SR), merge(SL, SR, S).

halve([], [], []).
halve([X|T], [X|L], R) :- halve(T, R, L).

merge([], L, L) :- !.
merge(L, [], L) :- !.
merge([X|Xs], [Y|Ys], [X|Zs]) :- X @=< Y, !, merge(Xs, [Y|Ys], Zs).
merge(Xs, [Y|Ys], [Y|Zs]) :- merge(Xs, Ys, Zs).

quick([], []).
quick([P|T], S) :- partition(T, P, L, G), quick(L, SL), quick(G, SG), append(SL, [P|SG], S).

partition([], _, [], []).
partition([X|T], P, L, [X|G]) :- X @>= P, !, partition(T, P, L, G).
partition([X|T], P, [X|L], G) :- partition(T, P, L, G).

by_length(Order, A, B) :- atom_length(A, LA), atom_length(B, LB), compare(Order, LA, LB).

main :-
    Data = [pear, 3, f(x), 2.5, "text", 'Zebra', g(a, b), -1, 3, 3.0, f(w), apple],
    msort(Data, Expected), print(Expected), nl,
    forall(member(Sort, [insertion, bubble, mergesort, quick]),
           ( call(Sort, Data, Got), Got == Expected -> writeln(Sort-ok) ; writeln(Sort-wrong) )),
    sort(Data, Set), length(Set, N), writeln(N),
    sort(0, @>=, [1,3,2,3], Down), writeln(Down),
    People = [p(tom, 31), p(ann, 25), p(joe, 31), p(eve, 19)],
    sort(2, @>=, People, ByAge), writeln(ByAge),
    sort(2, @<, People, OnePerAge), writeln(OnePerAge),
    Words = [banana, fig, cherry, kiwi, yam],
    predsort(by_length, Words, OnePerLength), writeln(OnePerLength),
    map_list_to_pairs(atom_length, Words, Pairs), keysort(Pairs, Sorted),
    pairs_values(Sorted, Stable), writeln(Stable),
    max_member(Max, Data), min_member(Min, Data), writeln(Min/Max).
