% A bank kept in the database: balances and counters are updated by retract and assert.

:- dynamic(seed/1).
:- dynamic(balance/2).
:- dynamic(counter/2).
:- dynamic(entry/4).

rounds(31).
expected(totals(50000, 2090, 571, 339, 2267-80)).

benchmark(totals(Money, Done, Refused, Undone, Richest)) :-
    open_bank(100),
    forall(between(1, 3000, Time), transaction_at(Time)),
    findall(B-A, balance(A, B), Pairs),
    msort(Pairs, Ranked),
    last(Ranked, Richest),
    findall(B, member(B-_, Pairs), Balances),
    sum_list(Balances, Money),
    counter(done, Done),
    counter(refused, Refused),
    counter(undone, Undone).

open_bank(Accounts) :-
    retractall(seed(_)),
    retractall(balance(_, _)),
    retractall(counter(_, _)),
    retractall(entry(_, _, _, _)),
    assertz(seed(2024)),
    forall(between(1, Accounts, A), assertz(balance(A, 500))).

transaction_at(Time) :-
    Time mod 7 =:= 0,
    Earlier is Time - 3,
    retract(entry(Earlier, From, To, Amount)), !,
    move(To, From, Amount),
    count(undone).
transaction_at(Time) :-
    draw(100, From),
    draw(100, To),
    draw(300, Amount),
    (   From \== To,
        balance(From, Funds),
        Funds >= Amount
    ->  move(From, To, Amount),
        asserta(entry(Time, From, To, Amount)),
        count(done)
    ;   count(refused)
    ).

move(From, To, Amount) :-
    Debit is -Amount,
    adjust(From, Debit),
    adjust(To, Amount).

adjust(Account, Change) :-
    retract(balance(Account, Old)), !,
    New is Old + Change,
    assertz(balance(Account, New)).

count(Name) :-
    ( retract(counter(Name, Old)) -> New is Old + 1 ; New = 1 ),
    assertz(counter(Name, New)).

draw(Limit, N) :-
    retract(seed(Old)), !,
    New is Old * 48271 mod 2147483647,
    assertz(seed(New)),
    N is New mod Limit + 1.
