% Finds the active clauses that a new one may simplify. Their literals and subterms are
% indexed frozen, so looking up a pattern gives its instances.
% autoload: no
:- module(resolution_backward, [no_targets/1, add_target/5, targets_of/3]).

:- use_module(library(lists)).
:- use_module(library(logic/terms)).
:- use_module(index).
:- use_module(rewrite).
:- use_module(rules).
:- use_module(signature).
:- use_module(subsume).

%!  no_targets(-Targets) is det.
no_targets(targets(Atoms, Subterms)) :-
    empty_index(Atoms),
    empty_index(Subterms).

%!  add_target(+Id, ?Retired, +Frozen, +Targets0, -Targets) is det.
add_target(Id, Retired, Frozen, targets(Atoms0, Subterms0), targets(Atoms, Subterms)) :-
    clause_bits(Frozen, Bits),
    findall(Atom-target(Bits, Id, lit(Sign, Atom), Others),
            select(lit(Sign, Atom), Frozen, Others),
            ByAtom),
    index_add_all(Retired, ByAtom, Atoms0, Atoms),
    findall(Term-Id,
            ( has_equations, member(lit(_, Atom), Frozen), proper_subterm(Atom, Term) ),
            Repeated),
    sort(Repeated, BySubterm),
    index_add_all(Retired, BySubterm, Subterms0, Subterms).

proper_subterm(Term, Subterm) :-
    argument(_, Term, Argument),
    \+ integer(Argument),
    (   Subterm = Argument
    ;   proper_subterm(Argument, Subterm)
    ).

%!  targets_of(+Targets, +Frozen, -Ids) is det.
%   The clause Frozen subsumes or shortens each of the clauses Ids, or may rewrite it.
targets_of(Targets, Frozen, Ids) :-
    findall(Id, target_of(Targets, Frozen, Id), Found),
    sort(Found, Ids).

target_of(targets(Atoms, _), Frozen, Id) :-
    clause_bits(Frozen, PatternBits),
    clause_pattern(Frozen, lit(KeySign, Key), Patterns),
    same_atom(Key, Atom),
    indexed(Atoms, Atom, target(Bits, Id, Literal, Others)),
    nearly_within(PatternBits, Bits),
    \+ \+ embeds(KeySign, Patterns, Literal, Others, _).
target_of(targets(_, Subterms), Frozen, Id) :-
    rewrite_rule(Frozen, Left, Rule),
    indexed(Subterms, Left, Id),
    makes_smaller(Rule, Left).
