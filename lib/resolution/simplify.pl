% Makes frozen clauses simpler with the help of the kept ones, and finds those
% that are redundant: tautologies, and clauses that a kept one subsumes.
%
% Each change is pushed on the clause's History, for the proof:
%
%   condense(Moves)                see resolution_condense
%   merge(J)                       literal J repeats an earlier one
%   reflect(J)                     literal J is ~(T = T)
%   cut(J, Id)                     clause Id resolves literal J away and adds nothing
%   rewrite(J, Path, Id, Side)     the equation Id replaces a subterm; Path is reversed
% autoload: no
:- module(resolution_simplify,
          [ simplify_by_units/4,
            simplify_fully/4,
            contradicting_unit/2,
            keep/2,
            discard/1,
            forget_kept/0,
            simplified_by/3
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(condense).
:- use_module(order).
:- use_module(rules).
:- use_module(signature).

% The kept clauses as patterns, to look up what generalizes a frozen term ...
:- dynamic
    unit/3,             % unit(Atom, Sign, Id), an equation both ways round
    rewrites/5,         % rewrites(Left, Right, Order, Id, Side)
    key_literal/4,      % key_literal(Atom, Sign, Bits, Id), of a longer clause
    pattern/3.          % pattern(Id, KeyAtom, OtherLiterals)

% ... and frozen, to look up the instances of a pattern.
:- dynamic
    kept/2,             % kept(Id, Literals)
    has_literal/4,      % has_literal(Atom, Sign, Bits, Id)
    has_subterm/2.      % has_subterm(Term, Id)

%!  keep(+Id, +Frozen) is det.
%   From now on the clause simplifies others, and may be simplified itself.
keep(Id, Frozen) :-
    clause_bits(Frozen, 0, Bits),
    keep_pattern(Frozen, Bits, Id),
    assertz(kept(Id, Frozen)),
    forall(member(lit(Sign, Atom), Frozen), assertz(has_literal(Atom, Sign, Bits, Id))),
    (   has_equations
    ->  findall(Term, ( member(lit(_, Atom), Frozen), proper_subterm(Atom, Term) ), Terms),
        sort(Terms, Distinct),
        forall(member(Term, Distinct), assertz(has_subterm(Term, Id)))
    ;   true
    ).

keep_pattern(Frozen, Bits, Id) :-
    largest_first(Frozen, [lit(Sign, Atom)|Others]),
    (   Others == []
    ->  forall(same_atom(Atom, Same), assert_thawed(unit, [Same, Sign], [Id])),
        forall(rewrite_rule(Frozen, Left, Right, Order, Side),
               assert_thawed(rewrites, [Left, Right], [Order, Id, Side]))
    ;   thaw(Atom-Others, Key-Patterns),
        assertz(key_literal(Key, Sign, Bits, Id)),
        assertz(pattern(Id, Key, Patterns))
    ).

assert_thawed(Name, Frozen, Plain) :-
    thaw(Frozen, Thawed),
    append(Thawed, Plain, Arguments),
    Fact =.. [Name|Arguments],
    assertz(Fact).

% The largest literal has the fewest instances, so matching starts with it.
largest_first(Literals, Sorted) :-
    map_list_to_pairs(literal_specificity, Literals, Keyed),
    sort(1, @>=, Keyed, Descending),
    pairs_values(Descending, Sorted).

literal_specificity(lit(_, Atom), Points) :-
    specificity(Atom, Points).

rewrite_rule([lit(pos, Equation)], Left, Right, Order, Side) :-
    equation_sides(Side, Equation, Left, Right),
    compare_terms(Left, Right, Order),
    Order \== (<),
    \+ integer(Left),
    term_size(Left, _, LeftVariables),
    term_size(Right, _, RightVariables),
    subset(RightVariables, LeftVariables).

proper_subterm(Term, Subterm) :-
    compound(Term),
    arg(_, Term, Argument),
    \+ integer(Argument),
    (   Subterm = Argument
    ;   proper_subterm(Argument, Subterm)
    ).

clause_bits([], Bits, Bits).
clause_bits([lit(Sign, Atom)|Literals], Bits0, Bits) :-
    predicate(Atom, _, PosBit, NegBit),
    (   Sign == pos
    ->  Bits1 is Bits0 \/ PosBit
    ;   Bits1 is Bits0 \/ NegBit
    ),
    clause_bits(Literals, Bits1, Bits).

%!  discard(+Id) is det.
discard(Id) :-
    retractall(unit(_, _, Id)),
    retractall(rewrites(_, _, _, Id, _)),
    retractall(key_literal(_, _, _, Id)),
    retractall(pattern(Id, _, _)),
    retractall(kept(Id, _)),
    retractall(has_literal(_, _, _, Id)),
    retractall(has_subterm(_, Id)).

%!  forget_kept is det.
forget_kept :-
    discard(_).

%!  contradicting_unit(+Literal, -Id) is semidet.
%   The kept clause Id resolves with Literal, not frozen, to the empty clause.
contradicting_unit(lit(Sign, Atom), Id) :-
    opposite(Sign, Opposite),
    findall(Found, ( unit(Atom, Opposite, Found), acyclic_term(Atom) ), [Id|_]).

%!  simplify_by_units(+Frozen, -Simple, +History0, -History) is semidet.
%   The cheap part, which every new clause goes through. Fails if it is redundant.
simplify_by_units(Frozen, Simple, History0, History) :-
    merge_repeats(Frozen, 1, [], Merged, History0, History1),
    (   has_equations,
        rewrite_clause(Merged, Rewritten, History1, History2),
        Rewritten \== Merged
    ->  merge_repeats(Rewritten, 1, [], Normal, History2, History3)
    ;   Normal = Merged,
        History3 = History1
    ),
    sift(Normal, 1, Simple, History3, History).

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
    (   (   Other == Atom
        ;   Other = (S = T), Atom = (T = S)
        )
    ->  Found = Sign
    ;   sign_of(Literals, Atom, Found)
    ).

% Removes the literals that are false. Fails if one is true.
sift([], _, [], History, History).
sift([Literal|Literals], J, Simple, History0, History) :-
    Literal = lit(Sign, Atom),
    (   Atom = (T = T)
    ->  Sign == neg,
        sift(Literals, J, Simple, [reflect(J)|History0], History)
    ;   unit(Atom, Found, Id)
    ->  Found \== Sign,
        sift(Literals, J, Simple, [cut(J, Id)|History0], History)
    ;   \+ ( Sign == pos, Atom = (S = T), equal_in_context(S, T) ),
        Simple = [Literal|Rest],
        Next is J + 1,
        sift(Literals, Next, Rest, History0, History)
    ).

% S and T differ in one argument, and there a kept equation makes them equal.
equal_in_context(S, T) :-
    compound(S),
    compound(T),
    S =.. [Name|Ss],
    T =.. [Name|Ts],
    only_difference(Ss, Ts, S1, T1),
    (   unit(S1 = T1, pos, _)
    ->  true
    ;   equal_in_context(S1, T1)
    ).

only_difference([S|Ss], [T|Ts], S1, T1) :-
    (   S == T
    ->  only_difference(Ss, Ts, S1, T1)
    ;   Ss == Ts,
        S1 = S,
        T1 = T
    ).

% Rewriting (demodulation), from the innermost terms outwards.

rewrite_clause(Frozen, Rewritten, History0, History) :-
    (   Frozen = [lit(pos, S = T)]
    ->  normal_form(S, side(T), 1, [1], S1, History0, History1),
        normal_form(T, side(S1), 1, [2], T1, History1, History),
        Rewritten = [lit(pos, S1 = T1)]
    ;   rewrite_literals(Frozen, 1, Rewritten, History0, History)
    ).

rewrite_literals([], _, [], History, History).
rewrite_literals([lit(Sign, Atom)|Literals], J, [lit(Sign, Normal)|Rest], History0, History) :-
    normal_inside(Atom, J, [], Normal, History0, History1),
    Next is J + 1,
    rewrite_literals(Literals, Next, Rest, History1, History).

normal_form(Term, Context, J, Path, Normal, History0, History) :-
    (   integer(Term)
    ->  Normal = Term,
        History = History0
    ;   normal_inside(Term, J, Path, Inner, History0, History1),
        (   rewrite_step(Inner, Context, Smaller, Id, Side)
        ->  History2 = [rewrite(J, Path, Id, Side)|History1],
            normal_form(Smaller, Context, J, Path, Normal, History2, History)
        ;   Normal = Inner,
            History = History1
        )
    ).

normal_inside(Term, J, Path, Normal, History0, History) :-
    Term =.. [Name|Arguments],
    normal_arguments(Arguments, 1, J, Path, Normals, History0, History),
    Normal =.. [Name|Normals].

normal_arguments([], _, _, _, [], History, History).
normal_arguments([Term|Terms], N, J, Path, [Normal|Normals], History0, History) :-
    normal_form(Term, inside, J, [N|Path], Normal, History0, History1),
    Next is N + 1,
    normal_arguments(Terms, Next, J, Path, Normals, History1, History).

rewrite_step(Term, Context, Smaller, Id, Side) :-
    rewrites(Term, Smaller, Order, Id, Side),
    (   Order == (>)
    ->  true
    ;   compare_terms(Term, Smaller, >)
    ),
    may_rewrite(Context, Term, Smaller, Id, Side).

% Completeness lets S = T be rewritten at the top of S only by an equation that is
% smaller or more general.
may_rewrite(inside, _, _, _, _).
may_rewrite(side(Other), Term, Smaller, Id, Side) :-
    (   kept(Id, [lit(_, Equation)]),
        equation_sides(Side, Equation, Left, _),
        thaw(Left, Pattern),
        thaw(Term, Instance),
        Pattern =@= Instance
    ->  compare_terms(Other, Smaller, Order),
        memberchk(Order, [>, =])
    ;   true
    ).

%!  simplify_fully(+Frozen, -Simple, +History0, -History) is semidet.
%   As simplify_by_units/4, and then with the longer clauses too.
simplify_fully(Frozen, Simple, History0, History) :-
    simplify_by_units(Frozen, Sifted, History0, History1),
    condense(Sifted, Condensed, History1, History2),
    simplify_by_subsumption(Condensed, Simple, History2, History).

simplify_by_subsumption(Frozen, Simple, History0, History) :-
    clause_bits(Frozen, 0, Bits),
    (   select(lit(Sign, Atom), Frozen, Others),
        same_atom(Atom, Same),
        key_literal(Same, KeySign, PatternBits, Id),
        nearly_within(PatternBits, Bits),
        pattern(Id, Same, Patterns),
        embeds(KeySign, Patterns, lit(Sign, Atom), Others, Clash)
    ->  Clash = clash(Literal),
        once(nth1(J, Frozen, Literal, Shorter)),
        simplify_by_subsumption(Shorter, Simple, [cut(J, Id)|History0], History)
    ;   Simple = Frozen,
        History = History0
    ).

% A quick test that nearly always fails: at most one bit of Some is not in All.
nearly_within(Some, All) :-
    Missing is Some /\ \All,
    Missing /\ (Missing - 1) =:= 0.

% The key of a pattern has matched Literal, and its other literals match distinct
% ones of Others. If all signs agree, Clash is `none`: the pattern subsumes the
% clause. If just one differs, Clash is clash(L): resolving with the pattern gives
% the clause without its literal L.
embeds(KeySign, Patterns, Literal, Others, Clash) :-
    (   Literal = lit(KeySign, _)
    ->  match_literals(Patterns, Others, none, Clash)
    ;   match_literals(Patterns, Others, clash(Literal), Clash)
    ).

match_literals([], _, Clash, Clash).
match_literals([lit(Sign, Pattern)|Patterns], Literals, Clash0, Clash) :-
    same_atom(Pattern, Atom),
    (   Clash0 == none
    ->  select(lit(Found, Atom), Literals, Rest),
        (   Found == Sign
        ->  Clash1 = none
        ;   Clash1 = clash(lit(Found, Atom))
        )
    ;   select(lit(Sign, Atom), Literals, Rest),
        Clash1 = Clash0
    ),
    match_literals(Patterns, Rest, Clash1, Clash).

%!  simplified_by(+Frozen, -Id, -Literals) is nondet.
%   The clause Frozen, not yet kept, would subsume, shorten or rewrite the kept
%   clause Id, which is Literals. An Id may come more than once.
simplified_by(Frozen, Id, Literals) :-
    clause_bits(Frozen, 0, PatternBits),
    largest_first(Frozen, Sorted),
    thaw(Sorted, [lit(KeySign, Key)|Patterns]),
    same_atom(Key, Atom),
    has_literal(Atom, Sign, Bits, Id),
    nearly_within(PatternBits, Bits),
    kept(Id, Literals),
    selectchk(lit(Sign, Atom), Literals, Others),
    once(embeds(KeySign, Patterns, lit(Sign, Atom), Others, _)).
simplified_by(Frozen, Id, Literals) :-
    rewrite_rule(Frozen, FrozenLeft, FrozenRight, Order, _),
    thaw(FrozenLeft-FrozenRight, Left-Right),
    has_subterm(Left, Id),
    (   Order == (>)
    ->  true
    ;   compare_terms(Left, Right, >)
    ),
    kept(Id, Literals).
