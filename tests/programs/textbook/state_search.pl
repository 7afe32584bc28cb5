% One search framework, three puzzles. Moves are passed in as closures.
:- use_module(library(heaps)).
:- use_module(library(ordsets)).
:- use_module(library(assoc)).

bfs(Move, Start, Goal, Path) :- bfs(Move, [[Start]], [Start], Goal, Rev), reverse(Rev, Path).

bfs(_, [[S|P]|_], _, Goal, [S|P]) :- subsumes_term(Goal, S), !.
bfs(Move, [[S|P]|Queue], Seen, Goal, Path) :-
    findall(N, call(Move, S, N), Ns),
    list_to_ord_set(Ns, Set), ord_subtract(Set, Seen, New), ord_union(Seen, New, Seen1),
    findall([N,S|P], member(N, New), Paths),
    append(Queue, Paths, Queue1),
    bfs(Move, Queue1, Seen1, Goal, Path).

jugs(CapA, _, _-B, CapA-B).
jugs(_, CapB, A-_, A-CapB).
jugs(_, _, _-B, 0-B).
jugs(_, _, A-_, A-0).
jugs(_, CapB, A-B, A1-B1) :- T is min(A, CapB - B), A1 is A - T, B1 is B + T.
jugs(CapA, _, A-B, A1-B1) :- T is min(B, CapA - A), A1 is A + T, B1 is B - T.

boat(s(M, C, Side), s(M1, C1, Other)) :-
    member(DM/DC, [1/0, 2/0, 0/1, 0/2, 1/1]),
    Other is -Side, M1 is M - Side * DM, C1 is C - Side * DC,
    between(0, 3, M1), between(0, 3, C1),
    once((M1 =:= 0 | M1 =:= 3 | M1 =:= C1)).

slide(Board, Next) :-
    nth0(I, Board, 0), member(D, [-3, 3, -1, 1]), J is I + D, between(0, 8, J),
    ( abs(D) =:= 1 -> I // 3 =:= J // 3 ; true ),
    nth0(J, Board, Tile), maplist(swap(Tile), Board, Next).

swap(T, X, Y) :- ( X == 0 -> Y = T ; X == T -> Y = 0 ; Y = X ).

manhattan(Board, H) :-
    aggregate_all(sum(abs(I // 3 - (T-1) // 3) + abs(I mod 3 - (T-1) mod 3)),
                  (nth0(I, Board, T), T > 0), H).

astar(Heap, Closed, Cost) :-
    get_from_heap(Heap, _, G-Board, Rest),
    (   manhattan(Board, 0) -> Cost = G
    ;   get_assoc(Board, Closed, _) -> astar(Rest, Closed, Cost)
    ;   put_assoc(Board, Closed, G, Closed1), G1 is G + 1,
        findall(N, slide(Board, N), Ns), foldl(push(G1), Ns, Rest, Heap1),
        astar(Heap1, Closed1, Cost)
    ).

push(G, Board, H0, H) :- manhattan(Board, E), F is G + E, add_to_heap(H0, F, G-Board, H).

main :-
    bfs(jugs(5, 3), 0-0, 4-_, P1), writeln(P1),
    bfs(boat, s(3, 3, 1), s(0, 0, _), P2), forall(nth0(I, P2, S), writeln(I:S)),
    ( bfs(jugs(4, 2), 0-0, 3-_, _) -> true ; writeln('no way to measure 3') ),
    singleton_heap(H, 0, 0-[4,1,3,7,2,6,5,8,0]), empty_assoc(C), astar(H, C, Cost),
    empty_heap(None), \+ astar(None, C, _),
    format("eight puzzle: ~d moves~n", [Cost]).
