/*  Named fields for compound terms. The directive `:- record Declaration` is replaced by the
    predicates that make, read and change such terms.
*/
% autoload: no
:- module(record, [(record)/1, op(1150, fx, record)]).

%!  record(+Declaration) is det.
%   As a directive, declares a record such as `point(x:integer=0, y)`, where a field's type (see
%   must_be/2) and default are optional. For a record point with a field x, it defines
%   default_point(-Point), make_point(+Fields, -Point), make_point(+Fields, -Point, -Unknown),
%   is_point(@Term), point_x(?Point, ?X), point_data(?Name, ?Point, ?Value),
%   set_x_of_point(+X, +Old, -New), set_x_of_point(+X, +Point) and nb_set_x_of_point(+X, +Point),
%   which change it in place, set_point_field(+Field, +Old, -New),
%   set_point_fields(+Fields, +Old, -New) and set_point_fields(+Fields, +Old, -New, -Unknown).
%   Fields is a list such as [x(1)].
record(Declaration) :- throw(error(context_error(nodirective, record(Declaration)), _)).

record_clauses(Declaration, Clauses) :-
    must_be(compound, Declaration),
    Declaration =.. [Record|Specifications],
    foldl(field, Specifications, Fields, 1, _),
    findall(Clause, record_clause(Record, Fields, Clause), Clauses).

field(Specification, field(Position, Name, Type, Default), Position, Next) :-
    must_be(nonvar, Specification),
    ( Specification = (Typed = Default) -> true ; Typed = Specification ),
    ( nonvar(Typed), Typed = Name:Type -> true ; Name = Typed, Type = any ),
    must_be(atom, Name),
    Next is Position + 1.

goal(NameParts, Arguments, Goal) :-
    atomic_list_concat(NameParts, '_', Name),
    Goal =.. [Name|Arguments].

% Term is a record that holds Value in the field.
holding(Record, Fields, field(Position, _, _, _), Value, Term) :-
    length(Fields, Arity),
    functor(Term, Record, Arity),
    arg(Position, Term, Value).

record_clause(Record, Fields, Head) :-
    maplist(arg(4), Fields, Defaults),
    Term =.. [Record|Defaults],
    goal([default, Record], [Term], Head).
record_clause(Record, Fields,
              (Head :- nonvar(Any), Any = Term, (record):well_typed(Types, Values))) :-
    maplist(arg(3), Fields, Types),
    same_length(Fields, Values),
    Term =.. [Record|Values],
    goal([is, Record], [Any], Head).
record_clause(Record, Fields, Clause) :-
    member(Kind, [get, data, set, setarg, nb_setarg, set_field]),
    member(Field, Fields),
    field_clause(Kind, Record, Fields, Field, Clause).
record_clause(Record, _,
              (Head :- (record):set_fields(List, Module:SetField, Old, New, Unknown))) :-
    prolog_load_context(module, Module),
    goal([set, Record, field], [], SetField),
    (   goal([set, Record, fields], [List, Old, New, Unknown], Head)
    ;   goal([set, Record, fields], [List, Old, New], Head),
        Unknown = []
    ).
record_clause(Record, _, (Head :- Default, Set)) :-
    member(Extra, [[], [_Unknown]]),
    goal([make, Record], [List, Term|Extra], Head),
    goal([default, Record], [Start], Default),
    goal([set, Record, fields], [List, Start, Term|Extra], Set).

field_clause(get, Record, Fields, Field, Head) :-
    arg(2, Field, Name),
    holding(Record, Fields, Field, Value, Term),
    goal([Record, Name], [Term, Value], Head).
field_clause(data, Record, Fields, Field, Head) :-
    arg(2, Field, Name),
    holding(Record, Fields, Field, Value, Term),
    goal([Record, data], [Name, Term, Value], Head).
field_clause(set, Record, Fields, field(Position, Name, Type, _), (Head :- must_be(Type, Value))) :-
    same_length(Fields, OldValues),
    nth1(Position, OldValues, _, Others),
    nth1(Position, NewValues, Value, Others),
    Old =.. [Record|OldValues],
    New =.. [Record|NewValues],
    goal([set, Name, of, Record], [Value, Old, New], Head).
field_clause(setarg, Record, _, field(Position, Name, Type, _),
             (Head :- must_be(Type, Value), setarg(Position, Term, Value))) :-
    goal([set, Name, of, Record], [Value, Term], Head).
field_clause(nb_setarg, Record, _, field(Position, Name, Type, _),
             (Head :- must_be(Type, Value), nb_setarg(Position, Term, Value))) :-
    goal([nb_set, Name, of, Record], [Value, Term], Head).
field_clause(set_field, Record, _, field(_, Name, _, _), (Head :- Set)) :-
    Setting =.. [Name, Value],
    goal([set, Record, field], [Setting, Old, New], Head),
    goal([set, Name, of, Record], [Value, Old, New], Set).

well_typed([], []).
well_typed([Type|Types], [Value|Values]) :-
    ( var(Value) -> true ; is_of_type(Type, Value) ),
    well_typed(Types, Values).

set_fields([], _, Term, Term, []).
set_fields([Setting|Settings], SetField, Old, New, Unknown) :-
    (   call(SetField, Setting, Old, Changed)
    ->  set_fields(Settings, SetField, Changed, New, Unknown)
    ;   Unknown = [Setting|Later],
        set_fields(Settings, SetField, Old, New, Later)
    ).

:- multifile(system:term_expansion/2).
:- dynamic(system:term_expansion/2).

system:term_expansion((:- record(Declarations)), Clauses) :-
    prolog_load_context(module, Module),
    predicate_property(Module:record(_), imported_from(record)),
    once(comma_list(Declarations, List)),
    maplist(record_clauses, List, Groups),
    append(Groups, Clauses).
