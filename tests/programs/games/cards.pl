% Poker hands. The deal is random, so only what must hold of any deal is printed.
:- use_module(library(random)).

card(R-S) :- member(S, [c, d, h, s]), between(2, 14, R).

parse(Text, Hand) :- atomic_list_concat(Words, ' ', Text), maplist(parse_card, Words, Hand).

parse_card(Word, R-S) :-
    atom_chars(Word, [C, S]),
    ( char_type(C, digit(R)) -> true ; sub_atom('TJQKA', I, 1, _, C), R is I + 10 ).

rank(Hand, Name) :-
    pairs_keys_values(Hand, Ranks, Suits),
    msort(Ranks, Sorted), clumped(Sorted, Runs), transpose_pairs(Runs, ByCount),
    pairs_keys(ByCount, Shape),
    (   Sorted = [Low|_], High is Low + 4, numlist(Low, High, Sorted)
    ->  ( maplist(=(_), Suits) -> Name = 'straight flush' ; Name = straight )
    ;   sort(Suits, [_]) -> Name = flush
    ;   memberchk(Shape-Name, [[1,4]-four, [2,3]-'full house', [1,1,3]-three,
                               [1,2,2]-'two pair', [1,1,1,2]-pair, _-'high card'])
    ).

check(Label, Goal) :- ( Goal -> R = ok ; R = 'FAILED' ), format("~w~`.t~30|~w~n", [Label, R]).

deal(Seed, Deck) :- set_random(seed(Seed)), findall(C, card(C), Cs), random_permutation(Cs, Deck).

main :-
    forall(member(T, ['9h Th Jh Qh Kh', '3c 3d 3s Kh Kd', '2s 7s 9s Js As', '5c 5d 8h 8s Ac',
                      '2c 4d 6h 8s Tc']),
           ( parse(T, H), rank(H, N), format("~w: ~q~n", [T, N]) )),
    deal(7, A), deal(7, B), deal(8, C),
    check('same seed, same deal', A == B),
    check('other seed, other deal', A \== C),
    check('no card lost', (msort(A, S), setof(X, card(X), S))),
    check('cut', (random_member(M, A), card(M))),
    check(dice, forall(between(1, 200, _), (random_between(1, 6, D), between(1, 6, D)))),
    check('upper bound left out', forall(between(1, 200, _), (random(1, 3, E), E < 3))),
    check(coin, forall(between(1, 200, _), (random(F), float(F), F < 1, random(2) < 2))).
