% The clauses that wait for their turn. Mostly the cheapest goes first, which
% prefers unit clauses and other short ones. Now and then the oldest does, so that
% none waits for ever: completeness depends on that.
%
% A clause is in both orders at once, as entry(Taken, Clause). Taking it from one
% binds Taken, and the other then skips it.
% autoload: no
:- module(resolution_queue, [empty_queue/2, enqueue/3, dequeue/3]).

:- use_module(library(heaps)).
:- use_module(signature).
:- use_module(strategy).

%!  empty_queue(+Strategy, -Queue) is det.
empty_queue(Strategy, queue(Prices, 1, 0, Heap, Oldest-Oldest)) :-
    setting(Strategy, oldest_every(Period)),
    setting(Strategy, prices(_, _, Variable, Literal)),
    setting(Strategy, axioms_pay(Percentage)),
    Prices = prices(Period, Variable, Literal, Percentage),
    empty_heap(Heap).

%!  enqueue(+Clause, +Queue0, -Queue) is det.
enqueue(Clause, queue(Prices, Turn, Count0, Heap0, Oldest-[Entry|End]),
        queue(Prices, Turn, Count, Heap, Oldest-End)) :-
    Entry = entry(_, Clause),
    Count is Count0 + 1,
    clause_cost(Clause, Prices, Cost),
    Priority is (Cost << 32) + Count,
    add_to_heap(Heap0, Priority, Entry, Heap).

%!  dequeue(+Queue0, -Clause, -Queue) is semidet.
%   Fails if no clause waits.
dequeue(queue(Prices, Turn, Count, Heap0, Oldest0-End), Clause,
        queue(Prices, Next, Count, Heap, Oldest-End)) :-
    Prices = prices(Period, _, _, _),
    Next is (Turn + 1) mod Period,
    (   Turn =:= 0
    ->  take_oldest(Oldest0, Clause, Oldest),
        Heap = Heap0
    ;   take_cheapest(Heap0, Clause, Heap),
        Oldest = Oldest0
    ).

take_oldest(Entries, Clause, Rest) :-
    nonvar(Entries),
    Entries = [Entry|Younger],
    (   take(Entry, Clause)
    ->  Rest = Younger
    ;   take_oldest(Younger, Clause, Rest)
    ).

take_cheapest(Heap0, Clause, Heap) :-
    get_from_heap(Heap0, _, Entry, Heap1),
    (   take(Entry, Clause)
    ->  Heap = Heap1
    ;   take_cheapest(Heap1, Clause, Heap)
    ).

take(entry(Taken, Clause), Clause) :-
    var(Taken),
    Taken = taken.

% The input clauses are nearly free, so that all of them take part from the start.
clause_cost(new(Literals, Support, History), prices(_, Variable, Literal, Percentage), Cost) :-
    literals_cost(Literals, Variable, Literal, 0, Sum),
    (   History = [input(_)]
    ->  Cost = Sum
    ;   Support == goal
    ->  Cost is 100 * Sum
    ;   Cost is Percentage * Sum
    ).

literals_cost([], _, _, Cost, Cost).
literals_cost([lit(_, Atom)|Literals], Variable, Literal, Cost0, Cost) :-
    Cost1 is Cost0 + Literal,
    terms_cost([Atom], Variable, Cost1, Cost2),
    literals_cost(Literals, Variable, Literal, Cost2, Cost).

terms_cost([], _, Cost, Cost).
terms_cost([Term|Terms], Variable, Cost0, Cost) :-
    (   integer(Term)
    ->  Cost2 is Cost0 + Variable
    ;   shape(Term, Arguments, _, Own),
        Cost1 is Cost0 + Own,
        terms_cost(Arguments, Variable, Cost1, Cost2)
    ),
    terms_cost(Terms, Variable, Cost2, Cost).
