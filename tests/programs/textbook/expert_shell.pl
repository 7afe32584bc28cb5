% A rule shell with its own operators, certainty factors and explanations.
:- op(900, xfx, ::).
:- op(880, fx, if).
:- op(870, xfx, then).
:- op(550, xfy, or).
:- op(540, xfy, and).
:- op(300, fy, no).
:- op(100, xfx, [has, eats, isa, can]).
:- op(860, xfx, with).

r1 :: if X has feathers or X can fly and X has eggs then X isa bird with 1.0.
r2 :: if X isa bird and X eats fruit and X has casque then X isa hornbill with 0.9.
r3 :: if X isa bird and no X can fly then X isa ostrich with 0.6.
r4 :: if X isa bird and X eats fruit then X isa toucan with 0.5.

fact(kiko has feathers, 0.8).
fact(kiko eats fruit, 1.0).
fact(kiko has casque, 0.7).
fact(kiko can fly, 1.0).
fact(otto has feathers, 1.0).

prove(G, CF, told(G)) :- fact(G, CF).
prove(no G, 1.0, unknown(G)) :- \+ prove(G, _, _).
prove(A and B, CF, PA and PB) :- prove(A, CA, PA), prove(B, CB, PB), CF is min(CA, CB).
prove(A or B, CF, P) :- prove(A, CF, P) ; prove(B, CF, P).
prove(G, CF, by(Rule, G, P)) :-
    Rule :: if Condition then G with Strength,
    prove(Condition, C, P),
    CF is C * Strength.

explain(told(G), I) :- tab(I), write(G), write(', as I was told'), nl.
explain(unknown(G), I) :- tab(I), write('nothing shows that '), write(G), nl.
explain(A and B, I) :- explain(A, I), explain(B, I).
explain(by(R, G, P), I) :- tab(I), write(G), write(' by '), write(R), nl, J is I + 2, explain(P, J).

main :-
    forall(( member(X, [kiko, otto]), prove(X isa Kind, CF, Proof), Kind \== bird ),
           ( format("~w (~2f)~n", [Kind, CF]), explain(Proof, 2) )),
    r1 :: Rule, numbervars(Rule, 23, _), print(Rule), nl,
    write_term(Rule, [ignore_ops(true), numbervars(true)]), nl,
    writeq((a or b) and no no c), nl,
    forall(current_op(P, T, has), writeln(P-T)).
