% Checks a graph and brings it into the form that all the formats start from.
% autoload: no
:- module(drawing_graph,
          [numbered_graph/3, edges_by/3, edges_at/3, style_colours/3, is_dashed/1]).

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(library(pairs)).
:- use_module(library(logic/checks), [must_have_shape/3]).
:- use_module(labels).

%!  numbered_graph(+Graph, -Nodes, -Edges) is det.
%   Nodes is a list of node(N, Label, Note, Style), numbered from 1 so that every
%   edge(From, To, Label) leads to a higher number. A node stands as close to the
%   nodes that it leads to as it can. Texts are lists of printable codes.
numbered_graph(Graph, Nodes, Edges) :-
    must_be(acyclic, Graph),
    must_have_shape(graph, graph(GivenNodes, GivenEdges), Graph),
    must_be(list, GivenNodes),
    must_be(list, GivenEdges),
    empty_assoc(Empty),
    foldl(add_node, GivenNodes, Empty, ById),
    maplist(must_be_edge(ById), GivenEdges),
    edges_by(1, GivenEdges, Outgoing),
    edges_by(2, GivenEdges, Incoming),
    maplist(arg(1), GivenNodes, Ids),
    exclude(has_edges(Outgoing), Ids, Ends),
    append(Ends, Ids, Starts),
    foldl(number_node(Incoming), Starts, Empty-0, Numbers-_),
    maplist(numbered_node(Numbers), GivenNodes, Unsorted),
    sort(1, @<, Unsorted, Nodes),
    maplist(numbered_edge(Numbers), GivenEdges, Edges).

add_node(Node, ById0, ById) :-
    must_have_shape(node, node(Id, _, Attributes), Node),
    must_be(ground, Node),
    must_be(list, Attributes),
    maplist(must_be_attribute, Attributes),
    (   get_assoc(Id, ById0, _)
    ->  domain_error(unique_node_id, Id)
    ;   put_assoc(Id, ById0, Node, ById)
    ).

must_be_attribute(Attribute) :-
    (   (   Attribute = note(_)
        ;   Attribute = style(Style),
            style_colours(Style, _, _)
        )
    ->  true
    ;   domain_error(node_attribute, Attribute)
    ).

must_be_edge(ById, Edge) :-
    must_have_shape(edge, edge(From, To, _), Edge),
    must_be(ground, Edge),
    forall(member(Id, [From, To]),
           (   get_assoc(Id, ById, _)
           ->  true
           ;   existence_error(node, Id)
           )).

has_edges(Table, Id) :-
    get_assoc(Id, Table, _).

% Depth first against the arrows: a node gets its number after all that lead to it.
number_node(Incoming, Id, Numbers0-Last0, State) :-
    (   get_assoc(Id, Numbers0, Number)
    ->  (   Number == waiting
        ->  throw(error(domain_error(acyclic_graph, Id), context(_, 'this node lies on a cycle')))
        ;   State = Numbers0-Last0
        )
    ;   put_assoc(Id, Numbers0, waiting, Numbers1),
        edges_at(Id, Incoming, Edges),
        maplist(arg(1), Edges, Parents),
        partition(has_edges(Incoming), Parents, Inner, Sources),
        append(Inner, Sources, SourcesLast),
        foldl(number_node(Incoming), SourcesLast, Numbers1-Last0, Numbers2-Last),
        N is Last + 1,
        put_assoc(Id, Numbers2, N, Numbers),
        State = Numbers-N
    ).

numbered_node(Numbers, node(Id, Label, Attributes), node(N, LabelCodes, NoteCodes, Style)) :-
    get_assoc(Id, Numbers, N),
    option(note(Note), Attributes, ''),
    option(style(Style), Attributes, plain),
    printable_codes(Label, LabelCodes),
    printable_codes(Note, NoteCodes).

numbered_edge(Numbers, edge(FromId, ToId, Label), edge(From, To, Codes)) :-
    get_assoc(FromId, Numbers, From),
    get_assoc(ToId, Numbers, To),
    printable_codes(Label, Codes).

%!  edges_by(+Argument, +Edges, -Table) is det.
%   Table groups the Edges by their start (Argument is 1) or their end (2).
edges_by(Argument, Edges, Table) :-
    map_list_to_pairs(arg(Argument), Edges, Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Table).

%!  edges_at(+Node, +Table, -Edges) is det.
edges_at(Node, Table, Edges) :-
    (   get_assoc(Node, Table, Found)
    ->  Edges = Found
    ;   Edges = []
    ).

%!  style_colours(?Style, ?Fill, ?Border) is nondet.
style_colours(plain, '#ffffff', '#57606a').
style_colours(start, '#ddeeff', '#2f6fb3').
style_colours(result, '#dcf5e0', '#23803a').
style_colours(failure, '#ffe3e0', '#c2362b').
style_colours(pruned, '#f0f1f3', '#8c959f').
style_colours(unfinished, '#fff5d6', '#a87400').

%!  is_dashed(?Style) is nondet.
is_dashed(pruned).
is_dashed(unfinished).
