/*  Compiles a lambda that is passed straight to a meta-predicate into a predicate of its own.

    The variables of a compiled lambda are local to it, save those in {Free}. That is so where
    SWI-Prolog compiles it, which is where the callee is known when the clause is loaded. If the
    callee is still to be autoloaded, the new predicate copies the variables as >> would, so the
    lambda sees the values that they have outside, and only the speed differs.
*/
% autoload: no
:- module(yall_compile, []).

compiled_call(Goal, Compiled) :-
    compound(Goal),
    compound_name_arity(Goal, _, Arity),
    between(1, Arity, Position),            % arg/3 does not enumerate under --iso
    arg(Position, Goal, Lambda),
    nonvar(Lambda),
    Lambda = _>>_,
    is_lambda(Lambda),
    in_plain_source(Lambda, Module),
    closure_use(Module, Goal, Position, Count, Scope),
    compiled_lambda(Lambda, Count, Scope, Closure),
    !,
    Goal =.. [Name|Arguments],
    nth1(Position, Arguments, _, Others),
    nth1(Position, NewArguments, Closure, Others),
    Compiled =.. [Name|NewArguments].

% The new predicate goes into the module being loaded, so the lambda must not belong to another.
in_plain_source(Lambda, Module) :-
    prolog_load_context(module, Module),
    prolog_load_context(term, Clause),
    contains_var(Lambda, Clause),
    \+ ( sub_term(Sub, Clause), nonvar(Sub), Sub = _:Inner, contains_var(Lambda, Inner) ).

% Goal calls its argument at Position with Count more. Scope is `local` or `copied`.
closure_use(Module, Goal, Position, Count, Scope) :-
    (   '$predicate_attribute'(Module:Goal, meta_predicate, Declaration)
    ->  arg(Position, Declaration, Count),
        integer(Count),
        Scope = local
    ;   Position =:= 1,
        functor(Goal, Name, Arity),
        \+ '$defining_module'(Module:Goal, _),
        closure_arguments(Name, Arity, Count),
        ( Name == maplist, expands_maplist -> Scope = local ; Scope = copied )
    ).

% In SWI-Prolog these libraries turn each maplist/N into a loop that calls the closure directly.
expands_maplist :-
    member(Library, [apply_macros, clpfd]),
    '$module_file'(Library, _),
    !.

% closure_arguments(+Name, +Arity, -Count): the first argument is called with Count more.
closure_arguments(maplist, Arity, Count) :- Count is Arity - 1.
closure_arguments(foldl, Arity, Count) :- Count is Arity - 1.
closure_arguments(scanl, Arity, Count) :- Count is Arity - 1.
closure_arguments(include, 3, 1).
closure_arguments(exclude, 3, 1).
closure_arguments(partition, 4, 1).
closure_arguments(convlist, 3, 2).
closure_arguments(map_list_to_pairs, 3, 2).
closure_arguments(predsort, 3, 3).

compiled_lambda(Head>>Body, Count, Scope, Closure) :-
    ( Head = Free/Parameters -> true ; Free = {}, Parameters = Head ),
    length(Parameters, Count),
    term_variables(Free, Shared),
    term_variables(Shared-Parameters-Body, Variables),
    append(Shared, Others, Variables),
    passed(Scope, Shared, Others, Given, Received, Copy),
    flag(yall_lambda_number, Number, Number + 1),
    atomic_list_concat(['__aux_lambda_', Number], Name),
    Closure =.. [Name|Given],
    length(Arguments, Count),
    append(Received, Arguments, All),
    Defined =.. [Name|All],
    expand_goal(Body, Expanded),
    foldl(unify_before, Arguments, Parameters, Unifications, Expanded),
    compile_aux_clauses([(Defined :- Copy, Unifications)]).

% The closure holds Given, which the predicate takes as Received and then prepares with Copy.
passed(local, Shared, _, Shared, Shared, true).
passed(copied, Shared, Others, [Shared, Others], [Shared, Originals], Copy) :-
    (   Shared == []
    ->  Copy = copy_term_nat(Originals, Others)
    ;   Copy = ( term_variables(Shared, Kept), copy_term_nat(Kept-Originals, Kept-Others) )
    ).

unify_before(Argument, Parameter, (Argument = Parameter, Rest), Rest).

:- multifile(system:goal_expansion/2).
:- dynamic(system:goal_expansion/2).

system:goal_expansion(Goal, Compiled) :- compiled_call(Goal, Compiled).
