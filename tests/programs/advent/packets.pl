% Each input line is already a Prolog term. Also crate moves, parsed as characters.
:- set_prolog_flag(double_quotes, chars).

order(O, A, B) :- integer(A), integer(B), !, compare(O, A, B).
order(O, A, B) :- integer(A), !, order(O, [A], B).
order(O, A, B) :- integer(B), !, order(O, A, [B]).
order(=, [], []) :- !.
order(<, [], _) :- !.
order(>, _, []) :- !.
order(O, [A|As], [B|Bs]) :- order(P, A, B), ( P = (=) -> order(O, As, Bs) ; O = P ).

... --> [] | [_], ... .

nat(N) --> digits(Ds), { Ds = [_|_], number_chars(N, Ds) }.
digits([D|Ds]) --> [D], { char_type(D, digit) }, !, digits(Ds).
digits([]) --> "".

move(N, From, To) --> "move ", nat(N), " from ", nat(From), " to ", nat(To).

crane(Line, Stacks0, Stacks) :-
    phrase(move(N, From, To), Line),
    length(Load, N), nth1(From, Stacks0, Source, Rest0), append(Load, Left, Source),
    nth1(From, Stacks1, Left, Rest0),
    nth1(To, Stacks1, Target, Rest1), reverse(Load, Turned), append(Turned, Target, Piled),
    nth1(To, Stacks, Piled, Rest1).

main :-
    maplist(term_to_atom, Packets, ['[[4],[1,2]]', '[4,1]', '[]', '[[[]]]', '[3,[9]]', '[[2],10]']),
    predsort(order, Packets, Sorted), maplist(writeln, Sorted),
    foldl(crane, ["move 2 from 1 to 3", "move 1 from 2 to 1"], ["abc", "de", "f"], Stacks),
    writeq(Stacks), nl,
    forall(member(S, Stacks), format("~s~n", [S])),
    once(phrase((..., [X, X], ...), "hornbill")), writeln(X).
