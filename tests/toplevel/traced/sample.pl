% A little of everything that the tracer must follow.
:- use_module(library(clpfd)).
:- use_module(stack).

parent(tom, bob).
parent(tom, liz).
parent(bob, ann).

grandparent(Old, Young) :-
    parent(Old, Middle),
    parent(Middle, Young).

app([], List, List).
app([Head|Tail], List, [Head|Rest]) :-
    app(Tail, List, Rest).

larger(X, Y, X) :- X >= Y, !.
larger(_, Y, Y).

sign(N, Sign) :-
    (   N < 0
    ->  Sign = minus
    ;   Sign = plus
    ).

either(X) :- ( X = 1 ; X = 2 ).

childless(Person) :- \+ parent(Person, _).

inverse(X, Y) :- Y is 1 / X.
safe_inverse(X, Y) :- catch(inverse(X, Y), error(_, _), Y = none).

children(Parent, Children) :- findall(Child, parent(Parent, Child), Children).

scaled(Factor, Xs, Ys) :- maplist({Factor}/[X, Y]>>(Y is Factor * X), Xs, Ys).

greeting(Name) --> [hello], name(Name).
name(Name) --> [Name].

:- table path/2.
path(X, Y) :- path(X, Z), parent(Z, Y).
path(X, Y) :- parent(X, Y).

small(X) :- X #> 0, X #< 3.

size([], Size) => Size = 0.
size([_|Items], Size) => size(Items, Less), Size is Less + 1.

halfway(X, Z) :- Y is X + 1, trace, Z is Y * 2, parent(_, _), !.

count(N, N) :- !, arrived(N).
count(I, N) :- J is I + 1, count(J, N).

arrived(_).

one(A) :- A = 1. one(B) :- B = 2.

first_digit(Digit) :-
    prolog_current_choice(Choice),
    member(Digit, [1, 2, 3]),
    prolog_cut_to(Choice).

:- dynamic stock/1.
stock(nuts).
stock(bolts).

:- det(only/1).
only(Item) :- Item = one.

quoted(Text, Length) :- Goal = string_length("text", Length), Goal, Text = "text".
