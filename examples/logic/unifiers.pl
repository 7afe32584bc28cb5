% One unification exercise, worked by each of the four algorithms.
%
%     hornbill -g main -t halt examples/logic/unifiers.pl

:- use_module(library(unification)).

main :-
    Names = ['X'=X, 'Y'=Y, 'Z'=Z],
    forall(member(Algorithm, [robinson, recursive, equations, disagreement]),
           (   explain_unify(f(X, f(Z)), f(h(Y, Y), Y),
                             [algorithm(Algorithm), variable_names(Names)]),
               nl
           )).
