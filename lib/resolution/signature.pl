% The search has its own spelling of clauses, made here for each of its turns.
%
% A literal is lit(Sign, Atom), where Sign is pos or neg. Each of the user's
% symbols but = is replaced by an atom, so that comparing two such atoms compares
% the symbols' precedence. That frees the integers to stand for variables: a
% clause is *frozen* when its variables are bound to 1, 2, ... Unifying a stored
% term with a frozen one is matching: it cannot bind the frozen variables.
% autoload: no
:- module(resolution_signature,
          [ declare_signature/2,
            forget_signature/0,
            encode_clause/2,
            signed_literal/2,
            opposite/2,
            has_equations/0,
            shape/4,
            predicate/3,
            freeze_variables/1,
            thaw/2
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(library(pairs)).
:- use_module(library(logic/operators)).
:- use_module(library(logic/terms)).
:- use_module(strategy).

%!  shape(+Term, -Arguments, -Weight, -Cost) is det.
%   The symbol of Term adds Weight in the term order, and Cost in the clause queue.
%!  predicate(+Atom, -Level, -Bit) is det.
%   Literals are ordered by Level first. Bit, doubled if negative, is for clause_bits/2.
%!  has_equations is semidet.
%   Some input clause has a positive equation.
:- dynamic code/3, has_equations/0, shape/4, predicate/3.

%!  declare_signature(+Strategy, +Inputs) is det.
%   Inputs is a list of input(Support, Clause): Support is `goal` or `axiom`.
declare_signature(Strategy, Inputs) :-
    findall(Symbol, ( member(input(_, Clause), Inputs), clause_symbol(Clause, Symbol) ), All),
    findall(Symbol, ( member(input(goal, Clause), Inputs), clause_symbol(Clause, Symbol) ), Some),
    sort(Some, InGoal),
    msort(All, Sorted),
    clumped(Sorted, Counted),
    maplist(precedence_key, Counted, Keyed),
    keysort(Keyed, Ranked),
    pairs_values(Ranked, Ascending),
    length(Ascending, Count),
    foldl(declare_symbol(Strategy, InGoal, Count), Ascending, 1, _),
    assertz(shape(S = T, [S, T], 1, 0)),
    assertz(predicate(_ = _, 0, 1)),
    (   member(input(_, Clause), Inputs),
        memberchk(_ = _, Clause)
    ->  assertz(has_equations)
    ;   true
    ).

precedence_key(Symbol-Occurrences, Key-Symbol) :-
    precedence(Symbol, Occurrences, Key).

% Rare symbols are greater, and so are eliminated first: they are the ones most likely
% to be defined by the others. Unary functions come above all.
precedence(predicate(_/Arity), Occurrences, key(0, Class, Rarity)) :-
    Class is min(Arity, 1),
    Rarity is -Occurrences.
precedence(function(_/Arity), Occurrences, key(Group, Arity, Rarity)) :-
    (   Arity =:= 1
    ->  Group = 2
    ;   Group = 1
    ),
    Rarity is -Occurrences.

clause_symbol(Clause, Symbol) :-
    member(Literal, Clause),
    signed_literal(Literal, lit(_, Atom)),
    (   Atom \= (_ = _),
        symbol(Atom, Indicator),
        Symbol = predicate(Indicator)
    ;   arguments(Atom, Arguments),
        symbols(Arguments, Indicators),
        member(Indicator, Indicators),
        Symbol = function(Indicator)
    ).

declare_symbol(Strategy, InGoal, Count, Symbol, Rank, Next) :-
    Next is Rank + 1,
    Symbol =.. [Kind, Name/Arity],
    Padded is 10 ^ 9 + Rank,
    atomic_list_concat([s, Padded], Code),
    assertz(code(Name, Kind/Arity, Code)),
    length(Arguments, Arity),
    Term =.. [Code|Arguments],
    (   Rank =:= Count,
        Symbol = function(_/1)
    ->  Weight = 0                      % so that i(X * Y) rewrites to i(Y) * i(X)
    ;   Weight = 1
    ),
    setting(Strategy, prices(GoalPrice, OtherPrice, _, _)),
    (   ord_memberchk(Symbol, InGoal)
    ->  Cost = GoalPrice
    ;   Cost = OtherPrice
    ),
    assertz(shape(Term, Arguments, Weight, Cost)),
    (   Kind == predicate
    ->  setting(Strategy, predicates(Order)),
        level(Order, Arity, Rank, Level),
        Bit is 4 << (2 * (Rank mod 27)),
        assertz(predicate(Term, Level, Bit))
    ;   true
    ).

% Equality has level 0.
level(by_size, _, _, 1).
level(by_rarity, _, Rank, Rank).
level(propositions_last, Arity, _, Level) :-
    (   Arity =:= 0
    ->  Level = -1
    ;   Level = 1
    ).

%!  forget_signature is det.
forget_signature :-
    retractall(code(_, _, _)),
    retractall(has_equations),
    retractall(shape(_, _, _, _)),
    retractall(predicate(_, _, _)).

%!  encode_clause(+Clause, -Literals) is det.
encode_clause(Clause, Literals) :-
    maplist(encode_literal, Clause, Literals).

encode_literal(Literal, lit(Sign, Encoded)) :-
    signed_literal(Literal, lit(Sign, Atom)),
    (   Atom = (S = T)
    ->  encode(function, S, S1),
        encode(function, T, T1),
        Encoded = (S1 = T1)
    ;   encode(predicate, Atom, Encoded)
    ).

encode(Kind, Term, Encoded) :-
    (   var(Term)
    ->  Encoded = Term
    ;   symbol(Term, Name/Arity),
        once(code(Name, Kind/Arity, Code)),
        arguments(Term, Arguments),
        maplist(encode(function), Arguments, Inside),
        Encoded =.. [Code|Inside]
    ).

%!  signed_literal(?Literal, ?Signed) is det.
%   Relates `A` to lit(pos, A) and `~A` to lit(neg, A).
signed_literal(Literal, Signed) :-
    (   Literal = (~Atom),
        Signed = lit(neg, Atom)
    ->  true
    ;   Signed = lit(pos, Literal)
    ).

%!  opposite(?Sign, ?Opposite) is det.
opposite(pos, neg).
opposite(neg, pos).

%!  freeze_variables(?Term) is det.
freeze_variables(Term) :-
    term_variables(Term, Vars),
    count_off(Vars, 1).

count_off([], _).
count_off([N|Vars], N) :-
    Next is N + 1,
    count_off(Vars, Next).

%!  thaw(+Frozen, -Term) is det.
%   Term has a new variable for each integer of Frozen.
thaw(Frozen, Term) :-
    thaw(_OpenListOfVariables, Frozen, Term).

thaw(Vars, Frozen, Term) :-
    (   integer(Frozen)
    ->  memberchk(Frozen-Term, Vars)
    ;   atom(Frozen)
    ->  Term = Frozen
    ;   Frozen =.. [Name|Arguments],
        thaw_list(Arguments, Vars, Thawed),
        Term =.. [Name|Thawed]
    ).

thaw_list([], _, []).
thaw_list([Frozen|Rest], Vars, [Term|Terms]) :-
    thaw(Vars, Frozen, Term),
    thaw_list(Rest, Vars, Terms).
