% What does John like? From English to formulas, clauses, a refutation and its witness.
%
%     hornbill -g main -t halt examples/logic/peanuts.pl
%     hornbill -g "picture('peanuts.svg')" -t halt examples/logic/peanuts.pl

:- use_module(library(logic)).

% John likes all food.
axiom(all(X, food(X) implies likes(john, X))).
% Whatever is eaten by someone who is not killed is food.
axiom(all(Y, exists(X, eats(X, Y) and ~killed(X)) implies food(Y))).
% Anil eats peanuts and is alive.
axiom(eats(anil, peanuts) and alive(anil)).
% The living are not killed.
axiom(all(X, alive(X) implies ~killed(X))).

john_likes(What, Proof) :-
    findall(Axiom, axiom(Axiom), Axioms),
    prove(Axioms, exists(What, likes(john, What)), theorem(Proof)).

main :-
    findall(Axiom, axiom(Axiom), [_, Eaten|_]),
    explain_clausal_form(Eaten),
    nl,
    john_likes(What, Proof),
    explain_proof(Proof, [variable_names(['What'=What])]).

picture(File) :-
    john_likes(_, Proof),
    explain_proof(Proof, [to(File)]).
