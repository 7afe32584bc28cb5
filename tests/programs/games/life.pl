% Conway's Life on a set of live cells, drawn with box characters.

neighbour((X,Y), (NX,NY)) :-
    between(-1, 1, DX), between(-1, 1, DY), (DX,DY) \== (0,0), NX is X+DX, NY is Y+DY.

next(Live, Next) :-
    findall(N, (member(C, Live), neighbour(C, N)), Ns),
    msort(Ns, Sorted), clumped(Sorted, Counts),
    findall(C, (member(C-K, Counts), (K = 3 ; K = 2, memberchk(C, Live))), Next).

draw(Live) :-
    format("┌~`─t~7|┐~n"),
    forall(between(0, 3, Y),
           ( findall(Ch, ( between(0, 5, X), (memberchk((X,Y), Live) -> Ch = █ ; Ch = '·') ), Row),
             format("│~s│~n", [Row]) )),
    format("└~*c┘~n", [6, 0'─]).

générations(0, Live) :- !, print(Live), nl.
générations(N, Live) :- draw(Live), next(Live, Next), M is N-1, générations(M, Next).

main :- générations(3, [(1,0), (2,1), (0,2), (1,2), (2,2)]).
