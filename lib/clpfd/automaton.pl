/*  automaton/8, as a variable for the node after each step and a table of the steps.
*/
% autoload: no
:- module(clpfd_automaton, [post_automaton/7]).

:- use_module(library(clpfd)).

post_automaton(Sequence-Template, Vars, Nodes, Arcs, Counters, Initial, Final) :-
    maplist(must_be(list), [Vars, Nodes, Arcs, Counters, Initial]),
    ( var(Sequence) -> Sequence = Vars ; must_be(list, Sequence) ),
    maplist(arc_parts(Counters), Arcs, Moves, Updates),
    node_numbers(Nodes, Moves, Numbers),
    foldl(move_row(Numbers), Moves, Rows, 1, _),
    node_among(source, Nodes, Numbers, First),
    node_among(sink, Nodes, Numbers, Last),
    foldl(step, Vars, Steps, First, Last),
    (   Counters == []
    ->  maplist(without_arc, Steps, Tuples),
        maplist(without_arc, Rows, Relation),
        tuples_in(Tuples, Relation),
        Final = Initial
    ;   tuples_in(Steps, Rows),
        transpose(Updates, ByCounter),
        foldl(count(Template-Counters-ByCounter), Sequence, Steps, Initial, Final)
    ).

arc_parts(Counters, Arc, move(From, Symbol, To), Update) :-
    must_be(nonvar, Arc),
    (   Arc = arc(From, Symbol, To)
    ->  Update = Counters
    ;   Arc = arc(From, Symbol, To, Update),
        is_list(Update)
    ->  true
    ;   domain_error(automaton_arc, Arc)
    ).

% Numbers maps each node to an integer.
node_numbers(Nodes, Moves, Numbers) :-
    findall(Node, mentioned(Nodes, Moves, Node), Mentioned),
    must_be(ground, Mentioned),
    sort(Mentioned, Distinct),
    findall(Node-Number, nth0(Number, Distinct, Node), Pairs),
    list_to_assoc(Pairs, Numbers).

mentioned(Nodes, _, Node) :-
    ( member(source(Node), Nodes) ; member(sink(Node), Nodes) ).
mentioned(_, Moves, Node) :-
    member(move(From, _, To), Moves),
    ( Node = From ; Node = To ).

move_row(Numbers, move(From, Symbol, To), [Arc, Before, Symbol, After], Arc, NextArc) :-
    get_assoc(From, Numbers, Before),
    get_assoc(To, Numbers, After),
    NextArc is Arc + 1.

node_among(Role, Nodes, Numbers, Var) :-
    Declaration =.. [Role, Node],
    findall(Number, ( member(Declaration, Nodes), get_assoc(Node, Numbers, Number) ), Members),
    list_to_fdset(Members, Set),
    Var in_set Set.

step(Symbol, [_Arc, Before, Symbol, After], Before, After).

without_arc([_|Move], Move).

count(Scheme, Element, [Arc|_], Counts, NewCounts) :-
    copy_term_nat(Scheme, Element-Counts-ByCounter),
    maplist(chosen_value(Arc), ByCounter, NewCounts).

chosen_value(Arc, Expressions, Value) :-
    maplist('$fd_equal', Values, Expressions),
    element(Arc, Values, Value).
