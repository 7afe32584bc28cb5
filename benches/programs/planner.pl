% A STRIPS planner. States are ordered sets of facts. Three domains are searched in three
% ways: best first with a heap, breadth first with a queue, and by iterative deepening.

rounds(150).
expected([tower-10, parcels-13, swap-8, discs-15, anomaly-6, errand-9]).

benchmark(Lengths) :-
    findall(Name-Length, ( problem(Name, Method, Domain, Facts, Goals),
                           plan(Method, Domain, Facts, Goals, Plan),
                           length(Plan, Length) ),
            Lengths).

plan(Method, Domain, Facts, GoalList, Plan) :-
    sort(Facts, Start),
    sort(GoalList, Goals),
    search(Method, Domain, Start, Goals, Backwards), !,
    reverse(Backwards, Plan),
    valid(Plan, Domain, Start, Goals).

% problem(Name, Method, Domain, Start, Goals)

problem(tower, best_first, blocks,
        [ on(c, a), on(e, c), on(d, b), on_table(a), on_table(b),
          clear(e), clear(d), hand_empty ],
        [ on(a, b), on(b, c), on(c, d), on(d, e) ]).
problem(parcels, best_first, delivery,
        [ van_at(depot), parcel_at(p1, mill), parcel_at(p2, farm), parcel_at(p3, quay) ],
        [ parcel_at(p1, quay), parcel_at(p2, town), parcel_at(p3, depot), van_at(depot) ]).
problem(swap, breadth_first, blocks,
        [ on(a, b), on(c, d), on_table(b), on_table(d), clear(a), clear(c), hand_empty ],
        [ on(b, a), on(d, c), on(a, d) ]).
problem(discs, breadth_first, hanoi,
        [ on(1, 2), on(2, 3), on(3, 4), on(4, left), clear(1), clear(middle), clear(right) ],
        [ on(1, 2), on(2, 3), on(3, 4), on(4, right) ]).
problem(anomaly, deepening, blocks,
        [ on(c, a), on_table(a), on_table(b), clear(c), clear(b), hand_empty ],
        [ on(a, b), on(b, c) ]).
problem(errand, deepening, delivery,
        [ van_at(depot), parcel_at(p1, farm) ],
        [ parcel_at(p1, quay), van_at(depot) ]).

% action(Domain, Action, Preconditions, Added, Deleted). A precondition in braces is a goal.

action(blocks, pick_up(X),
       [hand_empty, clear(X), on_table(X)],
       [holding(X)],
       [hand_empty, clear(X), on_table(X)]).
action(blocks, put_down(X),
       [holding(X)],
       [hand_empty, clear(X), on_table(X)],
       [holding(X)]).
action(blocks, unstack(X, Y),
       [hand_empty, clear(X), on(X, Y)],
       [holding(X), clear(Y)],
       [hand_empty, clear(X), on(X, Y)]).
action(blocks, stack(X, Y),
       [holding(X), clear(Y)],
       [hand_empty, clear(X), on(X, Y)],
       [holding(X), clear(Y)]).
action(delivery, drive(From, To),
       [van_at(From), {connected(From, To)}],
       [van_at(To)],
       [van_at(From)]).
action(delivery, load(Parcel),
       [van_at(Place), parcel_at(Parcel, Place)],
       [in_van(Parcel)],
       [parcel_at(Parcel, Place)]).
action(delivery, unload(Parcel),
       [van_at(Place), in_van(Parcel)],
       [parcel_at(Parcel, Place)],
       [in_van(Parcel)]).
action(hanoi, move(Disc, From, To),
       [clear(Disc), on(Disc, From), clear(To), {fits(Disc, To)}],
       [on(Disc, To), clear(From)],
       [on(Disc, From), clear(To)]).

connected(A, B) :- road(A, B).
connected(A, B) :- road(B, A).

road(depot, mill).
road(depot, town).
road(mill, farm).
road(town, quay).
road(mill, town).

fits(_, Peg) :- atom(Peg), !.
fits(Disc, Other) :- Disc < Other.

% Applying actions

successor(Domain, State, Action, Next) :-
    action(Domain, Action, Preconditions, Added, Deleted),
    satisfied(Preconditions, State),
    sort(Deleted, Old),
    sort(Added, New),
    set_difference(State, Old, Kept),
    set_union(Kept, New, Next).

satisfied([], _).
satisfied([Condition|Conditions], State) :-
    (   Condition = {Goal}
    ->  call(Goal)
    ;   member(Condition, State)
    ),
    satisfied(Conditions, State).

reached(Goals, State) :-
    set_difference(Goals, State, []).

valid([], _, State, Goals) :-
    reached(Goals, State).
valid([Action|Actions], Domain, State, Goals) :-
    successor(Domain, State, Action, Next), !,
    valid(Actions, Domain, Next, Goals).

% Searching. Plans are built backwards.

search(best_first, Domain, Start, Goals, Plan) :-
    best_first(heap(0, node(Start, 0, []), []), empty, Domain, Goals, Plan).
search(breadth_first, Domain, Start, Goals, Plan) :-
    visit(empty, Start, Seen),
    breadth_first([Start-[]|Tail], Tail, Seen, Domain, Goals, Plan).
search(deepening, Domain, Start, Goals, Plan) :-
    between(0, 20, Depth),
    depth_first(Depth, Domain, Start, [Start], Goals, [], Plan).

best_first(Heap0, Seen0, Domain, Goals, Plan) :-
    heap_pop(Heap0, node(State, Cost, Path), Heap1),
    (   reached(Goals, State)
    ->  Plan = Path
    ;   visit(Seen0, State, Seen)
    ->  findall(Action-Next, successor(Domain, State, Action, Next), Moves),
        Cost1 is Cost + 1,
        push_moves(Moves, Cost1, Path, Goals, Heap1, Heap),
        best_first(Heap, Seen, Domain, Goals, Plan)
    ;   best_first(Heap1, Seen0, Domain, Goals, Plan)
    ).

push_moves([], _, _, _, Heap, Heap).
push_moves([Action-State|Moves], Cost, Path, Goals, Heap0, Heap) :-
    set_difference(Goals, State, Missing),
    length(Missing, Distance),
    Priority is Cost + 2 * Distance,
    heap_merge(heap(Priority, node(State, Cost, [Action|Path]), []), Heap0, Heap1),
    push_moves(Moves, Cost, Path, Goals, Heap1, Heap).

breadth_first(Queue, Tail, Seen0, Domain, Goals, Plan) :-
    Queue \== Tail,
    Queue = [State-Path|Rest],
    (   reached(Goals, State)
    ->  Plan = Path
    ;   findall(Action-Next, successor(Domain, State, Action, Next), Moves),
        enqueue(Moves, Path, Seen0, Seen, Tail, NewTail),
        breadth_first(Rest, NewTail, Seen, Domain, Goals, Plan)
    ).

enqueue([], _, Seen, Seen, Tail, Tail).
enqueue([Action-State|Moves], Path, Seen0, Seen, [State-[Action|Path]|Tail0], Tail) :-
    visit(Seen0, State, Seen1), !,
    enqueue(Moves, Path, Seen1, Seen, Tail0, Tail).
enqueue([_|Moves], Path, Seen0, Seen, Tail0, Tail) :-
    enqueue(Moves, Path, Seen0, Seen, Tail0, Tail).

depth_first(0, _, State, _, Goals, Plan, Plan) :-
    reached(Goals, State).
depth_first(Depth, Domain, State, Above, Goals, Path, Plan) :-
    Depth > 0,
    successor(Domain, State, Action, Next),
    \+ memberchk(Next, Above),
    Left is Depth - 1,
    depth_first(Left, Domain, Next, [Next|Above], Goals, [Action|Path], Plan).

% Ordered sets

set_union([], Ys, Ys).
set_union([X|Xs], Ys, Zs) :- union_with(Ys, X, Xs, Zs).

union_with([], X, Xs, [X|Xs]).
union_with([Y|Ys], X, Xs, Zs) :-
    compare(Order, X, Y),
    union_step(Order, X, Xs, Y, Ys, Zs).

union_step(<, X, Xs, Y, Ys, [X|Zs]) :- union_with(Xs, Y, Ys, Zs).
union_step(=, X, Xs, _, Ys, [X|Zs]) :- set_union(Xs, Ys, Zs).
union_step(>, X, Xs, Y, Ys, [Y|Zs]) :- union_with(Ys, X, Xs, Zs).

set_difference([], _, []) :- !.
set_difference(Xs, [], Xs) :- !.
set_difference([X|Xs], [Y|Ys], Zs) :-
    (   X == Y
    ->  set_difference(Xs, Ys, Zs)
    ;   X @< Y
    ->  Zs = [X|Rest],
        set_difference(Xs, [Y|Ys], Rest)
    ;   set_difference([X|Xs], Ys, Zs)
    ).

% The states seen so far, in a search tree. visit/3 fails on a state that is there.

visit(empty, State, tree(empty, State, empty)).
visit(tree(Left, Here, Right), State, Tree) :-
    compare(Order, State, Here),
    visit(Order, Left, Here, Right, State, Tree).

visit(<, Left0, Here, Right, State, tree(Left, Here, Right)) :- visit(Left0, State, Left).
visit(>, Left, Here, Right0, State, tree(Left, Here, Right)) :- visit(Right0, State, Right).

% A pairing heap

heap_pop(heap(_, Item, Children), Item, Heap) :-
    merge_pairs(Children, Heap).

heap_merge(nil, Heap, Heap) :- !.
heap_merge(Heap, nil, Heap) :- !.
heap_merge(heap(P1, I1, C1), heap(P2, I2, C2), Heap) :-
    (   P1 =< P2
    ->  Heap = heap(P1, I1, [heap(P2, I2, C2)|C1])
    ;   Heap = heap(P2, I2, [heap(P1, I1, C1)|C2])
    ).

merge_pairs([], nil).
merge_pairs([Heap], Heap) :- !.
merge_pairs([A, B|Heaps], Heap) :-
    heap_merge(A, B, Pair),
    merge_pairs(Heaps, Rest),
    heap_merge(Pair, Rest, Heap).
