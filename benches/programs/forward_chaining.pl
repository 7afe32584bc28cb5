% A production system: rules fire on an agenda of new facts until nothing more follows.
% Facts and compiled rules both live in the database, and are looked up by either argument.

:- op(800, xfx, implies).
:- op(700, xfy, and).

:- dynamic(agenda/1).
:- dynamic(trigger/2).
:- dynamic(parent/2).
:- dynamic(ancestor/2).
:- dynamic(sibling/2).
:- dynamic(cousin/2).
:- dynamic(elder/2).

rounds(58).
expected([parent-149, ancestor-571, sibling-296, cousin-864, elder-844]).

benchmark(Counts) :-
    forget,
    forall(Conditions implies Conclusion, compile_rule(Conditions, Conclusion)),
    forall(between(2, 150, Child), ( Parent is (Child + 1) // 3, learn(parent(Parent, Child)) )),
    saturate,
    findall(Name-Count, relation_size(Name, Count), Counts).

parent(X, Y) implies ancestor(X, Y).
parent(X, Y) and ancestor(Y, Z) implies ancestor(X, Z).
parent(P, X) and parent(P, Y) and test(X \== Y) implies sibling(X, Y).
sibling(P, Q) and parent(P, X) and parent(Q, Y) implies cousin(X, Y).
sibling(U, P) and ancestor(P, X) implies elder(U, X).

relation(parent).
relation(ancestor).
relation(sibling).
relation(cousin).
relation(elder).

forget :-
    retractall(trigger(_, _)),
    forall(relation(Name), ( functor(Fact, Name, 2), retractall(Fact) )).

relation_size(Name, Count) :-
    relation(Name),
    functor(Fact, Name, 2),
    findall(x, Fact, Xs),
    length(Xs, Count).

% One trigger for each condition: when a fact matches it, the others are the body.
compile_rule(Conditions, Conclusion) :-
    condition_list(Conditions, List),
    select(Condition, List, Others),
    Condition \= test(_),
    conjunction(Others, Body),
    assertz((trigger(Condition, Conclusion) :- Body)),
    fail.
compile_rule(_, _).

condition_list(A and B, [A|Rest]) :- !, condition_list(B, Rest).
condition_list(A, [A]).

conjunction([], true).
conjunction([test(Goal)|Rest], (Goal, Body)) :- !, conjunction(Rest, Body).
conjunction([Goal|Rest], (Goal, Body)) :- conjunction(Rest, Body).

learn(Fact) :- call(Fact), !.
learn(Fact) :-
    assertz(Fact),
    assertz(agenda(Fact)).

saturate :-
    repeat,
    (   retract(agenda(Fact))
    ->  trigger(Fact, Conclusion),
        learn(Conclusion),
        fail
    ;   !
    ).
