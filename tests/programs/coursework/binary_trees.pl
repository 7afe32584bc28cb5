% Binary search trees and Huffman codes.

add(X, nil, t(X, nil, nil)).
add(X, t(X, L, R), t(X, L, R)).
add(X, t(Y, L, R), t(Y, L1, R)) :- X < Y, add(X, L, L1).
add(X, t(Y, L, R), t(Y, L, R1)) :- X > Y, add(X, R, R1).

depth(nil, 0).
depth(t(_, L, R), D) :- depth(L, A), depth(R, B), D is 1 + max(A, B).

show(nil, _).
show(t(X, L, R), Indent) :-
    show(R, Indent + 3), tab(Indent), write(X), nl, show(L, Indent + 3).

level_order([], []).
level_order([nil|Q], Xs) :- level_order(Q, Xs).
level_order([t(X, L, R)|Q], [X|Xs]) :- append(Q, [L, R], Q1), level_order(Q1, Xs).

shapes(0, nil).
shapes(N, t(x, L, R)) :-
    N > 0, M is N - 1, between(0, M, A), B is M - A, shapes(A, L), shapes(B, R).

huffman([_-Tree], Tree) :- !.
huffman(Forest, Tree) :-
    keysort(Forest, [W1-A, W2-B|Rest]), W is W1 + W2, huffman([W-node(A, B)|Rest], Tree).

code(leaf(C), C, []).
code(node(L, _), C, [0|Bits]) :- code(L, C, Bits).
code(node(_, R), C, [1|Bits]) :- code(R, C, Bits).

main :-
    foldl(add, [50, 30, 70, 20, 40, 60, 80, 30, 65], nil, T),
    show(T, 0), depth(T, D), level_order([T], Xs), writeln(D-Xs),
    findall(N, (between(0, 6, K), findall(S, shapes(K, S), Ss), length(Ss, N)), Catalan),
    writeln(Catalan),
    atom_chars('abracadabra alakazam', Cs), msort(Cs, Sorted), clumped(Sorted, Counts),
    findall(W-leaf(C), member(C-W, Counts), Leaves), huffman(Leaves, H),
    forall(code(H, C, Bits), (atomic_list_concat(Bits, A), format("~q ~a~n", [C, A]))).
