/*  Expansion of functional notation on dicts.

    The reader makes '$dot'(Dict, Function) of Dict.Function. Each becomes a variable, which a call
    of '.'/3 binds just before the goal that mentions it.
*/
:- module('$dict_expansion', ['$expand_dict_clause'/3, '$expand_dict_goal'/3]).

%   '$expand_dict_clause'(+Module, +Clause, -Expanded) is det.
%   Expands a clause, a directive or a function definition that is read in Module.
'$expand_dict_clause'(Module, Clause, Expanded) :-
    (   var(Clause)
    ->  Expanded = Clause
    ;   clause_(Clause, Module, Expanded)
    ).

%   '$expand_dict_goal'(+Module, +Goal, -Expanded) is det.
%   Expands a query or a body that is to run in Module.
'$expand_dict_goal'(Module, Goal, Expanded) :-
    goal(Goal, Module, Expanded).

clause_(Module:Clause, _, Module:Expanded) :-
    atom(Module), !,
    '$expand_dict_clause'(Module, Clause, Expanded).
clause_((:- Goal), Module, (:- Expanded)) :- !,
    goal(Goal, Module, Expanded).
clause_((?- Goal), Module, (?- Expanded)) :- !,
    goal(Goal, Module, Expanded).
clause_((Head :- Body), Module, (NewHead :- NewBody)) :- !,
    goal(Body, Module, Expanded),
    (   definition(Head, NewHead, Calls)
    ->  followed_by(Expanded, Calls, NewBody)
    ;   replace(Head, NewHead, Calls, []),
        preceded_by(Calls, Expanded, NewBody)
    ).
clause_(=>(Left, Body), Module, =>(NewLeft, NewBody)) :- !,
    (   nonvar(Left), Left = (Head, Guard)
    ->  goal(Guard, Module, NewGuard),
        NewLeft = (Head, NewGuard)
    ;   NewLeft = Left
    ),
    goal(Body, Module, NewBody).
clause_(Fact, _, Clause) :-
    (   definition(Fact, Head, Calls)
    ->  true
    ;   replace(Fact, Head, Calls, [])
    ),
    (   Calls = [First|Others]
    ->  followed_by(First, Others, Body),
        Clause = (Head :- Body)
    ;   Clause = Head
    ).

%   Dict.name(Args...) := Result defines name(Args..., Dict, Result).
definition(Definition, Head, Calls) :-
    nonvar(Definition),
    Definition = :=(Left, Expression),
    is_function(Left, Dict, Function),
    compound(Function),
    replace(Expression, Result, Calls, []),
    compound_name_arguments(Function, Name, Args),
    append(Args, [Dict, Result], AllArgs),
    Head =.. [Name|AllArgs].

goal(Goal, _, Goal) :-
    \+ compound(Goal), !.
goal(Module:Goal, _, Module:Expanded) :-
    atom(Module), !,
    goal(Goal, Module, Expanded).
goal(Goal, Module, Expanded) :-
    control(Goal, Left, Right, Expanded, NewLeft, NewRight), !,
    goal(Left, Module, NewLeft),
    goal(Right, Module, NewRight).
goal(Goal, Module, Expanded) :-
    (   \+ has_function(Goal)
    ->  NewGoal = Goal, Calls = []
    ;   is_function(Goal, _, _)
    ->  replace(Goal, Value, Calls, []),
        NewGoal = call(Value)
    ;   argument_kinds(Goal, Module, Kinds)
    ->  Goal =.. [Name|Args],
        meta_arguments(Kinds, Args, Module, NewArgs, Calls),
        NewGoal =.. [Name|NewArgs]
    ;   replace(Goal, NewGoal, Calls, [])
    ),
    preceded_by(Calls, NewGoal, Expanded).

control((A, B), A, B, (C, D), C, D).
control((A ; B), A, B, (C ; D), C, D).
control('|'(A, B), A, B, '|'(C, D), C, D).
control((A -> B), A, B, (C -> D), C, D).
control((A *-> B), A, B, (C *-> D), C, D).

argument_kinds(\+ _, _, [0]) :- !.
argument_kinds(Goal, Module, Kinds) :-
    predicate_property(Module:Goal, meta_predicate(Declaration)), !,
    Declaration =.. [_|Kinds].

meta_arguments([], [], _, [], []).
meta_arguments([Kind|Kinds], [Arg|Args], Module, [NewArg|NewArgs], Calls) :-
    (   \+ compound(Arg)
    ->  NewArg = Arg, Calls = Later
    ;   Kind == 0
    ->  goal(Arg, Module, NewArg), Calls = Later
    ;   Kind == (^)
    ->  quantified_goal(Arg, Module, NewArg), Calls = Later
    ;   integer(Kind), Arg = (Parameters>>Body), has_function_of(Parameters, Body)
    ->  goal(Body, Module, NewBody),
        NewArg = (Parameters>>NewBody), Calls = Later
    ;   replace(Arg, NewArg, Calls, Later)
    ),
    meta_arguments(Kinds, Args, Module, NewArgs, Later).

%   The variables that expansion adds must not split the solutions of bagof/3.
quantified_goal(Goal, Module, Expanded) :-
    (   nonvar(Goal), Goal = Vars^Inner
    ->  Expanded = Vars^NewInner,
        quantified_goal(Inner, Module, NewInner)
    ;   goal(Goal, Module, NewGoal),
        term_variables(Goal, Old),
        term_variables(Old-NewGoal, All),
        append(Old, Added, All),
        Expanded = Added^NewGoal
    ).

%   A function of a lambda's parameter can only be evaluated inside the lambda.
has_function_of(Parameters, Body) :-
    replace(Body, _, Calls, []),
    term_variables(Parameters, Vars),
    term_variables(Calls, Used),
    member(Var, Vars), member(Other, Used), Var == Other, !.

%   Written out, the term would make this file need itself in order to load.
is_function(Term, Dict, Function) :-
    compound(Term),
    compound_name_arity(Term, '$dot', 2),
    arg(1, Term, Dict),
    arg(2, Term, Function).

has_function(Term) :-
    replace(Term, _, Calls, []),
    Calls \== [].

%   New is Term with a variable for each function, and Calls, innermost first, bind these.
replace(Term, New, Calls, Tail) :-
    (   \+ compound(Term)
    ->  New = Term, Calls = Tail
    ;   is_function(Term, Left, Right)
    ->  replace_all([Left, Right], [Dict, Function], Calls, ['.'(Dict, Function, New)|Tail])
    ;   compound_name_arguments(Term, Name, Args),
        replace_all(Args, NewArgs, Calls, Tail),
        compound_name_arguments(New, Name, NewArgs)
    ).

replace_all([], [], Calls, Calls).
replace_all([Term|Terms], [New|News], Calls, Tail) :-
    replace(Term, New, Calls, Later),
    replace_all(Terms, News, Later, Tail).

preceded_by([], Goal, Goal).
preceded_by([Call|Calls], Goal, (Call, Rest)) :-
    preceded_by(Calls, Goal, Rest).

followed_by(Goal, Calls, Body) :-
    (   Calls = [Next|Others]
    ->  Body = (Goal, Rest),
        followed_by(Next, Others, Rest)
    ;   Body = Goal
    ).
