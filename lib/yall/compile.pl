/*  Compiles a lambda that is passed straight to maplist/N or its kin into a predicate, in a
    module that has imported library(yall). The predicate copies the lambda's variables where >>
    copies the whole lambda, so the meaning is the same and only the speed differs.
*/
% autoload: no
:- module(yall_compile, []).

% closure_arguments(+Name, +Arity, -Count): the first argument is called with Count more.
closure_arguments(maplist, Arity, Count) :- Count is Arity - 1.
closure_arguments(foldl, Arity, Count) :- Count is Arity - 1.
closure_arguments(scanl, Arity, Count) :- Count is Arity - 1.
closure_arguments(call, Arity, Count) :- Count is Arity - 1.
closure_arguments(include, 3, 1).
closure_arguments(exclude, 3, 1).
closure_arguments(partition, 4, 1).
closure_arguments(convlist, 3, 2).
closure_arguments(map_list_to_pairs, 3, 2).
closure_arguments(predsort, 3, 3).

compiled_call(Goal, Compiled) :-
    compound(Goal),
    arg(1, Goal, Lambda),
    nonvar(Lambda),
    Lambda = _>>_,
    Goal =.. [Name, _|Others],
    functor(Goal, _, Arity),
    closure_arguments(Name, Arity, Count),
    is_lambda(Lambda),
    in_plain_source(Lambda),
    compiled_lambda(Lambda, Count, Closure),
    Compiled =.. [Name, Closure|Others].

% The new predicate goes into the module being loaded, so the lambda must not belong to another.
in_plain_source(Lambda) :-
    prolog_load_context(module, Module),
    current_predicate(Module:(>>)/3),
    predicate_property(Module:'>>'(_, _, _), imported_from(yall)),
    prolog_load_context(term, Clause),
    contains_var(Lambda, Clause),
    \+ ( sub_term(Sub, Clause), nonvar(Sub), Sub = _:Inner, contains_var(Lambda, Inner) ).

compiled_lambda(Head>>Body, Count, Closure) :-
    ( Head = Free/Parameters -> true ; Free = {}, Parameters = Head ),
    length(Parameters, Count),
    term_variables(Free, Shared),
    term_variables(Shared-Parameters-Body, Variables),
    append(Shared, Copied, Variables),
    flag(yall_lambda_number, Number, Number + 1),
    atomic_list_concat(['__aux_lambda_', Number], Name),
    Closure =.. [Name, Shared, Copied],
    length(Arguments, Count),
    Defined =.. [Name, Shared, Originals|Arguments],
    (   Shared == []
    ->  Copy = copy_term_nat(Originals, Copied)
    ;   Copy = ( term_variables(Shared, Kept), copy_term_nat(Kept-Originals, Kept-Copied) )
    ),
    expand_goal(Body, Expanded),
    foldl(unify_before, Arguments, Parameters, Unifications, Expanded),
    compile_aux_clauses([(Defined :- Copy, Unifications)]).

unify_before(Argument, Parameter, (Argument = Parameter, Rest), Rest).

:- multifile(system:goal_expansion/2).
:- dynamic(system:goal_expansion/2).

system:goal_expansion(Goal, Compiled) :- compiled_call(Goal, Compiled).
