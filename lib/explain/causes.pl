% Says in words why two terms do not unify, or why a built-in goal has failed. Nothing here
% binds a variable or wakes a constraint of the program.
% autoload: no
:- module(explain_causes, [head_mismatch/4, head_matches/2, leaf_cause/3]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(pairs)).
:- use_module(library(system/shared/showing), [first_few/3]).
:- use_module(clauses).
:- use_module(pen).

%!  head_matches(+Goal, +Reference) is semidet.
%   The head of the clause matches Goal, which must be free of constraints.
head_matches(Goal, Reference) :-
    clause_pattern(Reference, Head, _),
    (   is_single_sided(Reference)
    ->  subsumes_term(Head, Goal)
    ;   \+ \+ unifies(Goal, Head)
    ).

unifies(Left, Right) :-
    current_prolog_flag(occurs_check, Check),
    unifies(Check, Left, Right).

unifies(Check, Left, Right) :-
    (   Check == false
    ->  Left = Right
    ;   unify_with_occurs_check(Left, Right)
    ).

%!  head_mismatch(+Goal, +Reference, +Pen, -Text) is semidet.
%   Text says why the head of the clause does not match Goal, which must be free of
%   constraints. Fails if it does match.
head_mismatch(Goal, Reference, Pen0, Text) :-
    clause_pattern(Reference, Head, Names),
    Goal =.. [_|Given],
    Head =.. [_|Wanted],
    add_free_names(Names, Pen0, Pen),
    findall(At-Why,
            (   copy_term(Given-Wanted, Untouched),
                argument_mismatch(Given, Wanted, 1, At, Left-Right)
            ->  mismatch_text(Left, Right, At, Untouched, Pen, Why)
            ;   is_single_sided(Reference),
                binding_argument(Given, Wanted, At),
                Why = 'the head of a => rule may not bind a variable of the goal'
            ),
            [Position-Reason]),
    text('argument ~d: ~w', [Position, Reason], Text).

argument_mismatch([Given|Givens], [Wanted|Wanteds], Position0, Position, Pair) :-
    (   unifies(Given, Wanted)
    ->  Next is Position0 + 1,
        argument_mismatch(Givens, Wanteds, Next, Position, Pair)
    ;   Position = Position0,
        Pair = Given-Wanted
    ).

% The two arguments may be all right by themselves, and clash through a shared variable.
mismatch_text(Left, Right, Position, Givens-Wanteds, Pen, Text) :-
    current_prolog_flag(occurs_check, Check),
    conflict_text(Left, Right, Check, '~w clashes with ~w', Pen, Conflict),
    nth1(Position, Givens, Given),
    nth1(Position, Wanteds, Wanted),
    (   unifies(Given, Wanted)
    ->  string_concat(Conflict, ", given the earlier arguments", Text)
    ;   Text = Conflict
    ).

binding_argument(Given, Wanted, Position) :-
    length(Given, Arity),
    between(1, Arity, Position),
    first_few(Position, Given, Specific),
    first_few(Position, Wanted, General),
    \+ subsumes_term(General, Specific),
    !.

% Binds variables of Left and Right, up to the first place where they conflict.
conflict_text(Left, Right, Check, Format, Pen, Text) :-
    (   acyclic_term(Left-Right)
    ->  conflict([Left-Right], in_turn, Check, 20_000, Conflict)
    ;   conflict([Left-Right], by_levels, Check, 500, Conflict)
    ),
    (   Conflict = occurs(Variable, Term)
    ->  foldl(term_text, [Variable, Term], [Name, Whole], Pen, _),
        text('the occurs check: ~w cannot be bound to ~w, which contains it', [Name, Whole], Text)
    ;   Conflict = clash(A, B)
    ->  brief_pen(Pen, Brief),
        foldl(term_text, [A, B], Sides, Brief, _),
        text(Format, Sides, Clash),
        clash_hint(A, B, Hint),
        string_concat(Clash, Hint, Text)
    ;   Text = "the terms differ far inside"
    ).

% Goes from left to right, or by levels if that might lead round a cycle for ever.
conflict(Pairs0, Order, Check, Fuel, Conflict) :-
    (   Fuel > 0,
        Pairs0 = [Left-Right|Later]
    ->  (   reduced(Left, Right, Check, Inner)
        ->  ( Order == in_turn -> append(Inner, Later, Pairs) ; append(Later, Inner, Pairs) ),
            length(Inner, Cost),
            Less is Fuel - Cost,
            conflict(Pairs, Order, Check, Less, Conflict)
        ;   var(Left)
        ->  Conflict = occurs(Left, Right)
        ;   var(Right)
        ->  Conflict = occurs(Right, Left)
        ;   Conflict = clash(Left, Right)
        )
    ;   Conflict = unknown
    ).

reduced(Left, Right, Check, Pairs) :-
    (   compound(Left),
        compound(Right)
    ->  compound_name_arguments(Left, Name, Lefts),
        compound_name_arguments(Right, Name, Rights),
        pairs_keys_values(Pairs, Lefts, Rights)
    ;   Pairs = [],
        unifies(Check, Left, Right)
    ).

clash_hint(A, B, Hint) :-
    (   atomic(A),
        atomic(B),
        atom_string(A, Spelling),
        atom_string(B, Spelling)
    ->  maplist(type_name, [A, B], Types),
        text(' (~w and ~w)', Types, Hint)
    ;   ( number(A), is_sum(B) ; number(B), is_sum(A) )
    ->  Hint = " (unification does no arithmetic; is/2 does)"
    ;   compound(A),
        compound(B),
        compound_name_arity(A, Name, _),
        compound_name_arity(B, Name, _)
    ->  Hint = " (the numbers of arguments differ)"
    ;   Hint = ""
    ).

type_name(Term, Name) :-
    (   string(Term)
    ->  Name = 'a string'
    ;   number(Term)
    ->  Name = 'a number'
    ;   Name = 'an atom'
    ).

is_sum(Term) :-
    compound(Term),
    compound_name_arity(Term, Name, 2),
    memberchk(Name, [+, -, *, /, //, mod]).

%!  leaf_cause(+Goal, +Pen, -Text) is semidet.
%   Text says why the built-in or library Goal has failed, if there is more to say than that.
leaf_cause(Goal, Pen, Text) :-
    (   copy_term_nat(Goal-Pen, Plain-PlainPen),
        cause(Plain, PlainPen, Found)
    ->  Text = Found
    ;   constraints_text(Goal, Constraints, Pen, _),
        text('the constraints are ~w', [Constraints], Text)
    ).

cause(Left = Right, Pen, Text) :-
    \+ unifies(Left, Right),
    current_prolog_flag(occurs_check, Check),
    conflict_text(Left, Right, Check, '~w does not unify with ~w', Pen, Text).
cause(unify_with_occurs_check(Left, Right), Pen, Text) :-
    \+ unify_with_occurs_check(Left, Right),
    conflict_text(Left, Right, true, '~w does not unify with ~w', Pen, Text).
cause(Left \= Right, _, Text) :-
    (   Left == Right
    ->  Text = 'the two sides are the same'
    ;   Text = 'the two sides could be unified; dif/2 would wait until that is decided'
    ).
cause(Left == Right, _, 'the two sides unify, but are not yet identical') :-
    unifies(Left, Right).
cause(Result is Expression, Pen, Text) :-
    value(Expression, Value),
    foldl(term_text, [Value, Result], Texts, Pen, _),
    (   compound(Result)
    ->  text('the value is ~w, and is/2 does not evaluate ~w; =:= would', Texts, Text)
    ;   text('the value is ~w, not ~w', Texts, Text)
    ).
cause(Comparison, Pen, Text) :-
    Comparison =.. [Name, Left, Right],
    memberchk(Name, [<, >, =<, >=, =:=, =\=]),
    \+ ( number(Left), number(Right) ),
    maplist(value, [Left, Right], Values),
    Evaluated =.. [Name|Values],
    goal_text(Evaluated, Shown, Pen, _),
    text('that is ~w', [Shown], Text).
cause(Collection, _, 'its goal has no solution; findall/3 would give []') :-
    ( Collection = bagof(_, _, List) ; Collection = setof(_, _, List) ),
    var(List).

% Evaluating it again must give the same value, and change nothing.
value(Expression, Value) :-
    \+ (   sub_term(Part, Expression),
           callable(Part),
           functor(Part, Name, _, _),
           memberchk(Name, [random, random_float, cputime, realtime])
       ),
    catch(Value is Expression, error(_, _), fail).
