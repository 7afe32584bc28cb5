% Family relations: facts, rules over them, and recursion.
%
%   hornbill -g main -t halt examples/family.pl
%
% Or load it with `hornbill examples/family.pl` and ask, typing ; for more answers:
%
%   ?- grandparent(Who, jo).
%   ?- ancestor(ada, Descendant).

% parent(Parent, Child)
parent(ada, cora).
parent(ada, dev).
parent(bert, cora).
parent(bert, dev).
parent(cora, gil).
parent(cora, hana).
parent(emil, gil).
parent(emil, hana).
parent(dev, jo).
parent(fay, jo).
parent(hana, kit).

female(ada).
female(cora).
female(fay).
female(hana).
female(jo).

% A rule reads "the head is true if the body is". Each works in either direction:
% it finds the mother of a child as readily as the children of a mother.
mother(Mother, Child) :-
    parent(Mother, Child),
    female(Mother).

grandparent(Grandparent, Child) :-
    parent(Grandparent, Parent),
    parent(Parent, Child).

% The test comes last, when both people are known.
sibling(A, B) :-
    parent(Parent, A),
    parent(Parent, B),
    A \== B.

aunt(Aunt, Child) :-
    parent(Parent, Child),
    sibling(Aunt, Parent),
    female(Aunt).

cousin(A, B) :-
    parent(ParentOfA, A),
    sibling(ParentOfA, ParentOfB),
    parent(ParentOfB, B).

% The second clause takes one step down the tree before it recurses, so the search ends.
ancestor(Ancestor, Person) :-
    parent(Ancestor, Person).
ancestor(Ancestor, Person) :-
    parent(Ancestor, Child),
    ancestor(Child, Person).

main :-
    show(mother, gil),
    show(grandparent, jo),
    show(sibling, hana),
    show(aunt, jo),
    show(cousin, jo),
    show(ancestor, kit),
    show(cousin, kit).

% Siblings share two parents, so some answers have two proofs. setof/3 gives each answer
% once, in order, and fails if there is none.
show(Relation, Person) :-
    (   setof(Who, call(Relation, Who, Person), People)
    ->  atomic_list_concat(People, ', ', Text)
    ;   Text = nobody
    ),
    format("~w of ~w: ~w~n", [Relation, Person, Text]).
