/*  Directed graphs without weights. A graph is a list of Vertex-Neighbours pairs, ordered by
    vertex, where Neighbours is an ordered set and every neighbour has a pair of its own.
    An edge is written From-To.
*/
:- module(ugraphs,
          [ vertices_edges_to_ugraph/3, vertices/2, edges/2, neighbours/3, neighbors/3,
            add_vertices/3, del_vertices/3, add_edges/3, del_edges/3,
            transpose_ugraph/2, complement/2, compose/3, ugraph_union/3, connect_ugraph/3,
            transitive_closure/2, reachable/3, top_sort/2, top_sort/3
          ]).

%!  vertices_edges_to_ugraph(+Vertices, +Edges, -Graph) is det.
%   Graph has the given Edges, the vertices they join, and the given Vertices.
vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    sort(Edges, Sorted),
    group_pairs_by_key(Sorted, Sources),
    pairs_values(Sorted, Targets),
    append(Vertices, Targets, Others),
    add_vertices(Sources, Others, Graph).

%!  vertices(+Graph, -Vertices) is det.
%   Vertices is the ordered set of the vertices of Graph.
vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

%!  edges(+Graph, -Edges) is det.
%   Edges is the ordered set of the edges of Graph.
edges([], []).
edges([From-Neighbours|Graph], Edges) :-
    foldl(edge_from(From), Neighbours, Edges, Later),
    edges(Graph, Later).

edge_from(From, To, [From-To|Edges], Edges).

%!  neighbours(+Vertex, +Graph, -Neighbours) is semidet.
%   Neighbours is the ordered set of the vertices to which Vertex has an edge.
neighbours(Vertex, [Other-Adjacent|Graph], Neighbours) :-
    ( Vertex == Other -> Neighbours = Adjacent ; neighbours(Vertex, Graph, Neighbours) ).

%!  neighbors(+Vertex, +Graph, -Neighbours) is semidet.
%   The same as neighbours/3.
neighbors(Vertex, Graph, Neighbours) :- neighbours(Vertex, Graph, Neighbours).

%!  add_vertices(+Graph, +Vertices, -Larger) is det.
%   Larger is Graph with Vertices added.
add_vertices(Graph, Vertices, Larger) :-
    sort(Vertices, Sorted),
    maplist(isolated, Sorted, Added),
    ugraph_union(Graph, Added, Larger).

isolated(Vertex, Vertex-[]).

%!  del_vertices(+Graph, +Vertices, -Smaller) is det.
%   Smaller is Graph without Vertices and their edges.
del_vertices(Graph, Vertices, Smaller) :-
    sort(Vertices, Gone),
    convlist(without_vertices(Gone), Graph, Smaller).

without_vertices(Gone, Vertex-Before, Vertex-After) :-
    \+ ord_memberchk(Vertex, Gone),
    ord_subtract(Before, Gone, After).

%!  add_edges(+Graph, +Edges, -Larger) is det.
%   Larger is Graph with Edges and the vertices they join added.
add_edges(Graph, Edges, Larger) :-
    vertices_edges_to_ugraph([], Edges, Added),
    ugraph_union(Graph, Added, Larger).

%!  del_edges(+Graph, +Edges, -Smaller) is det.
%   Smaller is Graph without Edges. It keeps all the vertices.
del_edges(Graph, Edges, Smaller) :-
    sort(Edges, Sorted),
    group_pairs_by_key(Sorted, Groups),
    ord_list_to_assoc(Groups, Gone),
    maplist(without_edges(Gone), Graph, Smaller).

without_edges(Gone, Vertex-Before, Vertex-After) :-
    adjacent_in(Gone, Vertex, Targets),
    ord_subtract(Before, Targets, After).

adjacent_in(Index, Vertex, Neighbours) :-
    ( get_assoc(Vertex, Index, Found) -> Neighbours = Found ; Neighbours = [] ).

%!  ugraph_union(+Left, +Right, -Union) is det.
%   Union has the vertices and edges of both graphs.
ugraph_union(Left, Right, Union) :-
    (   Left = [V-Vs|LeftRest], Right = [W-Ws|RightRest]
    ->  compare(Order, V, W),
        (   Order == (<)
        ->  Union = [V-Vs|Rest],
            ugraph_union(LeftRest, Right, Rest)
        ;   Order == (>)
        ->  Union = [W-Ws|Rest],
            ugraph_union(Left, RightRest, Rest)
        ;   ord_union(Vs, Ws, Both),
            Union = [V-Both|Rest],
            ugraph_union(LeftRest, RightRest, Rest)
        )
    ;   append(Left, Right, Union)
    ).

%!  transpose_ugraph(+Graph, -Transposed) is det.
%   Transposed is Graph with every edge reversed.
transpose_ugraph(Graph, Transposed) :-
    vertices(Graph, Vertices),
    edges(Graph, Edges),
    transpose_pairs(Edges, Reversed),
    vertices_edges_to_ugraph(Vertices, Reversed, Transposed).

%!  complement(+Graph, -Complement) is det.
%   Complement has an edge between two different vertices just where Graph has none.
complement(Graph, Complement) :-
    vertices(Graph, Vertices),
    maplist(strangers(Vertices), Graph, Complement).

strangers(Vertices, Vertex-Neighbours, Vertex-Strangers) :-
    sort([Vertex|Neighbours], Known),
    ord_subtract(Vertices, Known, Strangers).

%!  compose(+Left, +Right, -Composed) is det.
%   Composed has an edge X-Z wherever Left has X-Y and Right has Y-Z.
compose(Left, Right, Composed) :-
    ord_list_to_assoc(Right, Index),
    vertices(Right, Vertices),
    add_vertices(Left, Vertices, Both),
    maplist(one_step_further(Index), Both, Composed).

one_step_further(Index, Vertex-Neighbours, Vertex-Further) :-
    maplist(adjacent_in(Index), Neighbours, Sets),
    ord_union(Sets, Further).

%!  connect_ugraph(+Graph, -Start, -Connected) is det.
%   Connected is Graph with a new first vertex, Start, that has an edge to all the others.
connect_ugraph([], 0, []).
connect_ugraph([First-Neighbours|Graph], Start, [Start-Vertices, First-Neighbours|Graph]) :-
    vertices([First-Neighbours|Graph], Vertices),
    (   var(First)
    ->  instantiation_error(First)
    ;   number(First)
    ->  Start is First - 1
    ;   Start = 0
    ).

%!  transitive_closure(+Graph, -Closure) is det.
%   Closure has an edge wherever Graph has a path.
transitive_closure(Graph, Closure) :-
    ord_list_to_assoc(Graph, Index),
    maplist(all_further(Index), Graph, Closure).

all_further(Index, Vertex-Neighbours, Vertex-Reached) :-
    reached_from(Neighbours, Index, Reached).

%!  reachable(+Vertex, +Graph, -Vertices) is semidet.
%   Vertices is the ordered set of Vertex and all to which it has a path. Fails if Graph does not
%   have Vertex.
reachable(Vertex, Graph, Vertices) :-
    ord_list_to_assoc(Graph, Index),
    get_assoc(Vertex, Index, _),
    reached_from([Vertex], Index, Vertices).

reached_from(Starts, Index, Reached) :-
    empty_assoc(None),
    foldl(visit(Index), Starts, None, Seen),
    assoc_to_keys(Seen, Reached).

visit(Index, Vertex, Before, After) :-
    (   get_assoc(Vertex, Before, _)
    ->  After = Before
    ;   put_assoc(Vertex, Before, true, Marked),
        adjacent_in(Index, Vertex, Neighbours),
        foldl(visit(Index), Neighbours, Marked, After)
    ).

%!  top_sort(+Graph, -Sorted) is semidet.
%   Sorted lists the vertices of Graph so that every edge leads forwards. Fails on a cycle.
top_sort(Graph, Sorted) :- top_sort(Graph, [], Sorted).

%!  top_sort(+Graph, ?Tail, -Sorted) is semidet.
%   As top_sort/2, but Sorted ends in Tail.
top_sort(Graph, Tail, Sorted) :-
    transpose_ugraph(Graph, Incoming),
    maplist(waiting_vertex, Graph, Incoming, Entries),
    ord_list_to_assoc(Entries, Waiting),
    convlist(source, Incoming, Sources),
    release(Sources, Waiting, Order),
    same_length(Graph, Order),
    append(Order, Tail, Sorted).

waiting_vertex(Vertex-Neighbours, Vertex-Predecessors, Vertex-waiting(Count, Neighbours)) :-
    length(Predecessors, Count).

source(Vertex-[], Vertex).

% Ready is a stack of the vertices whose predecessors have all been placed.
release([], _, []).
release([Vertex|Ready], Before, [Vertex|Order]) :-
    get_assoc(Vertex, Before, waiting(_, Neighbours)),
    foldl(count_down, Neighbours, Ready-Before, NowReady-After),
    release(NowReady, After, Order).

count_down(Vertex, Ready-Before, NowReady-After) :-
    get_assoc(Vertex, Before, waiting(Count, Neighbours), After, waiting(Left, Neighbours)),
    Left is Count - 1,
    ( Left =:= 0 -> NowReady = [Vertex|Ready] ; NowReady = Ready ).
