% Parts of formulas and clauses, and symbols that are new to them.
% autoload: no
:- module(logic_formulas,
          [ binary_formula/4,
            quantified_formula/4,
            formula_free_variables/2,
            complement/2,
            tautology/1,
            symbol_supply/3,
            new_term/3
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(operators).
:- use_module(terms).

%!  binary_formula(?Formula, ?Connective, ?Left, ?Right) is semidet.
binary_formula(Formula, Connective, Left, Right) :-
    binary(Formula, Connective, Left, Right),
    !.

binary(F and G, and, F, G).
binary(F or G, or, F, G).
binary(F implies G, implies, F, G).
binary(F iff G, iff, F, G).

%!  quantified_formula(?Formula, ?Quantifier, ?Binders, ?Body) is semidet.
quantified_formula(Formula, Quantifier, Binders, Body) :-
    quantified(Formula, Quantifier, Binders, Body),
    !.

quantified(all(X, F), all, X, F).
quantified(exists(X, F), exists, X, F).

%!  formula_free_variables(+Formula, -Vars) is det.
%   Vars occur in Formula outside the scope of any quantifier that binds them.
formula_free_variables(Formula, Vars) :-
    phrase(free(Formula, []), Occurrences),
    term_variables(Occurrences, Vars).

free(Formula, Bound) -->
    (   { binary_formula(Formula, _, F, G) }
    ->  free(F, Bound),
        free(G, Bound)
    ;   { Formula = (~F) }
    ->  free(F, Bound)
    ;   { quantified_formula(Formula, _, Binders, F) }
    ->  { term_variables(Binders-Bound, Inner) },
        free(F, Inner)
    ;   { term_variables(Bound-Formula, Vars),
          append(Bound, Free, Vars)
        },
        [Free]
    ).

%!  complement(+Literal, -Complement) is det.
complement(Literal, Complement) :-
    (   Literal = (~Atom)
    ->  Complement = Atom
    ;   Complement = (~Literal)
    ).

%!  tautology(+Clause) is semidet.
%   Clause holds an atomic formula and its negation.
tautology(Clause) :-
    member(~Atom, Clause),
    identical_member(Atom, Clause),
    !.

%!  symbol_supply(+Prefix, +Terms, -Supply) is det.
%   Supply hands out the names Prefix1, Prefix2, ... that the list Terms lacks.
symbol_supply(Prefix, Terms, supply(Prefix, Taken, 0)) :-
    symbols(Terms, Symbols),
    maplist(arg(1), Symbols, Names),
    sort(Names, Taken).

%!  new_term(+Supply, +Arguments, -Term) is det.
%   Term applies the next name of Supply, which it uses up, to Arguments.
new_term(Supply, Arguments, Term) :-
    Supply = supply(Prefix, Taken, Last),
    N is Last + 1,
    setarg(3, Supply, N),
    atomic_list_concat([Prefix, N], Name),
    (   ord_memberchk(Name, Taken)
    ->  new_term(Supply, Arguments, Term)
    ;   Term =.. [Name|Arguments]
    ).
