:- module('$tabling',
          [ (table)/1, tnot/1, current_table/2, abolish_table_subgoals/1, abolish_module_tables/1,
            abolish_private_tables/0
          ]).

/** <module> Tabling

The first call of each variant runs the clauses and stores the answers. A call that meets a table
which is still being filled is suspended, and resumed for each answer, so left recursion ends.
*/

:- use_module(shared/wrappers).

:- meta_predicate table(:), tnot(0), current_table(:, -), abolish_table_subgoals(:).

%!  table(:Predicates) is det.
%   Makes Predicates remember their answers. Each is `Name/Arity`, `Name//Arity`, or a head whose
%   arguments are answer modes. An argument that is unbound, `index` or `+` tells answers apart. For
%   the others one value is kept: the `min`, `max`, `first` (or `-`), `last` or `sum`; the result of
%   `lattice(Join)`, called as `Join(Old, New, Kept)`; or, with `po(Order)`, the old value while
%   `Order(Old, New)` holds.
table(Module:Predicates) :-
    declare(Predicates, Module).

declare(Spec, _) :-
    var(Spec),
    !,
    throw(error(instantiation_error, context(system:(table)/1, _))).
declare([], _) :-
    !.
declare(Spec, Module) :-
    ( Spec = [First|Rest] ; Spec = (First, Rest) ),
    !,
    declare(First, Module),
    declare(Rest, Module).
declare(Module:Spec, _) :-
    !,
    declare(Spec, Module).
declare(Spec as Options, Module) :-
    !,
    check_options(Options),
    declare(Spec, Module).
declare(Name//Count, Module) :-
    !,
    Arity is Count + 2,
    declare(Name/Arity, Module).
declare(Name/Arity, Module) :-
    !,
    functor(Modes, Name, Arity),
    wrap(Modes, Module).
declare(Modes, Module) :-
    (   callable(Modes)
    ->  wrap(Modes, Module)
    ;   type_error(table_declaration, Modes)
    ).

%   These change how answers are found or shared, but not what they are.
check_options(Options) :-
    forall(( comma_list(Options, List), member(Option, List) ),
           (   memberchk(Option, [variant, subsumptive, shared, private, opaque])
           ->  true
           ;   domain_error(table_option, Option)
           )).

wrap(Spec, Module) :-
    Spec =.. [Name|Modes],
    split_arguments(Modes, Module, Args, Keys, Aggregates, Values),
    inner_name(table, Name, Inner),
    Head =.. [Name|Args],
    Worker =.. [Inner|Args],
    (   Values == []
    ->  Body = '$tabling':call_tabled(Module:Head, Module:Worker)
    ;   Call =.. [Name|Keys],
        Body = '$tabling':call_moded(Module:Call, Module:Worker, Aggregates, Values)
    ),
    '$wrap_predicate'(Module:Head, Inner, Body),
    functor(Head, _, Arity),
    '$mark_predicates'(Module:Name/Arity, tabled).

%   In Keys a moded argument is `$moded`, which keeps the arity in the call.
split_arguments([], _, [], [], [], []).
split_arguments([Mode|Modes], Module, [Arg|Args], [Key|Keys], Aggregates, Values) :-
    (   ( var(Mode) ; Mode == index ; Mode == (+) )
    ->  Key = Arg,
        split_arguments(Modes, Module, Args, Keys, Aggregates, Values)
    ;   aggregate_of(Mode, Module, Aggregate)
    ->  Key = '$moded',
        Aggregates = [Aggregate|MoreAggregates],
        Values = [Arg|MoreValues],
        split_arguments(Modes, Module, Args, Keys, MoreAggregates, MoreValues)
    ;   domain_error(tabled_mode, Mode)
    ).

aggregate_of(min, _, min).
aggregate_of(max, _, max).
aggregate_of(first, _, first).
aggregate_of(-, _, first).
aggregate_of(last, _, last).
aggregate_of(sum, _, sum).
aggregate_of(lattice(Join), Module, lattice(Closure)) :- closure(Module:Join, Closure).
aggregate_of(po(Order), Module, po(Closure)) :- closure(Module:Order, Closure).

closure(Spec, Module:Name) :-
    strip_module(Spec, Module, Plain),
    nonvar(Plain),
    ( Plain = Name/_ -> true ; functor(Plain, Name, _) ),
    atom(Name).

call_tabled(Call, Worker) :-
    evaluated(Call, Worker, Table, Template),
    '$table_answers'(Table, Template).

evaluated(Call, Worker, Table, Template) :-
    '$table_open'(Call, Table, Template, IsNew),
    (   IsNew == false
    ->  true
    ;   atom(Template)
    ->  evaluate_ground(Worker, Table, Template)
    ;   evaluate(Worker, '$table_add'(Table, Template))
    ).

%   A ground call has at most one answer, so the search for more is cut where no other table needs it.
evaluate_ground(Worker, Table, Answer) :-
    (   '$choice_level'(Level),
        search(Worker, '$tabling':add_only_answer(Table, Answer, Level))
    ;   '$table_finish'
    ).

add_only_answer(Table, Answer, Level) :-
    \+ '$table_add'(Table, Answer),
    '$table_is_running_alone'(Table),
    '$cut'(Level),
    fail.

call_moded(Call, Worker, Aggregates, Values) :-
    all_unbound(Values),
    '$table_open'(Call, Table, Key, IsNew),
    ( IsNew == true -> evaluate(Worker, '$tabling':update(Table, Key, Aggregates, Values)) ; true ),
    '$table_answers'(Table, Key-Values).

all_unbound([]).
all_unbound([Value|Values]) :-
    ( var(Value) -> all_unbound(Values) ; throw(error(uninstantiation_error(Value), _)) ).

evaluate(Worker, Handler) :-
    ( search(Worker, Handler) ; '$table_finish' ).

%   Fails when it is done, since Handler stores an answer and fails.
search(Worker, Handler) :-
    '$table_delimit'(Worker, Handler).
search(_, _) :-
    '$table_work'(Table, Number, consumer(Template, Frames, Handler)),
    '$table_feed'(Table, Number, Template),
    '$table_delimit'(call_continuation(Frames), Handler).

update(Table, Key, Aggregates, New) :-
    (   '$table_aggregate'(Table, Key, Key-Old)
    ->  combine_all(Aggregates, Old, New, Kept),
        Kept \== Old,
        Kept \=@= Old
    ;   Kept = New
    ),
    '$table_set_aggregate'(Table, Key, Key-Kept),
    fail.

combine_all([], [], [], []).
combine_all([Aggregate|Aggregates], [Old|Olds], [New|News], [Kept|Kepts]) :-
    once(combine(Aggregate, Old, New, Kept)),
    combine_all(Aggregates, Olds, News, Kepts).

combine(min, Old, New, Kept) :- ( New @< Old -> Kept = New ; Kept = Old ).
combine(max, Old, New, Kept) :- ( New @> Old -> Kept = New ; Kept = Old ).
combine(first, Old, _, Old).
combine(last, _, New, New).
combine(sum, Old, New, Kept) :- Kept is Old + New.
combine(lattice(Join), Old, New, Kept) :- call(Join, Old, New, Kept).
combine(po(Order), Old, New, Kept) :- ( call(Order, Old, New) -> Kept = Old ; Kept = New ).

%!  tnot(:Goal) is semidet.
%   True when the tabled Goal has no answer. Goal must not depend on this very negation.
tnot(Qualified) :-
    strip_module(Qualified, Caller, Goal),
    tabled_call(Caller:Goal, Call, Worker),
    evaluated(Call, Worker, Table, Template),
    (   '$table_is_complete'(Table)
    ->  \+ '$table_answers'(Table, Template)
    ;   throw(error(permission_error(negate, incomplete_table, Call),
                    context(system:tnot/1, 'the program is not stratified')))
    ).

tabled_call(Caller:Goal, Call, Worker) :-
    (   predicate_property(Caller:Goal, tabled),
        '$clause'(Caller:Goal, '$tabling':call_tabled(Call, Worker))
    ->  true
    ;   functor(Goal, Name, Arity),
        permission_error(tnot, non_tabled_procedure, Name/Arity)
    ).

%!  current_table(:Variant, -Table) is nondet.
%   True when Table is the table of a call that is a variant of Variant, or of any if that is unbound.
current_table(Module:Variant, Table) :-
    '$tables'(Pairs),
    (   var(Variant)
    ->  member((Module:Variant)-Table, Pairs)
    ;   home(Module:Variant, Home),
        member((Home:Call)-Table, Pairs),
        Call =@= Variant
    ->  true
    ).

home(Module:Goal, Home) :-
    ( predicate_property(Module:Goal, imported_from(Source)) -> Home = Source ; Home = Module ).

%!  abolish_table_subgoals(:Goal) is det.
%   Removes the tables of the calls that unify with Goal.
abolish_table_subgoals(Module:Goal) :-
    home(Module:Goal, Home),
    abolish_matching(Home:Goal).

%!  abolish_module_tables(+Module) is det.
%   Removes the tables of the predicates of Module.
abolish_module_tables(Module) :-
    must_be(atom, Module),
    abolish_matching(Module:_).

abolish_matching(Call) :-
    '$tables'(Pairs),
    findall(Table, member(Call-Table, Pairs), Tables),
    '$abolish_tables'(Tables).

%!  abolish_private_tables is det.
%   The same as abolish_all_tables/0.
abolish_private_tables :-
    abolish_all_tables.
