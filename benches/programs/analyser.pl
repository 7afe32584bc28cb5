% Two static analyses: polymorphic type inference for a functional language, and an abstract
% interpreter that finds which arguments of a logic program are ground, by iteration.

rounds(650).
expected([12, 33, 5, 10, 4, 10, 9, 10, 6, 8, 9, 12, 11, 11]-4-17-28).

benchmark(Sizes-Rejected-Patterns-Grounded) :-
    findall(Name-Term, function(Name, Term), Functions),
    infer_all(Functions, [], Environment),
    findall(Size, ( member(_-poly(_, Type), Environment), type_size(Type, Size) ), Sizes),
    findall(Term, ( ill_typed(Term), \+ type_of(Term, Environment, _) ), Errors),
    length(Errors, Rejected),
    fixpoint([entry(main(g, any), none)], Table),
    length(Table, Patterns),
    findall(x, ( member(entry(_, Exit), Table), Exit =.. [_|Modes], member(g, Modes) ), Marks),
    length(Marks, Grounded).

% Type inference.

function(compose, fn([f, g, x], [f, [g, x]])).
function(flip, fn([f, x, y], [f, y, x])).
function(foldr, rec(go, fn([f, z, l], if([null, l], z, [f, [head, l], [go, f, z, [tail, l]]])))).
function(map, fn([f], [foldr, [compose, cons, f], nil])).
function(join, [flip, [foldr, cons]]).
function(concat, [foldr, join, nil]).
function(bind, fn([l, f], [concat, [map, f, l]])).
function(filter, fn([p, l], [bind, l, fn([x], if([p, x], [cons, x, nil], nil))])).
function(product, fn([k, l], [bind, k, fn([x], [map, [pair, x], l])])).
function(size, [foldr, fn([x], [add, 1]), 0]).
function(unzip, fn([l], [pair, [map, first, l], [map, second, l]])).
function(order, rec(go, fn([l], if([null, l], nil,
    let(p, [head, l], let(side, fn([t], [go, [filter, t, [tail, l]]]),
        [join, [side, [flip, less, p]], [cons, p, [side, [less, p]]]])))))).
function(nest, let(a, fn([x], [pair, x, x]), let(b, [compose, a, a], [compose, b, b]))).
function(report, fn([l], [pair, [size, [product, l, [order, [map, size, l]]]],
                                [unzip, [product, [concat, l], l]]])).

ill_typed(fn([x], [x, x])).
ill_typed([map, size, [cons, 1, nil]]).
ill_typed(fn([f], [pair, [f, 1], [f, nil]])).
ill_typed([order, [product, [cons, 1, nil], nil]]).

primitive(nil, list(_)).
primitive(cons, (A -> list(A) -> list(A))).
primitive(head, (list(A) -> A)).
primitive(tail, (list(A) -> list(A))).
primitive(null, (list(_) -> bool)).
primitive(pair, (A -> B -> A * B)).
primitive(first, (A * _ -> A)).
primitive(second, (_ * B -> B)).
primitive(add, (int -> int -> int)).
primitive(less, (int -> int -> bool)).

infer_all([], Environment, Environment).
infer_all([Name-Term|Functions], Environment0, Environment) :-
    type_of(Term, Environment0, Type),
    infer_all(Functions, [Name-poly([], Type)|Environment0], Environment).

type_of(N, _, int) :- integer(N), !.
type_of(Name, Environment, Type) :-
    atom(Name), !,
    (   memberchk(Name-Scheme, Environment)
    ->  instance_of(Scheme, Type)
    ;   primitive(Name, Type)
    ).
type_of([F|Arguments], Environment, Type) :-
    type_of(F, Environment, Function),
    result_type(Arguments, Environment, Function, Type).
type_of(fn([], Body), Environment, Type) :- !,
    type_of(Body, Environment, Type).
type_of(fn([X|Xs], Body), Environment, (A -> B)) :-
    type_of(fn(Xs, Body), [X-mono(A)|Environment], B).
type_of(if(Test, Then, Else), Environment, Type) :-
    type_of(Test, Environment, Truth),
    same_type(Truth, bool),
    type_of(Then, Environment, Type),
    type_of(Else, Environment, Other),
    same_type(Type, Other).
type_of(rec(Name, Body), Environment, Type) :-
    type_of(Body, [Name-mono(Own)|Environment], Type),
    same_type(Own, Type).
type_of(let(Name, Value, Body), Environment, Type) :-
    type_of(Value, Environment, Own),
    fixed_types(Environment, Fixed),
    type_of(Body, [Name-poly(Fixed, Own)|Environment], Type).

result_type([], _, Type, Type).
result_type([Argument|Arguments], Environment, Function, Type) :-
    type_of(Argument, Environment, Given),
    same_type(Function, (Given -> Result)),
    result_type(Arguments, Environment, Result, Type).

instance_of(mono(Type), Type).
instance_of(poly(Fixed, General), Type) :- copy_term(Fixed-General, Fixed-Type).

fixed_types([], []).
fixed_types([_-mono(Type)|Environment], [Type|Types]) :- !, fixed_types(Environment, Types).
fixed_types([_|Environment], Types) :- fixed_types(Environment, Types).

same_type(A, B) :- A == B, !.
same_type(A, B) :- var(A), !, absent(B, A), A = B.
same_type(A, B) :- var(B), !, absent(A, B), A = B.
same_type(list(A), list(B)) :- same_type(A, B).
same_type(A * B, C * D) :- same_type(A, C), same_type(B, D).
same_type((A -> B), (C -> D)) :- same_type(A, C), same_type(B, D).

absent(Type, Variable) :- var(Type), !, Type \== Variable.
absent(Type, Variable) :- Type =.. [_|Parts], absent_from_all(Parts, Variable).

absent_from_all([], _).
absent_from_all([Type|Types], Variable) :- absent(Type, Variable), absent_from_all(Types, Variable).

type_size(Type, 1) :- ( var(Type) ; atom(Type) ), !.
type_size(list(A), Size) :- !, type_size(A, Inner), Size is Inner + 1.
type_size(Type, Size) :-
    arg(1, Type, A), type_size(A, Left),
    arg(2, Type, B), type_size(B, Right),
    Size is Left + Right + 1.

% Groundness. A variable of the object program that is known to be ground is bound to `g`.
% The table holds entry(Call, Exit), where Exit is `none` until a clause has succeeded.

object(main(In, Out), [sorted(In, S), tree(S, T), walk(T, Out, []), app(_, [_|_], Out)]).
object(main(In, Out), [perm(Out, In), rev(Out, _), size(Out, _)]).
object(app([], L, L), []).
object(app([H|T], L, [H|R]), [app(T, L, R)]).
object(rev([], []), []).
object(rev([H|T], R), [rev(T, S), app(S, [H], R)]).
object(pick(X, [X|T], T), []).
object(pick(X, [H|T], [H|R]), [pick(X, T, R)]).
object(perm([], []), []).
object(perm(L, [H|T]), [pick(H, L, R), perm(R, T)]).
object(size([], 0), []).
object(size([_|T], N), [size(T, M), arithmetic(N, M)]).
object(sorted([], []), []).
object(sorted([P|L], S), [split(L, P, A, B), sorted(A, X), sorted(B, Y), app(X, [P|Y], S)]).
object(split([], _, [], []), []).
object(split([H|T], P, [H|A], B), [arithmetic(H, P), split(T, P, A, B)]).
object(split([H|T], P, A, [H|B]), [arithmetic(P, H), split(T, P, A, B)]).
object(tree([], leaf), []).
object(tree(L, node(A, X, B)), [app(F, [X|R], L), size(F, N), size(R, N), tree(F, A), tree(R, B)]).
object(walk(leaf, L, L), []).
object(walk(node(A, X, B), L, R), [walk(A, L, [X|M]), walk(B, M, R)]).

fixpoint(Table0, Table) :-
    revise_all(Table0, Table0, Table1),
    ( Table1 == Table0 -> Table = Table0 ; fixpoint(Table1, Table) ).

revise_all([], Table, Table).
revise_all([entry(Call, _)|Entries], Table0, Table) :-
    functor(Call, Name, Arity),
    functor(Head, Name, Arity),
    findall(Head-Body, object(Head, Body), Clauses),
    revise(Clauses, Call, Table0, Table1),
    revise_all(Entries, Table1, Table).

revise([], _, Table, Table).
revise([Head-Body|Clauses], Call, Table0, Table) :-
    impose(Call, Head),
    run_body(Body, Table0, Table1, Outcome),
    (   Outcome == yes
    ->  describe(Head, Exit),
        widen(Table1, Call, Exit, Table2)
    ;   Table2 = Table1
    ),
    revise(Clauses, Call, Table2, Table).

run_body([], Table, Table, yes).
run_body([arithmetic(X, Y)|Goals], Table0, Table, Outcome) :- !,
    make_ground(X-Y),
    run_body(Goals, Table0, Table, Outcome).
run_body([Goal|Goals], Table0, Table, Outcome) :-
    describe(Goal, Call),
    (   memberchk(entry(Call, Exit), Table0)
    ->  (   Exit == none
        ->  Table = Table0, Outcome = no
        ;   impose(Exit, Goal),
            run_body(Goals, Table0, Table, Outcome)
        )
    ;   Table = [entry(Call, none)|Table0], Outcome = no
    ).

describe(Goal, Pattern) :-
    Goal =.. [Name|Arguments],
    maplist(mode_of, Arguments, Modes),
    Pattern =.. [Name|Modes].

mode_of(Term, Mode) :- ( ground(Term) -> Mode = g ; Mode = any ).

impose(Pattern, Goal) :-
    Pattern =.. [_|Modes],
    Goal =.. [_|Arguments],
    maplist(impose_mode, Modes, Arguments).

impose_mode(any, _).
impose_mode(g, Term) :- make_ground(Term).

make_ground(Term) :- term_variables(Term, Variables), maplist(=(g), Variables).

widen([entry(Call, Old)|Table], Call, Exit, [entry(Call, New)|Table]) :- !, join(Old, Exit, New).
widen([Entry|Table0], Call, Exit, [Entry|Table]) :- widen(Table0, Call, Exit, Table).

join(none, Exit, Exit) :- !.
join(Old, Exit, New) :-
    Old =.. [Name|As],
    Exit =.. [Name|Bs],
    maplist(join_modes, As, Bs, Cs),
    New =.. [Name|Cs].

join_modes(g, g, g) :- !.
join_modes(_, _, any).
