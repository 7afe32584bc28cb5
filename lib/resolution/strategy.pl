% The choices that the calculus leaves open. Each strategy is complete by itself, so
% whichever finishes first has the verdict. They differ in which problems they are
% quick on, and in which satisfiable sets they saturate.
% autoload: no
:- module(resolution_strategy, [strategy/1, setting/2]).

:- use_module(library(lists)).

%!  setting(+Strategy, ?Setting) is semidet.
setting(Strategy, Setting) :-
    memberchk(Setting, Strategy).

%!  strategy(-Strategy) is multi.
%   Strategy is a list of these settings:
%
%   share(N)         its part of the time
%   clauses(C)       `whole`, or `split` into cases where the prover made them itself
%   selection(S)     which negative literal a clause must lose first: resolution_selection
%   predicates(P)    how literals are ordered: `by_size`; `by_rarity` of the predicate; or
%                    `propositions_last`, by size but with the propositions below all else
%   oldest_every(N)  every Nth given clause is the oldest, the others the cheapest
%   prices(GoalSymbol, OtherSymbol, Variable, Literal)
%                    what the parts of a clause cost
%   axioms_pay(P)    the percentage of that for a clause that does not descend from the goal
strategy([ share(3), clauses(whole), selection(largest), predicates(propositions_last),
           oldest_every(4), prices(3, 3, 2, 1), axioms_pay(100) ]).
strategy([ share(1), clauses(split), selection(unless_productive), predicates(propositions_last),
           oldest_every(4), prices(3, 3, 2, 0), axioms_pay(100) ]).
strategy([ share(1), clauses(whole), selection(maximal), predicates(by_rarity),
           oldest_every(10), prices(2, 2, 2, 0), axioms_pay(200) ]).
strategy([ share(1), clauses(split), selection(ground_first), predicates(propositions_last),
           oldest_every(6), prices(2, 4, 1, 0), axioms_pay(150) ]).
strategy([ share(1), clauses(whole), selection(none), predicates(by_size),
           oldest_every(6), prices(1, 2, 1, 4), axioms_pay(100) ]).
strategy([ share(1), clauses(whole), selection(unless_productive), predicates(by_size),
           oldest_every(25), prices(4, 4, 3, 0), axioms_pay(100) ]).
