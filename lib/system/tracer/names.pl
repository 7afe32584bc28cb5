/*  What the variables in a trace are called. A goal uses the names of the clause that it stands in,
    then those of the query. Any other variable is numbered, and keeps its number.
*/
% autoload: no
:- module('$tracer_names',
          [ scope_names/2, own_names/2, clause_names/2, names_for/3, distinct_names/2,
            named_source/2
          ]).

:- use_module('../shared/showing').
:- use_module('../shared/written').

% Bounds the time for a term with very many variables, few of which are written.
most_numbered(200).

%   scope_names(+Scope, -Names)
%   Names holds Name = Value, in order of preference. No name occurs twice.
scope_names(Scope, Names) :-
    own_names(Scope, Own),
    '$query_variable_names'(Query),
    exclude(is_name_in(Own), Query, Others),
    append(Own, Others, Names).

own_names(Scope, Names) :-
    (   Scope = in(Box, Clause),
        Clause \== query,
        clause_names(Clause, Names),
        ( Names \== [] ; Box \== none )
    ->  true
    ;   '$query_variable_names'(Names)
    ).

%   Names holds Name = Value for the variables of an instance of a clause.
clause_names(Clause, Names) :-
    Clause = clause(Reference, Head, Body),
    (   named_source(Reference, source(_, SourceHead, SourceBody, Found, _, _)),
        Found \== [],
        ( var(Head) -> true ; SourceHead = Head ),
        SourceBody = Body
    ->  Names = Found
    ;   Names = []
    ).

%   As '$clause_source'/2, but a clause of the program that has no text gets letters for names.
named_source(Reference, source(Module, Head, Body, Names, Written, Place)) :-
    '$clause_source'(Reference, source(Module, Head, Body, Found, Written, Place)),
    (   Found == [],
        Module \== '$goals'
    ->  repeated_variables(Head-Body, Shared),
        foldl(lettered, Shared, Names, 0, _)
    ;   Names = Found
    ).

lettered(Variable, Name = Variable, Number, Next) :-
    letter(Number, Name),
    Next is Number + 1.

%   Keeps the first name of each variable.
distinct_names(All, Names) :-
    term_variables(All, Variables),
    maplist(first_name(All), Variables, Names).

first_name(All, Variable, Name = Variable) :-
    name_of(Variable, All, Name).

%   names_for(+Term, +Known, -Names)
%   Names holds Name = Variable for the variables of Term, from Known where that has one.
names_for(Term, Known, Names) :-
    term_variables(Term, Variables),
    most_numbered(Most),
    first_few(Most, Variables, Front),
    maplist(named(Known), Front, Names).

named(Known, Variable, Name = Variable) :-
    (   ( given_name(Variable, Given) ; name_of(Variable, Known, Given) )
    ->  Name = Given
    ;   numbered(Variable, Name)
    ).

numbered(Variable, Name) :-
    ( nb_current('$tracer_numbers', Count-Numbered) -> true ; Count = 0, Numbered = [] ),
    (   name_of(Variable, Numbered, Earlier)
    ->  Name = Earlier
    ;   Number is Count + 1,
        atomic_list_concat(['_', Number], Name),
        most_numbered(Most),
        first_few(Most, [Name = Variable|Numbered], Kept),
        b_setval('$tracer_numbers', Number-Kept)
    ).
