% Strings: joining, splitting, searching, changing case and converting.

:- use_module(library(aggregate)).

rounds(160).
expected(143893).

benchmark(Total) :-
    aggregate_all(sum(Score), ( between(1, 1000, N), score(N, Score) ), Total).

score(N, Score) :-
    number_string(N, Digits),
    string_concat("order ", Digits, Start),
    atomics_to_string([Start, ", Blue Widget , ", 12.5, ",in stock"], Line),
    split_string(Line, ",", " ", [_, Product, PriceText, Status]),
    number_string(Price, PriceText),
    string_upper(Product, Upper),
    string_lower(Upper, Lower),
    string_length(Lower, Length),
    once(sub_string(Line, Before, _, _, "Widget")),
    sub_string(Status, 0, 2, _, Prefix),
    string_chars(Prefix, [Char|_]),
    atom_string(Char, Letter),
    string_code(1, Letter, Code),
    string_codes(Line, Codes),
    string_codes(Copy, Codes),
    Copy == Line,
    Score is Length + Before + Code + truncate(Price).
