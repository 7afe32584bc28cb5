/*  Asking about predicates and clauses.
*/
:- module('$reflection',
          [current_predicate/2, predicate_property/2, clause_property/2, nth_clause/3]).

:- meta_predicate((current_predicate(?, :), predicate_property(:, ?), nth_clause(:, ?, ?))).

%!  current_predicate(?Name, :Head) is nondet.
%   Head is the most general goal of a defined predicate called Name. If Head is given, built-in and
%   library predicates count too.
current_predicate(Name, Qualified) :-
    split(Qualified, Module, Head),
    (   nonvar(Head)
    ->  callable(Head),
        functor(Head, Name, _, _),
        (   var(Module)
        ->  current_module(Module),
            '$defining_module'(Module:Head, Module)
        ;   '$defining_module'(Module:Head, _)
        ->  true
        ;   '$autoload_files'(Module:Head, [_|_])
        )
    ;   own_head(Module, Name, Head)
    ).

% Unlike strip_module/3, takes off a qualifier that is a variable.
split(Qualified, Module, Head) :-
    strip_module(Qualified, Given, Term),
    (   nonvar(Term),
        Term = Inner:Plain,
        var(Inner)
    ->  Module = Inner,
        Head = Plain
    ;   Module = Given,
        Head = Term
    ).

own_head(Module, Name, Head) :-
    ( var(Module) -> current_module(Module) ; true ),
    '$module_heads'(Module, Heads),
    findall(Each, ( '$member'(Each, Heads), functor(Each, Name, _) ), Named),
    '$member'(Head, Named),
    functor(Head, Name, _).

%!  predicate_property(:Head, ?Property) is nondet.
%   The predicate of Head, which is loaded from the library if need be, has Property: `defined`,
%   `visible`, `undefined`, `static`, `dynamic`, `built_in`, `iso`, `foreign`,
%   `interpreted`, `exported`, `imported_from(Module)`, `implementation_module(Module)`,
%   `autoload(File)`, `file(File)`, `line_count(Line)`, `number_of_clauses(Count)`,
%   `number_of_rules(Count)`, `meta_predicate(Head)`, `transparent`, `multifile`, `discontiguous`,
%   `public`, `volatile`, `thread_local`, `non_terminal`, `ssu`, `det` or `tabled`.
predicate_property(Qualified, Property) :-
    split(Qualified, Module, Head),
    (   atom(Property), is_mark(Property), callable(Head), atom(Module),
        '$defining_module'(Module:Head, _)
    ->  '$predicate_attribute'(Module:Head, Property, _)
    ;   Property == undefined
    ->  is_undefined(Module, Head)
    ;   var(Head)
    ->  own_head(Module, _, Head),
        defined_property(Module, Head, Property)
    ;   \+ callable(Head)
    ->  fail
    ;   var(Module)
    ->  current_module(Module),
        '$module_heads'(Module, Heads),
        functor(Head, Name, Arity, _),
        functor(General, Name, Arity),
        memberchk(General, Heads),
        defined_property(Module, Head, Property)
    ;   '$defining_module'(Module:Head, _)
    ->  defined_property(Module, Head, Property)
    ;   nonvar(Property),
        Property = autoload(File)
    ->  '$autoload_files'(Module:Head, [Module-Path|_]),
        file_name_extension(File, pl, Path)
    ;   '$autoload'(Module, Head)
    ->  defined_property(Module, Head, Property)
    ;   nonvar(Property),
        Property = implementation_module(Module)
    ).

is_undefined(Module, Head) :-
    ( var(Module) -> current_module(Module) ; true ),
    '$undefined_heads'(Module, Heads),
    '$member'(Head, Heads),
    '$autoload_files'(Module:Head, []).

defined_property(Module, Head, Property) :-
    '$defining_module'(Module:Head, Home),
    (   var(Property)
    ->  property(Property, Module, Home:Head),
        Property \= implementation_module(_)
    ;   once(property(Property, Module, Home:Head))
    ).

% property(?Property, +AskingModule, +Definition)
property(interpreted, _, Goal) :-
    \+ '$predicate_attribute'(Goal, foreign, _).
property(visible, _, _).
property(static, _, Goal) :-
    \+ '$predicate_attribute'(Goal, dynamic, _).
property(exported, Module, _:Head) :-
    functor(Head, Name, Arity, _),
    once('$export'(Module, Name/Arity)).
property(imported_from(From), Module, Goal) :-
    property(implementation_module(From), Module, Goal),
    From \== Module.
property(implementation_module(Module), _, Home:_) :-
    (   '$module_class'(Home, system)
    ->  Module = system
    ;   Module = Home
    ).
property(transparent, _, Goal) :-
    (   '$predicate_attribute'(Goal, transparent, _)
    ->  true
    ;   '$predicate_attribute'(Goal, meta_predicate, _)
    ).
property(Mark, _, Goal) :-
    is_mark(Mark),
    '$predicate_attribute'(Goal, Mark, _).
property(Property, _, Goal) :-
    '$member'(Property, [ meta_predicate(_), file(_), line_count(_), number_of_clauses(_),
                          number_of_rules(_) ]),
    Property =.. [Key, Value],
    '$predicate_attribute'(Goal, Key, Value).
property(defined, _, _).

is_mark(built_in).
is_mark(foreign).
is_mark(dynamic).
is_mark(multifile).
is_mark(discontiguous).
is_mark(public).
is_mark(volatile).
is_mark(thread_local).
is_mark(non_terminal).
is_mark(ssu).
is_mark(det).
is_mark(tabled).
is_mark(iso).

%!  clause_property(+Clause, ?Property) is nondet.
%   The clause with this reference has Property: `line_count(Line)`, `file(File)`, `source(File)`,
%   `fact`, `erased`, `predicate(Module:Name/Arity)` or `module(Module)`.
clause_property(Clause, Property) :-
    (   '$clause_origin'(Clause, Goal, Place, Kind)
    ->  (   var(Property)
        ->  origin_property(Property, Goal, Place, Kind)
        ;   once(origin_property(Property, Goal, Place, Kind))
        )
    ;   Property = erased
    ).

origin_property(line_count(Line), _, _:Line, _).
origin_property(file(File), _, File:_, _).
origin_property(source(Source), _, File:_, _) :-
    (   \+ '$source_file'(File, _),
        '$included'(Including, File, _)
    ->  Source = Including
    ;   Source = File
    ).
origin_property(fact, _, _, fact).
origin_property(predicate(Module:Name/Arity), Module:Head, _, _) :-
    functor(Head, Name, Arity).
origin_property(module(Module), Module:_, _, _).

%!  nth_clause(:Head, ?Index, ?Clause) is nondet.
%   Clause is a reference to the clause at Index, from 1, of the predicate of Head.
nth_clause(Qualified, Index, Clause) :-
    split(Qualified, Module, Head),
    (   nonvar(Clause)
    ->  '$clause_origin'(Clause, Home:General, _, _),
        once(numbered_clause(Home:General, Position, Clause)),
        Index = Position,
        (   ( var(Module) ; Module == Home ; '$defining_module'(Module:General, Home) )
        ->  ( var(Module) -> Module = Home ; true ),
            Head = General
        ;   Head = Home:General
        )
    ;   functor(Head, Name, Arity, _),
        functor(General, Name, Arity),
        (   integer(Index)
        ->  once(numbered_clause(Module:General, Index, Clause))
        ;   numbered_clause(Module:General, Index, Clause)
        )
    ).

numbered_clause(Goal, Index, Clause) :-
    findall(Reference, '$clause'(Goal, _, Reference), References),
    numbered(References, 1, Pairs),
    '$member'(Index-Clause, Pairs).

numbered([], _, []).
numbered([Reference|References], Index, [Index-Reference|Pairs]) :-
    Next is Index + 1,
    numbered(References, Next, Pairs).
