:- use_module(library(clpfd)).

:- begin_tests(clpfd_arithmetic).

test(known, X == 7) :- X #= 1 + 2 * 3.
test(known, L == [-3, -4, -1, 1, 8, 3, 2, 3]) :-
    maplist(#=, L, [-7 // 2, -7 div 2, -7 rem 2, -7 mod 2, 2 ^ 3, abs(-3), min(2, 3), max(2, 3)]).
test(known, L == [1, 7, 6, -6, 16, 2, 3, 2]) :-
    maplist(#=, L, [5 /\ 3, 5 \/ 3, 5 xor 3, \ 5, 1 << 4, 5 >> 1, msb(8), popcount(5)]).
test(known, fail) :- member(Goal, [1 #> 1, 1 #< 1, 2 #=< 1, 1 #>= 2, 1 #\= 1, 1 #= 2]), Goal.
test(no_value, fail) :- member(E, [1 // 0, 1 mod 0, 1 rem 0, 1 div 0, 2 ^ -1, 7 rdiv 2]), _ #= E.
test(backwards, X == 2) :- 3 #= X + 1.
test(backwards, X == 2) :- X + X #= 4.
test(backwards, X == 10) :- 2 ^ X #= 1024.
test(backwards, X == -3) :- X ^ 3 #= -27.
test(backwards, D == (-4 \/ 4)) :- X * X #= 16, fd_dom(X, D).
test(backwards, D == 21..27) :- X // 7 #= 3, fd_dom(X, D).
test(marked_variable, X == 3) :- #(X) #= ?(Y) + 1, Y = 2.
test(equal_variables_unify, X == Y) :- X #= Y.
test(parity, fail) :- 2 * _ + 2 * _ #= 3.
test(offset_keeps_holes, D == (2 \/ 6..7)) :- X in 1 \/ 5..6, Y #= X + 1, fd_dom(Y, D).
test(sum_keeps_holes, D == (4 \/ 9)) :- X in 0 \/ 5, X + Y + Z #= 10, Z = 1, fd_dom(Y, D).
test(product, D == 2..6) :- [X, Y] ins 1..10, X * Y #= 12, fd_dom(X, D).
test(product, Y == 1) :- X in 1..9, X * Y #= X.
test(multiple, D == (-6 \/ -2)) :- X in -3 \/ -1, Y #= 2 * X, fd_dom(Y, D).
test(modulo, D == 1..19) :- X in 0..20, X mod 3 #= 1, fd_dom(X, D).
test(remainder, D == 4..12) :- X in 4..13, X rem -4 #\= 1, fd_dom(X, D).
test(distance, D == (1 \/ 3..5 \/ 7..9)) :- X in 1..9, abs(X - Y) #\= 2, Y = 4, fd_dom(X, D).
test(unified_later, fail) :- member(Goal, [X #\= Y, X #< Y, X #= Y + 1]), Goal, X = Y.
test(unified_later, Y == 0) :- X + Y #= Z, X = Z.
test(unified_at_once, fail) :- X #< Y, [X, Y] = [2, 1].
test(unified_domains, X == 3) :- X in 1..3, Y in 3..5, X = Y.

test(big, X =:= 2 ^ 64) :- X #= 4294967296 * 4294967296.
test(big, X =:= 2 ^ 60) :- X #= 1152921504606846975 + 1.
test(big, X =:= 10 ^ 20) :- X #> 0, X * X #= 10 ^ 40.
test(big, Size =:= 10 ^ 30 - 1) :- X #> 0, X #=< 10 ^ 30, X #\= 10 ^ 25, fd_size(X, Size).
test(factorial, N == 25) :- once(factorial(N, 15511210043330985984000000)).

factorial(0, 1).
factorial(N, F) :- N #> 0, M #= N - 1, F #= N * G, factorial(M, G).

test(compiled, [forall(member(X-Y, [7-2, -7-2, 7- -2, 0-1])), Compiled == Called]) :-
    operations(X, Y, Compiled),
    maplist(#=, Called, [X // Y, X mod Y, X div Y, X rem Y, X ^ 2, abs(X) - min(X, Y)]).
test(compiled, fail) :- operations(1, 0, _).
test(compiled, X == 7) :- X in 0..9, operations(X, 2, [3, 1|_]).
test(compiled, A == 3) :- operations(7, 1 + 1, [A|_]).
test(compiled, error(domain_error(clpfd_expression, 7.0))) :- operations(7.0, 2, _).
test(compiled, error(domain_error(clpfd_expression, a))) :- operations(7, 2, [a|_]).

operations(X, Y, [A, B, C, D, E, F]) :-
    A #= X // Y, X mod Y #= B, C #= X div Y, D #= X rem Y, E #= X ^ 2, F #= abs(X) - min(X, Y).

test(unbounded_ends, Max == sup) :- X #> Y, Y #> X, X #> 0, fd_sup(X, Max).
test(unbounded_ends) :- \+ ( X #> X * X, X in -9..9, label([X]) ).

test(error, error(domain_error(clpfd_expression, a))) :- _ #= a.
test(error, error(domain_error(clpfd_expression, 1.0))) :- _ #< 1.0.
test(error, error(domain_error(clpfd_expression, 6 / 2))) :- _ #= 6 / 2.
test(error, error(type_error(integer, a))) :- _ #= #(a).
test(error, error(type_error(integer, a))) :- X #> 0, X = a.
test(error, error(type_error(_, _))) :- X #< Y, f(X, Y) = f(1, a).

:- end_tests(clpfd_arithmetic).

:- begin_tests(clpfd_domains).

test(union, D == (1..3 \/ 5 \/ 7..sup)) :- X in 7..sup \/ 5 \/ 1..2 \/ 3, fd_dom(X, D).
test(complement, D == (inf..0 \/ 4..sup)) :- X in \ (1..3), fd_dom(X, D).
test(single, X == 3) :- X in 3..3.
test(empty, fail) :- _ in 3..1.
test(outside, fail) :- X in 1 \/ 3, X = 2.
test(wide, [D, N] == [0..99 \/ 101..1000, 1000]) :-
    X in 0..1000, X #\= 100, fd_dom(X, D), fd_size(X, N).
test(bounds_skip_holes, [L, H] == [500, 600]) :-
    X in 0..9 \/ 500..600 \/ 900..999, X #> 9, X #< 900, fd_inf(X, L), fd_sup(X, H).
test(unconstrained, [D, L, H, N] == [inf..sup, inf, sup, sup]) :-
    fd_dom(X, D), fd_inf(X, L), fd_sup(X, H), fd_size(X, N), \+ fd_var(X).
test(integer, [D, N] == [3..3, 1]) :- fd_dom(3, D), fd_size(3, N).
test(degree, N == 2) :- X #> _, X #\= _, fd_degree(X, N).
test(backtracking, D == 1..5) :- X in 1..5, \+ \+ X #> 3, fd_dom(X, D).
test(copy, [D, B] == [1..4, 5]) :- [X, Y] ins 1..5, X #< Y, copy_term(X-Y, 4-B), fd_dom(X, D).
test(findall, B == 3) :- findall(X-Y, X + 1 #= Y, [2-B]).
test(other_attributes, Woke == 2) :- freeze(X, Woke = X), X in 1..2, X #> 1.
test(other_attributes, fail) :- dif(X, Y), X in 1..3, X #= Y.

test(error, error(domain_error(clpfd_domain, 1..a))) :- _ in 1..a.
test(error, error(domain_error(clpfd_domain, sup..inf))) :- _ in sup..inf.
test(error, error(instantiation_error)) :- _ in 1.._.
test(error, error(instantiation_error)) :- [_|_] ins 1..2.
test(error, error(type_error(integer, a))) :- a in 1..2.
test(error, error(type_error(integer, a))) :- fd_dom(a, _).

test(fdset, [R, N] == [1..2 \/ 5, 3]) :-
    list_to_fdset([5, 1, 2], S), fdset_to_range(S, R), fdset_size(S, N).
test(fdset, R == (inf..0 \/ 4..6)) :-
    range_to_fdset(1..3 \/ 7..sup, S), fdset_complement(S, C), fdset_to_range(C, R).
test(fdset, Lists == [[3], [1, 2], [1, 2, 3, 4]]) :-
    fdset_interval(A, 1, 3), fdset_interval(B, 3, 4),
    fdset_intersection(A, B, I), fdset_subtract(A, B, S), fdset_union(A, B, U),
    fdset_subset(I, A), fdset_disjoint(S, B), maplist(fdset_to_list, [I, S, U], Lists).
test(fdset, [L, H, M] == [1, 2, 5]) :-
    X in 1..2 \/ 5, fd_set(X, S), fdset_parts(S, L, H, Rest), fdset_singleton(Rest, M).
test(fdset, all(X == [1, 3])) :-
    range_to_fdset(1..3, A), fdset_del_element(A, 2, B), fdset_member(X, B).

:- end_tests(clpfd_domains).

:- begin_tests(clpfd_reification).

test(decided, B == 0) :- X in 1 \/ 3, Y = 2, B #<==> X #= Y.
test(decided, B == 1) :- X in 0..3, B #<==> X #< 4.
test(decided, B == 1) :- B #<==> X in 1..5, X in 2..3.
test(decided, B == 1) :- B #<==> X #>= Y, X = Y.
test(posted, X == 3) :- B #<==> X #= 3, B = 1.
test(posted, D == 4..sup) :- B #<==> X #=< 3, B = 0, fd_dom(X, D).
test(disjunction, Y == 2) :- X #= 1 #\/ Y #= 2, X = 0.
test(implication, X == 0) :- X in 0..1, X #= 1 #==> Y #= 2, Y = 3.
test(exclusive, all(P-Q == [0-1, 1-0])) :- P #\ Q, label([P, Q]).
test(division_by_zero, B == 0) :- B #<==> _ // 0 #= 2.
test(division_by_zero, all(Y == [0, 2])) :- Y in 0..2, #\ 4 // Y #= 4, label([Y]).
test(tuples, all(X-Y == [1-1, 2-1, 2-2])) :-
    [X, Y] ins 1..2, #\ tuples_in([[X, Y]], [[1, 2]]), label([X, Y]).
test(zcompare, O == (<)) :- zcompare(O, 1, 2).
test(zcompare, O == (>)) :- zcompare(O, X, 2), X #> 3.
test(zcompare, D == inf..1) :- zcompare(O, X, 2), O = (<), fd_dom(X, D).
test(error, error(domain_error(clpfd_reifiable_expression, 2))) :- 2 #<==> _.
test(error, error(domain_error(clpfd_reifiable_expression, a))) :- _ #\/ a.

:- end_tests(clpfd_reification).

:- begin_tests(clpfd_labeling).

order([], [1-1, 1-2, 2-1, 2-2, 3-1, 3-2]).
order([down], [3-2, 3-1, 2-2, 2-1, 1-2, 1-1]).
order([ff], [1-1, 2-1, 3-1, 1-2, 2-2, 3-2]).
order([min], [1-1, 1-2, 2-1, 3-1, 2-2, 3-2]).
order([min, enum], [1-1, 1-2, 2-1, 2-2, 3-1, 3-2]).
order([bisect, down], [3-2, 3-1, 2-2, 2-1, 1-2, 1-1]).

test(order, [forall(order(Options, Expected)), Found == Expected]) :-
    X in 1..3, Y in 1..2, findall(X-Y, labeling(Options, [X, Y]), Found).
test(most_constrained, X-Y == 2-1) :-
    [X, Y] ins 1..2, X #\= Y, Y #\= _, once(labeling([ffc], [X, Y])).
test(objectives, all(X-Y == [3-3, 2-3, 3-2, 1-3, 2-2, 3-1, 1-2, 2-1, 1-1])) :-
    [X, Y] ins 1..3, labeling([max(X + Y), min(X)], [X, Y]).
test(indomain, all(X == [-1, 2, 3])) :- X in -1 \/ 2..3, indomain(X).
test(error, error(instantiation_error)) :- X #> 0, label([X]).
test(error, error(instantiation_error)) :- X in 1..2, labeling([min(_)], [X]).
test(error, error(type_error(integer, a))) :- label([a]).
test(error, error(domain_error(labeling_option, foo))) :- labeling([foo], [1]).
test(error, error(domain_error(consistent_labeling_options, [up, down]))) :-
    labeling([up, down], [1]).
test(error, error(domain_error(nonrepeating_labeling_options, [ff, ff]))) :-
    labeling([ff, ff], [1]).

:- end_tests(clpfd_labeling).

:- begin_tests(clpfd_globals).

test(all_different, Y == 2) :- [X, Y] ins 1..2, all_different([X, Y]), X = 1.
test(all_distinct, fail) :- [X, Y, Z] ins 1..2, all_distinct([X, Y, Z]).
test(all_distinct, D == (0 \/ 2..999 \/ 1001)) :-
    [X, Y] ins 1 \/ 1000, Z in 0..1001, all_distinct([X, Y, Z]), fd_dom(Z, D).
test(sum, [X, Y] == [3, 3]) :- [X, Y] ins 0..3, sum([X, Y], #>, 5).
test(sum, error(domain_error(scalar_product_relation, foo))) :- sum([_], foo, 3).
test(scalar_product, [X, Y] == [2, 1]) :- [X, Y] ins 0..9, scalar_product([2, 3], [X, Y], #=, 7).
test(element, D == (1 \/ 3)) :- element(I, [3, 5, 7], V), V #\= 5, fd_dom(I, D).
test(element, V == Y) :- element(2, [_, Y], V).
test(tuples_in, D == (2 \/ 5)) :- tuples_in([[1, Y]], [[1, 2], [1, 5], [4, 0]]), fd_dom(Y, D).
test(cardinality, all(Vs == [[1, 1, 3], [1, 3, 1], [3, 1, 1]])) :-
    Vs = [_, _, _], global_cardinality(Vs, [1-2, 3-_]), label(Vs).
test(cardinality, Cost == 5) :-
    global_cardinality([1, _], [1-1, 2-1], [cost(Cost, [[1, 2], [3, 4]])]).
test(cardinality, error(domain_error(gcc_pair, a))) :- global_cardinality([_], [a]).
test(circuit, N == 24) :- length(Vs, 5), circuit(Vs), aggregate_all(count, label(Vs), N).
test(circuit, X == 1) :- circuit([X]).
test(cumulative, T == 4) :- T in 0..4, cumulative([task(1, 3, _, 1, a), task(T, 2, _, 1, b)]).
test(cumulative, error(instantiation_error)) :- cumulative([task(_, 2, _, 1, a)]).
test(serialized, all(X-Y == [0-3, 2-0, 3-0, 3-1])) :-
    [X, Y] ins 0..3, serialized([X, Y], [3, 2]), label([X, Y]).
test(disjoint2, all(X == [0, 1, 2, 6])) :-
    X in 0..6, disjoint2([r(X, 2, 0, 1), r(4, 2, 0, 1)]), label([X]).
test(lex_chain, D == inf..3) :- lex_chain([[1, X], [1, 3]]), fd_dom(X, D).
test(chain, Vs == [1, 2, 3]) :- length(Vs, 3), Vs ins 1..3, chain(Vs, #<).
test(chain, error(domain_error(chain_relation, #\=))) :- chain([_, _], #\=).
test(automaton, [X, Y] == [0, 1]) :-
    automaton([X, Y], [source(a), sink(b)], [arc(a, 0, a), arc(a, 1, b)]).
test(automaton, Final == [36]) :-
    automaton([5, 6], T, [0, 1], [source(a), sink(a)],
              [arc(a, 0, a, [C + T]), arc(a, 1, a, [C * T])], [C], [1], Final).
test(transpose, T == [[1, 3], [2, 4]]) :- transpose([[1, 2], [3, 4]], T).
test(transpose, fail) :- member(Rows, [[[1, 2], [3]], [[1], [2, 3]]]), transpose(Rows, _).
test(transpose, error(instantiation_error)) :- transpose([[1], _], _).

test(custom, Z == 1) :-
    clpfd:make_propagator(one_known(X, Y, Z), Propagator),
    clpfd:init_propagator(X, Propagator),
    clpfd:init_propagator(Y, Propagator),
    clpfd:trigger_once(Propagator),
    var(Z), Y in 4..5, Y #> 4.

:- end_tests(clpfd_globals).

:- multifile clpfd:run_propagator/2.

clpfd:run_propagator(one_known(X, Y, Z), State) :-
    ( ( integer(X) ; integer(Y) ) -> clpfd:kill(State), Z = 1 ; true ).
