% Dynamic predicates that are called much, filled with many rules, or emptied at once.

:- begin_tests(database_in_use).

:- dynamic item/1, pair/2, rule/2.

fill(Clauses) :-
    retractall(item(_)), retractall(pair(_, _)), retractall(rule(_, _)),
    maplist(assertz, Clauses).

% Enough to have the predicate compiled in each test, though it takes more calls each time.
call_often(Goal) :- forall(between(1, 10000, _), Goal).

test(a_change_is_seen_after_many_calls, Xs == [0, 1, 3, 4]) :-
    fill([item(1), item(2), item(3)]),
    call_often(item(_)),
    asserta(item(0)), retract(item(2)), assertz(item(4)),
    findall(X, item(X), Xs).

test(a_call_keeps_its_view_after_many_calls, Xs-Later == [1, 2, 3]-[3]) :-
    fill([item(1), (item(X) :- X = 2), item(3)]),
    call_often(item(_)),
    findall(X, ( item(X), retractall(item(_)), assertz(item(X)) ), Xs),
    findall(X, item(X), Later).

test(clauses_stay_visible_after_many_calls, Bodies == [true, (!, fail), true]) :-
    fill([item(1), (item(_) :- !, fail), item(3)]),
    call_often(item(_)),
    findall(X, item(X), [1]),
    findall(Body, clause(item(_), Body), Bodies).

test(many_rules_answer_alike_each_time, Answers == [[big, other]-[small]-zero_divisor]) :-
    findall(Rule, ( between(1, 200, N), numbered_rule(N, Rule) ), Rules),
    fill(Rules),
    setof(Big-Small-Error,
          N^Time^( between(1, 200, N), between(1, 4, Time),
                   findall(Size, rule(N, size(20, Size)), Big),
                   findall(Size, rule(N, size(2, Size)), Small),
                   catch(rule(N, size(0, _)), error(evaluation_error(Error), _), true) ),
          Answers).

numbered_rule(N, (rule(N, size(X, Size)) :- ( 10 // X > 0, !, Size = small ; Size = big ))).
numbered_rule(N, (rule(N, size(_, Size)) :- Size = other)).

test(emptying_keeps_the_view_of_a_call, Count-Left == 20-[again]) :-
    findall(pair(N, old), between(1, 20, N), Facts),
    fill(Facts),
    pair(7, old),
    aggregate_all(count, ( pair(_, old), retractall(pair(_, _)) ), Count),
    assertz(pair(7, again)),
    findall(Value, pair(7, Value), Left).

test(emptying_erases_references, fail) :-
    fill([]),
    assertz(item(1), Reference),
    retractall(item(_)),
    clause(item(_), true, Reference).

test(a_repeated_variable_does_not_match_all, Left == [1-2]) :-
    fill([pair(1, 1), pair(1, 2), pair(a, a)]),
    retractall(pair(X, X)),
    findall(A-B, pair(A, B), Left).

test(the_only_clause_must_match, Left == [f(1)]) :-
    fill([item(f(1))]),
    retractall(item(f(2))),
    \+ retract(item(g)),
    findall(X, item(X), Left).

test(ground_facts_come_back_whole, Found == Terms) :-
    Shared = g("text", 2.5, [x]),
    Big is 7 ** 40,
    length(Many, 3000),
    maplist(=(Shared), Many),
    Terms = [1.5, "", Big, [a], f(Shared, Shared), Many],
    findall(pair(N, Term), nth1(N, Terms, Term), Facts),
    fill(Facts),
    findall(Term, pair(_, Term), Found).

:- end_tests(database_in_use).
