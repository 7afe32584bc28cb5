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
%
% The clauses that have had their turn are in state(Records, Kept, Targets, Active).
% Records maps an Id to record(Retired, Frozen, Support, History), and the others are
% indexes. Binding Retired takes a clause out of them all.
% autoload: no
:- module(resolution_search, [new_search/3, continue_search/3]).

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(logic/terms)).
:- use_module(backward).
:- use_module(infer).
:- use_module(order).
:- use_module(queue).
:- use_module(signature).
:- use_module(simplify).

%!  new_search(+Strategy, +Inputs, -Search) is det.
%   Inputs is a list of input(Support, Clause).
new_search(Strategy, Inputs, search(Strategy, Inputs, Progress)) :-
    with_signature(Strategy, Inputs, start(Strategy, Inputs, Progress)).

start(Strategy, Inputs, at(Queue, state(Records, Kept, Targets, Active), 1)) :-
    findall(new(Literals, Support, [input(N)]),
            ( nth1(N, Inputs, input(Support, Clause)),
              encode_clause(Clause, Literals),
              freeze_variables(Literals)
            ),
            Clauses),
    empty_queue(Strategy, Empty),
    foldl(enqueue, Clauses, Empty, Queue),
    empty_assoc(Records),
    nothing_kept(Kept),
    no_targets(Targets),
    nothing_active(Active).

%!  continue_search(+Search, +Budget, -Outcome) is det.
%   Outcome is `saturated`; or refuted(Derivation), the list of Id-History that leads to
%   the empty clause, parents first; or paused(Rest) when the Budget of work is spent.
continue_search(search(Strategy, Inputs, at(Queue, State, Id)), Budget, Outcome) :-
    with_signature(Strategy, Inputs, loop(Queue, State, Strategy, Id, Budget, Reached)),
    (   Reached = at(_, _, _)
    ->  Outcome = paused(search(Strategy, Inputs, Reached))
    ;   Outcome = Reached
    ).

with_signature(Strategy, Inputs, Goal) :-
    call_cleanup(( declare_signature(Strategy, Inputs), with_occurs_check(false, Goal) ),
                 forget_signature).

loop(Queue0, State0, Strategy, Id, Budget0, Outcome) :-
    (   Budget0 =< 0
    ->  Outcome = at(Queue0, State0, Id)
    ;   dequeue(Queue0, Waiting, Queue1)
    ->  (   worth_a_turn(State0, Waiting, Given)
        ->  (   Given = new([], _, History)
            ->  derivation(State0, Id-History, Derivation),
                Outcome = refuted(Derivation)
            ;   take_turn(Strategy, Id, Given, State0, State, News, Work),
                foldl(enqueue, News, Queue1, Queue),
                Next is Id + 1,
                Budget is Budget0 - Work,
                loop(Queue, State, Strategy, Next, Budget, Outcome)
            )
        ;   Waiting = new(Literals, _, _),
            length(Literals, Length),
            Budget is Budget0 - 1 - Length * Id // 400,
            loop(Queue1, State0, Strategy, Id, Budget, Outcome)
        )
    ;   Outcome = saturated
    ).

worth_a_turn(state(Records, Kept, _, _), new(Waiting, Support, History0),
             new(Simple, Support, History)) :-
    \+ orphan(Records, History0),
    simplify_fully(Kept, Waiting, Simple, History0, History).

% What replaced a retired clause makes up for that clause's conclusions too.
orphan(Records, History) :-
    last(History, Origin),
    Origin \= kept(_),
    parent(Origin, Id),
    get_assoc(Id, Records, record(Retired, _, _, _)),
    nonvar(Retired).

take_turn(Strategy, Id, new(Frozen, Support, History), state(Records0, Kept0, Targets0, Active0),
          state(Records, Kept, Targets, Active), News, Work) :-
    simplify_backwards(Records0, Targets0, Id, Frozen, News, Inferred),
    put_assoc(Id, Records0, record(Retired, Frozen, Support, History), Records),
    keep(Id, Retired, Frozen, Kept0, Kept),
    add_target(Id, Retired, Frozen, Targets0, Targets),
    activate(Strategy, clause(Id, Support, Frozen), Retired, Given, Active0, Active),
    findall(New,
            ( conclusion(Active, Given, Literals, From, Origin),
              prepare(Kept, Literals, From, Origin, New)
            ),
            Drawn),
    exclude(==(redundant), Drawn, Inferred),
    length(Drawn, Count),
    work(Frozen, Id, Count, Work).

% A rough measure of time. Large clauses have large conclusions, rewriting those is
% slow, and comparing a clause with the active ones takes the longer, the more there are.
work(Frozen, Id, Conclusions, Work) :-
    foldl(add_size, Frozen, 0, Size),
    length(Frozen, Length),
    (   has_equations
    ->  Each is 3 * (Size + 10)
    ;   Each is Size + 10
    ),
    Work is Conclusions * Each // 20 + Size // 2 + Length * Id // 200 + 4.

add_size(lit(_, Atom), Size0, Size) :-
    term_size(Atom, Own, _),
    Size is Size0 + Own.

% Retires the active clauses that the given one simplifies. Those that it does not make
% redundant go back into the queue, in their simpler form.
simplify_backwards(Records, Targets, Id, Frozen, News, Rest) :-
    targets_of(Targets, Frozen, Ids),
    (   Ids == []
    ->  News = Rest
    ;   nothing_kept(Nothing),
        keep(Id, _, Frozen, Nothing, OnlyGiven),
        foldl(revise(Records, OnlyGiven), Ids, News, Rest)
    ).

revise(Records, Kept, Id, News, Rest) :-
    get_assoc(Id, Records, record(Retired, Frozen, Support, _)),
    (   simplify_fully(Kept, Frozen, Simple, [kept(Id)], History)
    ->  (   Simple == Frozen
        ->  News = Rest
        ;   Retired = retired,
            News = [new(Simple, Support, History)|Rest]
        )
    ;   Retired = retired,
        News = Rest
    ).

% Unit preference at its strongest: a new unit clause is tried against all others
% at once, without waiting for its turn.
prepare(Kept, Literals, Support, Origin, New) :-
    (   Literals = [Literal],
        contradicting_unit(Kept, Literal, Id)
    ->  New = new([], Support, [cut(1, Id), Origin])
    ;   freeze_variables(Literals),
        simplify_by_units(Kept, Literals, Simple, [Origin], History)
    ->  New = new(Simple, Support, History)
    ;   New = redundant
    ).

% Parents have lower numbers than their children, so taking the highest number
% that is still needed, again and again, meets each ancestor once.
derivation(state(Records, _, _, _), Last, Derivation) :-
    ancestors(Last, [], Records, [], Derivation).

ancestors(Id-History, Needed0, Records, Later, Derivation) :-
    findall(Parent, ( member(Event, History), parent(Event, Parent) ), Parents, Needed0),
    (   sort(0, @>, Parents, [Highest|Needed])
    ->  get_assoc(Highest, Records, record(_, _, _, Its)),
        ancestors(Highest-Its, Needed, Records, [Id-History|Later], Derivation)
    ;   Derivation = [Id-History|Later]
    ).

parent(kept(Id), Id).
parent(unary(_, Id), Id).
parent(binary(_, Id, _), Id).
parent(binary(_, _, Id), Id).
parent(cut(_, Id), Id).
parent(rewrite(_, _, Id, _), Id).
