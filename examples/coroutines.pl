% Goals that wait: constraints stated before the search, and a list that is made as it is read.
%
%     hornbill -g main -t halt examples/coroutines.pl

borders([wa-nt, wa-sa, nt-sa, nt-q, sa-q, sa-nsw, sa-v, q-nsw, nsw-v]).

% Each dif/2 fails as soon as both of its colours are the same, so the search never goes on from there.
colouring(Map) :-
    Map = [wa=_, nt=_, sa=_, q=_, nsw=_, v=_],
    borders(Borders),
    maplist(differ(Map), Borders),
    maplist(paint, Map).

differ(Map, State-Neighbour) :-
    memberchk(State=Colour, Map),
    memberchk(Neighbour=Other, Map),
    dif(Colour, Other).

paint(_=Colour) :- member(Colour, [red, green, blue]).

% The next number is computed only when something looks at that part of the list.
fibonacci(A, B, Numbers) :-
    freeze(Numbers, ( Numbers = [A|Later], C is A + B, fibonacci(B, C, Later) )).

main :-
    once(colouring(Map)),
    format("~w~n", [Map]),
    fibonacci(0, 1, Numbers),
    nth0(100, Numbers, Hundredth),
    format("Fibonacci number 100 is ~d.~n", [Hundredth]).
