/*  Random numbers, choices and orders, from the generator that set_random/1 seeds. After the same
    seed they are those of SWI-Prolog.
*/
:- module(random,
          [ random/1, random/3, random_between/3, getrand/1, setrand/1,
            maybe/0, maybe/1, maybe/2, random_perm2/4,
            random_member/2, random_select/3, random_subseq/3, random_permutation/2,
            random_numlist/4, randseq/3, randset/3
          ]).

%!  random(-Float) is det.
%   Float is a random number above 0.0 and below 1.0.
random(Float) :- Float is random_float.

%!  random(+Low, +High, -Number) is det.
%   Number is a random number from Low up to, but not including, High: an integer if both are
%   integers, and otherwise a float.
random(Low, High, Number) :-
    (   integer(Low), integer(High)
    ->  Number is Low + random(High - Low)
    ;   must_be(number, Low),
        must_be(number, High),
        Number is Low + (High - Low) * random_float
    ).

%!  random_between(+Low, +High, -Integer) is semidet.
%   Integer is a random integer from Low to High inclusive. Fails if High is below Low.
random_between(Low, High, Integer) :-
    (   integer(Low), integer(High)
    ->  Low =< High,
        Integer is Low + random(High - Low + 1)
    ;   must_be(integer, Low),
        must_be(integer, High)
    ).

%!  getrand(-State) is det.
%   State is the state of the generator, for setrand/1.
getrand(State) :- random_property(state(State)).

%!  setrand(+State) is det.
%   Restores a state from getrand/1, or seeds the generator from rand(A, B, C), three integers.
setrand(State) :-
    (   nonvar(State), State = rand(A, B, C)
    ->  Seed is (A << 30) + (B << 15) + C,
        set_random(seed(Seed))
    ;   set_random(state(State))
    ).

%!  maybe is semidet.
%   Succeeds half of the time.
maybe :- random(2) =:= 0.

%!  maybe(+Probability) is semidet.
%   Succeeds with the given probability.
maybe(Probability) :-
    must_be(between(0.0, 1.0), Probability),
    random_float < Probability.

%!  maybe(+K, +N) is semidet.
%   Succeeds with probability K/N.
maybe(K, N) :-
    must_be(nonneg, K),
    must_be(nonneg, N),
    (   K =< N
    ->  random(N) < K
    ;   domain_error(not_less_than_zero, N - K)
    ).

%!  random_perm2(?A, ?B, ?X, ?Y) is semidet.
%   X and Y are A and B in a random order.
random_perm2(A, B, X, Y) :- ( maybe -> X = A, Y = B ; X = B, Y = A ).

%!  random_member(-Element, +List) is semidet.
%   Element is a random element of List. Fails if List is empty.
random_member(X, List) :-
    ( is_list(List) -> true ; must_be(list, List) ),
    length(List, Length),
    Length > 0,
    Index is random(Length),
    nth0(Index, List, X).

%!  random_select(?Element, ?List, ?Rest) is semidet.
%   Takes a random element from List, leaving Rest, or puts Element at a random place in Rest.
random_select(X, List, Rest) :-
    (   proper_length(List, Places)
    ->  Places > 0
    ;   must_be(list_or_partial_list, List),
        must_be(list, Rest),
        length([X|Rest], Places)
    ),
    Index is random(Places),
    nth0(Index, List, X, Rest).

%!  random_subseq(?List, ?Taken, ?Left) is semidet.
%   Puts each element of List in Taken or Left, at even odds. If List is unbound, it interleaves
%   the other two, and fails when the odds pick one that has run out.
random_subseq(List, Taken, Left) :-
    (   is_list(List)
    ->  true
    ;   append([Taken, Left], Both),
        must_be(list, Both),
        same_length(Both, List)
    ),
    deal(List, Taken, Left).

deal([], [], []).
deal([X|Xs], Taken, Left) :-
    (   maybe
    ->  Taken = [X|More],
        deal(Xs, More, Left)
    ;   Left = [X|More],
        deal(Xs, Taken, More)
    ).

%!  random_permutation(?List, ?Shuffled) is det.
%   Shuffled holds the elements of List in a random order. Either may be the one given.
random_permutation(List, Shuffled) :-
    (   is_list(List)
    ->  shuffle(List, Shuffled)
    ;   is_list(Shuffled)
    ->  shuffle(Shuffled, List)
    ;   must_be(list_or_partial_list, List),
        must_be(list, Shuffled)
    ).

shuffle(List, Shuffled) :-
    randomly_keyed(List, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Shuffled).

randomly_keyed([], []).
randomly_keyed([X|Xs], [Key-X|Keyed]) :-
    Key is random_float,
    randomly_keyed(Xs, Keyed).

%!  random_numlist(+Probability, +Low, +High, -List) is det.
%   List holds each integer from Low to High with the given probability, in ascending order.
random_numlist(Probability, Low, High, List) :-
    must_be(between(0.0, 1.0), Probability),
    findall(X, ( between(Low, High, X), random_float < Probability ), List).

%!  randset(+Count, +Max, -Set) is semidet.
%   Set is an ordered set of Count random integers from 1 to Max. Fails if Count is above Max.
randset(Count, Max, Set) :-
    must_be(nonneg, Count),
    must_be(nonneg, Max),
    Count =< Max,
    (   Count < Max // 7
    ->  empty_assoc(None),
        draw_distinct(Count, Max, None, Chosen),
        assoc_to_keys(Chosen, Set)
    ;   pick_downwards(Count, Max, [], Set)
    ).

% Few are wanted, so a draw seldom repeats an earlier one.
draw_distinct(Count, Max, Before, Chosen) :-
    (   Count =:= 0
    ->  Chosen = Before
    ;   Draw is 1 + random(Max),
        ( get_assoc(Draw, Before, _) -> Left = Count ; Left is Count - 1 ),
        put_assoc(Draw, Before, true, After),
        draw_distinct(Left, Max, After, Chosen)
    ).

% Each candidate is taken with the odds that make all sets equally likely.
pick_downwards(Count, Top, Above, Set) :-
    (   Count =:= 0
    ->  Set = Above
    ;   Next is Top - 1,
        (   random(Top) < Count
        ->  Left is Count - 1,
            pick_downwards(Left, Next, [Top|Above], Set)
        ;   pick_downwards(Count, Next, Above, Set)
        )
    ).

%!  randseq(+Count, +Max, -List) is semidet.
%   As randset/3, but List is in a random order.
randseq(Count, Max, List) :-
    randset(Count, Max, Set),
    shuffle(Set, List).
