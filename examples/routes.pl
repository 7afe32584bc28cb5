% Tabling: left recursion that ends, and the cheapest answer kept for each journey.
%
%     hornbill -g main -t halt examples/routes.pl

road(ipoh, taiping, 70).
road(taiping, penang, 90).
road(ipoh, penang, 175).
road(ipoh, gerik, 130).
road(gerik, penang, 135).
road(kuching, sibu, 390).

link(From, To, Km) :- ( road(From, To, Km) ; road(To, From, Km) ).

% Without the table this would recurse for ever, twice over: on the left, and round the loops.
:- table reachable/2.
reachable(From, To) :- reachable(From, Via), link(Via, To, _).
reachable(From, To) :- link(From, To, _).

% Of all answers for one pair of towns, `min` keeps the least.
:- table distance(_, _, min).
distance(From, To, Km) :- link(From, To, Km).
distance(From, To, Km) :- distance(From, Via, First), link(Via, To, Last), Km is First + Last.

main :-
    setof(Town, reachable(ipoh, Town), Towns),
    format("From Ipoh: ~w~n", [Towns]),
    distance(ipoh, penang, Km),
    format("Penang is ~d km away.~n", [Km]),
    ( tnot(reachable(ipoh, sibu)) -> format("No road leads to Sibu.~n") ; true ).
