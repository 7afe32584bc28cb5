% Makes frozen clauses simpler with the help of the kept ones, and finds those that are
% redundant: tautologies, and clauses that a kept one subsumes.
%
% Each change is pushed on the clause's History, for the proof:
%
%   merge(J)                       literal J repeats an earlier one
%   reflect(J)                     literal J is ~(T = T)
%   cut(J, Id)                     clause Id resolves literal J away and adds nothing
%   rewrite(J, Path, Id, Side)     see resolution_rewrite
%   condense(Moves)                see resolution_condense
%
% The kept clauses are kept(Units, Rules, Keys): indexes of the unit clauses, of the
% rewrite rules among them, and of the longer clauses by their key literal.
% autoload: no
:- module(resolution_simplify,
          [ nothing_kept/1,
            keep/5,
            contradicting_unit/3,
            simplify_by_units/5,
            simplify_fully/5
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(condense).
:- use_module(index).
:- use_module(rewrite).
:- use_module(rules).
:- use_module(signature).
:- use_module(subsume).

%!  nothing_kept(-Kept) is det.
nothing_kept(kept(Units, Rules, Keys)) :-
    maplist(empty_index, [Units, Rules, Keys]).

%!  keep(+Id, ?Retired, +Frozen, +Kept0, -Kept) is det.
%   The clause simplifies others, until Retired is bound.
keep(Id, Retired, Frozen, kept(Units0, Rules0, Keys0), Kept) :-
    clause_pattern(Frozen, lit(Sign, Atom), Others),
    (   Others == []
    ->  findall(lit(Sign, Same)-Id, same_atom(Atom, Same), BothWays),
        index_add_all(Retired, BothWays, Units0, Units),
        findall(Left-(Id-Rule), rewrite_rule(Frozen, Left, Rule), NewRules),
        index_add_all(Retired, NewRules, Rules0, Rules),
        Kept = kept(Units, Rules, Keys0)
    ;   clause_bits(Frozen, Bits),
        index_add_all(Retired, [Atom-pattern(Bits, Id, Sign, Others)], Keys0, Keys),
        Kept = kept(Units0, Rules0, Keys)
    ).

%!  contradicting_unit(+Kept, +Literal, -Id) is semidet.
%   The kept clause Id resolves with Literal, which may have variables, to the empty clause.
contradicting_unit(kept(Units, _, _), lit(Sign, Atom), Id) :-
    opposite(Sign, Opposite),
    \+ \+ indexed(Units, lit(Opposite, Atom), _),
    findall(Found, ( indexed(Units, lit(Opposite, Atom), Found), acyclic_term(Atom) ), [Id|_]).

%!  simplify_by_units(+Kept, +Frozen, -Simple, +History0, -History) is semidet.
%   The cheap part, which every new clause goes through. Fails if it is redundant.
simplify_by_units(Kept, Frozen, Simple, History0, History) :-
    Kept = kept(_, Rules, _),
    merge_repeats(Frozen, 1, [], Merged, History0, History1),
    (   \+ empty_index(Rules),
        rewrite_clause(Rules, Merged, Rewritten, History1, History2),
        Rewritten \== Merged
    ->  merge_repeats(Rewritten, 1, [], Normal, History2, History3)
    ;   Normal = Merged,
        History3 = History1
    ),
    sift(Normal, Kept, 1, Simple, History3, History).

% Fails on a tautology.
merge_repeats([], _, _, [], History, History).
merge_repeats([Literal|Literals], J, Earlier, Merged, History0, History) :-
    Literal = lit(Sign, Atom),
    (   sign_of(Earlier, Atom, Found)
    ->  Found == Sign,
        merge_repeats(Literals, J, Earlier, Merged, [merge(J)|History0], History)
    ;   Merged = [Literal|Rest],
        Next is J + 1,
        merge_repeats(Literals, Next, [Literal|Earlier], Rest, History0, History)
    ).

sign_of([lit(Sign, Other)|Literals], Atom, Found) :-
    (   Other = Atom
    ->  Found = Sign
    ;   Other = (S = T),
        Atom = (T = S)
    ->  Found = Sign
    ;   sign_of(Literals, Atom, Found)
    ).

% Removes the literals that are false. Fails if one is true.
sift([], _, _, [], History, History).
sift([Literal|Literals], Kept, J, Simple, History0, History) :-
    (   Literal = lit(Sign, T = T)
    ->  Sign == neg,
        sift(Literals, Kept, J, Simple, [reflect(J)|History0], History)
    ;   \+ known(Kept, Literal),
        (   contradicting_unit(Kept, Literal, Id)
        ->  sift(Literals, Kept, J, Simple, [cut(J, Id)|History0], History)
        ;   Simple = [Literal|Rest],
            Next is J + 1,
            sift(Literals, Kept, Next, Rest, History0, History)
        )
    ).

% A unit clause subsumes Literal, or makes the one place equal in which its sides differ.
known(kept(Units, _, _), Literal) :-
    indexed(Units, Literal, _).
known(Kept, lit(pos, S = T)) :-
    compound(S),
    compound(T),
    S =.. [Name|Ss],
    T =.. [Name|Ts],
    only_difference(Ss, Ts, Equation),
    known(Kept, lit(pos, Equation)).

only_difference([S|Ss], [T|Ts], Equation) :-
    (   S == T
    ->  only_difference(Ss, Ts, Equation)
    ;   Ss == Ts,
        Equation = (S = T)
    ).

%!  simplify_fully(+Kept, +Frozen, -Simple, +History0, -History) is semidet.
%   As simplify_by_units/5, and then by condensation and with the longer clauses too.
simplify_fully(Kept, Frozen, Simple, History0, History) :-
    simplify_by_units(Kept, Frozen, Sifted, History0, History1),
    condense(Sifted, Condensed, History1, History2),
    Kept = kept(_, _, Keys),
    simplify_by_subsumption(Keys, Condensed, Simple, History2, History).

simplify_by_subsumption(Keys, Frozen, Simple, History0, History) :-
    (   Frozen = [_, _|_],
        findall(Id-Clash, once(embedded_pattern(Keys, Frozen, Id, Clash)), [Id-Clash])
    ->  Clash = clash(Literal),
        once(nth1(J, Frozen, Literal, Shorter)),
        simplify_by_subsumption(Keys, Shorter, Simple, [cut(J, Id)|History0], History)
    ;   Simple = Frozen,
        History = History0
    ).

embedded_pattern(Keys, Frozen, Id, Clash) :-
    clause_bits(Frozen, Bits),
    select(Literal, Frozen, Others),
    Literal = lit(_, Atom),
    same_atom(Atom, Same),
    indexed(Keys, Same, pattern(PatternBits, Id, KeySign, Patterns)),
    nearly_within(PatternBits, Bits),
    embeds(KeySign, Patterns, Literal, Others, Clash).
