% Validation with catch/3 and throw/1: early exits, rethrown balls and built-in errors.

rounds(110).
expected(tally(22749, 151, 90, 51)).

benchmark(Tally) :-
    process(1000, tally(0, 0, 0, 0), Tally).

process(0, Tally, Tally) :- !.
process(N, Tally0, Tally) :-
    order(N, Order),
    catch(( price(Order, Price), Outcome = sold(Price) ),
          rejected(Reason, _),
          Outcome = Reason),
    record(Outcome, Tally0, Tally1),
    M is N - 1,
    process(M, Tally1, Tally).

order(N, order(N, [line(bolt, A), line(nut, B), line(Part, C)], Payers)) :-
    A is N mod 13,
    ( N mod 11 =:= 0 -> B = several ; B is N mod 7 + 1 ),
    C is N mod 5 + 1,
    ( N mod 6 =:= 0 -> Part = sprocket ; Part = washer ),
    Payers is N mod 9.

unit_price(bolt, 12).
unit_price(nut, 5).
unit_price(washer, 2).

price(Order, Share) :-
    Order = order(_, Lines, Payers),
    catch(total(Lines, Total), unknown_part(Part), throw(rejected(unknown, Part-Order))),
    catch(Share is Total // Payers,
          error(evaluation_error(_), _),
          throw(rejected(unpaid, Order))).

total([], 0).
total([line(Part, Quantity)|Lines], Total) :-
    ( unit_price(Part, Price) -> true ; throw(unknown_part(Part)) ),
    catch(Cost is Price * Quantity, error(type_error(_, What), _), throw(rejected(garbled, What))),
    total(Lines, Rest),
    discount(Cost, Discount),
    Total is Cost - Discount + Rest.

% The search for the first band that fits leaves by an exception.
discount(Cost, Discount) :-
    catch(( forall(member(Floor-Off, [120-15, 60-5, 30-1]),
                   ( Cost >= Floor -> throw(found(Off)) ; true )),
            Discount = 0 ),
          found(Discount),
          true).

record(sold(Price), tally(S0, U, G, P), tally(S, U, G, P)) :- S is S0 + Price.
record(unknown, tally(S, U0, G, P), tally(S, U, G, P)) :- U is U0 + 1.
record(garbled, tally(S, U, G0, P), tally(S, U, G, P)) :- G is G0 + 1.
record(unpaid, tally(S, U, G, P0), tally(S, U, G, P)) :- P is P0 + 1.
