:- module('$attributes', [freeze/2, frozen/2, copy_term/3, call_residue_vars/2]).

/** <module> Frozen goals, and the goals that attributes stand for */

:- meta_predicate freeze(?, 0), call_residue_vars(0, -).

%!  freeze(?Var, :Goal) is nondet.
%   Calls Goal as soon as Var is bound: now, if it is.
freeze(Var, Goal) :-
    (   nonvar(Var)
    ->  Goal
    ;   get_attr(Var, freeze, Earlier)
    ->  put_attr(Var, freeze, '$and'(Earlier, Goal))
    ;   put_attr(Var, freeze, Goal)
    ).

freeze:attr_unify_hook(Goals, Value) :-
    ( var(Value) -> freeze_too(Value, Goals) ; thaw(Goals) ).

freeze_too(Var, Goals) :-
    ( get_attr(Var, freeze, Own) -> put_attr(Var, freeze, '$and'(Own, Goals)) ; put_attr(Var, freeze, Goals) ).

thaw('$and'(First, Second)) :-
    thaw(First),
    thaw(Second).
thaw(Module:Goal) :-
    Module:Goal.

freeze:attribute_goals(Var, Goals, Rest) :-
    get_attr(Var, freeze, Frozen),
    frozen_goals(Frozen, Var, Goals, Rest).

frozen_goals('$and'(First, Second), Var) -->
    frozen_goals(First, Var),
    frozen_goals(Second, Var).
frozen_goals(Module:Goal, Var) -->
    [freeze(Var, Module:Goal)].

%!  frozen(@Term, -Goal) is det.
%   Goal is the conjunction of the goals that wait on the variables of Term, or `true`.
frozen(Term, Goal) :-
    term_attvars(Term, Vars),
    term_variables(Term, Own),
    all_goals(Vars, Vars-Own, Copies-OwnCopies, Goals),
    Copies-OwnCopies = Vars-Own,
    ( Goals == [] -> Goal = true ; comma_list(Goal, Goals) ).

%!  copy_term(+Term, -Copy, -Goals) is det.
%   Copy is a copy of Term with no attributes, and Goals would put them back. Each attribute's
%   module gives its goals by attribute_goals//1; without that they are calls of put_attr/3.
copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Vars),
    (   Vars == []
    ->  copy_term(Term, Copy),
        Goals = []
    ;   all_goals(Vars, Term, Copy, Goals)
    ).

%   The hooks may mark what they have reported, which findall/3 undoes.
all_goals(Vars, Term, Copy, Goals) :-
    sort(Vars, OldestFirst),
    findall(Plain,
            ( once(variables_goals(OldestFirst, Found, [])), copy_term_nat(Term-Found, Plain) ),
            [Copy-Goals]).

variables_goals([]) -->
    [].
variables_goals([Var|Vars]) -->
    ( { get_attrs(Var, Attributes) } -> attributes_goals(Attributes, Var) ; [] ),
    variables_goals(Vars).

attributes_goals([], _) -->
    [].
attributes_goals(att(Module, Value, Attributes), Var) -->
    (   { nonvar(Var) }
    ->  []
    ;   { current_predicate(Module:attribute_goals/3) },
        Module:attribute_goals(Var)
    ->  []
    ;   [put_attr(Var, Module, Value)]
    ),
    attributes_goals(Attributes, Var).

%!  call_residue_vars(:Goal, -Vars) is nondet.
%   Calls Goal. Vars lists the variables to which it gave attributes and that still have some, even
%   those that nothing refers to any more.
call_residue_vars(Goal, Vars) :-
    ( nb_current('$residue', Outer) -> true ; Outer = off ),
    b_setval('$residue', []),
    Goal,
    b_getval('$residue', Touched),
    (   Outer == off
    ->  b_setval('$residue', off)
    ;   append(Touched, Outer, All),
        b_setval('$residue', All)
    ),
    include(attvar, Touched, Attributed),
    sort(Attributed, Vars).
