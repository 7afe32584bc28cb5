/*  Sums, counts, extremes and collections over the solutions of a goal. */
:- module(aggregate,
          [ aggregate/3, aggregate/4, aggregate_all/3, aggregate_all/4, foreach/2, free_variables/4
          ]).

:- meta_predicate((
       aggregate(?, ^, -), aggregate(?, ?, ^, -),
       aggregate_all(?, 0, -), aggregate_all(?, ?, 0, -), foreach(0, 0)
   )).

%!  aggregate(+Template, :Goal, -Result) is nondet.
%   Result aggregates the solutions of Goal as Template says: count, sum(Expr), max(Expr),
%   min(Expr), max(Expr, Witness), min(Expr, Witness), bag(Term), set(Term), or a compound term
%   of these. As with bagof/3, there is one answer for each binding of Goal's free variables,
%   and none if Goal has no solution.
aggregate(Template, Goal, Result) :-
    must_be_template(Template),
    bagof(Template, Goal, Instances),
    reduce(Template, Instances, Result).

%!  aggregate(+Template, +Discriminator, :Goal, -Result) is nondet.
%   As aggregate/3, but solutions that bind Discriminator and Template alike count once.
aggregate(Template, Discriminator, Goal, Result) :-
    must_be_template(Template),
    setof(Discriminator-Template, Goal, Pairs),
    pairs_values(Pairs, Instances),
    reduce(Template, Instances, Result).

%!  aggregate_all(+Template, :Goal, -Result) is semidet.
%   As aggregate/3, but over all solutions at once, as findall/3 finds them. Fails only if
%   Template asks for an extreme and there is no solution. Counts, sums and extremes take
%   constant space.
aggregate_all(Template, Goal, Result) :-
    (   nonvar(Template), running_start(Template, Start)
    ->  State = state(Start),
        update_for_each(Template, Goal, State),
        arg(1, State, Final),
        Final \== none,
        Result = Final
    ;   must_be_template(Template),
        unquantified(Goal, Plain),
        (   Template = bag(Term)
        ->  findall(Term, Plain, Result)
        ;   findall(Template, Plain, Instances),
            reduce(Template, Instances, Result)
        )
    ).

running_start(count, 0).
running_start(sum(_), 0).
running_start(max(_), none).
running_start(min(_), none).
running_start(max(_, _), none).
running_start(min(_, _), none).

update_for_each(count, Goal, State) :-
    !,
    (   call(Goal), '$add_to_total'(State, 1), fail
    ;   true
    ).
update_for_each(sum(Expr), Goal, State) :-
    !,
    (   call(Goal), Amount is Expr, '$add_to_total'(State, Amount), fail
    ;   true
    ).
update_for_each(Template, Goal, State) :-
    (   call(Goal),
        arg(1, State, Before),
        running_step(Template, Before, After),
        nb_setarg(1, State, After),
        fail
    ;   true
    ).

% Fails where the state would stay the same, to save copying it.
running_step(max(Expr), Before, After) :-
    ( Before == none -> After is Expr ; After is max(Before, Expr), After \== Before ).
running_step(min(Expr), Before, After) :-
    ( Before == none -> After is Expr ; After is min(Before, Expr), After \== Before ).
running_step(max(Number, Witness), Before, After) :-
    ( number(Number) -> true ; must_be(number, Number) ),
    ( Before = max(Best, _), Number =< Best -> fail ; After = max(Number, Witness) ).
running_step(min(Number, Witness), Before, After) :-
    ( number(Number) -> true ; must_be(number, Number) ),
    ( Before = min(Best, _), Number >= Best -> fail ; After = min(Number, Witness) ).

%!  aggregate_all(+Template, +Discriminator, :Goal, -Result) is semidet.
%   As aggregate_all/3, but solutions that bind Discriminator and Template alike count once.
aggregate_all(Template, Discriminator, Goal, Result) :-
    must_be_template(Template),
    unquantified(Goal, Plain),
    findall(Discriminator-Template, Plain, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Instances),
    reduce(Template, Instances, Result).

unquantified(Qualified, Plain) :-
    strip_module(Qualified, Module, Goal),
    (   nonvar(Goal), Goal = _^Inner
    ->  unquantified(Module:Inner, Plain)
    ;   Plain = Module:Goal
    ).

must_be_template(Template) :-
    (   compound(Template), \+ simple_template(Template)
    ->  Template =.. [_|Parts],
        maplist(must_be_simple_template, Parts)
    ;   must_be_simple_template(Template)
    ).

must_be_simple_template(Template) :-
    (   var(Template)
    ->  instantiation_error(Template)
    ;   simple_template(Template)
    ->  true
    ;   callable(Template)
    ->  domain_error(aggregate_template, Template)
    ;   type_error(aggregate_template, Template)
    ).

simple_template(Template) :- running_start(Template, _).
simple_template(bag(_)).
simple_template(set(_)).

% Instances are copies of Template, one for each solution.
reduce(Template, Instances, Result) :-
    (   running_start(Template, Start)
    ->  fold_steps(Instances, Start, Final),
        Final \== none,
        Result = Final
    ;   Template = bag(_)
    ->  column(Instances, 1, Result)
    ;   Template = set(_)
    ->  column(Instances, 1, Bag),
        sort(Bag, Result)
    ;   Template =.. [Name|Parts],
        foldl(reduce_part(Instances), Parts, Results, 1, _),
        Result =.. [Name|Results]
    ).

reduce_part(Instances, Part, Result, Position, Next) :-
    column(Instances, Position, Column),
    reduce(Part, Column, Result),
    Next is Position + 1.

column([], _, []).
column([Row|Rows], Position, [Cell|Cells]) :-
    arg(Position, Row, Cell),
    column(Rows, Position, Cells).

fold_steps([], Final, Final).
fold_steps([Instance|Instances], Before, Final) :-
    step(Instance, Before, After),
    fold_steps(Instances, After, Final).

step(count, Before, After) :- After is Before + 1.
step(sum(Expr), Before, After) :- After is Before + Expr.
step(max(Expr), Before, After) :-
    ( Before == none -> After is Expr ; After is max(Before, Expr) ).
step(min(Expr), Before, After) :-
    ( Before == none -> After is Expr ; After is min(Before, Expr) ).
step(max(Expr, Witness), Before, After) :-
    Value is Expr,
    ( Before = max(Best, _), Value =< Best -> After = Before ; After = max(Value, Witness) ).
step(min(Expr, Witness), Before, After) :-
    Value is Expr,
    ( Before = min(Best, _), Value >= Best -> After = Before ; After = min(Value, Witness) ).

%!  foreach(:Generator, :Goal) is nondet.
%   Proves the conjunction of the instances of Goal that the solutions of Generator make. Unlike
%   forall/2, it keeps the bindings of those variables of Goal that are not in Generator.
foreach(Generator, Goal) :-
    term_variables(Generator, Generated),
    term_variables(Generated-Goal, All),
    append(Generated, Kept, All),
    term_variables(Kept-Goal, Used),
    append(Kept, Varying, Used),
    findall(Varying, Generator, Rows),
    prove_instances(Rows, Varying, Kept, Goal).

prove_instances([], _, _, _).
prove_instances([Row|Rows], Varying, Kept, Goal) :-
    term_variables(Kept, StillFree),
    copy_term_nat(Varying-StillFree-Goal, Row-StillFree-Instance),
    call(Instance),
    prove_instances(Rows, Varying, Kept, Goal).

%!  free_variables(+Goal, +Bound, +Known, -Free) is det.
%   Free holds the variables of Goal that bagof/3 would group by, and then those in Known.
%   Left out are the variables in Bound, those under \+/1, and those that ^/2, bagof/3 and
%   setof/3 bind.
free_variables(Goal, Bound, Known, Free) :-
    free_occurrences(Goal, Bound-Known, Occurrences, []),
    term_variables(Occurrences, New),
    append(New, Known, Free).

free_occurrences(Term, Bound, Found, Tail) :-
    (   var(Term)
    ->  ( free_of_var(Term, Bound) -> Found = [Term|Tail] ; Found = Tail )
    ;   binder(Term, Binds, Scope)
    ->  free_occurrences(Scope, Binds-Bound, Found, Tail)
    ;   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        foldl(argument_occurrences(Bound), Arguments, Found, Tail)
    ;   Found = Tail
    ).

argument_occurrences(Bound, Argument, Found, Tail) :-
    free_occurrences(Argument, Bound, Found, Tail).

binder(\+ _, [], true).
binder(not(_), [], true).
binder(Binds^Goal, Binds, Goal).
binder(bagof(Binds, Goal, List), Binds, Goal-List).
binder(setof(Binds, Goal, List), Binds, Goal-List).
