% The zebra puzzle: five houses, fourteen clues. Who drinks water, and who owns the zebra?
%
%   hornbill -g main -t halt examples/zebra.pl
%
% The street starts as five unknown houses. Each clue fills in a little of it by
% unification, and a clue that does not fit makes Prolog go back and place an earlier one
% differently. There is no search code: the clues are the program.

% house(Colour, Nationality, Pet, Drink, Cigarettes)
street(Houses) :-
    length(Houses, 5),
    % The Norwegian lives in the first house, and milk is drunk in the middle one.
    Houses = [house(_, norwegian, _, _, _), _, house(_, _, _, milk, _), _, _],
    % The English live in the red house, the Spanish own the dog, and so on.
    member(house(red, english, _, _, _), Houses),
    member(house(_, spanish, dog, _, _), Houses),
    member(house(green, _, _, coffee, _), Houses),
    member(house(_, ukrainian, _, tea, _), Houses),
    member(house(_, _, snails, _, old_gold), Houses),
    member(house(yellow, _, _, _, kools), Houses),
    member(house(_, _, _, orange_juice, lucky_strike), Houses),
    member(house(_, japanese, _, _, parliament), Houses),
    % The green house is just to the right of the ivory one.
    left_of(house(ivory, _, _, _, _), house(green, _, _, _, _), Houses),
    % Three clues about neighbours, on either side.
    beside(house(_, _, _, _, chesterfield), house(_, _, fox, _, _), Houses),
    beside(house(_, _, _, _, kools), house(_, _, horse, _, _), Houses),
    beside(house(_, norwegian, _, _, _), house(blue, _, _, _, _), Houses).

left_of(Left, Right, [Left, Right|_]).
left_of(Left, Right, [_|Houses]) :-
    left_of(Left, Right, Houses).

beside(A, B, Houses) :- left_of(A, B, Houses).
beside(A, B, Houses) :- left_of(B, A, Houses).

% The clues leave one drink and one pet open: those are the answers.
solution(Houses, WaterDrinker, ZebraOwner) :-
    street(Houses),
    member(house(_, WaterDrinker, _, water, _), Houses),
    member(house(_, ZebraOwner, zebra, _, _), Houses).

% Printing every solution shows that there is just one.
main :-
    forall(solution(Houses, WaterDrinker, ZebraOwner),
           ( maplist(print_house, Houses),
             format("~nWater: ~w~nZebra: ~w~n", [WaterDrinker, ZebraOwner]) )).

print_house(house(Colour, Nationality, Pet, Drink, Cigarettes)) :-
    format("~w~t~8|~w~t~19|~w~t~27|~w~t~41|~w~n", [Colour, Nationality, Pet, Drink, Cigarettes]).
