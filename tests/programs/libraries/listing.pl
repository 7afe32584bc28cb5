% Listing declarations and clauses, with the variable names of the source where there is one.

:- dynamic(stock/2).
:- dynamic(empty/0).
:- multifile(hook/1).
:- meta_predicate(twice(0)).

stock(apples, 3).
stock(Item, 0) :- withdrawn(Item, _Reason).

hook(first).

twice(Goal) :- call(Goal), call(Goal).

size([], 0).
size([_|Rest], Size) :- size(Rest, Smaller), Size is Smaller + 1.

size(Term) :- ( atom(Term) -> true ; \+ var(Term) ).

same(f(X, a), X, Y), X > 0, Y > 0 => writeln(Y).
same(_, [], _) => fail.

main :-
    assertz((stock(X, Y) :- supplier(X, Y), Y > 0)),
    assertz(shop:open("daily", 'Main Street')),
    listing(stock/2),
    listing([empty/0, hook, twice]),
    listing(size),
    listing(size([], _)),
    listing(size/2, [variable_names(generated)]),
    listing(shop:open/2),
    listing(same/3, [variable_names(generated)]),
    catch(listing(missing/3), error(Error, _), (print(Error), nl)).
