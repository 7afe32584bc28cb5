% What every way of showing a proof needs, above all names for its variables.
%
% The variables of step 3 are called X3, Y3, ..., so the clauses are visibly
% renamed apart and a unifier says whose variables it binds. Where a clause meets
% itself, those of the second copy are X3b, Y3b, ...
% autoload: no
:- module(resolution_presentation,
          [ step_names/3,
            inference_names/3,
            unifier_part/3,
            used_definitions/2
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(library(logic/notation)).
:- use_module(library(logic/terms)).

%!  step_names(+Suffix, +Term, -Names) is det.
%   Names calls the variables of Term X, Y, Z, ..., each followed by Suffix.
step_names(Suffix, Term, Names) :-
    term_variables(Term, Vars),
    foldl(step_name(Suffix), Vars, Names, 0, _).

step_name(Suffix, Var, Name = Var, N, Next) :-
    Next is N + 1,
    Index is N mod 6,
    sub_atom('XYZUVW', Index, 1, _, Letter),
    Round is N // 6,
    (   Round =:= 0
    ->  atomic_list_concat([Letter, Suffix], Name)
    ;   atomic_list_concat([Letter, Suffix, '_', Round], Name)
    ).

%!  inference_names(+Premises, +Unifier, -Names) is det.
inference_names(Premises, Unifier, Names) :-
    foldl(premise_names, Premises, NameLists, none, _),
    append(NameLists, OfPremises),
    name_variables(Unifier, OfPremises, Names).

premise_names(N-Clause, Names, Previous, N) :-
    (   N == Previous
    ->  atomic_list_concat([N, b], Suffix)
    ;   Suffix = N
    ),
    step_names(Suffix, Clause, Names).

%!  unifier_part(+Unifier, +Clause, -Part) is det.
%   Part holds the bindings of Unifier for the variables of Clause.
unifier_part(Unifier, Clause, Part) :-
    include(binds_within(Clause), Unifier, Part).

binds_within(Clause, Var = _) :-
    occurs_in(Var, Clause).

%!  used_definitions(+Proof, -Definitions) is det.
%   Definitions has a definition(Name, Formula) for each name of a subformula that
%   occurs in Proof, or in another of the Definitions.
used_definitions(proof(Steps, Notes), Definitions) :-
    findall(Clause, member(step(_, Clause, input(_)), Steps), Inputs),
    symbol_set(Inputs, Symbols),
    reverse(Notes, OutermostFirst),
    foldl(add_if_used, OutermostFirst, Symbols-[], _-Definitions).

add_if_used(Note, Symbols0-Used, State) :-
    (   Note = definition(Name, Formula),
        symbol(Name, Symbol),
        ord_memberchk(Symbol, Symbols0)
    ->  symbol_set([Formula], More),
        ord_union(Symbols0, More, Symbols),
        State = Symbols-[Note|Used]
    ;   State = Symbols0-Used
    ).

symbol_set(Terms, Set) :-
    symbols(Terms, Symbols),
    sort(Symbols, Set).
