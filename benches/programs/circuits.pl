% Logic circuits found by search: the smallest formula for a truth table, the smallest network
% of NAND gates with shared outputs, and the faults that explain a broken adder.

rounds(57).
expected([4, 2, 4, 3, 4]-[4, 4, 5]-[14, 4, 16]).

benchmark(Formulas-Networks-Diagnoses) :-
    findall(Cost, ( formula_task(Name, Kit), cheapest_formula(Name, Kit, Cost) ), Formulas),
    findall(Size, ( network_task(Names), smallest_network(Names, Size) ), Networks),
    findall(Count, ( symptom(In, Out), diagnoses(In, Out, Count) ), Diagnoses).

formula_task(select, [and, or, not]).
formula_task(parity, [xor, and]).
formula_task(majority, [and, or]).
formula_task(differ, [nand, nor, and]).
formula_task(select, [nand]).

network_task([differ]).
network_task([select]).
network_task([differ, both]).

% A signal is the column of its values, for the eight settings of three inputs.

input(a, [0, 0, 0, 0, 1, 1, 1, 1]).
input(b, [0, 0, 1, 1, 0, 0, 1, 1]).
input(c, [0, 1, 0, 1, 0, 1, 0, 1]).

table_of(select, [0, 1, 0, 1, 0, 0, 1, 1]).
table_of(parity, [0, 1, 1, 0, 1, 0, 0, 1]).
table_of(majority, [0, 0, 0, 1, 0, 1, 1, 1]).
table_of(differ, [0, 0, 1, 1, 1, 1, 0, 0]).
table_of(both, [0, 0, 0, 0, 0, 0, 1, 1]).

and(0, 0, 0).   and(0, 1, 0).   and(1, 0, 0).   and(1, 1, 1).
or(0, 0, 0).    or(0, 1, 1).    or(1, 0, 1).    or(1, 1, 1).
xor(0, 0, 0).   xor(0, 1, 1).   xor(1, 0, 1).   xor(1, 1, 0).
nand(0, 0, 1).  nand(0, 1, 1).  nand(1, 0, 1).  nand(1, 1, 0).
nor(0, 0, 1).   nor(0, 1, 0).   nor(1, 0, 0).   nor(1, 1, 0).

invert(0, 1).
invert(1, 0).

% Formulas, by iterative deepening on the number of gates. One operand of a gate is chosen
% freely; that fixes part of the column of the other, and the rest stays unbound.

cheapest_formula(Name, Kit, Cost) :-
    table_of(Name, Column),
    between(0, 8, Cost),
    formula(Cost, Kit, Column, Formula), !,
    column_of(Formula, Column).

formula(0, _, Column, Name) :-
    input(Name, Column).
formula(Cost, Kit, Column, Formula) :-
    Cost > 0,
    Rest is Cost - 1,
    member(Gate, Kit),
    gate_formula(Gate, Rest, Kit, Column, Formula).

gate_formula(not, Cost, Kit, Column, not(Formula)) :- !,
    inverse_demand(Column, Demand),
    formula(Cost, Kit, Demand, Formula),
    inverse(Demand, Column).
gate_formula(Gate, Cost, Kit, Column, gate(Gate, Left, Right)) :-
    Half is Cost // 2,
    between(0, Half, LeftCost),
    RightCost is Cost - LeftCost,
    formula(LeftCost, Kit, First, Left),
    demand(Column, First, Gate, Second),
    formula(RightCost, Kit, Second, Right),
    through(First, Second, Gate, Column).

inverse_demand(Column, _) :- var(Column), !.
inverse_demand([], []).
inverse_demand([Out|Outs], [In|Ins]) :-
    ( var(Out) -> true ; invert(Out, In) ),
    inverse_demand(Outs, Ins).

demand(Column, _, _, _) :- var(Column), !.
demand([], [], _, []).
demand([Out|Outs], [X|Xs], Gate, [Y|Ys]) :-
    (   var(Out)
    ->  true
    ;   call(Gate, X, 0, Out)
    ->  ( call(Gate, X, 1, Out) -> true ; Y = 0 )
    ;   call(Gate, X, 1, Out),
        Y = 1
    ),
    demand(Outs, Xs, Gate, Ys).

inverse([], []).
inverse([X|Xs], [Y|Ys]) :- invert(X, Y), inverse(Xs, Ys).

through([], [], _, []).
through([X|Xs], [Y|Ys], Gate, [Z|Zs]) :- call(Gate, X, Y, Z), through(Xs, Ys, Gate, Zs).

column_of(not(Formula), Column) :- !,
    column_of(Formula, Inner),
    inverse(Inner, Column).
column_of(gate(Gate, Left, Right), Column) :- !,
    column_of(Left, First),
    column_of(Right, Second),
    through(First, Second, Gate, Column).
column_of(Name, Column) :-
    input(Name, Column).

% Networks: each new gate reads any two earlier signals, and must give a new one.

smallest_network(Names, Size) :-
    findall(Column, ( member(Name, Names), table_of(Name, Column) ), Wanted),
    findall(Column, input(_, Column), Inputs),
    between(1, 8, Size),
    network(Size, Inputs, Wanted), !.

network(_, _, []) :- !.
network(Size, Signals, Wanted) :-
    length(Wanted, Missing),
    Size >= Missing,
    two_of(Signals, First, Second),
    nand_columns(First, Second, New),
    \+ memberchk(New, Signals),
    ( select(New, Wanted, Remaining) -> true ; Remaining = Wanted ),
    Smaller is Size - 1,
    network(Smaller, [New|Signals], Remaining).

two_of([X|Xs], X, Y) :- member(Y, [X|Xs]).
two_of([_|Xs], X, Y) :- two_of(Xs, X, Y).

nand_columns([], [], []).
nand_columns([X|Xs], [Y|Ys], [Z|Zs]) :- nand(X, Y, Z), nand_columns(Xs, Ys, Zs).

% Diagnosis: which sets of at most two stuck gates make an adder give the sum that was seen?

symptom([1, 0, 1, 1]+[1, 1, 0, 0], [0, 0, 1, 0, 1]).
symptom([0, 0, 0, 0]+[1, 1, 1, 1], [0, 1, 1, 0, 0]).
symptom([1, 1, 1, 1]+[1, 0, 0, 0], [0, 0, 1, 1, 0]).

diagnoses(Xs+Ys, Sum, Count) :-
    setof(Faults, Spare^adder(Xs, Ys, 0, 0, Sum, Faults-2, []-Spare), Sets),
    length(Sets, Count).

adder([], [], _, Carry, [Carry], State, State).
adder([X|Xs], [Y|Ys], Bit, CarryIn, [Sum|Sums], S0, S) :-
    part(xor, Bit-half, X, Y, Half, S0, S1),
    part(and, Bit-generate, X, Y, Generated, S1, S2),
    part(xor, Bit-sum, Half, CarryIn, Sum, S2, S3),
    part(and, Bit-propagate, Half, CarryIn, Propagated, S3, S4),
    part(or, Bit-carry, Generated, Propagated, CarryOut, S4, S5),
    Next is Bit + 1,
    adder(Xs, Ys, Next, CarryOut, Sums, S5, S).

part(Gate, _, X, Y, Z, State, State) :-
    call(Gate, X, Y, Z).
part(Gate, Place, X, Y, Z, [stuck(Place, Z)|Faults]-Allowed, Faults-Fewer) :-
    Allowed > 0,
    Fewer is Allowed - 1,
    call(Gate, X, Y, Right),
    invert(Right, Z).
