/*  Translates grammar rules into clauses. A non-terminal gets two more arguments: the list before
    what it describes, and the list after.
*/
:- module('$grammar',
          [ dcg_translate_rule/2, dcg_translate_rule/4,
            '$dcg_goal'/4, '$compile_grammar_rule'/1, '$new_non_terminal'/3
          ]).

%!  dcg_translate_rule(+Rule, -Clause) is semidet.
%   Clause means the same as Rule, which is `Head --> Body` or `Head, PushBack --> Body`.
dcg_translate_rule((Left --> Body), (Head :- Goal)) :-
    (   nonvar(Left),
        Left = (NonTerminal, PushBack)
    ->  head(NonTerminal, S0, S, Head),
        body(Body, _, S0, S1, Parse),
        body(PushBack, _, S, S1, Push),
        Goal = (Parse, Push)
    ;   head(Left, S0, S, Head),
        body(Body, _, S0, S, Goal)
    ).

%!  dcg_translate_rule(+Rule, ?Layout0, -Clause, ?Layout) is semidet.
%   As dcg_translate_rule/2. The layouts are left as they are.
dcg_translate_rule(Rule, _, Clause, _) :-
    dcg_translate_rule(Rule, Clause).

% Loads a rule that needs no other expansion.
'$compile_grammar_rule'(Rule) :-
    dcg_translate_rule(Rule, Clause),
    '$current_source_module'(Module),
    (   '$new_non_terminal'(Clause, Module, Indicator)
    ->  '$directive'(non_terminal(Indicator))
    ;   true
    ),
    '$store_clause'(Clause).

% Indicator is that of a translated rule of the program, which is still to be marked as such.
'$new_non_terminal'((Head :- _), Module, Home:Name/Arity) :-
    strip_module(Module:Head, Home, Plain),
    \+ '$predicate_attribute'(Home:Plain, non_terminal, _),
    '$module_class'(Module, user),
    functor(Plain, Name, Arity).

'$dcg_goal'(Body, S0, S, Goal) :-
    (   var(Body)
    ->  throw(error(instantiation_error, _))
    ;   body(Body, _, S0, S, Goal)
    ).

head(NonTerminal, S0, S, Head) :-
    (   var(NonTerminal)
    ->  throw(error(instantiation_error, _))
    ;   NonTerminal = Module:Plain
    ->  Head = Module:PlainHead,
        head(Plain, S0, S, PlainHead)
    ;   '$dcg_construct'(NonTerminal)
    ->  throw(error(permission_error(define, dcg_nonterminal, NonTerminal), _))
    ;   extended(NonTerminal, S0, S, Head)
    ).

% body(+Body, ?Context, ?S0, ?S, -Goal). Context is unbound, or in(Module) below a qualifier.
body(Body, Context, S0, S, Goal) :-
    (   var(Body)
    ->  qualified(Context, Body, Grammar),
        Goal = phrase(Grammar, S0, S)
    ;   construct(Body, Context, S0, S, Translated)
    ->  Goal = Translated
    ;   string(Body)
    ->  string_codes(Body, Codes),
        terminals(Codes, S0, S, Goal)
    ;   extended(Body, S0, S, Plain),
        qualified(Context, Plain, Goal)
    ).

construct(Module:Body, _, S0, S, Goal) :-
    body(Body, in(Module), S0, S, Goal).
construct([], _, S0, S, S0 = S).
construct([Terminal|Terminals], _, S0, S, Goal) :-
    terminals([Terminal|Terminals], S0, S, Goal).
construct((First, Second), Context, S0, S, (Goal1, Goal2)) :-
    body(First, Context, S0, S1, Goal1),
    body(Second, Context, S1, S, Goal2).
construct((Either ; Or), Context, S0, S, (Goal1 ; Goal2)) :-
    body(Either, Context, S0, S, Goal1),
    body(Or, Context, S0, S, Goal2).
construct('|'(Either, Or), Context, S0, S, Goal) :-
    construct((Either ; Or), Context, S0, S, Goal).
construct((If -> Then), Context, S0, S, (Goal1 -> Goal2)) :-
    body(If, Context, S0, S1, Goal1),
    body(Then, Context, S1, S, Goal2).
construct((If *-> Then), Context, S0, S, (Goal1 *-> Goal2)) :-
    body(If, Context, S0, S1, Goal1),
    body(Then, Context, S1, S, Goal2).
construct(\+ Body, Context, S0, S, (\+ Goal, S = S0)) :-
    body(Body, Context, S0, _, Goal).
construct(!, _, S0, S, (!, S = S0)).
construct({}, _, S0, S, S = S0).
construct({Plain}, Context, S0, S, (Goal, S = S0)) :-
    qualified(Context, Plain, Goal).

qualified(Context, Goal, Qualified) :-
    (   var(Context)
    ->  Qualified = Goal
    ;   Context = in(Module),
        Qualified = Module:Goal
    ).

terminals(Terminals, S0, S, Goal) :-
    (   is_list(Terminals)
    ->  prefix(Terminals, S, List),
        Goal = (S0 = List)
    ;   '$skip_list'(_, Terminals, Tail),
        var(Tail)
    ->  Goal = '$grammar':prefix(Terminals, S, S0)
    ;   throw(error(type_error(list_or_partial_list, Terminals), _))
    ).

prefix([], Rest, Rest).
prefix([Element|Elements], Rest, [Element|List]) :-
    prefix(Elements, Rest, List).

extended(NonTerminal, S0, S, Goal) :-
    (   compound(NonTerminal)
    ->  compound_name_arguments(NonTerminal, Name, Args),
        prefix(Args, [S0, S], AllArgs),
        compound_name_arguments(Goal, Name, AllArgs)
    ;   atom(NonTerminal)
    ->  compound_name_arguments(Goal, NonTerminal, [S0, S])
    ;   throw(error(type_error(callable, NonTerminal), _))
    ).
