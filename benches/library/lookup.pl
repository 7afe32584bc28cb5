% A table of 20,000 facts, searched by each argument, by two at once, and in a join.

:- use_module(library(aggregate)).
:- dynamic employee/4.

rounds(38).
expected([5001, 500, 5000, 50, 9000]).

benchmark([ById, ByName, ByOffice, ByBoth, Chains]) :-
    ( employee(_, _, _, _) -> true ; forall(between(1, 20000, Id), hire(Id)) ),
    aggregate_all(count, ( between(15000, 25000, Id), employee(Id, _, _, _) ), ById),
    aggregate_all(count, ( employee(_, Name, 7, _), employee(_, Name, _, _) ), ByName),
    aggregate_all(count, ( between(1, 100, Office), employee(_, _, Office, _) ), ByOffice),
    aggregate_all(count, ( between(1, 5000, Boss), Office is Boss mod 400,
                           employee(_, _, Office, boss(Boss)) ), ByBoth),
    aggregate_all(count, ( between(1, 1000, Top), employee(Middle, _, _, boss(Top)),
                           employee(_, _, _, boss(Middle)) ), Chains).

hire(Id) :-
    Number is Id * 7 mod 1999,
    atom_concat(name, Number, Name),
    Office is Id * 13 mod 400,
    Boss is Id // 3,
    assertz(employee(Id, Name, Office, boss(Boss))).
