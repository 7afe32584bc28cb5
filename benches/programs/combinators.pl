% A lazy functional language, compiled to combinators by bracket abstraction and run by graph
% reduction. A shared node is app(Function, Argument, Value), with Value bound once it is known.

rounds(140).
expected([89, [2, 3, 5, 7, 11, 13, 17, 19, 23, 29], 9455, [1, 2, 5, 6, 7, 10, 11, 14, 15,
          16, 19, 20], 48, [0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89]]).

benchmark(Values) :-
    findall(Name-Code, ( definition(Name, Parameters, Body), compile(Parameters, Body, Code) ),
            Program),
    findall(Value, ( example(Source), run(Source, Program, Value) ), Values).

run(Source, Program, Value) :-
    compile([], Source, Code),
    globals(Program, Globals),
    Globals = globals(_, Slots),
    link_slots(Program, 1, Globals, Slots),
    graph(Code, Globals, Graph),
    normal_form(Graph, Slots, Value).

example([fib, 11]).
example([take, 10, [sieve, [from, 2]]]).
example([fold, plus, 0, [map, fun(x, [times, x, x]), [take, 30, [from, 1]]]]).
example([qsort, [map, fun(x, [modulo, [times, x, 37], 23]), [take, 12, [from, 1]]]]).
example([twice, twice, twice, [plus, 3], 0]).
example([take, 12, [fibs, 0, 1]]).

definition(fib, [n], [if, [less, n, 2], n, [plus, [fib, [minus, n, 1]], [fib, [minus, n, 2]]]]).
definition(from, [n], [cons, n, [from, [plus, n, 1]]]).
definition(take, [n, xs],
           [if, [equal, n, 0], nil, [cons, [head, xs], [take, [minus, n, 1], [tail, xs]]]]).
definition(map, [f, xs], [if, [null, xs], nil, [cons, [f, [head, xs]], [map, f, [tail, xs]]]]).
definition(fold, [f, z, xs], [if, [null, xs], z, [f, [head, xs], [fold, f, z, [tail, xs]]]]).
definition(filter, [p], [fold, fun(x, fun(r, [if, [p, x], [cons, x, r], r])), nil]).
definition(join, [xs, ys], [fold, cons, ys, xs]).
definition(fibs, [a, b], [cons, a, [fibs, b, [plus, a, b]]]).
definition(twice, [f, x], [f, [f, x]]).
definition(sieve, [xs],
           let(p, [head, xs],
               [cons, p, [sieve, [filter, fun(x, [less, 0, [modulo, x, p]]), [tail, xs]]]])).
definition(qsort, [xs],
           [if, [null, xs], nil,
            let(p, [head, xs],
                [join, [qsort, [filter, fun(x, [less, x, p]), [tail, xs]]],
                       [cons, p, [qsort, [filter, [less, p], [tail, xs]]]]])]).

% Compilation.

compile([], Body, Code) :- translate(Body, Code).
compile([X|Xs], Body, Code) :- compile(Xs, Body, Inner), abstract(X, Inner, Code).

translate(N, N) :- integer(N), !.
translate([F|Arguments], Code) :- !, translate(F, Head), translate_call(Arguments, Head, Code).
translate(fun(X, Body), Code) :- !, compile([X], Body, Code).
translate(let(X, Value, Body), Code) :- !, translate([fun(X, Body), Value], Code).
translate(Name, name(Name)).

translate_call([], Code, Code).
translate_call([A|As], F, Code) :- translate(A, X), translate_call(As, F-X, Code).

abstract(X, name(X), i) :- !.
abstract(X, F-A, Code) :- !,
    abstract(X, F, P),
    abstract(X, A, Q),
    combine(P, Q, Code).
abstract(_, Code, k-Code).

combine(k-P, k-Q, k-(P-Q)) :- !.
combine(k-P, i, P) :- !.
combine(k-P, b-Q-R, b1-P-Q-R) :- !.
combine(k-P, Q, b-P-Q) :- !.
combine(b-P-Q, k-R, c1-P-Q-R) :- !.
combine(P, k-Q, c-P-Q) :- !.
combine(b-P-Q, R, s1-P-Q-R) :- !.
combine(P, Q, s-P-Q).

% Linking. Globals are numbered slots of one term, so that the graph has no cycle.

globals(Program, globals(Names, Slots)) :-
    findall(Name, member(Name-_, Program), Names),
    length(Names, Count),
    functor(Slots, slots, Count).

link_slots([], _, _, _).
link_slots([_-Code|Program], N, Globals, Slots) :-
    graph(Code, Globals, Graph),
    arg(N, Slots, Graph),
    M is N + 1,
    link_slots(Program, M, Globals, Slots).

graph(F-A, Globals, app(G, B, _)) :- !, graph(F, Globals, G), graph(A, Globals, B).
graph(name(Name), globals(Names, _), global(N)) :- position(Names, Name, 1, N), !.
graph(name(Primitive), _, Primitive) :- !.
graph(Constant, _, Constant).

position([Name|_], Name, N, N) :- !.
position([_|Names], Name, N0, N) :- N1 is N0 + 1, position(Names, Name, N1, N).

% Reduction. A value is an integer, true, false, nil, pair/2 or part(Operator, Missing, Arguments).

normal_form(Graph, Slots, Result) :-
    reduce(Graph, Slots, Value),
    (   Value = pair(Head, Tail)
    ->  Result = [X|Xs],
        normal_form(Head, Slots, X),
        normal_form(Tail, Slots, Xs)
    ;   Value == nil
    ->  Result = []
    ;   Result = Value
    ).

reduce(app(F, A, Known), Slots, Value) :- !,
    (   nonvar(Known)
    ->  true
    ;   reduce(F, Slots, part(Operator, Missing, Arguments)),
        supply(Missing, Operator, [A|Arguments], Slots, Known)
    ),
    Value = Known.
reduce(global(N), Slots, Value) :- !, arg(N, Slots, Graph), reduce(Graph, Slots, Value).
reduce(Operator, _, part(Operator, Arity, [])) :- arity(Operator, Arity), !.
reduce(Value, _, Value).

supply(1, Operator, Arguments, Slots, Value) :- !,
    contract(Operator, Arguments, Slots, Graph),
    reduce(Graph, Slots, Value).
supply(Missing, Operator, Arguments, _, part(Operator, Fewer, Arguments)) :-
    Fewer is Missing - 1.

arity(i, 1).     arity(k, 2).      arity(s, 3).      arity(b, 3).       arity(c, 3).
arity(s1, 4).    arity(b1, 4).     arity(c1, 4).     arity(if, 3).      arity(cons, 2).
arity(head, 1).  arity(tail, 1).   arity(null, 1).   arity(plus, 2).    arity(minus, 2).
arity(times, 2). arity(modulo, 2). arity(less, 2).   arity(equal, 2).

% The arguments come last first.
contract(i, [X], _, X).
contract(k, [_, X], _, X).
contract(s, [X, G, F], _, app(app(F, X, _), app(G, X, _), _)).
contract(b, [X, G, F], _, app(F, app(G, X, _), _)).
contract(c, [X, G, F], _, app(app(F, X, _), G, _)).
contract(s1, [X, G, F, C], _, app(app(C, app(F, X, _), _), app(G, X, _), _)).
contract(b1, [X, G, F, C], _, app(C, app(F, app(G, X, _), _), _)).
contract(c1, [X, G, F, C], _, app(app(C, app(F, X, _), _), G, _)).
contract(if, [Else, Then, Test], Slots, Graph) :-
    reduce(Test, Slots, Truth),
    ( Truth == true -> Graph = Then ; Graph = Else ).
contract(cons, [Tail, Head], _, pair(Head, Tail)).
contract(head, [List], Slots, Head) :- reduce(List, Slots, pair(Head, _)).
contract(tail, [List], Slots, Tail) :- reduce(List, Slots, pair(_, Tail)).
contract(null, [List], Slots, Truth) :- reduce(List, Slots, Value), truth(Value == nil, Truth).
contract(plus, Arguments, Slots, Z) :- numbers(Arguments, Slots, X, Y), Z is X + Y.
contract(minus, Arguments, Slots, Z) :- numbers(Arguments, Slots, X, Y), Z is X - Y.
contract(times, Arguments, Slots, Z) :- numbers(Arguments, Slots, X, Y), Z is X * Y.
contract(modulo, Arguments, Slots, Z) :- numbers(Arguments, Slots, X, Y), Z is X mod Y.
contract(less, Arguments, Slots, Truth) :- numbers(Arguments, Slots, X, Y), truth(X < Y, Truth).
contract(equal, Arguments, Slots, Truth) :- numbers(Arguments, Slots, X, Y), truth(X =:= Y, Truth).

numbers([B, A], Slots, X, Y) :- reduce(A, Slots, X), reduce(B, Slots, Y).

truth(Goal, Truth) :- ( call(Goal) -> Truth = true ; Truth = false ).
