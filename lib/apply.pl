/*  Predicates that call a goal on each element of a list. */
:- module(apply,
          [ maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, maplist/7,
            include/3, exclude/3, partition/4, partition/5, convlist/3,
            foldl/4, foldl/5, foldl/6, foldl/7, scanl/4, scanl/5, scanl/6, scanl/7
          ]).

:- meta_predicate((
       maplist(1, ?), maplist(2, ?, ?), maplist(3, ?, ?, ?), maplist(4, ?, ?, ?, ?),
       maplist(5, ?, ?, ?, ?, ?), maplist(6, ?, ?, ?, ?, ?, ?),
       include(1, +, -), exclude(1, +, -), partition(1, +, -, -), partition(2, +, -, -, -),
       convlist(2, +, -),
       foldl(3, +, +, -), foldl(4, +, +, +, -), foldl(5, +, +, +, +, -), foldl(6, +, +, +, +, +, -),
       scanl(3, +, +, -), scanl(4, +, +, +, -), scanl(5, +, +, +, +, -), scanl(6, +, +, +, +, +, -)
   )).

%!  maplist(:Goal, ?As) is nondet.
%   Calls Goal on each element of As, in order.
maplist(Goal, As) :- map(As, Goal).

map([], _).
map([A|As], Goal) :-
    call(Goal, A),
    map(As, Goal).

%!  maplist(:Goal, ?As, ?Bs) is nondet.
%   Calls Goal on the elements at each position of two lists of equal length.
maplist(Goal, As, Bs) :- map(As, Bs, Goal).

map([], [], _).
map([A|As], [B|Bs], Goal) :-
    call(Goal, A, B),
    map(As, Bs, Goal).

%!  maplist(:Goal, ?As, ?Bs, ?Cs) is nondet.
%   As maplist/3, for three lists.
maplist(Goal, As, Bs, Cs) :- map(As, Bs, Cs, Goal).

map([], [], [], _).
map([A|As], [B|Bs], [C|Cs], Goal) :-
    call(Goal, A, B, C),
    map(As, Bs, Cs, Goal).

%!  maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds) is nondet.
%   As maplist/3, for four lists.
maplist(Goal, As, Bs, Cs, Ds) :- map(As, Bs, Cs, Ds, Goal).

map([], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], Goal) :-
    call(Goal, A, B, C, D),
    map(As, Bs, Cs, Ds, Goal).

%!  maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es) is nondet.
%   As maplist/3, for five lists.
maplist(Goal, As, Bs, Cs, Ds, Es) :- map(As, Bs, Cs, Ds, Es, Goal).

map([], [], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], Goal) :-
    call(Goal, A, B, C, D, E),
    map(As, Bs, Cs, Ds, Es, Goal).

%!  maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es, ?Fs) is nondet.
%   As maplist/3, for six lists.
maplist(Goal, As, Bs, Cs, Ds, Es, Fs) :- map(As, Bs, Cs, Ds, Es, Fs, Goal).

map([], [], [], [], [], [], _).
map([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], Goal) :-
    call(Goal, A, B, C, D, E, F),
    map(As, Bs, Cs, Ds, Es, Fs, Goal).

%!  include(:Test, +List, -Kept) is det.
%   Kept holds the elements of List for which Test succeeds.
include(Test, List, Kept) :- keep_passing(List, Test, Kept).

keep_passing([], _, []).
keep_passing([X|Xs], Test, Kept) :-
    ( call(Test, X) -> Kept = [X|Rest] ; Kept = Rest ),
    keep_passing(Xs, Test, Rest).

%!  exclude(:Test, +List, -Kept) is det.
%   Kept holds the elements of List for which Test fails.
exclude(Test, List, Kept) :- keep_failing(List, Test, Kept).

keep_failing([], _, []).
keep_failing([X|Xs], Test, Kept) :-
    ( call(Test, X) -> Kept = Rest ; Kept = [X|Rest] ),
    keep_failing(Xs, Test, Rest).

%!  partition(:Test, +List, -Passed, -Failed) is det.
%   Passed holds the elements of List for which Test succeeds, and Failed the others.
partition(Test, List, Passed, Failed) :- split(List, Test, Passed, Failed).

split([], _, [], []).
split([X|Xs], Test, Passed, Failed) :-
    (   call(Test, X)
    ->  Passed = [X|Rest],
        split(Xs, Test, Rest, Failed)
    ;   Failed = [X|Rest],
        split(Xs, Test, Passed, Rest)
    ).

%!  partition(:Classify, +List, -Less, -Equal, -Greater) is semidet.
%   Splits List in three, as call(Classify, X, Order) gives <, = or > for each element X.
partition(Classify, List, Less, Equal, Greater) :- split(List, Classify, Less, Equal, Greater).

split([], _, [], [], []).
split([X|Xs], Classify, Less, Equal, Greater) :-
    call(Classify, X, Order),
    (   Order == (<)
    ->  Less = [X|Rest],
        split(Xs, Classify, Rest, Equal, Greater)
    ;   Order == (=)
    ->  Equal = [X|Rest],
        split(Xs, Classify, Less, Rest, Greater)
    ;   Order == (>)
    ->  Greater = [X|Rest],
        split(Xs, Classify, Less, Equal, Rest)
    ;   must_be(oneof([<, =, >]), Order)
    ).

%!  convlist(:Goal, +List, -Results) is det.
%   As maplist/3, but takes the first solution of each call and skips elements where Goal fails.
convlist(Goal, List, Results) :- convert(List, Goal, Results).

convert([], _, []).
convert([X|Xs], Goal, Results) :-
    ( call(Goal, X, Y) -> Results = [Y|Rest] ; Results = Rest ),
    convert(Xs, Goal, Rest).

%!  foldl(:Goal, ?As, +Start, -End) is nondet.
%   Takes a state from Start to End by call(Goal, A, Before, After) for each element A of As.
foldl(Goal, As, Start, End) :- fold(As, Goal, Start, End).

fold([], _, End, End).
fold([A|As], Goal, Before, End) :-
    call(Goal, A, Before, After),
    fold(As, Goal, After, End).

%!  foldl(:Goal, ?As, ?Bs, +Start, -End) is nondet.
%   As foldl/4, for two lists of equal length.
foldl(Goal, As, Bs, Start, End) :- fold(As, Bs, Goal, Start, End).

fold([], [], _, End, End).
fold([A|As], [B|Bs], Goal, Before, End) :-
    call(Goal, A, B, Before, After),
    fold(As, Bs, Goal, After, End).

%!  foldl(:Goal, ?As, ?Bs, ?Cs, +Start, -End) is nondet.
%   As foldl/4, for three lists of equal length.
foldl(Goal, As, Bs, Cs, Start, End) :- fold(As, Bs, Cs, Goal, Start, End).

fold([], [], [], _, End, End).
fold([A|As], [B|Bs], [C|Cs], Goal, Before, End) :-
    call(Goal, A, B, C, Before, After),
    fold(As, Bs, Cs, Goal, After, End).

%!  foldl(:Goal, ?As, ?Bs, ?Cs, ?Ds, +Start, -End) is nondet.
%   As foldl/4, for four lists of equal length.
foldl(Goal, As, Bs, Cs, Ds, Start, End) :- fold(As, Bs, Cs, Ds, Goal, Start, End).

fold([], [], [], [], _, End, End).
fold([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Before, End) :-
    call(Goal, A, B, C, D, Before, After),
    fold(As, Bs, Cs, Ds, Goal, After, End).

%!  scanl(:Goal, ?As, +Start, -States) is nondet.
%   As foldl/4, but States lists every state, from Start to the last.
scanl(Goal, As, Start, [Start|States]) :- scan(As, Goal, Start, States).

scan([], _, _, []).
scan([A|As], Goal, Before, [After|States]) :-
    call(Goal, A, Before, After),
    scan(As, Goal, After, States).

%!  scanl(:Goal, ?As, ?Bs, +Start, -States) is nondet.
%   As scanl/4, for two lists of equal length.
scanl(Goal, As, Bs, Start, [Start|States]) :- scan(As, Bs, Goal, Start, States).

scan([], [], _, _, []).
scan([A|As], [B|Bs], Goal, Before, [After|States]) :-
    call(Goal, A, B, Before, After),
    scan(As, Bs, Goal, After, States).

%!  scanl(:Goal, ?As, ?Bs, ?Cs, +Start, -States) is nondet.
%   As scanl/4, for three lists of equal length.
scanl(Goal, As, Bs, Cs, Start, [Start|States]) :- scan(As, Bs, Cs, Goal, Start, States).

scan([], [], [], _, _, []).
scan([A|As], [B|Bs], [C|Cs], Goal, Before, [After|States]) :-
    call(Goal, A, B, C, Before, After),
    scan(As, Bs, Cs, Goal, After, States).

%!  scanl(:Goal, ?As, ?Bs, ?Cs, ?Ds, +Start, -States) is nondet.
%   As scanl/4, for four lists of equal length.
scanl(Goal, As, Bs, Cs, Ds, Start, [Start|States]) :- scan(As, Bs, Cs, Ds, Goal, Start, States).

scan([], [], [], [], _, _, []).
scan([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Before, [After|States]) :-
    call(Goal, A, B, C, D, Before, After),
    scan(As, Bs, Cs, Ds, Goal, After, States).
