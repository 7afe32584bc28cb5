% magic_sequence.pl in the words of GNU Prolog's solver. The two must do the same rounds.

rounds(7).
expected([[16,2,1,0,0,0,0,0,0,0,0,0,0,0,0,0,1,0,0,0]]).

benchmark(Sequences) :-
    findall(Sequence, magic(20, Sequence), Sequences).

magic(N, Sequence) :-
    length(Sequence, N),
    fd_domain(Sequence, 0, N),
    counts(Sequence, 0, Sequence),
    total(Sequence, N),
    fd_labelingff(Sequence).

counts([], _, _).
counts([Count|Counts], I, Sequence) :-
    maplist(equals(I), Sequence, Truths),
    total(Truths, Count),
    J is I + 1,
    counts(Counts, J, Sequence).

equals(I, X, Truth) :-
    Truth #<=> X #= I.

total([], 0).
total([X|Xs], Total) :-
    total(Xs, Rest),
    Total #= X + Rest.
