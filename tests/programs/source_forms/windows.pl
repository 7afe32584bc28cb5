% Saved with a byte order mark, CRLF line ends and no newline after the last full stop.

capital(österreich, 'Wien').
capital('Česko', "Praha").
capital(日本, '東京').

main :-
    forall(capital(Country, City),
           ( atom_length(Country, N), writeq(Country-City-N), nl )).