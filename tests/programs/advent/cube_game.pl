:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).
:- use_module(library(pio)).

games([]) --> eos, !.
games([G|Gs]) --> game(G), eol, games(Gs).

game(Id-Draws) --> "Game", white, whites, integer(Id), ":", sequence(draw, `;`, Draws).
draw(Cubes) --> sequence(cubes, `,`, Cubes).
cubes(Colour-N) -->
    blanks, integer(N), " ", string_without(`,;\n`, Cs), { atom_codes(Colour, Cs) }.

limit(red, 12).
limit(green, 13).
limit(blue, 14).

possible(_-Draws) :- forall((member(D, Draws), member(C-N, D)), (limit(C, Max), N =< Max)).

power(_-Draws, Power) :-
    flatten(Draws, All), keysort(All, Sorted), group_pairs_by_key(Sorted, Grouped),
    pairs_values(Grouped, Lists), maplist(max_list, Lists, Maxima),
    foldl([X,A,B]>>(B is A*X), Maxima, 1, Power).

main :-
    phrase_from_file(games(Games), 'input/cubes.txt'),
    Games = [First|_], print(First), nl,
    include(possible, Games, Good), pairs_keys(Good, Ids), sum_list(Ids, P1), writeln(Ids=P1),
    maplist(power, Games, Powers), sum_list(Powers, P2), writeln(Powers=P2).
