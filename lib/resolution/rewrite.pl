% Rewriting (demodulation): replaces terms by smaller ones that unit equations make
% equal to them, from the innermost terms outwards.
% autoload: no
:- module(resolution_rewrite, [rewrite_rule/3, makes_smaller/2, rewrite_clause/5]).

:- use_module(library(lists)).
:- use_module(index).
:- use_module(order).
:- use_module(rules).
:- use_module(signature).

%!  rewrite_rule(+Frozen, -Left, -Rule) is nondet.
%   The clause Frozen is an equation by which instances of Left can be rewritten. Rule
%   is rule(Right, Order, Side, FrozenLeft). Left and Right are thawed. Order is > or
%   `incomparable`: X * Y = Y * X makes only some instances smaller.
rewrite_rule([lit(pos, Equation)], Left, rule(Right, Order, Side, FrozenLeft)) :-
    equation_sides(Side, Equation, FrozenLeft, FrozenRight),
    \+ integer(FrozenLeft),
    compare_terms(FrozenLeft, FrozenRight, Order),
    Order \== (<),
    term_size(FrozenLeft, _, LeftVariables),
    term_size(FrozenRight, _, RightVariables),
    subset(RightVariables, LeftVariables),
    thaw(FrozenLeft-FrozenRight, Left-Right).

%!  makes_smaller(+Rule, +Term) is semidet.
%   Rule, whose left side has matched the frozen Term, turns it into a smaller term.
makes_smaller(rule(Right, Order, _, _), Term) :-
    (   Order == (>)
    ->  true
    ;   compare_terms(Term, Right, >)
    ).

%!  rewrite_clause(+Rules, +Frozen, -Rewritten, +History0, -History) is det.
%   Rules is an index from Left to Id-Rule. Each step pushes rewrite(J, Path, Id, Side)
%   on the history: in literal J, at the reversed Path, by that Side of equation Id.
rewrite_clause(Rules, Frozen, Rewritten, History0, History) :-
    (   Frozen = [lit(pos, S = T)]
    ->  normal_form(S, side(T), Rules, 1, [1], S1, History0, History1),
        normal_form(T, side(S1), Rules, 1, [2], T1, History1, History),
        Rewritten = [lit(pos, S1 = T1)]
    ;   rewrite_literals(Frozen, Rules, 1, Rewritten, History0, History)
    ).

rewrite_literals([], _, _, [], History, History).
rewrite_literals([lit(Sign, Atom)|Literals], Rules, J, [lit(Sign, Normal)|Rest],
                 History0, History) :-
    normal_inside(Atom, Rules, J, [], Normal, History0, History1),
    Next is J + 1,
    rewrite_literals(Literals, Rules, Next, Rest, History1, History).

normal_form(Term, Context, Rules, J, Path, Normal, History0, History) :-
    (   integer(Term)
    ->  Normal = Term,
        History = History0
    ;   normal_inside(Term, Rules, J, Path, Inner, History0, History1),
        (   \+ \+ rewrite_step(Rules, Context, Inner, _)
        ->  findall(Step, once(rewrite_step(Rules, Context, Inner, Step)), [to(Smaller, Id, Side)]),
            History2 = [rewrite(J, Path, Id, Side)|History1],
            normal_form(Smaller, Context, Rules, J, Path, Normal, History2, History)
        ;   Normal = Inner,
            History = History1
        )
    ).

normal_inside(Term, Rules, J, Path, Normal, History0, History) :-
    (   atom(Term)
    ->  Normal = Term,
        History = History0
    ;   functor(Term, Name, Arity),
        functor(Normal, Name, Arity),
        normal_arguments(Arity, Term, Rules, J, Path, Normal, History0, History)
    ).

normal_arguments(N, Term, Rules, J, Path, Normal, History0, History) :-
    (   N =:= 0
    ->  History = History0
    ;   arg(N, Term, Argument),
        normal_form(Argument, inside, Rules, J, [N|Path], NormalArgument, History0, History1),
        arg(N, Normal, NormalArgument),
        Before is N - 1,
        normal_arguments(Before, Term, Rules, J, Path, Normal, History1, History)
    ).

rewrite_step(Rules, Context, Term, to(Smaller, Id, Side)) :-
    indexed(Rules, Term, Id-Rule),
    makes_smaller(Rule, Term),
    Rule = rule(Smaller, _, Side, Left),
    may_rewrite(Context, Term, Left, Smaller).

% Completeness lets the unit clause S = T be rewritten at the top of S only by an
% equation that is more general, or else no greater.
may_rewrite(inside, _, _, _).
may_rewrite(side(Other), Term, Left, Smaller) :-
    (   thaw(Left, Pattern),
        thaw(Term, Instance),
        Pattern =@= Instance
    ->  compare_terms(Other, Smaller, Order),
        memberchk(Order, [>, =])
    ;   true
    ).
