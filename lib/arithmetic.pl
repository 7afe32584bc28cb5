/*  Predicates as arithmetic functions. Goals are rewritten as they are compiled, so such a
    function works only in expressions that are written out in a clause after its declaration.
*/
:- module(arithmetic, [arithmetic_function/1, arithmetic_expression_value/2]).

:- meta_predicate((arithmetic_function(:), arithmetic_expression_value(:, -))).
:- dynamic(function/3).

% function(Name, Arity, Module)

%!  arithmetic_function(:Indicator) is det.
%   Declares Name/Arity a function, computed by the predicate Name with one more argument for the
%   result.
arithmetic_function(Module:Indicator) :-
    (   nonvar(Indicator), Indicator = Name/Arity
    ->  must_be(atom, Name),
        must_be(nonneg, Arity),
        ( function(Name, Arity, Module) -> true ; assertz(function(Name, Arity, Module)) )
    ;   must_be(nonvar, Indicator),
        type_error(predicate_indicator, Indicator)
    ).

%!  arithmetic_expression_value(:Expression, -Value) is semidet.
%   As is/2, but knows the declared functions even in an expression built at run time.
arithmetic_expression_value(Module:Expression, Value) :-
    phrase(plain_expression(Module, Expression, Plain), Calls),
    maplist(call_in(Module), Calls),
    Value is Plain.

call_in(Module, Goal) :- call(Module:Goal).

visible_function(Module, Name, Arity) :-
    function(Name, Arity, Home),
    (   default_module(Module, Home)
    ->  true
    ;   Longer is Arity + 1,
        functor(Head, Name, Longer),
        predicate_property(Module:Head, imported_from(Home))
    ),
    !.

% Plain is Expression with a variable for each declared function; the list has the goals that
% bind them.
plain_expression(Module, Expression, Plain) -->
    (   { \+ callable(Expression) }
    ->  { Plain = Expression }
    ;   { name_and_arguments(Expression, Name, Arguments), length(Arguments, Arity) },
        (   { visible_function(Module, Name, Arity) }
        ->  foldl(evaluated(Module), Arguments, Values),
            { append(Values, [Plain], All), Call =.. [Name|All] },
            [Call]
        ;   { Arity =:= 0 }
        ->  { Plain = Expression }
        ;   foldl(plain_expression(Module), Arguments, Parts),
            { Plain =.. [Name|Parts] }
        )
    ).

name_and_arguments(Term, Name, Arguments) :-
    ( atom(Term) -> Name = Term, Arguments = [] ; compound_name_arguments(Term, Name, Arguments) ).

evaluated(Module, Expression, Value) -->
    plain_expression(Module, Expression, Plain),
    ( { callable(Plain) } -> [Value is Plain] ; { Value = Plain } ).

expanded(Result is Expression, Module, Goals) :-
    phrase(plain_expression(Module, Expression, Plain), Calls),
    Calls \== [],
    ( var(Plain) -> Last = (Result = Plain) ; Last = (Result is Plain) ),
    append(Calls, [Last], Goals).
expanded(Comparison, Module, Goals) :-
    Comparison =.. [Name, Left, Right],
    memberchk(Name, [<, >, =<, >=, =:=, =\=]),
    phrase(foldl(plain_expression(Module), [Left, Right], Sides), Calls),
    Calls \== [],
    Last =.. [Name|Sides],
    append(Calls, [Last], Goals).

:- multifile(system:goal_expansion/2).
:- dynamic(system:goal_expansion/2).

system:goal_expansion(Goal, Conjunction) :-
    compound(Goal),
    compound_name_arity(Goal, _, 2),
    prolog_load_context(module, Module),
    once(( function(Name, Arity, _), visible_function(Module, Name, Arity) )),
    expanded(Goal, Module, Goals),
    !,
    comma_list(Conjunction, Goals).
