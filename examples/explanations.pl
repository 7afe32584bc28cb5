% Asking a program why: proofs, the causes of a failure, and the search tree.
%
%   hornbill -g main -t halt examples/explanations.pl
%
% Or load it with `hornbill examples/explanations.pl` and ask:
%
%   ?- why(fare(Who, half)).
%   ?- why_not(fare(cy, half)).
%   ?- sld_tree(fare(Who, Fare), [to('fares.svg')]).

age(ann, 9).
age(bob, 70).
age(cy, 35).

fare(Who, Fare) :-
    age(Who, Age),
    band(Age, Fare).

% The cuts are meant to keep the young and the old from the last clause.
band(Age, half) :- Age < 16, !.
band(Age, free) :- Age >= 65, !.
band(_, full).

% Left recursion: the first thing that this rule does is to call itself.
older(A, C) :- older(A, B), older(B, C).
older(bob, cy).
older(cy, ann).

main :-
    why(fare(ann, _)),
    nl,
    why_not(fare(cy, half)),
    nl,
    % With the fare given, the heads before the last clause do not match, and no cut is reached.
    why(fare(ann, full)),
    nl,
    sld_tree(older(bob, Who), [max_depth(2), variable_names(['Who' = Who])]).
