% A compiler's back end: three-address code, liveness by iteration over the flow graph, register
% allocation by graph colouring with spills, a peephole pass, and a machine that runs the result.

rounds(320).
expected([10/0/21, 10/0/21, 32/3/1340, 32/0/1340, 25/4/6, 25/0/6]).

benchmark(Results) :-
    findall(Result,
            ( source(Program), member(Registers, [3, 6]),
              build_and_run(Program, Registers, Result) ),
            Results).

build_and_run(Program, Registers, Size/Spills/Value) :-
    statement(Program, 0, _, Code, []),
    number_lines(Code, 1, Lines),
    flow_graph(Lines, Lines, Graph),
    liveness(Graph, Live),
    interference(Graph, Live, Conflicts),
    colour(Conflicts, Registers, Places),
    findall(Slot, member(_-slot(Slot), Places), Slots),
    length(Slots, Spills),
    assign(Code, Places, Assigned),
    peephole(Assigned, Final),
    length(Final, Size),
    execute(Final, Final, [], Value).

source([set(a, 1071), set(b, 462),
        while(b > 0, [set(t, a mod b), set(a, b), set(b, t)]),
        return(a)]).
source([set(n, 12), set(sum, 0), set(i, 1), set(x, 3), set(y, 5),
        while(i < n, [if(i mod 2 < 1, set(sum, sum + i * x + y), set(sum, sum - (x + y) * 2)),
                      set(t, x), set(x, y), set(y, (t + y) mod 17), set(i, i + 1)]),
        return(sum * (x + y) + n)]).
source([set(count, 0), set(p, 2),
        while(p < 14, [set(d, 2), set(prime, 1),
                       while(d * d < p + 1, [if(p mod d < 1, set(prime, 0), []), set(d, d + 1)]),
                       set(count, count + prime), set(p, p + 1)]),
        return(count)]).

% Code generation. Temporaries and labels are numbered from one counter.

statement([], N, N) --> [].
statement([S|Ss], N0, N) --> statement(S, N0, N1), statement(Ss, N1, N).
statement(set(Name, E), N0, N) --> expression(E, Value, N0, N), [move(v(Name), Value)].
statement(return(E), N0, N) --> expression(E, Value, N0, N), [return(Value)].
statement(if(Test, Then, Else), N0, N) -->
    { Skip is N0, End is N0 + 1, N1 is N0 + 2 },
    unless(Test, Skip, N1, N2),
    statement(Then, N2, N3),
    [jump(End), label(Skip)],
    statement(Else, N3, N),
    [label(End)].
statement(while(Test, Body), N0, N) -->
    { Top is N0, End is N0 + 1, N1 is N0 + 2 },
    [label(Top)],
    unless(Test, End, N1, N2),
    statement(Body, N2, N),
    [jump(Top), label(End)].

unless(A > B, Label, N0, N) --> unless(B < A, Label, N0, N).
unless(A < B, Label, N0, N) -->
    expression(A, X, N0, N1), expression(B, Y, N1, N), [branch(X, Y, Label)].

expression(E, k(E), N, N) --> { integer(E) }, !.
expression(E, v(E), N, N) --> { atom(E) }, !.
expression(E, v(N2), N0, N) -->
    { E =.. [Op, A, B] },
    expression(A, X, N0, N1),
    expression(B, Y, N1, N2),
    { N is N2 + 1 },
    [op(Op, v(N2), X, Y)].

% The flow graph has a node(Line, Defined, Used, Successors) for each instruction, last first.

number_lines([], _, []).
number_lines([I|Is], N, [N-I|Lines]) :- M is N + 1, number_lines(Is, M, Lines).

flow_graph(Lines, All, Graph) :- flow_graph(Lines, All, [], Graph).

flow_graph([], _, Graph, Graph).
flow_graph([N-I|Lines], All, Graph0, Graph) :-
    operands(I, Written, Read),
    variables(Written, Defined),
    variables(Read, Used),
    findall(Next, successor(I, N, All, Next), Successors),
    flow_graph(Lines, All, [node(N, Defined, Used, Successors)|Graph0], Graph).

operands(move(D, S), [D], [S]).
operands(op(_, D, X, Y), [D], [X, Y]).
operands(branch(X, Y, _), [], [X, Y]).
operands(return(X), [], [X]).
operands(jump(_), [], []).
operands(label(_), [], []).

variables(Operands, Set) :- findall(V, member(v(V), Operands), Vs), sort(Vs, Set).

successor(jump(Label), _, All, Next) :- !, memberchk(Next-label(Label), All).
successor(return(_), _, _, _) :- !, fail.
successor(branch(_, _, Label), _, All, Next) :- memberchk(Next-label(Label), All).
successor(_, N, _, Next) :- Next is N + 1.

liveness(Graph, Live) :- settle(Graph, [], Live).

settle(Graph, Live0, Live) :-
    sweep(Graph, Live0, [], Live1),
    ( Live1 == Live0 -> Live = Live0 ; settle(Graph, Live1, Live) ).

sweep([], _, Live, Live).
sweep([node(N, Defined, Used, Successors)|Nodes], Old, New, Live) :-
    live_after(Successors, New, Old, After),
    set_minus(After, Defined, Through),
    set_union(Through, Used, Before),
    sweep(Nodes, Old, [N-Before|New], Live).

live_after([], _, _, []).
live_after([N|Ns], New, Old, Set) :-
    ( lookup(N, New, Own) -> true ; lookup(N, Old, Own) -> true ; Own = [] ),
    live_after(Ns, New, Old, Others),
    set_union(Own, Others, Set).

lookup(Key, [K-V|Pairs], Value) :-
    ( Key == K -> Value = V ; lookup(Key, Pairs, Value) ).

set_union([], Set, Set).
set_union([X|Xs], Set, Union) :- union_with(Set, X, Xs, Union).

union_with([], X, Xs, [X|Xs]).
union_with([Y|Ys], X, Xs, Union) :- compare(Order, X, Y), union_step(Order, X, Xs, Y, Ys, Union).

union_step(<, X, Xs, Y, Ys, [X|Union]) :- union_with(Xs, Y, Ys, Union).
union_step(=, X, Xs, _, Ys, [X|Union]) :- set_union(Xs, Ys, Union).
union_step(>, X, Xs, Y, Ys, [Y|Union]) :- union_with(Ys, X, Xs, Union).

set_minus([], _, []).
set_minus([X|Xs], Set, Rest) :-
    ( memberchk(X, Set) -> Rest = Others ; Rest = [X|Others] ),
    set_minus(Xs, Set, Others).

% Allocation. The variable with the fewest neighbours is set aside first, and coloured last.

interference(Graph, Live, Conflicts) :-
    findall(Edge, conflict(Graph, Live, Edge), Edges),
    sort(Edges, Sorted),
    group(Sorted, Conflicts).

conflict(Graph, Live, Edge) :-
    member(node(_, [V], _, Successors), Graph),
    live_after(Successors, Live, [], After),
    member(W, [V|After]),
    ( Edge = V-W ; Edge = W-V ).

group([], []).
group([V-W|Edges], [V-[W|Ws]|Groups]) :- same_key(Edges, V, Ws, Rest), group(Rest, Groups).

same_key([V-W|Edges], V, [W|Ws], Rest) :- !, same_key(Edges, V, Ws, Rest).
same_key(Rest, _, [], Rest).

colour([], _, []).
colour([Node|Nodes], Registers, [V-Place|Places]) :-
    least_connected(Nodes, Node, V-Neighbours, Others),
    detach(Others, V, Smaller),
    colour(Smaller, Registers, Places),
    (   between(1, Registers, R),
        \+ ( member(W, Neighbours), lookup(W, Places, reg(R)) )
    ->  Place = reg(R)
    ;   Place = slot(V)
    ).

least_connected([], Best, Best, []).
least_connected([V-Vs|Nodes], W-Ws, Best, [Loser|Others]) :-
    (   shorter(Vs, Ws)
    ->  Loser = W-Ws, least_connected(Nodes, V-Vs, Best, Others)
    ;   Loser = V-Vs, least_connected(Nodes, W-Ws, Best, Others)
    ).

shorter([], [_|_]).
shorter([_|Xs], [_|Ys]) :- shorter(Xs, Ys).

detach([], _, []).
detach([W-Ws|Nodes], V, [W-Rest|Others]) :- without(Ws, V, Rest), detach(Nodes, V, Others).

without([], _, []).
without([V|Vs], V, Vs) :- !.
without([W|Ws], V, [W|Rest]) :- without(Ws, V, Rest).

assign([], _, []).
assign([I|Is], Places, [J|Js]) :-
    I =.. [Name|Operands],
    place_all(Operands, Places, Placed),
    J =.. [Name|Placed],
    assign(Is, Places, Js).

place_all([], _, []).
place_all([X|Xs], Places, [Y|Ys]) :-
    ( X = v(V) -> lookup(V, Places, Y) ; Y = X ),
    place_all(Xs, Places, Ys).

peephole(Code, Final) :- improve(Code, Better), !, peephole(Better, Final).
peephole([I|Is], [I|Js]) :- peephole(Is, Js).
peephole([], []).

improve([move(X, X)|Code], Code).
improve([move(X, Y), move(Y, X)|Code], [move(X, Y)|Code]).
improve([jump(L), label(L)|Code], [label(L)|Code]).
improve([jump(L), label(M), label(L)|Code], [label(M), label(L)|Code]).
improve([op(*, D, X, k(2))|Code], [op(+, D, X, X)|Code]).
improve([op(+, D, X, k(0))|Code], [move(D, X)|Code]).

% The machine.

execute([I|Is], Code, State, Result) :- step(I, Is, Code, State, Result).

step(label(_), Is, Code, State, Result) :- execute(Is, Code, State, Result).
step(return(X), _, _, State, Result) :- fetch(X, State, Result).
step(jump(Label), _, Code, State, Result) :-
    after_label(Code, Label, Is),
    execute(Is, Code, State, Result).
step(branch(X, Y, Label), Is, Code, State, Result) :-
    fetch(X, State, A),
    fetch(Y, State, B),
    ( A < B -> execute(Is, Code, State, Result) ; step(jump(Label), Is, Code, State, Result) ).
step(move(D, X), Is, Code, State0, Result) :-
    fetch(X, State0, A),
    store(State0, D, A, State),
    execute(Is, Code, State, Result).
step(op(Op, D, X, Y), Is, Code, State0, Result) :-
    fetch(X, State0, A),
    fetch(Y, State0, B),
    operate(Op, A, B, C),
    store(State0, D, C, State),
    execute(Is, Code, State, Result).

operate(+, A, B, C) :- C is A + B.
operate(-, A, B, C) :- C is A - B.
operate(*, A, B, C) :- C is A * B.
operate(mod, A, B, C) :- C is A mod B.

after_label([label(Label)|Is], Label, Is) :- !.
after_label([_|Code], Label, Is) :- after_label(Code, Label, Is).

fetch(k(N), _, N) :- !.
fetch(Place, State, Value) :- lookup(Place, State, Value).

store([], Place, Value, [Place-Value]).
store([Place-_|State], Place, Value, [Place-Value|State]) :- !.
store([Other|State0], Place, Value, [Other|State]) :- store(State0, Place, Value, State).
