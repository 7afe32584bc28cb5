/*  Clauses as they were written, and copying them.
*/
:- module('$rules', [rule/2, rule/3, copy_predicate_clauses/2]).

:- meta_predicate((rule(:, -), rule(:, -, ?), copy_predicate_clauses(:, :))).

%!  rule(:Head, -Rule) is nondet.
%!  rule(:Head, -Rule, ?Reference) is nondet.
%   Rule is a clause whose head unifies with Head, as a fact, `Head :- Body` or a `=>` rule. Head is
%   not bound. Reference names the clause.
rule(Head, Rule) :-
    rule(Head, Rule, _).

rule(Qualified, Rule, Reference) :-
    strip_module(Qualified, Module, Pattern),
    (   var(Reference)
    ->  must_be(callable, Pattern),
        copy_term_nat(Pattern, Probe),
        clause(Module:Probe, _, Reference)
    ;   true
    ),
    clause(Home:Head, Body, Reference),
    (   predicate_property(Home:Head, ssu)
    ->  single_sided_rule(Body, Head, Written)
    ;   Body == true
    ->  Written = Head
    ;   Written = (Head :- Body)
    ),
    \+ Pattern \= Head,
    Rule = Written.

% A => rule is stored as a clause whose body matches the head, tests the guard and then cuts.
% Fails for the last clause, which raises the error.
single_sided_rule((First, Rest), Head, Rule) :-
    (   First == !
    ->  Rule = '=>'(Head, Rest)
    ;   First = nonvar(Part), Rest = (Same = Pattern, Later), var(Part), Same == Part
    ->  Part = Pattern,
        single_sided_rule(Later, Head, Rule)
    ;   First = (Part == Pattern), var(Part), \+ compound(Pattern)
    ->  Part = Pattern,
        single_sided_rule(Rest, Head, Rule)
    ;   single_sided_rule(Rest, Head, '=>'(Left, Body)),
        ( Left = (_, Guard) -> Tests = (First, Guard) ; Tests = First ),
        Rule = '=>'((Head, Tests), Body)
    ).

%!  copy_predicate_clauses(:From, :To) is det.
%   Adds the clauses of the predicate From to To, which becomes dynamic. Both are `Name/Arity`.
copy_predicate_clauses(From, To) :-
    '$indicator'(From, Source, Name, Arity),
    '$indicator'(To, Target, NewName, NewArity),
    ( Arity =:= NewArity -> true ; domain_error(arity(Arity), NewArity) ),
    functor(Head, Name, Arity),
    ( predicate_property(Source:Head, defined) -> true ; existence_error(procedure, Name/Arity) ),
    Head =.. [_|Arguments],
    NewHead =.. [NewName|Arguments],
    dynamic(Target:NewName/Arity),
    forall(clause(Source:Head, Body), assertz(Source:(Target:NewHead :- Body))).
