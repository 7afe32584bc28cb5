:- use_module(library(ugraphs)).

:- begin_tests(ugraphs).

sample([a-[c, d], b-[e], c-[f], d-[], e-[], f-[]]).

test(vertices_edges_to_ugraph, G == [a-[b, c], b-[c], c-[], z-[]]) :-
    vertices_edges_to_ugraph([z], [b-c, a-c, a-b, a-b], G).

test(vertices, L == [a, b, c, d, e, f]) :- sample(G), vertices(G, L).

test(edges, L == [a-c, a-d, b-e, c-f]) :- sample(G), edges(G, L).

test(neighbours, L == [c, d]) :- sample(G), neighbours(a, G, L).

test(neighbors, fail) :- sample(G), neighbors(z, G, _).

test(add_vertices, G == [a-[], b-[], c-[]]) :- add_vertices([b-[]], [c, a, b], G).

test(del_vertices, G == [a-[], c-[a]]) :- del_vertices([a-[b], b-[a], c-[a, b]], [b, z], G).

test(add_edges, G == [a-[c], b-[a], c-[]]) :- add_edges([a-[]], [b-a, a-c], G).

test(del_edges, G == [a-[c], b-[], c-[]]) :- del_edges([a-[b, c], b-[], c-[]], [a-b, z-y], G).

test(transpose_ugraph, G == [a-[], b-[a], c-[a, b]]) :-
    transpose_ugraph([a-[b, c], b-[c], c-[]], G).

test(complement, G == [a-[b, c], b-[c], c-[a, b]]) :- complement([a-[a], b-[a], c-[]], G).

test(compose, G == [1-[4], 2-[1, 2, 4], 3-[]]) :- compose([1-[2], 2-[3]], [2-[4], 3-[1, 2, 4]], G).

test(ugraph_union, G == [1-[2], 2-[3, 4], 3-[1]]) :-
    ugraph_union([1-[2], 2-[3]], [2-[4], 3-[1]], G).

test(connect_ugraph, [Start, G] == [0, [0-[a, b], a-[], b-[]]]) :-
    connect_ugraph([a-[], b-[]], Start, G).
test(connect_ugraph, [Start, G] == [4, [4-[5], 5-[]]]) :- connect_ugraph([5-[]], Start, G).

test(transitive_closure, G == [a-[a, b, c], b-[a, b, c], c-[]]) :-
    transitive_closure([a-[b], b-[a, c], c-[]], G).

test(reachable, L == [a, c, d, f]) :- sample(G), reachable(a, G, L).
test(reachable, fail) :- reachable(z, [a-[]], _).

test(top_sort, L == [a, d, c, f, b, e]) :- sample(G), top_sort(G, L).
test(top_sort, fail) :- top_sort([a-[b], b-[a]], _).
test(top_sort, L == [a, b, z]) :- top_sort([a-[b], b-[]], [z], L).

:- end_tests(ugraphs).
