% Ordering steps with graphs, and counting with red-black trees.
:- use_module(library(ugraphs)).
:- use_module(library(rbtrees)).
:- use_module(library(dcg/basics)).

rules([A-B|Rs]) --> string(As), " before ", nonblanks(Bs), blanks, !,
    { atom_codes(A, As), atom_codes(B, Bs) }, rules(Rs).
rules([]) --> remainder([]).

alphabetical([], []).
alphabetical(Graph, [V|Vs]) :-
    transpose_ugraph(Graph, Needs), memberchk(V-[], Needs),
    del_vertices(Graph, [V], Smaller), alphabetical(Smaller, Vs).

bump(_-To, T0, T) :-
    ( rb_lookup(To, N, T0) -> M is N + 1, rb_update(T0, To, M, T) ; rb_insert_new(T0, To, 1, T) ).

main :-
    open('input/steps.txt', read, In), read_stream_to_codes(In, Codes), close(In),
    phrase(rules(Edges), Codes),
    vertices_edges_to_ugraph([], Edges, G), writeln(G),
    once(alphabetical(G, Order)), writeln(Order),
    reachable(mix, G, After), writeln(After),
    transitive_closure(G, Closure), neighbours(shop, Closure, All), writeln(All),
    add_edges(G, [eat-shop], Cyclic), ( top_sort(Cyclic, _) -> true ; writeln(cycle) ),
    rb_empty(T0), foldl(bump, Edges, T0, T), rb_visit(T, Counts), writeln(Counts),
    ord_intersection(After, [bake, heat, shop], Both), ord_add_element(Both, clean, More),
    writeln(More).
