% Tames clauses that bound the domain, such as X = a or X = b. A variable that only
% stands beside an equals sign unifies with every term, and the search never ends.
% Every ground term starts with some function symbol, so the clause can give way to
% one instance for each symbol: f(Y) = a or f(Y) = b, and so on.
% autoload: no
:- module(resolution_domains, [without_bare_variables/2]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(logic/operators)).
:- use_module(library(logic/terms)).

%!  without_bare_variables(+Inputs, -Instances) is det.
%   Inputs and Instances are lists of Source-Clause with the same ground instances.
without_bare_variables(Inputs, Instances) :-
    findall(Symbol, ( member(_-Clause, Inputs), function_symbol(Clause, Symbol) ), Repeated),
    sort(Repeated, Functions),
    findall(Source-Clause,
            ( member(Source-Clause, Inputs), instantiate(Functions, Clause) ),
            Instances).

function_symbol(Clause, Symbol) :-
    member(Literal, Clause),
    (   Literal = (~Atom)
    ->  true
    ;   Atom = Literal
    ),
    arguments(Atom, Arguments),
    symbols(Arguments, Symbols),
    member(Symbol, Symbols).

instantiate(Functions, Clause) :-
    bare_variables(Clause, Vars),
    (   Vars \== [],
        memberchk(_/0, Functions),
        length(Vars, VarCount),
        length(Functions, FunctionCount),
        FunctionCount ^ VarCount =< 200
    ->  maplist(starts_with_one_of(Functions), Vars)
    ;   true
    ).

starts_with_one_of(Functions, Term) :-
    member(Name/Arity, Functions),
    functor(Term, Name, Arity).

bare_variables(Clause, Vars) :-
    foldl(literal_parts, Clause, Parts, []),
    exclude(var, Parts, Shields),
    term_variables(Shields, Shielded),
    term_variables(Shielded-Parts, All),
    append(Shielded, Vars, All).

literal_parts(Literal, Parts, Rest) :-
    (   Literal = (S = T)
    ->  Parts = [S, T|Rest]
    ;   Parts = [Literal|Rest]
    ).
