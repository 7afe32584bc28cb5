% Libraries under the names that other systems give them. SWI-Prolog has none of these.
:- use_module(library(between)).
:- use_module(library(dcgs)).
:- use_module(library(format)).
:- use_module(library(iso_ext)).
:- use_module(library(lambda)).

:- begin_tests(other_systems).

test(seq, all(X-Y == [[]-[a], [a]-[]])) :- phrase((seq(X), seq(Y)), [a]).
test(seqq, L == [a, b, c]) :- phrase(seqq([[a], [b, c]]), L).
test(any_sequence, all(X == [a, b])) :- phrase(('...', [X], '...'), [a, b]).

test(format_, Chars == [a, -, '1']) :- phrase(format_("~w-~d", [a, 1]), Chars).
test(portray_clause_, Text == 'f(_).\n') :-
    phrase(portray_clause_(f(_)), Chars),
    atom_chars(Text, Chars).

test(gen_nat, all(N == [0, 1, 2])) :- limit(3, gen_nat(N)).
test(gen_int, all(N == [0, 1, -1, 2])) :- limit(4, gen_int(N)).
test(numlist, L == [1, 2]) :- numlist(2, L).
test(repeat, N == 3) :- countall(repeat(3), N).
test(cfor, all(X == [2, 3])) :- cfor(1 + 1, 3, X).

test(blackboard, X == kept) :- \+ \+ bb_put(lasting, kept), bb_get(lasting, X).
test(blackboard, X == 1) :- bb_b_put(passing, 1), \+ \+ bb_b_put(passing, 2), bb_get(passing, X).
test(blackboard, fail) :- bb_get(never_set, _).

test(lambda, L == [2, 3]) :- maplist(\X^Y^(Y is X + 1), [1, 2], L).
test(lambda, Sum == 3) :- foldl(\X^A^B^(B is A + X), [1, 2], 0, Sum).
test(lambda_is_copied) :- maplist(\X^(X = Y), [1, 2]), var(Y).
test(lambda_shares_free_variables, Y == 1) :- maplist(Y+\X^(X = Y), [1, 1]).
test(lambda_passes_extra_arguments, L == [2]) :- maplist(\X^succ(X), [1], L).
test(lambda_lacks_an_argument, error(existence_error(lambda_parameter, _))) :-
    maplist(\_^_^true, [1]).

:- end_tests(other_systems).
