% Random constraint sets have exactly the solutions that trying every assignment finds.
% gc-stress: no

:- use_module(library(clpfd)).

:- begin_tests(clpfd_models).

test(arithmetic, [forall(pool(Pool, Count)), Wrong == []]) :- check(comparison, Pool, Count, Wrong).
test(formulas, [forall(pool(Pool, Count)), Wrong == []]) :- check(formula, Pool, Count, Wrong).
test(globals, [forall(pool(Pool, Count)), Wrong == []]) :- check(global, Pool, Count, Wrong).

test(all_distinct_keeps_only_supported_values, [forall(pool(Pool, _)), Wrong == []]) :-
    set_random(seed(7)),
    findall(Domains, ( between(1, 60, _), unsupported_value(Pool, Domains) ), Wrong).

:- end_tests(clpfd_models).

% The values of each pool bring out another form of domain: bit sets, intervals, big integers.
pool(small, 400).
pool(spread, 120).
pool(word_edge, 120).
pool(big, 120).

value(small, Value) :- random_between(-4, 6, Value).
value(spread, Value) :- random_member(Value, [-200, -61, -60, -1, 0, 1, 2, 3, 59, 60, 64, 120]).
value(word_edge, Value) :- near([0, 2^60, -(2^60), 2^30], Value).
value(big, Value) :- near([0, 2^63, -(2^63), 2^126], Value).

near(Centres, Value) :-
    random_member(Centre, Centres),
    random_between(-2, 1, Offset),
    Value is Centre + Offset.

% Fails if too few cases have a solution for their agreement to mean much.
check(Kind, Pool, Count, Wrong) :-
    set_random(seed(2024)),
    length(Cases, Count),
    maplist(random_case(Kind, Pool), Cases),
    !,
    maplist(brute_force, Cases, Checks),
    exclude(agrees, Checks, Wrong),
    aggregate_all(count, member(_-[_|_], Checks), Solvable),
    Solvable * 5 > Count.

random_case(Kind, Pool, case(Vars, Domains, Goals, Options)) :-
    Vars = [_, _, _, _],
    maplist(random_domain(Pool), Vars, Domains),
    random_between(1, 2, Count),
    length(Constraints, Count),
    maplist(constraint(Kind, Pool-Vars), Constraints),
    maplist(membership, Vars, Domains, Memberships),
    random_member(Var, Vars),
    leaf(Pool-Vars, Other),
    random_member(Extra, [true, true, Var = Other]),
    append([Memberships, Constraints, [Extra]], InOrder),
    (   Kind \== global, maybe
    ->  random_permutation(InOrder, Goals)
    ;   Goals = InOrder
    ),
    maplist(random_member, Options,
            [[leftmost, ff, ffc, min, max], [up, down], [step, enum, bisect]]).

random_domain(Pool, _, Domain) :-
    findall(Value, ( between(1, 4, _), value(Pool, Value) ), Values),
    sort(Values, Domain).

membership(Var, [First|Rest], Var in Union) :-
    foldl(union_with, Rest, First, Union).

union_with(Value, Union, Union \/ Value).

brute_force(Case, Case-Solutions) :-
    Case = case(Vars, Domains, Goals, _),
    findall(Vars, ( maplist(member, Vars, Domains), maplist(holds, Goals) ), Solutions).

agrees(case(Vars, _, Goals, Options)-Expected) :-
    findall(Vars, ( maplist(call, Goals), labeling(Options, Vars) ), Found),
    msort(Found, Expected).

unsupported_value(Pool, Domains) :-
    length(Vars, 5),
    random_domain(Pool, _, Some),
    random_domain(Pool, _, More),
    ord_union(Some, More, Values),
    findall(Domain, ( member(_, Vars), random_subseq(Values, Domain, _), Domain \== [] ), Domains),
    findall(Items, ( maplist(member, Items, Domains), is_set(Items) ), Solutions),
    transpose(Solutions, Columns),
    maplist(sort, Columns, Supported),
    (   maplist(membership, Items, Domains, Goals), maplist(call, Goals), all_distinct(Items)
    ->  maplist(values_of, Items, Kept)
    ;   Kept = []
    ),
    Kept \== Supported.

values_of(Var, Values) :- fd_set(Var, Set), fdset_to_list(Set, Values).

% Generating constraints.

leaf(Pool-Vars, Leaf) :-
    ( maybe(0.7) -> random_member(Leaf, Vars) ; value(Pool, Leaf) ).

leaves(Scope, Count, Leaves) :-
    length(Leaves, Count),
    maplist(leaf(Scope), Leaves).

expression(Scope, Depth, Expression) :-
    (   ( Depth =:= 0 ; maybe(0.25) )
    ->  leaf(Scope, Expression)
    ;   Below is Depth - 1,
        expression(Scope, Below, X),
        expression(Scope, Below, Y),
        ( Scope = small-_ -> leaf(Scope, Exponent) ; random_between(-1, 3, Exponent) ),
        random_member(Expression, [ X + Y, X - Y, X + Y, X - Y, 3 * X, X * Y, X // Y, X div Y,
                                    X mod Y, X rem Y, X ^ Exponent, min(X, Y), max(X, Y), -X,
                                    abs(X), abs(X - Y), X rdiv Y, X xor Y, X >> 1 ])
    ).

constraint(comparison, Scope, Comparison) :-
    expression(Scope, 2, Left),
    expression(Scope, 1, Right),
    random_member(Name, [#=, #=, #=, #\=, #<, #=<, #>, #>=]),
    Comparison =.. [Name, Left, Right].
constraint(formula, Scope, Formula) :-
    operand(Scope, P),
    operand(Scope, Q),
    random_member(Formula, [P #/\ Q, P #\/ Q, P #\ Q, P #==> Q, P #<== Q, P #<==> Q, #\ P]).
constraint(global, Scope, Constraint) :-
    Scope = Pool-_,
    leaves(Scope, 4, [A, B, C, D]),
    findall(Row, ( between(1, 30, _), length(Row, 2), maplist(value(Pool), Row) ), Rows),
    Rows = [[K1, K2], [K3, _]|_],
    sort([K1, K2, K3], [Key|Keys]),
    findall(Other-_, member(Other, Keys), Pairs),
    findall(Length, ( between(1, 3, _), random_between(1, 3, Length) ), [L1, L2, L3]),
    random_member(Constraint,
                  [ all_different([A, B, C]), all_distinct([A, B, C, D]), circuit([A, B, C]),
                    element(A, [B, K1, C, K2], D), tuples_in([[A, B], [C, D]], Rows),
                    global_cardinality([A, B, C], [Key-D|Pairs]), lex_chain([[A, B], [C, D]]),
                    serialized([A, B, C], [L1, L2, L3]),
                    scalar_product([K1, K2, L1], [A, B, C], #=<, D),
                    cumulative([task(A, L1, _, L2, a), task(B, L2, _, L3, b), task(C, L3, _, D, c)],
                               [limit(3)])
                  ]).

operand(Scope, Operand) :-
    random_member(Kind, [comparison, comparison, comparison, formula, in, truth]),
    Scope = Pool-Vars,
    random_member(Var, Vars),
    (   Kind == in
    ->  random_domain(Pool, _, Domain),
        membership(Var, Domain, Operand)
    ;   Kind == truth
    ->  random_between(0, 1, Operand)
    ;   constraint(Kind, Scope, Operand)
    ).

% What the constraints mean, on integers.

holds(true).
holds(1).
holds(X = X).
holds(X in Union) :- in_union(Union, X).
holds(X #= Y) :- values(X, Y, Left, Right), Left =:= Right.
holds(X #\= Y) :- values(X, Y, Left, Right), Left =\= Right.
holds(X #< Y) :- values(X, Y, Left, Right), Left < Right.
holds(X #=< Y) :- values(X, Y, Left, Right), Left =< Right.
holds(X #> Y) :- holds(Y #< X).
holds(X #>= Y) :- holds(Y #=< X).
holds(#\ P) :- \+ holds(P).
holds(P #/\ Q) :- holds(P), holds(Q).
holds(P #\/ Q) :- ( holds(P) -> true ; holds(Q) ).
holds(P #\ Q) :- \+ holds(P #<==> Q).
holds(P #==> Q) :- ( holds(P) -> holds(Q) ; true ).
holds(P #<== Q) :- holds(Q #==> P).
holds(P #<==> Q) :- ( holds(P) -> holds(Q) ; \+ holds(Q) ).
holds(all_different(Items)) :- is_set(Items).
holds(all_distinct(Items)) :- is_set(Items).
holds(circuit(Items)) :- memberchk(Items, [[2, 3, 1], [3, 1, 2]]).
holds(element(Index, Items, Value)) :- once(( nth1(Position, Items, Value), Position == Index )).
holds(tuples_in(Tuples, Rows)) :- subset(Tuples, Rows).
holds(global_cardinality(Items, Pairs)) :-
    forall(member(Item, Items), memberchk(Item-_, Pairs)),
    forall(member(Key-Count, Pairs), aggregate_all(count, member(Key, Items), Count)).
holds(lex_chain([First, Second])) :- First @=< Second.
holds(scalar_product([P, Q, R], [X, Y, Z], #=<, Limit)) :- P * X + Q * Y + R * Z =< Limit.
holds(serialized(Starts, Lengths)) :-
    maplist(unit_task, Starts, Lengths, Tasks),
    holds(cumulative(Tasks, [limit(1)])).
holds(cumulative(Tasks, [limit(Limit)])) :-
    forall(member(task(Time, _, _, Own, _), Tasks),
           ( Own >= 0,
             aggregate_all(sum(Use), use_at(Tasks, Time, Use), Total),
             Total =< Limit )).

unit_task(Start, Length, task(Start, Length, _, 1, _)).

use_at(Tasks, Time, Use) :-
    member(task(Start, Length, _, Use, _), Tasks),
    Start =< Time,
    Time < Start + Length.

in_union(Union, X) :-
    ( Union = Rest \/ Last -> ( X =:= Last -> true ; in_union(Rest, X) ) ; X =:= Union ).

values(X, Y, Left, Right) :- evaluate(X, Left), evaluate(Y, Right).

% Fails where the expression has no integer value.
evaluate(Expression, Value) :-
    (   integer(Expression)
    ->  Value = Expression
    ;   mapargs(evaluate, Expression, Flat),
        \+ undefined(Flat),
        Value is Flat
    ).

undefined(X ^ Y) :- Y < 0, abs(X) =\= 1.
undefined(X rdiv Y) :- Y =\= 0, X mod Y =\= 0.
undefined(Division) :- Division =.. [Name, _, 0], memberchk(Name, [//, div, mod, rem, rdiv]).
