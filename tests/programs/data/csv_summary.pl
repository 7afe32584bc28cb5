% A spreadsheet export, summarised and written back as CSV.
:- use_module(library(csv)).
:- use_module(library(option)).

summary(Rows, Options, row(Region, Count, Mean)) :-
    option(minimum(Min), Options, 1),
    group_by(Region, Amount, member(sale(Region, _, Amount), Rows), Amounts),
    length(Amounts, Count), Count >= Min,
    sum_list(Amounts, Sum), Mean is Sum / Count.

main :-
    csv_read_file('sales.csv', [Header|Rows], [functor(sale), arity(3)]),
    print(Header), nl,
    forall(limit(2, order_by([desc(A)], member(sale(_, What, A), Rows))), ( print(What-A), nl )),
    findall(R, summary(Rows, [], R), All), print(All), nl,
    findall(R, summary(Rows, [minimum(2)], R), Big),
    phrase(csv([row('region, or "area"', n, mean)|Big]), Codes),
    delete(Codes, 0'\r, Unix), format("~s", [Unix]).
