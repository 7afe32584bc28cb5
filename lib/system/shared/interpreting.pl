/*  Steps of a call that the engine takes unseen, and that an interpreter must take itself.
*/
% autoload: no
:- module('$interpreting', [with_qualified_arguments/4, call_each/1]).

%   with_qualified_arguments(+Goal, +Module, +Home, -Called)
%   Called is what the clauses in Home are matched against when Module calls Goal.
with_qualified_arguments(Goal, Module, Home, Called) :-
    (   compound(Goal),
        '$predicate_attribute'(Home:Goal, meta_predicate, Declaration)
    ->  compound_name_arguments(Goal, Name, Args),
        compound_name_arguments(Declaration, _, Kinds),
        qualified_arguments(Args, Kinds, Module, Qualified),
        compound_name_arguments(Called, Name, Qualified)
    ;   Called = Goal
    ).

qualified_arguments([], [], _, []).
qualified_arguments([Arg|Args], [Kind|Kinds], Module, [Qualified|Rest]) :-
    (   ( integer(Kind) ; memberchk(Kind, [:, ^, //]) ),
        \+ ( nonvar(Arg), Arg = _:_ )
    ->  Qualified = Module:Arg
    ;   Qualified = Arg
    ),
    qualified_arguments(Args, Kinds, Module, Rest).

%   call_each(+Tests)
%   Tests are built-ins. Being a call, this also runs the goals that a unification before it woke.
call_each([]).
call_each([Test|Tests]) :-
    call(Test),
    call_each(Tests).
