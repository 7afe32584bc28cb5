% Project: give each exam a slot so that no student sits two at once.
:- dynamic enrolled/2, slot/2.
:- discontiguous module_title/2, credits/2.

module_title(cs101, "Programming").        credits(cs101, 20).
module_title(cs204, "Logic & Proof").      credits(cs204, 10).
module_title(ma110, "Linear Algebra").     credits(ma110, 15).
module_title(ph100, "Mechanics").          credits(ph100, 15).
module_title(la150, "Latin for Starters"). credits(la150, 5).

:- retractall(enrolled(_, _)).
:- forall(member(S-Ms, [s1-[cs101,cs204], s2-[cs101,ma110,ph100], s3-[ma110,cs204],
                        s4-[la150,ph100], s5-[cs101]]),
          forall(member(M, Ms), assertz(enrolled(S, M)))).

clash(A, B) :- enrolled(S, A), enrolled(S, B), A \== B.

assign([], _, Done, Done).
assign([M|Ms], Slots, Done, All) :-
    between(1, Slots, T),
    \+ ( member(Other-T, Done), clash(M, Other) ),
    assign(Ms, Slots, [M-T|Done], All).

schedule(Slots) :-
    findall(M, module_title(M, _), Ms),
    between(1, 5, Slots),
    assign(Ms, Slots, [], Plan), !,
    forall(member(M-T, Plan), asserta(slot(M, T))).

main :-
    schedule(N), format("~d slots are enough~n", N),
    forall(aggregate(set(Title), M^(slot(M, T), module_title(M, Title)), Titles),
           format("slot ~w: ~q~n", [T, Titles])),
    forall(aggregate(sum(C), M^(enrolled(S, M), credits(M, C)), Sum),
           format("~a takes ~d credits~n", [S, Sum])),
    aggregate_all(count, enrolled(_, _), Count), writeln(Count),
    aggregate_all(max(K, M), aggregate(count, S^enrolled(S, M), K), Largest), writeln(Largest),
    aggregate_all(bag(C), credits(_, C), Bag), sumlist(Bag, Total), writeln(Total),
    aggregate_all(r(min(C), max(C)), credits(_, C), Range), writeln(Range),
    listing(slot/2).
