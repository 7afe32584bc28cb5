:- encoding(iso_latin_1).
% Saved as Latin-1, which is not valid UTF-8: the accents in « déjà écrit » are single bytes.

plat(crêpe).
plat('Bûche de Noël').

main :- forall(plat(P), ( upcase_atom(P, U), atom_length(P, N), writeq(U/N), nl )).
