% The five houses puzzle, searched to exhaustion: unification and deep backtracking.

rounds(290).
expected([japanese-norwegian]).

benchmark(Answers) :-
    findall(Owner-Drinker, puzzle(Owner, Drinker), Answers).

% house(Colour, Nationality, Pet, Drink, Smoke)
puzzle(Owner, Drinker) :-
    Street = [_, _, _, _, _],
    on(house(red, english, _, _, _), Street),
    on(house(_, spanish, dog, _, _), Street),
    on(house(green, _, _, coffee, _), Street),
    on(house(_, ukrainian, _, tea, _), Street),
    left_of(house(ivory, _, _, _, _), house(green, _, _, _, _), Street),
    on(house(_, _, snails, _, old_gold), Street),
    on(house(yellow, _, _, _, kools), Street),
    Street = [_, _, house(_, _, _, milk, _), _, _],
    Street = [house(_, norwegian, _, _, _)|_],
    beside(house(_, _, _, _, chesterfield), house(_, _, fox, _, _), Street),
    beside(house(_, _, _, _, kools), house(_, _, horse, _, _), Street),
    on(house(_, _, _, orange_juice, lucky_strike), Street),
    on(house(_, japanese, _, _, parliament), Street),
    beside(house(_, norwegian, _, _, _), house(blue, _, _, _, _), Street),
    on(house(_, Owner, zebra, _, _), Street),
    on(house(_, Drinker, _, water, _), Street).

on(House, [House|_]).
on(House, [_|Houses]) :-
    on(House, Houses).

left_of(Left, Right, [Left, Right|_]).
left_of(Left, Right, [_|Houses]) :-
    left_of(Left, Right, Houses).

beside(A, B, Street) :- left_of(A, B, Street).
beside(A, B, Street) :- left_of(B, A, Street).
