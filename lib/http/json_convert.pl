% autoload: no
:- module(json_convert,
          [ (json_object)/1, prolog_to_json/2, json_to_prolog/2,
            op(1150, fx, json_object)
          ]).

/** <module> Converting between a program's own terms and JSON objects

After `:- json_object point(x:integer, y:integer).` the term point(1, 2) stands for the object
json([x=1, y=2]) of library(json).
*/

:- meta_predicate json_object(:), prolog_to_json(:, -), json_to_prolog(+, :).

%   declared(?Module, ?Name, ?Fields, ?Constants)
%   Each field is field(Key, Type, Default), where Default is none or default(Value).
:- dynamic declared/4.

%!  json_object(:Declarations) is det.
%   Declares, for the calling module, one or more terms Name(Field, ...), each perhaps followed by
%   +[Key=Value, ...] for members that are always the same. A field is Key, Key:Type or
%   Key:Type=Default. A type is any, boolean, null, list, list(Type), Name/Arity for another
%   declared term, (Type|Type), or a type of must_be/2.
json_object(Module:Declarations) :-
    must_be(callable, Declarations),
    (   Declarations = (First, Others)
    ->  json_object(Module:First),
        json_object(Module:Others)
    ;   ( Declarations = Head+Constants -> must_be(list, Constants) ; Head-Constants = Declarations-[] ),
        Head =.. [Name|Specifications],
        maplist(field, Specifications, Fields),
        retractall(declared(Module, Name, Fields, Constants)),
        assertz(declared(Module, Name, Fields, Constants))
    ).

field(Specification, field(Key, Type, Default)) :-
    must_be(callable, Specification),
    ( Specification = (Typed=Value) -> Default = default(Value) ; Typed-Default = Specification-none ),
    ( Typed = Key:Type -> true ; Key-Type = Typed-any ),
    must_be(atom, Key).

%!  prolog_to_json(:Term, -JSON) is det.
%   JSON is Term with each declared term in it turned into an object. Raises a type error if Term
%   holds anything else that JSON has no form for.
prolog_to_json(Module:Term, JSON) :-
    must_be(nonvar, Term),
    (   to_json(Module, any, Term, Converted)
    ->  JSON = Converted
    ;   type_error(json_term, Term)
    ).

to_json(Module, Type, Term, JSON) :-
    must_be(nonvar, Term),
    (   alternatives(Type, Types)
    ->  member(Each, Types),
        to_json(Module, Each, Term, JSON)
    ;   constant_type(Type)
    ->  constant(Type, Term, JSON)
    ;   element_type(Type, Term, Element)
    ->  maplist(to_json(Module, Element), Term, JSON)
    ;   ( atomic(Term) ; Term = @(_) )
    ->  plain(Type, Term),
        JSON = Term
    ;   Term =.. [Name|Values],
        object_type(Type, Module, Name, Fields, Constants),
        same_length(Fields, Values),
        foldl(member_to_json(Module), Fields, Values, Members, Constants),
        JSON = json(Members)
    ),
    !.

member_to_json(Module, field(Key, Type, Default), Value, Members, Rest) :-
    (   Default = default(Missing),
        ( var(Value) ; Value == null, Missing == null )
    ->  Members = Rest
    ;   Members = [Key=JSON|Rest],
        to_json(Module, Type, Value, JSON)
    ).

%!  json_to_prolog(+JSON, :Term) is det.
%   Term is JSON with each object that fits a declaration turned into the declared term. Members
%   that the declaration does not name are dropped, and other objects stay as they are.
json_to_prolog(JSON, Module:Term) :-
    must_be(nonvar, JSON),
    from_json(Module, any, JSON, Converted),
    Term = Converted.

from_json(Module, Type, JSON, Term) :-
    (   alternatives(Type, Types)
    ->  member(Each, Types),
        from_json(Module, Each, JSON, Term)
    ;   constant_type(Type)
    ->  constant(Type, Term, JSON)
    ;   element_type(Type, JSON, Element)
    ->  maplist(from_json(Module, Element), JSON, Term)
    ;   JSON = json(Members)
    ->  object_from_json(Module, Type, Members, Term)
    ;   plain(Type, JSON),
        Term = JSON
    ),
    !.

% Of the declarations that fit, the one that accounts for most members wins.
object_from_json(Module, Type, Members, Term) :-
    findall(Rank-Candidate, candidate(Module, Type, Members, Rank, Candidate), Candidates),
    (   keysort(Candidates, [_-Term|_])
    ->  true
    ;   Type == any,
        maplist(undeclared_member(Module), Members, Converted),
        Term = json(Converted)
    ).

candidate(Module, Type, Members, Unused, Term) :-
    object_type(Type, Module, Name, Fields, Constants),
    foldl(selectchk, Constants, Members, Variable),
    foldl(member_from_json(Module), Fields, Values, Variable, Rest),
    length(Rest, Unused),
    Term =.. [Name|Values].

member_from_json(Module, field(Key, Type, Default), Value, Members, Rest) :-
    (   selectchk(Key=JSON, Members, Rest)
    ->  from_json(Module, Type, JSON, Value)
    ;   Default = default(Value),
        Rest = Members
    ).

undeclared_member(Module, Key=JSON, Key=Term) :-
    from_json(Module, any, JSON, Term).

alternatives('|'(Left, Right), [Left, Right]).
alternatives((Left ; Right), [Left, Right]).

constant_type(boolean).
constant_type(null).

constant(boolean, Value, @(Value)) :- member(Value, [true, false]).
constant(null, null, @(null)).

element_type(Type, List, Element) :-
    is_list(List),
    ( Type = list(Element) -> true ; memberchk(Type, [any, list]), Element = any ).

object_type(Type, Module, Name, Fields, Constants) :-
    ( Type = Name/Arity -> length(Fields, Arity) ; Type == any ),
    ( declared(Module, Name, Fields, Constants) ; Module \== user, declared(user, Name, Fields, Constants) ).

plain(Type, Value) :-
    Type \= _/_,
    is_of_type(Type, Value).
