% Subsumption. A clause subsumes another if one of its instances is part of the other,
% which then says nothing new. If that is so but for the sign of one literal, resolving
% the two gives the other clause without that literal.
% autoload: no
:- module(resolution_subsume, [clause_pattern/3, clause_bits/2, nearly_within/2, embeds/5]).

:- use_module(library(pairs)).
:- use_module(order).
:- use_module(signature).

%!  clause_pattern(+Frozen, -Key, -Others) is det.
%   Key and Others are the thawed literals. Key has the fewest instances, so that
%   matching does well to start with it.
clause_pattern(Frozen, Key, Others) :-
    map_list_to_pairs(literal_specificity, Frozen, Keyed),
    sort(1, @>=, Keyed, Descending),
    pairs_values(Descending, Sorted),
    thaw(Sorted, [Key|Others]).

literal_specificity(lit(_, Atom), Points) :-
    specificity(Atom, Points).

%!  clause_bits(+Frozen, -Bits) is det.
%   Bits sums up which predicates the clause has, and with which signs.
clause_bits(Frozen, Bits) :-
    clause_bits(Frozen, 0, Bits).

clause_bits([], Bits, Bits).
clause_bits([lit(Sign, Atom)|Literals], Bits0, Bits) :-
    predicate(Atom, _, PosBit),
    (   Sign == pos
    ->  Bits1 is Bits0 \/ PosBit
    ;   Bits1 is Bits0 \/ (PosBit << 1)
    ),
    clause_bits(Literals, Bits1, Bits).

%!  nearly_within(+PatternBits, +Bits) is semidet.
%   A quick test before embeds/5: at most one bit of the pattern is missing.
nearly_within(PatternBits, Bits) :-
    Missing is PatternBits /\ \Bits,
    Missing /\ (Missing - 1) =:= 0.

%!  embeds(+KeySign, +Patterns, +Literal, +Others, -Clash) is nondet.
%   The atom of a key has matched that of Literal, and the Patterns match distinct ones
%   of Others. Clash is `none` if all signs agree, or clash(L) if only that of L differs.
embeds(KeySign, Patterns, Literal, Others, Clash) :-
    (   Literal = lit(KeySign, _)
    ->  match_literals(Patterns, Others, none, Clash)
    ;   match_literals(Patterns, Others, clash(Literal), Clash)
    ).

match_literals([], _, Clash, Clash).
match_literals([lit(Sign, Pattern)|Patterns], Literals, Clash0, Clash) :-
    matching_literal(Literals, Pattern, Literal, Rest),
    (   Literal = lit(Sign, _)
    ->  match_literals(Patterns, Rest, Clash0, Clash)
    ;   Clash0 == none,
        match_literals(Patterns, Rest, clash(Literal), Clash)
    ).

matching_literal([First|Literals], Pattern, Literal, Rest) :-
    (   First = lit(_, Atom),
        (   Atom = Pattern
        ;   Atom = (S = T), Pattern = (T = S)
        ),
        Literal = First,
        Rest = Literals
    ;   Rest = [First|Others],
        matching_literal(Literals, Pattern, Literal, Others)
    ).
