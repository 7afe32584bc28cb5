% The checks that the logic libraries make on entry. Each raises an ISO error.
% autoload: no
:- module(logic_checks,
          [ must_be_finite/1,
            must_be_substitution/1,
            must_be_formula/1,
            must_be_clause/1,
            must_be_one_of/3,
            must_be_options/2,
            must_have_shape/3,
            atomic_formula/1
          ]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(operators).
:- use_module(terms).

%!  must_be_finite(@Term) is det.
must_be_finite(Term) :-
    (   acyclic_term(Term)
    ->  true
    ;   type_error(acyclic_term, Term)
    ).

%!  must_be_substitution(@Term) is det.
must_be_substitution(Term) :-
    must_be_finite(Term),
    must_be(list, Term),
    maplist(must_be_binding, Term),
    binding_sides(Term, Domain, _),
    term_variables(Domain, Distinct),
    (   Domain == Distinct
    ->  true
    ;   refuse(domain_error(substitution, Term), 'a variable is bound twice')
    ).

must_be_binding(Binding) :-
    must_be(nonvar, Binding),
    (   Binding = (Var = Term)
    ->  (   nonvar(Var)
        ->  refuse(type_error(binding, Binding), 'the left side must be a variable')
        ;   Var == Term
        ->  refuse(domain_error(binding, Binding), 'a variable is bound to itself')
        ;   true
        )
    ;   refuse(type_error(binding, Binding), 'a binding has the form Var = Term')
    ).

%!  must_be_formula(@Term) is det.
must_be_formula(Term) :-
    must_be_finite(Term),
    formula(Term).

formula(Term) :-
    must_be(nonvar, Term),
    (   connective(Term, Binders, Parts)
    ->  must_be_binders(Binders),
        maplist(formula, Parts)
    ;   atomic_formula(Term)
    ->  true
    ;   refuse(type_error(formula, Term), 'the connectives are ~, and, or, implies and iff')
    ).

connective(true, [], []).
connective(false, [], []).
connective(~F, [], [F]).
connective(S \= T, [], [S = T]).
connective(F and G, [], [F, G]).
connective(F or G, [], [F, G]).
connective(F implies G, [], [F, G]).
connective(F iff G, [], [F, G]).
connective(all(Binders, F), Binders, [F]).
connective(exists(Binders, F), Binders, [F]).

must_be_binders(Binders) :-
    (   var(Binders)
    ->  true
    ;   Binders = [_|_]
    ->  must_be(list, Binders),
        maplist(must_be_bindable, Binders)
    ;   Binders == []
    ->  true
    ;   must_be_bindable(Binders)
    ).

must_be_bindable(Term) :-
    (   var(Term)
    ->  true
    ;   refuse(type_error(variable, Term), 'a quantifier binds a variable or a list of them')
    ).

%!  atomic_formula(@Term) is semidet.
%   Lists and Prolog's own connectives do not count: read as predicates, they
%   would turn a slip of the pen into a wrong verdict.
atomic_formula(Term) :-
    callable(Term),
    \+ connective(Term, _, _),
    \+ prolog_notation(Term).

prolog_notation([]).
prolog_notation([_|_]).
prolog_notation((_, _)).
prolog_notation((_ ; _)).
prolog_notation((_ -> _)).
prolog_notation((_ :- _)).
prolog_notation(\+ _).

%!  must_be_clause(@Term) is det.
must_be_clause(Term) :-
    must_be_finite(Term),
    must_be(list, Term),
    maplist(must_be_literal, Term).

must_be_literal(Literal) :-
    must_be(nonvar, Literal),
    (   Literal = (~Atom)
    ->  must_be(nonvar, Atom)
    ;   Atom = Literal
    ),
    (   atomic_formula(Atom)
    ->  true
    ;   refuse(type_error(literal, Literal), 'a literal is A or ~A, for an atomic formula A')
    ).

%!  must_be_one_of(+Domain, +Choices, @Term) is det.
must_be_one_of(Domain, Choices, Term) :-
    must_be(atom, Term),
    (   memberchk(Term, Choices)
    ->  true
    ;   atomic_list_concat(Choices, ', ', Listed),
        atom_concat('choose from ', Listed, Hint),
        refuse(domain_error(Domain, Term), Hint)
    ).

%!  must_be_options(+Names, @Options) is det.
%   Options is a list of terms Name(Value), each with one of the Names.
must_be_options(Names, Options) :-
    must_be_finite(Options),
    must_be(list, Options),
    maplist(must_be_option(Names), Options).

must_be_option(Names, Option) :-
    must_be(nonvar, Option),
    (   symbol(Option, Name/1),
        memberchk(Name, Names)
    ->  true
    ;   atomic_list_concat(Names, '/1, ', Listed),
        atomic_list_concat(['the options are ', Listed, '/1'], Hint),
        refuse(domain_error(option, Option), Hint)
    ).

%!  must_have_shape(+Type, ?Shape, @Term) is det.
must_have_shape(Type, Shape, Term) :-
    must_be(nonvar, Term),
    (   Term = Shape
    ->  true
    ;   type_error(Type, Term)
    ).

refuse(Error, Hint) :-
    throw(error(Error, context(_, Hint))).
