% Random terms, substitutions, formulas and clauses. Seed with set_random/1.
:- module(random_logic,
          [ random_term/3, random_substitution/2, random_formula/3, random_clauses/3 ]).

:- use_module(library(logic)).
:- use_module(library(random)).

% language(Name, Predicates, Functions)
language(propositional, [p/0, q/0, r/0, s/0], []).
language(monadic, [p/1, q/1], []).
language(relational, [p/1, r/2, s/0], [a/0]).
language(functional, [p/1, q/1, r/2], [a/0, b/0, f/1, g/2]).
language(constants, [p/1, (=)/2], [a/0, b/0]).
language(equality, [p/1, r/2, (=)/2, (=)/2], [a/0, b/0, f/1]).
language(equations, [(=)/2], [a/0, b/0, c/0, f/1, g/2]).

random_term(Vars, Depth, Term) :-
    random_term([a/0, b/0, f/1, g/2], Vars, Depth, Term).

random_term(Functions, Vars, Depth, Term) :-
    (   Depth > 0
    ->  Allowed = Functions
    ;   findall(Name/0, member(Name/0, Functions), Allowed)
    ),
    (   Vars \== [],
        ( Allowed == [] ; maybe(0.55) )
    ->  random_member(Term, Vars)
    ;   random_member(Symbol, Allowed),
        Below is Depth - 1,
        application(Symbol, random_term(Functions, Vars, Below), Term)
    ).

application(Name/Arity, Generator, Term) :-
    length(Arguments, Arity),
    maplist(Generator, Arguments),
    Term =.. [Name|Arguments].

random_substitution(Vars, Substitution) :-
    foldl(maybe_binding(Vars), Vars, Substitution, []).

maybe_binding(Vars, Var, Bindings, Rest) :-
    random_term(Vars, 2, Term),
    (   Term \== Var,
        maybe(0.6)
    ->  Bindings = [Var = Term|Rest]
    ;   Bindings = Rest
    ).

% A closed formula. Its quantifiers share three variables, and so shadow each other.
random_formula(Language, Size, Formula) :-
    (   Language == propositional
    ->  Pool = []
    ;   Pool = [_, _, _]
    ),
    formula(Language, Pool, [], Size, Formula).

formula(Language, Pool, Bound, Size, Formula) :-
    (   Pool \== [],
        ( Bound == [] -> true ; Size > 0, maybe(0.3) )
    ->  random_member(X, Pool),
        random_member(Formula, [all(X, F), exists(X, F)]),
        formula(Language, Pool, [X|Bound], Size, F)
    ;   maybe(0.2)
    ->  Formula = (~F),
        formula(Language, Pool, Bound, Size, F)
    ;   Size > 0
    ->  random_member(Formula, [F and G, F or G, F implies G, F iff G]),
        Rest is Size - 1,
        random_between(0, Rest, Left),
        Right is Rest - Left,
        formula(Language, Pool, Bound, Left, F),
        formula(Language, Pool, Bound, Right, G)
    ;   maybe(0.03)
    ->  random_member(Formula, [true, false])
    ;   random_atom(Language, Bound, Formula)
    ).

random_atom(Language, Vars, Atom) :-
    language(Language, Predicates, Functions),
    random_member(Predicate, Predicates),
    application(Predicate, random_term(Functions, Vars, 2), Atom).

random_clauses(Language, Count, Clauses) :-
    length(Clauses, Count),
    maplist(random_clause(Language), Clauses).

random_clause(Language, Clause) :-
    random_between(1, 3, Length),
    length(Clause, Length),
    random_member(Vars, [[], [_], [_, _]]),
    maplist(random_literal(Language, Vars), Clause).

random_literal(Language, Vars, Literal) :-
    random_atom(Language, Vars, Atom),
    random_member(Literal, [Atom, ~Atom]).
