% Literal selection. Any one negative literal of a clause may be selected, and then
% the clause takes part in no inference but those that get rid of that literal. This
% is how Prolog, too, works on one goal at a time.
% autoload: no
:- module(resolution_selection, [selected_literal/3]).

:- use_module(library(lists)).
:- use_module(order).
:- use_module(signature).

%!  selected_literal(+Selection, +Frozen, -I) is semidet.
%   Literal I is selected. Fails if none is. Selection is one of these:
%
%     largest            the one that says most about its arguments
%     ground_first       the smallest ground one, or else the largest
%     maximal            the largest among those that no other literal exceeds
%     unless_productive  the largest, unless a positive literal exceeds all others
%     none               only X = Y, which all of the above take first
selected_literal(Selection, Frozen, I) :-
    \+ ( Selection == unless_productive, productive(Frozen) ),
    findall(Score-J,
            ( nth1(J, Frozen, lit(neg, Atom)), score(Selection, Frozen, Atom, Score) ),
            Scored),
    sort(1, @>=, Scored, [_-I|_]).

% A score is Class-Points, and the greatest wins. Propositions that the strategy puts
% last are left for the end.
score(Selection, Frozen, Atom, Score) :-
    (   Atom = (X = Y), integer(X), integer(Y)
    ->  Score = 3-0
    ;   predicate(Atom, Level, _),
        Level >= 0,
        selection_score(Selection, Frozen, Atom, Score)
    ).

selection_score(largest, _, Atom, 1-Points) :-
    specificity(Atom, Points).
selection_score(ground_first, _, Atom, Class-Points) :-
    term_size(Atom, Size, Variables),
    (   Variables == []
    ->  Class = 2,
        Points is -Size
    ;   Class = 1,
        Points = Size
    ).
selection_score(maximal, Frozen, Atom, 1-Points) :-
    \+ ( member(Other, Frozen), compare_literals(lit(neg, Atom), Other, <) ),
    specificity(Atom, Points).
selection_score(unless_productive, _, Atom, 1-Points) :-
    specificity(Atom, Points).

productive(Frozen) :-
    select(lit(pos, Atom), Frozen, Others),
    forall(member(Other, Others), compare_literals(lit(pos, Atom), Other, >)).
