/*  What must hold in hot code. The suite runs this with each setting of the flag `jit`; with `eager`
    and `stress`, a few rounds are enough to be in machine code.
*/

:- meta_predicate hot(0).

hot(Goal) :- forall(between(1, 40, _), ignore(Goal)).

outcome(Goal, Result, Outcome) :-
    catch(( Goal -> Outcome = yes(Result) ; Outcome = no ), error(Error, _), Outcome = Error).

%   The clause `Result-Inputs :- Body` gives, for each row, what the built-in does when it is called.
agrees(Result, Inputs, Body, Rows) :-
    gensym(compiled, Name),
    Head =.. [Name, Result|Inputs],
    assertz((Head :- Body)),
    forall(( between(1, 2, _), member(Inputs, Rows) ),
           (   copy_term(Body-Result, Direct-Own),
               Direct =.. [Builtin|Args],
               Called =.. [call, Builtin|Args],
               outcome(Called, Own, Expected),
               outcome(Head, Result, Actual),
               ( Actual =@= Expected -> true ; throw(differs(Body, Expected, Actual)) )
           )).

rows(Width, Values, Rows) :-
    length(Row, Width),
    findall(Row, maplist([Value]>>member(Value, Values), Row), Rows).

%   Which of two faults is reported depends on whether the expression is compiled.
pairs_with_one_fault(Values, Rows) :-
    rows(2, Values, All),
    include([[A, B]]>>( number(A) ; number(B) ), All, Rows).

numbers([ 0, 1, -1, 2, 7, -7, 63, 64, 9007199254740993, 1152921504606846975, -1152921504606846976,
          1152921504606846976, 0.0, -0.0, 2.5, -2.5, 0.49999999999999994, -7.75, 1.0e308, 5.0e-324, 1+2, a, _ ]).

terms([0, 1, 1.0, 1.0e10, 1r3, 1180591620717411303424, "s", a, b, [], [x], f(x), f(y), f(), g(_, b), _]).

load(Text) :- open_string(Text, In), load_files(hot_source, [stream(In)]).

:- begin_tests(arithmetic_in_clauses).

test(two_operands, forall(member(Name, [+, -, *, /, //, mod, rem, div, min, max, /\, \/, xor, >>, atan2]))) :-
    numbers(Numbers), pairs_with_one_fault(Numbers, All),
    exclude([[_, By]]>>( Name == (>>), number(By), By < -64 ), All, Rows),
    Expression =.. [Name, X, Y],
    agrees(Z, [X, Y], Z is Expression, Rows).

test(constant_operand, forall(( member(Name, [+, -, *, //, mod, rem, div, <<, >>]),
                                member(Constant, [0, 1, -3, 7, 8, 10, 60, 64]) ))) :-
    numbers(Numbers), rows(1, Numbers, Rows),
    Expression =.. [Name, X, Constant],
    agrees(Z, [X], Z is Expression, Rows).

test(large_divisor, forall(( member(Name, [//, mod, rem, div]),
                             member(Divisor, [1000000007, 576460752303423489, 1152921504606846975]) ))) :-
    numbers(Numbers), rows(1, Numbers, Rows),
    Expression =.. [Name, X, Divisor],
    agrees(Z, [X], Z is Expression, Rows).

test(one_operand, forall(member(Name, [+, -, abs, \, float, sqrt, truncate, floor, ceiling, round, integer, sin, log]))) :-
    numbers(Numbers), rows(1, Numbers, Rows),
    Expression =.. [Name, X],
    agrees(Z, [X], Z is Expression, Rows).

test(comparison, forall(member(Name, [<, =<, >, >=, =:=, =\=]))) :-
    numbers(Numbers), NaN is nan, pairs_with_one_fault([NaN|Numbers], Rows),
    Test =.. [Name, X, Y],
    agrees(true, [X, Y], Test, Rows).

test(underflow_flag, [ cleanup(set_prolog_flag(float_underflow, ignore)),
                       error(evaluation_error(float_underflow)) ]) :-
    hot(tiny(_)),
    set_prolog_flag(float_underflow, error),
    tiny(_).

tiny(X) :- small(Y), X is Y * Y.
small(1.0e-200).

:- end_tests(arithmetic_in_clauses).

:- begin_tests(terms_in_clauses).

test(type, forall(member(Name, [var, nonvar, atom, number, integer, float, string, atomic, compound, callable]))) :-
    terms(Terms), rows(1, Terms, Rows),
    Test =.. [Name, X],
    agrees(true, [X], Test, Rows).

test(relation, forall(member(Name, [==, \==, @<, @>=, =, \=]))) :-
    terms(Terms), rows(2, Terms, All),
    include([[A, B]]>>( ground(A) ; ground(B) ), All, Rows),
    Test =.. [Name, X, Y],
    agrees(X, [X, Y], Test, Rows).

test(arg) :-
    terms(Terms),
    findall([Position, Term], ( member(Position, [-1, 0, 1, 2, 3, a, _]), member(Term, Terms) ), Rows),
    agrees(Z, [X, Y], arg(X, Y, Z), Rows).

test(functor) :-
    terms(Terms), rows(1, Terms, Rows),
    agrees(Name/Arity, [X], functor(X, Name, Arity), Rows).

test(guard_with_many_bindings, Term =@= t(_, _, _, _, _, _, _, _, _)) :-
    functor(Term, t, 9),
    hot(fills(Term, 0)).

fills(t(a, b, c, d, e, f, g, h, i), N) :- N > 0, !.
fills(_, _).

test(many_keys, Values == [17, list, boxed, none]) :-
    findall(key(Key, N), ( between(1, 40, N), member(Key, [N, f(N)]) ), Facts),
    with_output_to(string(Text), ( forall(limit(50, member(Fact, Facts)), portray_clause(Fact)),
                                   write('key([_], list). key(2.5, boxed).') )),
    load(Text),
    Lookup = [Key, Value]>>( user:key(Key, Value) -> true ; Value = none ),
    hot(maplist(Lookup, [17, [x], 2.5, g(1)], _)),
    maplist(Lookup, [17, [x], 2.5, g(1)], Values).

:- end_tests(terms_in_clauses).

:- begin_tests(changes_to_hot_code).

test(callee_is_redefined, Before-After == 40-80) :-
    load("step(1). sum(0, S, S) :- !. sum(N, A, S) :- step(D), B is A + D, M is N - 1, sum(M, B, S)."),
    hot(user:sum(40, 0, _)),
    user:sum(40, 0, Before),
    abolish(user:step/1),
    assertz(user:step(2)),
    user:sum(40, 0, After).

test(callee_is_abolished_in_the_loop, error(existence_error(procedure, _))) :-
    load("tick. run(0) :- !. run(N) :- tick, ( N =:= 77 -> abolish(tick/0) ; true ), M is N - 1, run(M)."),
    hot(user:run(40)),
    user:run(200).

test(occurs_check, [cleanup(set_prolog_flag(occurs_check, false)), Outcomes == [yes, no, error, yes]]) :-
    findall(Outcome,
            (   member(Mode, [false, true, error, false]),
                set_prolog_flag(occurs_check, Mode),
                hot(wraps(_, _)),
                catch(( wraps(X, X) -> Outcome = yes ; Outcome = no ), _, Outcome = error)
            ),
            Outcomes).

wraps(X, f(X)).

test(woken_goal, Woken == yes) :-
    hot(first([_], _)),
    freeze(List, Woken = yes),
    first(List, _).

test(woken_goal_fails, fail) :-
    hot(first(_, _)),
    freeze(List, fail),
    first(List, _).

first([X|_], X) :- !.

test(time_limit, throws(time_limit_exceeded)) :-
    call_with_time_limit(0.2, spin).

test(inference_limit, Result == inference_limit_exceeded) :-
    hot(count(40)),
    call_with_inference_limit(count(2000), 1000, Result).

test(inferences_are_counted, Difference == 500) :-
    hot(count(40)),
    maplist(inferences, [count(100), count(100), count(600)], [_, Few, Many]),
    Difference is Many - Few.

spin :- spin.

count(0) :- !.
count(N) :- M is N - 1, count(M).

inferences(Goal, Count) :-
    statistics(inferences, Before), Goal, statistics(inferences, After),
    Count is After - Before.

:- end_tests(changes_to_hot_code).
