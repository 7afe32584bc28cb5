:- module(when, [when/2]).

/** <module> Goals that wait for a condition

The attribute lists `waiting(Condition, Goal, Done)` terms. When a variable is bound, each of its
terms is marked as done and its goal is either called or made to wait again.
*/

:- meta_predicate when(+, 0).

%!  when(+Condition, :Goal) is nondet.
%   Calls Goal as soon as Condition holds. That is `nonvar(Term)`, `ground(Term)`, `?=(Left, Right)`,
%   or a conjunction or a disjunction of conditions.
when(Condition, Goal) :-
    check_condition(Condition, []),
    call_or_wait(Condition, Goal).

%   Outer holds the conditions around this one, which it must not be: it would be cyclic.
check_condition(Condition, Outer) :-
    (   var(Condition)
    ->  throw(error(instantiation_error, context(when/2, _)))
    ;   ( Condition = (First, Second) ; Condition = (First ; Second) ),
        \+ ( member(Around, Outer), same_term(Around, Condition) )
    ->  check_condition(First, [Condition|Outer]),
        check_condition(Second, [Condition|Outer])
    ;   ( Condition = nonvar(_) ; Condition = ground(_) ; Condition = ?=(_, _) )
    ->  true
    ;   throw(error(domain_error(when_condition, Condition), context(when/2, _)))
    ).

call_or_wait(Condition, Goal) :-
    (   blocked(Condition, Remaining, Vars, [])
    ->  attach(Vars, waiting(Remaining, Goal, _))
    ;   Goal
    ).

%   blocked(+Condition, -Remaining)//
%   Condition does not hold yet, and cannot until one of the listed variables is bound.
blocked(nonvar(Term), nonvar(Term)) -->
    { var(Term) },
    [Term].
blocked(ground(Term), ground(Term)) -->
    { nonground(Term, Var) },
    [Var].
blocked(?=(Left, Right), ?=(Left, Right), Vars, Rest) :-
    unifiable(Left, Right, [Binding|Bindings]),
    term_variables([Binding|Bindings], Vars, Rest).
blocked((First, Second), Remaining) -->
    (   blocked(First, Open)
    ->  { Remaining = (Open, Second) }
    ;   blocked(Second, Remaining)
    ).
blocked((First ; Second), (OpenFirst ; OpenSecond)) -->
    blocked(First, OpenFirst),
    blocked(Second, OpenSecond).

attach([], _).
attach([Var|Vars], Waiting) :-
    (   get_attr(Var, when, Earlier)
    ->  put_attr(Var, when, [Waiting|Earlier])
    ;   put_attr(Var, when, [Waiting])
    ),
    attach(Vars, Waiting).

attr_unify_hook(Waitings, _) :-
    wake(Waitings).

%   Oldest first.
wake([]).
wake([waiting(Condition, Goal, Done)|Older]) :-
    wake(Older),
    ( var(Done) -> Done = done, call_or_wait(Condition, Goal) ; true ).

attribute_goals(Var) -->
    { get_attr(Var, when, Waitings) },
    waiting_goals(Waitings).

waiting_goals([]) -->
    [].
waiting_goals([waiting(Condition, Goal, Done)|Older]) -->
    waiting_goals(Older),
    ( { var(Done) } -> { Done = done }, [when(Condition, Goal)] ; [] ).
