% Clauses, and the limits on their arity.

:- dynamic((stock/2, seen/1, rule/1)).

fixed(1).

restock :-
    retractall(stock(_, _)),
    forall(member(Item-Count, [nail-3, bolt-0, nut-3]), assertz(stock(Item, Count))).

beyond_max_arity(Arity) :-
    current_prolog_flag(max_arity, Most),
    Arity is Most + 1.

:- begin_tests(iso_database).

test(clause_on_backtracking, [setup(restock), all(Item == [nail, nut])]) :-
    clause(stock(Item, 3), true).
test(a_call_misses_later_clauses, [setup(restock), all(Item == [nail, bolt, nut])]) :-
    stock(Item, _),
    assertz(user:stock(screw, 1)).
test(a_call_keeps_retracted_clauses, [setup(restock), all(Item == [nail, bolt, nut])]) :-
    stock(Item, _),
    retractall(user:stock(_, _)).
test(retract_stops_where_it_is_cut, [setup(restock), Left == [bolt, nut]]) :-
    once(retract(user:stock(_, 3))),
    findall(Item, stock(Item, _), Left).
test(variables_in_a_body_become_calls, Body == (call(Goal) -> \+ Goal ; call(Goal))) :-
    assertz(user:(rule(Variable) :- ( Variable -> \+ Variable ; Variable ))),
    clause(rule(Goal), Body).
test(a_predicate_without_clauses_is_current, Arity == 1) :-
    current_predicate(user:seen/Arity).
test(an_abolished_predicate_is_unknown, error(existence_error(procedure, _))) :-
    assertz(passing(1)),
    abolish(passing/1),
    call(passing, _).
test(abolish_at_max_arity) :-
    current_prolog_flag(max_arity, Arity),
    abolish(wide/Arity).

raises(( beyond_max_arity(Arity), functor(_, wide, Arity) ), representation_error(max_arity)).
raises(( beyond_max_arity(Arity), abolish(wide/Arity) ), representation_error(max_arity)).
raises(( functor(Head, wide, 1025), assertz(Head) ), representation_error(max_procedure_arity)).
raises(abolish(7/many), type_error(atom, 7)).
raises(abolish(7/_), instantiation_error).
raises(abolish(stock//0), type_error(predicate_indicator, stock//0)).
raises(assertz((_ :- 7)), instantiation_error).
raises(assertz((late :- true, 7)), type_error(callable, (true, 7))).
raises(assertz((p ; q)), permission_error(modify, static_procedure, (;)/2)).
raises(retract((7 :- _)), type_error(callable, 7)).
raises(retractall(user:fixed(_)), permission_error(modify, static_procedure, fixed/1)).
raises(clause(setof(_, _, _), _), permission_error(access, private_procedure, setof/3)).
raises(current_predicate(stock/two), type_error(predicate_indicator, stock/two)).

test(raises, [forall(raises(Goal, Error)), error(Error)]) :- call(Goal).

:- end_tests(iso_database).
