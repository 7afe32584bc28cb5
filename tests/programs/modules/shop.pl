% A program in several modules: imports, renaming, re-export, operators and private names.
:- use_module(shop/store).
:- use_module('shop/money.pl', [pretty/2 as money_text, op(_, _, _)]).
:- use_module(library(lists), [sum_list/2]).

helper(user).
cheap(Item) :- price(Item, P), P < 200.

main :-
    stock(fig, 10), stock(mango, 2),
    each_item(cheap, Cheap), writeln(Cheap),
    total([3 of fig, 1 of mango], Pence), money_text(Pence, Text), writeln(Text),
    catch(total([5 of mango], _), out_of_stock(What), ( print(What), nl )),
    helper(A), store:helper(B), money:helper(C), writeln([A, B, C]),
    catch(level(_, _), error(existence_error(_, PI), _), ( print(PI), nl )),
    forall(store:level(I, N), writeln(I-N)),
    assertz(scratch:note(hello)), scratch:note(Note), writeln(Note),
    forall(member(M, [store, scratch, nowhere]),
           ( current_module(M) -> writeln(M-yes) ; writeln(M-no) )),
    module_property(money, exports(Exports)), msort(Exports, Sorted), writeln(Sorted),
    predicate_property(price(_, _), imported_from(From)), writeln(From),
    whose(anything, Module), writeln(Module).
