% With the flag clpfd_monotonic, a variable in an expression must be marked.

:- use_module(library(clpfd)).
:- set_prolog_flag(clpfd_monotonic, true).

:- begin_tests(clpfd_monotonic).

bare(_ #= 1).
bare(#(_) #\= 1 + _).
bare(_ #< #(_)).
bare(sum([_, _], #=, _)).
bare(scalar_product([1, 2], [_, _], #=, _)).
bare(_ #<==> #(_) #= 1).
bare(#(_) #<==> _ #= 1).
bare(#\ _).
bare(successor(_, 1)).

successor(X, Y) :- X #= Y + 1.

test(bare, [forall(bare(Goal)), error(instantiation_error)]) :- call(Goal).

test(marked, X-Y == 3-2) :- #(X) #= ?(Y) + 1, X = 3.
test(integers) :- successor(2, 1).
test(labeling, [nondet, X == 3]) :- X in 1..3, labeling([max(X), bisect], [X]).

% These take variables, not expressions.
allowed(sum([_, _], #=, #(_))).
allowed(#(_) #<==> _ in 1..2).
allowed(#(_) #<==> tuples_in([[_]], [[1], [2]])).
allowed(chain([_, _], #<)).
allowed(zcompare(<, _, _)).
allowed(element(_, [1, 2], _)).
allowed(disjoint2([r(_, 1, _, 1), r(_, 1, _, 1)])).
allowed(global_cardinality([_], [1-_, 2-_], [cost(_, [[3, 4]])])).
allowed(( S in 0..5, cumulative([task(S, 2, _, 1, _)]) )).
allowed(( X in 0..1, automaton([X], _, [X], [source(a), sink(a)], [arc(a, 1, a, [C + 1])], [C], [0], _) )).

test(allowed, forall(allowed(Goal))) :- once(Goal).
test(residual_goals_can_be_posted, forall(allowed(Goal))) :-
    once(( Goal, copy_term(Goal, _, Goals), maplist(call, Goals) )).

:- end_tests(clpfd_monotonic).
