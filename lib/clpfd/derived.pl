/*  The global constraints that are checked here and then posted as simpler ones.
*/
% autoload: no
:- module(clpfd_derived,
          [post_chain/2, post_cardinality/3, post_cumulative/2, post_disjoint/1, post_reified/2]).

:- use_module(library(clpfd)).

% Takes bare variables, whatever the flag `clpfd_monotonic` says.
post(Formula) :- '$fd_reify'(Formula, 1).

post_chain(Vars, Relation) :-
    Vars ins inf..sup,
    must_be(ground, Relation),
    (   memberchk(Relation, [#=, #<, #=<, #>, #>=])
    ->  ( Vars = [First|Rest] -> foldl(link(Relation), Rest, First, _) ; true )
    ;   domain_error(chain_relation, Relation)
    ).

link(Relation, Next, Previous, Next) :-
    Comparison =.. [Relation, Previous, Next],
    post(Comparison).

post_cardinality(Vars, Pairs, Options) :-
    must_be(list, Pairs),
    must_be(list, Options),
    maplist(pair_key, Pairs, Keys),
    sort(1, @<, Pairs, Sorted),
    ( same_length(Pairs, Sorted) -> true ; domain_error(gcc_unique_key_pairs, Pairs) ),
    pairs_keys_values(Sorted, SortedKeys, Counts),
    '$fd_cardinality'(global_cardinality(Vars, Pairs), Vars, SortedKeys, Counts),
    (   memberchk(cost(Cost, Matrix), Options)
    ->  must_be(list(list(integer)), Matrix),
        maplist(cost(Keys), Vars, Matrix, Costs),
        '$fd_scalar_product'(ones, Costs, #=, Cost)
    ;   true
    ).

pair_key(Pair, Key) :-
    ( Pair = Key-_ -> must_be(integer, Key) ; domain_error(gcc_pair, Pair) ).

cost(Keys, Var, Row, Cost) :-
    maplist(two, Keys, Row, Relation),
    tuples_in([[Var, Cost]], Relation).

two(First, Second, [First, Second]).

post_cumulative(Tasks, Options) :-
    must_be(list, Tasks),
    must_be(list, Options),
    (   Options == []
    ->  Limit = 1
    ;   Options = [limit(Limit)]
    ->  must_be(integer, Limit)
    ;   domain_error(cumulative_options_empty_or_limit, Options)
    ),
    foldl(task_variables, Tasks, Vars, []),
    '$fd_cumulative'(cumulative(Tasks, Options), Vars, Limit).

task_variables(task(Start, Duration, End, Use, _)) -->
    { post(Duration #> 0),
      post(Use #>= 0),
      post(Start + Duration #= End),
      '$fd_must_be_finite'([Start, End])
    },
    [Start, Duration, End, Use].

post_disjoint(Rectangles) :-
    must_be(list, Rectangles),
    each_apart(Rectangles).

each_apart([]).
each_apart([Rectangle|Rectangles]) :-
    maplist(apart(Rectangle), Rectangles),
    each_apart(Rectangles).

apart(First, Second) :-
    First =.. [_, X1, Width1, Y1, Height1],
    Second =.. [_, X2, Width2, Y2, Height2],
    post(X1 + Width1 #=< X2 #\/ X2 + Width2 #=< X1 #\/ Y1 + Height1 #=< Y2 #\/ Y2 + Height2 #=< Y1).

post_reified(Var in_set Set, Truth) :-
    fdset_to_range(Set, Domain),
    post(Var in Domain #<==> Truth).
post_reified(tuples_in(Tuples, Relation), Truth) :-
    must_be(list(list), Tuples),
    must_be(list(list(integer)), Relation),
    foldl(and_in_relation(Relation), Tuples, 1, Formula),
    post(Formula #<==> Truth),
    freeze(Truth, ( Truth =:= 1 -> tuples_in(Tuples, Relation) ; true )).

and_in_relation(Relation, Tuple, Formula, Formula #/\ AnyRow) :-
    Tuple ins inf..sup,
    include(same_length(Tuple), Relation, Rows),
    foldl(or_row(Tuple), Rows, 0, AnyRow).

or_row(Tuple, Row, Formula, Formula #\/ AllEqual) :-
    foldl(and_equal, Tuple, Row, 1, AllEqual).

and_equal(Var, Value, Formula, Formula #/\ Var #= Value).
