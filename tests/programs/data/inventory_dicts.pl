% Dicts as records, with functional notation and functions defined on a tag.
:- module(item, [main/0]).

I.worth() := W :- W is I.price * I.count.
I.sold(N) := I.put(count, Left) :- Left is I.count - N.

stock([ item{name: "fig", price: 3, count: 40, origin: _{country: peru}},
        item{name: "mango", price: 12, count: 5},
        item{name: "lime", price: 2, count: 0} ]).

show(Dict) :- dict_pairs(Dict, Tag, Pairs), print(Tag-Pairs), nl.

in_stock(I) :- I.count > 0.
line(I) :- format("~w~t~8|~t~d~5+ ~w~n", [I.name, I.worth(), I.get(origin/country, unknown)]).

main :-
    stock(Items), Items = [Fig, Mango|_],
    include(in_stock, Items, Available), maplist(line, Available),
    writeln(Fig.origin.country),
    show(Mango.sold(2)),
    show(Mango.put(_{price: 10, ripe: true})),
    put_dict(count, Mango, 6, More), del_dict(price, More, Old, Less), show(Less), writeln(Old),
    _{name: Name, count: Count} :< Mango, print(Name/Count), nl,
    dict_create(D, point, [x=1, y-2, z(3)]), show(D),
    findall(K-V, get_dict(K, D, V), KVs), msort(KVs, Sorted), writeln(Sorted),
    dict_keys(D, Keys), writeln(Keys),
    point{x: X, y: 2, z: _} = D, writeln(X),
    sort(price, @<, Items, ByPrice), maplist(get_dict(name), ByPrice, Names), print(Names), nl,
    ( is_dict(D, point), \+ is_dict(f(x)) -> writeln(dict) ; true ),
    catch(colour(Mango), error(existence_error(Kind, Key, _), _), writeln(Kind-Key)).

colour(I) :- writeln(I.colour).
