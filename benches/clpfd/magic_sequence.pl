% The sequence whose element I says how often I occurs in it: reification and sums.

:- use_module(library(clpfd)).

rounds(7).
expected([[16,2,1,0,0,0,0,0,0,0,0,0,0,0,0,0,1,0,0,0]]).

benchmark(Sequences) :-
    findall(Sequence, magic(20, Sequence), Sequences).

magic(N, Sequence) :-
    length(Sequence, N),
    Sequence ins 0..N,
    counts(Sequence, 0, Sequence),
    sum(Sequence, #=, N),
    labeling([ff], Sequence).

counts([], _, _).
counts([Count|Counts], I, Sequence) :-
    maplist(equals(I), Sequence, Truths),
    sum(Truths, #=, Count),
    J is I + 1,
    counts(Counts, J, Sequence).

equals(I, X, Truth) :-
    Truth #<==> X #= I.
