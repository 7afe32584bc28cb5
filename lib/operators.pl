/*  Operators that are defined for a while and then undone. */
:- module(prolog_operator,
          [push_operators/1, push_operators/2, push_op/3, pop_operators/0, pop_operators/1]).

:- meta_predicate((push_operators(:), push_operators(:, -), push_op(+, +, :))).
:- dynamic(pushed/1).

%!  push_operators(:Definitions) is det.
%   Defines a list of op(Priority, Type, Names) until the matching pop_operators/0.
push_operators(Definitions) :-
    push_operators(Definitions, Undo),
    asserta(pushed(Undo)).

%!  push_op(+Priority, +Type, :Names) is det.
%   As op/3, but the next pop_operators/0 undoes it as well.
push_op(Priority, Type, Module:Names) :-
    push_operators(Module:[op(Priority, Type, Names)], Undo),
    ( retract(pushed(Earlier)) -> append(Undo, Earlier, All) ; All = Undo ),
    asserta(pushed(All)).

%!  push_operators(:Definitions, -Undo) is det.
%   Defines a list of op(Priority, Type, Names). pop_operators(Undo) restores the old ones.
push_operators(Module:Definitions, Undo) :-
    must_be(list, Definitions),
    findall(Old, replaced(Definitions, Module, Old), Undo),
    forall(member(op(Priority, Type, Names), Definitions), op(Priority, Type, Module:Names)).

replaced(Definitions, Context, Old) :-
    member(op(_, Type, Qualified), Definitions),
    strip_module(Context:Qualified, Module, Names),
    ( is_list(Names) -> member(Name, Names) ; Name = Names ),
    (   current_op(Priority, OldType, Module:Name), same_place(Type, OldType)
    ->  Old = op(Priority, OldType, Module:Name)
    ;   Old = op(0, Type, Module:Name)
    ).

same_place(Type, Other) :-
    member(Types, [[fy, fx], [xfx, xfy, yfx], [xf, yf]]),
    subset([Type, Other], Types).

%!  pop_operators is semidet.
%   Undoes the latest push_operators/1. Fails if there is none.
pop_operators :-
    once(retract(pushed(Undo))),
    pop_operators(Undo).

%!  pop_operators(+Undo) is det.
%   Undoes the push_operators/2 that gave Undo.
pop_operators(Undo) :- forall(member(op(Priority, Type, Name), Undo), op(Priority, Type, Name)).
