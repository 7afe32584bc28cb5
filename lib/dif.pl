:- module(dif, [dif/2]).

/** <module> Terms that must stay different

The attribute lists the constraints on a variable: `not(Atomic)`, or `dif(Lefts, Rights, Done)` for
two lists that must not become identical. When one of its variables is bound, such a constraint is
marked as done and what is left of it is posted anew.
*/

%!  dif(?Left, ?Right) is semidet.
%   True when Left and Right are different terms. While they could still become identical it
%   succeeds, and makes any binding that would bring that about fail.
dif(Left, Right) :-
    (   var(Left), atomic(Right)
    ->  attach(Left, not(Right))
    ;   atomic(Left), var(Right)
    ->  attach(Right, not(Left))
    ;   unifiable(Left, Right, Unifier)
    ->  post(Unifier)
    ;   true
    ).

post([Binding|Bindings]) :-
    (   Bindings == [], Binding = (Var = Value), atomic(Value)
    ->  attach(Var, not(Value))
    ;   sides([Binding|Bindings], [], Lefts, [], Rights),
        watch(Lefts, Rights, dif(Lefts, Rights, _))
    ).

%   Of two variables a unifier has the younger first; they are shown the other way round.
sides([], Lefts, Lefts, Rights, Rights).
sides([Left = Right|Bindings], Lefts0, Lefts, Rights0, Rights) :-
    (   var(Right)
    ->  sides(Bindings, [Right|Lefts0], Lefts, [Left|Rights0], Rights)
    ;   sides(Bindings, [Left|Lefts0], Lefts, [Right|Rights0], Rights)
    ).

watch([], [], _).
watch([Left|Lefts], [Right|Rights], Constraint) :-
    attach(Left, Constraint),
    ( var(Right) -> attach(Right, Constraint) ; true ),
    watch(Lefts, Rights, Constraint).

attach(Var, Constraint) :-
    (   get_attr(Var, dif, Constraints)
    ->  put_attr(Var, dif, [Constraint|Constraints])
    ;   put_attr(Var, dif, [Constraint])
    ).

attr_unify_hook(Constraints, Value) :-
    recheck_all(Constraints, Value).

recheck_all([], _).
recheck_all([Constraint|Constraints], Value) :-
    recheck(Constraint, Value),
    recheck_all(Constraints, Value).

recheck(not(Atomic), Value) :-
    ( var(Value) -> attach(Value, not(Atomic)) ; Value \== Atomic ).
recheck(dif(Lefts, Rights, Done), _) :-
    (   var(Done)
    ->  Done = done,
        drop_done(Lefts),
        drop_done(Rights),
        dif(Lefts, Rights)
    ;   true
    ).

%   Drops only the newest constraints of each variable, which takes constant time for each.
drop_done([]).
drop_done([Term|Terms]) :-
    (   get_attr(Term, dif, Constraints)
    ->  skip_done(Constraints, Open),
        ( Open == [] -> del_attr(Term, dif) ; put_attr(Term, dif, Open) )
    ;   true
    ),
    drop_done(Terms).

skip_done(Constraints, Open) :-
    (   Constraints = [dif(_, _, Done)|Older], nonvar(Done)
    ->  skip_done(Older, Open)
    ;   Open = Constraints
    ).

attribute_goals(Var) -->
    { get_attr(Var, dif, Constraints) },
    constraint_goals(Constraints, Var).

constraint_goals([], _) -->
    [].
constraint_goals([Constraint|Constraints], Var) -->
    constraint_goals(Constraints, Var),
    constraint_goal(Constraint, Var).

constraint_goal(not(Atomic), Var) -->
    [dif(Var, Atomic)].
constraint_goal(dif(Lefts, Rights, Done), _) -->
    (   { var(Done), \+ ?=(Lefts, Rights) }
    ->  { Done = done },
        (   { Lefts = [Left], Rights = [Right] }
        ->  [dif(Left, Right)]
        ;   { Left =.. [f|Lefts], Right =.. [f|Rights] },
            [dif(Left, Right)]
        )
    ;   []
    ).
