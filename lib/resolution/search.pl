% The given-clause loop.
%
% Clauses wait in a queue. The best one is taken out and simplified. Unless it is
% redundant, it simplifies the active clauses in turn and joins them, and all that
% it lets us infer goes into the queue. So every clause can be used again and
% again, and every inference is made in the end. The loop stops at the empty
% clause, or when the queue is empty: then the set is saturated, and satisfiable.
%
% A waiting clause is new(Frozen, Support, History). Support is `goal` if it
% descends from the goal. History lists the simplifications, latest first, and ends
% with the origin: input(N), kept(Id), unary(Rule, Id) or binary(Rule, Id1, Id2).
% autoload: no
:- module(resolution_search, [search/4]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(logic/terms)).
:- use_module(infer).
:- use_module(queue).
:- use_module(signature).
:- use_module(simplify).

:- dynamic
    derived/3,          % derived(Id, Support, History), for each clause that was ever active
    retired/1.          % retired(Id), for those that no longer are

%!  search(+Strategy, +Budget, +Inputs, -Outcome) is semidet.
%   Inputs is a list of input(Support, Clause). Outcome is `saturated`, or
%   refuted(Derivation): the list of Id-History that leads to the empty clause,
%   parents first. Fails when the Budget of work is spent.
search(Strategy, Budget, Inputs, Outcome) :-
    setup_call_cleanup(true,
                       with_occurs_check(false, run(Strategy, Budget, Inputs, Outcome)),
                       forget_run).

forget_run :-
    forget_signature,
    forget_active,
    forget_kept,
    retractall(derived(_, _, _)),
    retractall(retired(_)).

run(Strategy, Budget, Inputs, Outcome) :-
    declare_signature(Strategy, Inputs),
    findall(new(Literals, Support, [input(N)]),
            ( nth1(N, Inputs, input(Support, Clause)),
              encode_clause(Clause, Literals),
              freeze_variables(Literals)
            ),
            Clauses),
    empty_queue(Strategy, Empty),
    foldl(enqueue, Clauses, Empty, Queue),
    length(Inputs, Count),
    Total is Budget + 30 * Count,
    loop(Queue, Strategy, 1, Total, Outcome).

% Fails when the budget is spent.
loop(Queue0, Strategy, Id, Budget0, Outcome) :-
    Budget0 > 0,
    (   dequeue(Queue0, new(Waiting, Support, History0), Queue1)
    ->  (   \+ orphan(History0),
            simplify_fully(Waiting, Given, History0, History)
        ->  assertz(derived(Id, Support, History)),
            (   Given == []
            ->  derivation(Id, Derivation),
                Outcome = refuted(Derivation)
            ;   process(Strategy, Id, Support, Given, News, Work),
                foldl(enqueue, News, Queue1, Queue),
                Next is Id + 1,
                Budget is Budget0 - Work,
                loop(Queue, Strategy, Next, Budget, Outcome)
            )
        ;   length(Waiting, Length),
            Budget is Budget0 - 1 - Length * Id // 200,
            loop(Queue1, Strategy, Id, Budget, Outcome)
        )
    ;   Outcome = saturated
    ).

% What replaced a retired clause makes up for that clause's conclusions too.
orphan(History) :-
    last(History, Origin),
    Origin \= kept(_),
    parent(Origin, Id),
    retired(Id).

process(Strategy, Id, Support, Given, News, Work) :-
    findall(Old-Literals, simplified_by(Given, Old, Literals), Found),
    sort(Found, Affected),
    keep(Id, Given),
    foldl(revise, Affected, News, Inferred),
    activate(Strategy, Id, Support, Given, Active),
    findall(New, ( conclusion(Active, Literals, From, Origin),
                   prepare(Literals, From, Origin, New)
                 ),
            Drawn),
    exclude(==(redundant), Drawn, Inferred),
    length(Drawn, Count),
    work(Given, Id, Count, Work).

% A rough measure of time, in new unit clauses. Comparing a clause with the active
% ones takes the longer, the more there are.
work(Given, Id, Conclusions, Work) :-
    length(Given, Length),
    Work is Conclusions * (Length + 1) // 2 + Length * (4 + Id // 100).

% Takes an active clause back into the queue if it has become simpler, and drops it
% if it is redundant. It is taken out first, or it would subsume itself.
revise(Id-Literals, News0, News) :-
    discard(Id),
    (   simplify_fully(Literals, Simple, [kept(Id)], History)
    ->  (   History = [kept(_)]
        ->  keep(Id, Literals),
            News0 = News
        ;   retire(Id),
            once(derived(Id, Support, _)),
            News0 = [new(Simple, Support, History)|News]
        )
    ;   retire(Id),
        News0 = News
    ).

retire(Id) :-
    deactivate(Id),
    assertz(retired(Id)).

% Unit preference at its strongest: a new unit clause is tried against all others
% at once, without waiting for its turn.
prepare(Literals, Support, Origin, New) :-
    (   Literals = [Literal],
        contradicting_unit(Literal, Id)
    ->  New = new([], Support, [cut(1, Id), Origin])
    ;   freeze_variables(Literals),
        simplify_by_units(Literals, Simple, [Origin], History)
    ->  New = new(Simple, Support, History)
    ;   New = redundant
    ).

% Parents have lower numbers than their children, so taking the highest number
% that is still needed, again and again, meets each ancestor once.
derivation(Id, Derivation) :-
    ancestors([Id], [], Derivation).

ancestors([], Derivation, Derivation).
ancestors([Id|Ids], Later, Derivation) :-
    once(derived(Id, _, History)),
    findall(Parent, ( member(Event, History), parent(Event, Parent) ), Parents, Ids),
    sort(0, @>, Parents, Needed),
    ancestors(Needed, [Id-History|Later], Derivation).

parent(kept(Id), Id).
parent(unary(_, Id), Id).
parent(binary(_, Id, _), Id).
parent(binary(_, _, Id), Id).
parent(cut(_, Id), Id).
parent(rewrite(_, _, Id, _), Id).
