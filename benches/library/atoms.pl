% Making atoms, taking them apart, searching in them, and converting numbers.

:- use_module(library(aggregate)).

rounds(130).
expected(1991590).

benchmark(Total) :-
    aggregate_all(sum(Score), ( between(1, 1000, N), score(N, Score) ), Total).

score(N, Score) :-
    atom_concat(item_, N, Name),
    atomic_list_concat([usr, local, Name, 'notes.txt'], /, Path),
    atomic_list_concat(Parts, /, Path),
    last(Parts, File),
    atom_concat(Base, '.txt', File),
    upcase_atom(Base, Upper),
    atom_length(Upper, Length),
    once(sub_atom(Path, Before, _, _, item)),
    sub_atom(Name, 5, _, 0, Digits),
    atom_number(Digits, Number),
    atom_codes(Name, Codes),
    reverse(Codes, Reversed),
    atom_codes(Mirror, Reversed),
    atom_chars(Mirror, [Char|_]),
    char_code(Char, Code),
    number_codes(N, NumberCodes),
    number_codes(Again, [0'1|NumberCodes]),
    aggregate_all(count, sub_atom(Path, _, 1, _, t), Ts),
    Score is Length + Before + Number + Code + Again + Ts.
