:- use_module(library(md5)).

mine(Key, Zeros, N-Hash) :-
    between(1, infinite, N),
    string_concat(Key, N, Text),
    md5_hash(Text, Hash, []),
    sub_atom(Hash, 0, _, _, Zeros), !.

look_and_say(In, Out) :-
    string_chars(In, Chars), clumped(Chars, Runs),
    findall(X, (member(C-N, Runs), member(X, [N, C])), Xs),
    atomics_to_string(Xs, Out).

nice(S) :-
    string_chars(S, Cs),
    include([C]>>sub_string("aeiou", _, _, _, C), Cs, [_,_,_|_]),
    once(nextto(X, X, Cs)),
    \+ ( member(Bad, ["ab", "cd", "xy"]), sub_string(S, _, _, _, Bad) ).

main :-
    mine("hornbill", '00', Found), writeln(Found),
    length(Steps, 7), foldl([_,A,B]>>look_and_say(A, B), Steps, "1", Said),
    string_length(Said, Length), format("~s has ~d digits~n", [Said, Length]),
    partition(nice, ["bookkeeper", "cabbage", "rhythm", "aaa"], Nice, Naughty),
    print(Nice-Naughty), nl.
