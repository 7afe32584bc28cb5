% setof/3 and bagof/3: with free variables, with ^, nested, and many small calls.

:- use_module(library(aggregate)).

rounds(140).
expected([257, 64, 4, 292]).

benchmark([Products, Groups, Shops, Small]) :-
    setof(Product, Shop^Day^sale(Shop, Product, Day), All),
    length(All, Products),
    findall(Shop-Day, bagof(Product, sale(Shop, Product, Day), _), Keys),
    length(Keys, Groups),
    setof(Shop-Days, setof(Day, Product^sale(Shop, Product, Day), Days), Calendar),
    length(Calendar, Shops),
    aggregate_all(count,
                  ( between(1, 500, N),
                    setof(R, X^( member(X, [3, 5, 7, 11]), R is N mod X ), [0|_]) ),
                  Small).

sale(Shop, item(Product), Day) :-
    member(Shop-Step, [north-7, south-11, east-13, west-17]),
    between(1, 400, N),
    Product is N * Step mod 257,
    Day is N * N mod 31.
