% Reasoning with equations: two theorems about groups, and one claim that is none.
%
%     hornbill -g main -t halt examples/logic/groups.pl

:- use_module(library(logic)).

group([(X * Y) * Z = X * (Y * Z), e * X = X, inverse(X) * X = e]).

claim('A left inverse is a right inverse', all(X, X * inverse(X) = e)).
claim('If all squares are e, products commute',
      all(X, X * X = e) implies all([X, Y], X * Y = Y * X)).
claim('Products always commute', all([X, Y], X * Y = Y * X)).

main :-
    group(Axioms),
    forall(claim(Title, Claim),
           (   format('~w:~n', [Title]),
               prove(Axioms, Claim, Result),
               show(Result),
               nl
           )).

show(theorem(Proof)) :- explain_proof(Proof).
show(not_theorem) :- format('This does not follow from the axioms.~n').
show(unknown(Why)) :- format('No verdict: ~w.~n', [Why]).

% gc-stress: no
