% Text held in atoms: splitting, stemming, counting, anagrams and number conversion.

rounds(2200).
expected(summary(85, 9-the, 7, 11-outingspray, 9, 225)).

benchmark(summary(Total, Commonest, Anagrams, Longest, Matches, DigitSum)) :-
    findall(Word, ( line(Line), atom_chars(Line, Chars), word_in(Chars, Word) ), Words),
    length(Words, Total),
    maplist(stem, Words, Stems),
    msort(Stems, Sorted),
    tally(Sorted, Counts),
    msort(Counts, Ranked),
    last(Ranked, Commonest),
    sort(Words, Distinct),
    anagram_pairs(Distinct, Anagrams),
    findall(N-Latin, ( member(W, Distinct), pig_latin(W, Latin), atom_length(Latin, N) ), Latins),
    msort(Latins, ByLength),
    last(ByLength, Longest),
    findall(At, ( line(L), sub_atom(L, At, _, _, the) ), Places),
    length(Places, Matches),
    findall(D, ( between(990, 1040, I), label_digit(I, D) ), Digits),
    sum_list(Digits, DigitSum).

line('The hornbill listens in the silent forest, watching the rivers below.').
line('She seals her nest with mud and waits, while her mate brings figs.').
line('Notes of calling birds carry over stone and stream; the master of the').
line('canopy is feeding, flying, landing, and feeding again until evening.').
line('Seeds dropped on the ground are sprouting into trees that steer the').
line('rain, and those trees will feed the hornbills of another century.').
line('An elbow of the river, a team of tame otters, a heart of red earth.').

word_in(Chars, Word) :-
    split_words(Chars, Words),
    member(Letters, Words),
    atom_chars(Word, Letters).

split_words([], []).
split_words([C|Cs], Words) :-
    (   letter(C, Lower)
    ->  letters(Cs, Letters, Rest),
        Words = [[Lower|Letters]|More],
        split_words(Rest, More)
    ;   split_words(Cs, Words)
    ).

letters([C|Cs], [L|Ls], Rest) :- letter(C, L), !, letters(Cs, Ls, Rest).
letters(Rest, [], Rest).

letter(C, C) :- C @>= a, C @=< z, !.
letter(C, Lower) :-
    char_code(C, Code),
    Code >= 0'A, Code =< 0'Z,
    LowerCode is Code + 32,
    char_code(Lower, LowerCode).

stem(Word, Stem) :-
    ending(Ending),
    atom_concat(Stem, Ending, Word),
    atom_length(Stem, Length),
    Length > 2, !.
stem(Word, Word).

ending(ing).
ending(ed).
ending(s).

tally([], []).
tally([W|Ws], [N-W|Counts]) :-
    run_of(Ws, W, 1, N, Rest),
    tally(Rest, Counts).

run_of([W|Ws], W, N0, N, Rest) :- !, N1 is N0 + 1, run_of(Ws, W, N1, N, Rest).
run_of(Rest, _, N, N, Rest).

anagram_pairs(Words, Count) :-
    maplist(signed, Words, Signed),
    keysort(Signed, Sorted),
    findall(A-B, append(_, [Key-A, Key-B|_], Sorted), Pairs),
    length(Pairs, Count).

signed(Word, Key-Word) :-
    atom_codes(Word, Codes),
    msort(Codes, Sorted),
    atom_codes(Key, Sorted).

pig_latin(Word, Latin) :-
    sub_atom(Word, Before, 1, _, Vowel),
    memberchk(Vowel, [a, e, i, o, u]), !,
    sub_atom(Word, 0, Before, _, Onset),
    sub_atom(Word, Before, _, 0, Rest),
    atom_concat(Rest, Onset, Turned),
    atom_concat(Turned, ay, Latin).

label_digit(N, Digit) :-
    number_codes(N, Codes),
    atom_codes(Suffix, Codes),
    atom_concat(item_, Suffix, Label),
    sub_atom(Label, _, 1, 0, Last),
    number_chars(Digit, [Last]).
