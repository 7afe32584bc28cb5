% autoload: no
:- module(resolution_strategy,
          [ scheduled/2, precedence/3, splits/1, predicate_level/4, symbol_cost/4, prices/2, selected_literal/3 ]).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(order).
:- use_module(signature).

scheduled(S, B) :- nb_current(strategy, S-B), !.
scheduled(Strategy, Budget) :-
    between(0, inf, Round),
    member(Strategy, [s(largest, rare, flat, 2/2, prices(6,1,1,10)), s(none, rare, levels, 2/2, prices(6,1,1,10))]),
    Budget is 1000 * 4 ^ Round.

precedence(s(_, Kind, _, _, _), Counted, Ascending) :-
    map_list_to_pairs(rank(Kind), Counted, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Pairs),
    pairs_keys(Pairs, Ascending).

rank(rare, predicate(_/A)-Count, key(0, P, R)) :- P is min(A,1), R is -Count.
rank(common, predicate(_/A)-Count, key(0, P, Count)) :- P is min(A,1).
rank(arity, predicate(_/A)-Count, key(0, A, R)) :- R is -Count.
rank(plain, predicate(_/_)-Count, key(0, 0, R)) :- R is -Count.
rank(_, function(_/A)-Count, key(1, Class, R)) :- R is -Count, (A =:= 1 -> Class = 1000 ; Class = A).

splits(s(_,_,split,_,_)).
predicate_level(s(_, _, K, _, _), A, R, L) :- ( K == levels -> L = R ; K \== flat, A =:= 0 -> L = -1 ; L = 1 ).

symbol_cost(s(_, _, _, Goal/_, _), goal, _, Goal).
symbol_cost(s(_, _, _, _/Axiom, _), axiom, _, Axiom).

prices(s(_, _, _, _, Prices), Prices).

selected_literal(s(Selection, _, _, _, _), Frozen, I) :-
    findall(Score-J, ( nth1(J, Frozen, lit(neg, Atom)), \+ predicate(Atom,-1,_,_), score(Selection, Frozen, Atom, Score) ), Scored),
    keysort(Scored, [_-I|_]).

score(_, _, X = Y, -1000) :- integer(X), integer(Y), !.
score(largest, _, Atom, S) :- term_size(Atom, W, Vs), length(Vs, N), S is N - 2*W.
score(smallest, _, Atom, S) :- term_size(Atom, W, _), S is W.
score(complex, _, Atom, S) :- term_size(Atom, W, Vs), (Vs == [] -> S is W - 900 ; S is -W).
score(nonground, _, Atom, S) :- term_size(Atom, W, Vs), Vs \== [], length(Vs, N), S is N - 2*W.
score(maximal, F, Atom, S) :- \+ (member(L, F), compare_literals(lit(neg,Atom), L, <)), term_size(Atom, W, Vs), length(Vs, N), S is N - 2*W.
score(unless, F, Atom, S) :- \+ (select(lit(pos,A), F, R), forall(member(L,R), compare_literals(lit(pos,A), L, >))), score(largest, F, Atom, S).
score(rarest, _, Atom, S) :- Atom \= (_=_), functor(Atom,N,_), sub_atom(N,2,_,0,D), atom_number(D,K), term_size(Atom, W, Vs), length(Vs, V), S is (V - W)*10 - K/100.
score(rarest, _, A=B, S) :- term_size(A=B, W, Vs), length(Vs, V), S is (V - W)*10+5.
