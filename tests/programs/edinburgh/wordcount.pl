/*  WORDCOUNT.PL
    Reads a file a character at a time with see/1 and get0/1, and counts its words.  */

?- set_prolog_flag(double_quotes, codes).

:- dynamic count/2.

main :-
	seeing(Old), see('verse.txt'),
	get0(C), words(C, Words),
	seen, see(Old),
	tally(Words), report.

words(-1, []) :- !.
words(C, [W|Ws]) :- in_word(C, L), !, get0(C1), rest(C1, Cs, C2), name(W, [L|Cs]), words(C2, Ws).
words(_, Ws) :- get0(C), words(C, Ws).

rest(C, [L|Cs], Last) :- in_word(C, L), !, get0(C1), rest(C1, Cs, Last).
rest(C, [], C).

in_word(C, C) :- C >= "a", C =< "z".
in_word(C, C) :- C >= "0", C =< "9".
in_word(C, L) :- C >= "A", C =< "Z", L is C + "a" - "A".

tally([]).
tally([W|Ws]) :- (retract(count(W, N)) ; N = 0), !, M is N+1, assert(count(W, M)), tally(Ws).

report :- count(W, N), N > 1, write(W), tab(1), stars(N), nl, fail.
report :- count(W, _), integer(W), writef('%w is a number\n', [W]), fail.
report :- not(count(toucan, _)), puts("No toucans."), nl.

stars(0) :- !.
stars(N) :- put(42), M is N-1, stars(M).

puts([]).
puts([C|Cs]) :- put(C), puts(Cs).
