/*  Type checks, and shorthands that throw the standard errors.
    A program adds a type by adding a clause to error:has_type/2.
*/
:- module(error,
          [ must_be/2, is_of_type/2, current_type/3,
            type_error/2, domain_error/2, existence_error/2, existence_error/3,
            permission_error/3, instantiation_error/1, uninstantiation_error/1,
            representation_error/1, resource_error/1, syntax_error/1
          ]).

:- multifile(has_type/2).
:- dynamic(has_type/2).

%!  type_error(+Type, @Culprit) is erroneous.
%   Throws an error saying that Culprit is not of type Type.
type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).

%!  domain_error(+Domain, @Culprit) is erroneous.
%   Throws an error saying that Culprit has the right type but lies outside Domain.
domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).

%!  existence_error(+Kind, @Culprit) is erroneous.
%   Throws an error saying that no Kind is named Culprit.
existence_error(Kind, Culprit) :- throw(error(existence_error(Kind, Culprit), _)).

%!  existence_error(+Kind, @Culprit, +Place) is erroneous.
%   Throws an error saying that Place holds no Kind named Culprit.
existence_error(Kind, Culprit, Place) :-
    throw(error(existence_error(Kind, Culprit, Place), _)).

%!  permission_error(+Action, +Kind, @Culprit) is erroneous.
%   Throws an error saying that Action is not allowed on Culprit, which is a Kind.
permission_error(Action, Kind, Culprit) :-
    throw(error(permission_error(Action, Kind, Culprit), _)).

%!  instantiation_error(@Culprit) is erroneous.
%   Throws an instantiation error. The standard's error term has no place for Culprit.
instantiation_error(_) :- throw(error(instantiation_error, _)).

%!  uninstantiation_error(@Culprit) is erroneous.
%   Throws an error saying that Culprit should have been a variable.
uninstantiation_error(Culprit) :- throw(error(uninstantiation_error(Culprit), _)).

%!  representation_error(+Limit) is erroneous.
%   Throws an error saying that a limit of the implementation was passed.
representation_error(Limit) :- throw(error(representation_error(Limit), _)).

%!  resource_error(+Resource) is erroneous.
%   Throws an error saying that Resource ran out.
resource_error(Resource) :- throw(error(resource_error(Resource), _)).

%!  syntax_error(+Culprit) is erroneous.
%   Throws a syntax error.
syntax_error(Culprit) :- throw(error(syntax_error(Culprit), _)).

%!  must_be(+Type, @Term) is det.
%   Succeeds if Term is of type Type (see is_of_type/2), and otherwise throws an instantiation
%   error if binding Term further could help, or a type error.
must_be(Type, Term) :-
    (   var(Type)
    ->  instantiation_error(Type)
    ;   standard_type(Type, Term)
    ->  true
    ;   has_type(Type, Term)
    ->  true
    ;   known_type(Type)
    ->  reject(Type, Term)
    ;   existence_error(type, Type)
    ).

reject(var, Term) :- !, uninstantiation_error(Term).
reject(cyclic, Term) :- !, domain_error(cyclic_term, Term).
reject(acyclic, Term) :- !, domain_error(acyclic_term, Term).
reject(list, Term) :- !, reject_list(list, Term).
reject(list_or_partial_list, Term) :- !, type_error(list, Term).
reject(chars, Term) :- !, reject(list(char), Term).
reject(codes, Term) :- !, reject(list(code), Term).
reject(list(Type), Term) :-
    !,
    (   is_list(Term)
    ->  each_must_be(Term, Type)
    ;   reject_list(list(Type), Term)
    ).
reject(Type, Term) :-
    (   (   var(Term)
        ;   needs_ground_term(Type), \+ ground(Term)
        )
    ->  instantiation_error(Term)
    ;   type_error(Type, Term)
    ).

needs_ground_term(ground).
needs_ground_term(oneof(_)).
needs_ground_term(stream).
needs_ground_term(text).

reject_list(Type, Term) :-
    '$skip_list'(_, Term, Tail),
    (   var(Tail)
    ->  instantiation_error(Term)
    ;   type_error(Type, Term)
    ).

each_must_be([], _).
each_must_be([X|Xs], Type) :-
    must_be(Type, X),
    each_must_be(Xs, Type).

%!  is_of_type(+Type, @Term) is semidet.
%   Term is of type Type: one of any, acyclic, atom, atomic, between(Low,High), boolean,
%   callable, char, chars, code, codes, compound, constant, cyclic, dict, encoding, float,
%   ground, integer, list, list(Type), list_or_partial_list, negative_integer, nonneg, nonvar,
%   number, oneof(List), pair, positive_integer, proper_list, rational, stream, string, symbol,
%   text, type and var, or a type defined by error:has_type/2.
is_of_type(Type, Term) :-
    (   var(Type)
    ->  instantiation_error(Type)
    ;   standard_type(Type, Term)
    ->  true
    ;   has_type(Type, Term)
    ->  true
    ).

standard_type(any, _).
standard_type(acyclic, X) :- acyclic_term(X).
standard_type(atom, X) :- atom(X).
standard_type(atomic, X) :- atomic(X).
standard_type(between(Low, High), X) :- in_range(Low, High, X).
standard_type(boolean, X) :- ( X == true -> true ; X == false ).
standard_type(callable, X) :- callable(X).
standard_type(char, X) :- atom(X), atom_length(X, 1).
standard_type(chars, X) :- standard_type(list(char), X).
standard_type(code, X) :- integer(X), X >= 0, X =< 0x10FFFF.
standard_type(codes, X) :- standard_type(list(code), X).
standard_type(compound, X) :- compound(X).
standard_type(constant, X) :- atomic(X).
standard_type(cyclic, X) :- \+ acyclic_term(X).
standard_type(dict, X) :- is_dict(X).
standard_type(encoding, X) :- atom(X), encoding_name(X).
standard_type(float, X) :- float(X).
standard_type(ground, X) :- ground(X).
standard_type(integer, X) :- integer(X).
standard_type(list, X) :- is_list(X).
standard_type(list(Type), X) :- is_list(X), each_of_type(X, Type).
standard_type(list_or_partial_list, X) :-
    '$skip_list'(_, X, Tail),
    ( var(Tail) -> true ; Tail == [] ).
standard_type(negative_integer, X) :- integer(X), X < 0.
standard_type(nonneg, X) :- integer(X), X >= 0.
standard_type(nonvar, X) :- nonvar(X).
standard_type(number, X) :- number(X).
standard_type(oneof(Choices), X) :- ground(X), \+ \+ memberchk(X, Choices).
standard_type(pair, X) :- nonvar(X), X = _-_.
standard_type(positive_integer, X) :- integer(X), X > 0.
standard_type(proper_list, X) :- is_list(X).
standard_type(rational, X) :- rational(X).
standard_type(stream, X) :- is_stream(X).
standard_type(string, X) :- string(X).
standard_type(symbol, X) :- atom(X).
standard_type(text, X) :-
    ( atom(X) ; string(X) ; standard_type(chars, X) ; standard_type(codes, X) ),
    !.
standard_type(type, X) :- nonvar(X), known_type(X).
standard_type(var, X) :- var(X).

in_range(Low, High, X) :-
    (   integer(Low), ( High == inf ; High == infinite )
    ->  integer(X), X >= Low
    ;   (   integer(Low), integer(High)
        ->  integer(X)
        ;   number(X)
        ),
        X >= Low, X =< High
    ).

each_of_type([], _).
each_of_type([X|Xs], Type) :-
    is_of_type(Type, X),
    each_of_type(Xs, Type).

encoding_name(Name) :-
    memberchk(Name, [ascii, iso_latin_1, octet, text, unicode_be, unicode_le, utf8, utf16be,
                     utf16le, wchar_t]).

known_type(Type) :- \+ \+ current_type(Type, _, _).

%!  current_type(?Type, ?Term, -Test) is nondet.
%   Type is a known type, and the goal Test succeeds if Term is of that type.
current_type(Type, Term, error:standard_type(Type, Term)) :-
    standard_types(Types),
    member(Type, Types).
current_type(Type, Term, error:Test) :-
    clause(has_type(Type, Term), Test).

standard_types([ any, acyclic, atom, atomic, between(_, _), boolean, callable, char, chars, code,
                 codes, compound, constant, cyclic, dict, encoding, float, ground, integer, list,
                 list(_), list_or_partial_list, negative_integer, nonneg, nonvar, number, oneof(_),
                 pair, positive_integer, proper_list, rational, stream, string, symbol, text, type,
                 var ]).
