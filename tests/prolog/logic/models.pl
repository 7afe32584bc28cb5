% Truth in finite models, by brute force: the oracle for the logic libraries.
% A model is model(Size, Table). Its domain is 1..Size, and Table is a list of
% Cell-Value, such as f(2)-1 or p(1)-true.
:- module(models, [holds/2, model_of_size/3, random_model/3, clauses_formula/2]).

:- use_module(library(logic)).
:- use_module(library(random)).

% Formula is closed.
holds(Formula, Model) :-
    holds(Formula, Model, []).

holds(true, _, _) :- !.
holds(false, _, _) :- !, fail.
holds(~F, M, Env) :- !, \+ holds(F, M, Env).
holds(F and G, M, Env) :- !, holds(F, M, Env), holds(G, M, Env).
holds(F or G, M, Env) :- !, once(( holds(F, M, Env) ; holds(G, M, Env) )).
holds(F implies G, M, Env) :- !, holds(~F or G, M, Env).
holds(F iff G, M, Env) :- !, ( holds(F, M, Env) -> holds(G, M, Env) ; holds(~G, M, Env) ).
holds(all(X, F), M, Env) :- !, \+ holds(exists(X, ~F), M, Env).
holds(exists(X, F), M, Env) :- !,
    term_variables(X, Vars),
    once(( foldl(assign(M), Vars, Env, Inner), holds(F, M, Inner) )).
holds(S = T, M, Env) :- !, value(M, Env, S, Value), value(M, Env, T, Value).
holds(Atom, M, Env) :- value(M, Env, Atom, true).

assign(model(Size, _), Var, Env, [Var-Element|Env]) :-
    between(1, Size, Element).

value(Model, Env, Term, Value) :-
    (   var(Term)
    ->  once(( member(Var-Found, Env), Var == Term ))
    ;   Term =.. [Name|Arguments],
        maplist(value(Model, Env), Arguments, Elements),
        Cell =.. [Name|Elements],
        Model = model(_, Table),
        memberchk(Cell-Found, Table)
    ),
    Value = Found.

% Each interpretation of the symbols of Formula over Size elements.
model_of_size(Formula, Size, model(Size, Table)) :-
    cells(Formula, Size, Cells),
    maplist(fill(member), Cells, Table).

random_model(Formula, Size, model(Size, Table)) :-
    cells(Formula, Size, Cells),
    maplist(fill(random_member), Cells, Table).

fill(Choose, Cell-Values, Cell-Value) :-
    call(Choose, Value, Values).

cells(Formula, Size, Cells) :-
    numlist(1, Size, Domain),
    findall(Symbol, formula_symbol(Formula, Domain, Symbol), Repeated),
    sort(Repeated, Symbols),
    findall(Cell-Values,
            ( member(Name/Arity-Values, Symbols),
              length(Elements, Arity),
              maplist(between(1, Size), Elements),
              Cell =.. [Name|Elements]
            ),
            Cells).

formula_symbol(Formula, Domain, Symbol) :-
    (   parts(Formula, Parts)
    ->  member(Part, Parts),
        formula_symbol(Part, Domain, Symbol)
    ;   functor(Formula, Name, Arity),
        Symbol = Name/Arity-[true, false],
        Name \== (=)
    ;   compound(Formula),
        arg(_, Formula, Argument),
        sub_term(Term, Argument),
        nonvar(Term),
        functor(Term, Name, Arity),
        Symbol = Name/Arity-Domain
    ).

parts(true, []).
parts(false, []).
parts(~F, [F]).
parts(F and G, [F, G]).
parts(F or G, [F, G]).
parts(F implies G, [F, G]).
parts(F iff G, [F, G]).
parts(all(_, F), [F]).
parts(exists(_, F), [F]).

clauses_formula(Clauses, Formula) :-
    foldl(add_clause, Clauses, true, Formula).

add_clause(Clause, Formula, Formula and all(Vars, Disjunction)) :-
    term_variables(Clause, Vars),
    foldl(add_literal, Clause, false, Disjunction).

add_literal(Literal, Formula, Formula or Literal).
