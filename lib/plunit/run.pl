/*  Runs tests and records their outcomes. A test is named in reports by
    test(Unit, Name, File:Line, Bindings), where Bindings come from its forall option.
*/
% autoload: no
:- module(plunit_run, [run_selections/1, outcome/2, running/2]).

:- use_module(units).

:- dynamic((outcome/2, running/2, failed_assertion/1)).

% outcome(Kind, Test): Kind is passed, failed, blocked(Reason) or fixme(Reason, Verdict).
% running(Test, Kind): the test whose body is being called, and the name of its expectation.

run_selections(Selections) :-
    retractall(outcome(_, _)),
    forall(member(Selection, Selections), run_selection(Selection)).

run_selection(Selection) :-
    must_be(nonvar, Selection),
    ( Selection = Unit:Names -> true ; Unit = Selection ),
    (   unit(Unit, Module, Options)
    ->  run_unit(Unit, Module, Options, Names)
    ;   existence_error(unit_test, Unit)
    ).

run_unit(Unit, Module, Options, Names) :-
    (   memberchk(blocked(Reason), Options)
    ->  assertz(outcome(blocked(Reason), unit(Unit)))
    ;   with_fixture(unit(Unit), Module, Options, run_unit_tests(Unit, Module, Options, Names))
    ).

run_unit_tests(Unit, Module, UnitOptions, Names) :-
    findall(Option, inherited_option(UnitOptions, Option), Inherited),
    forall(( unit_test(Module, Name, Place, Own, Body), selected(Names, Name) ),
           ( append(Own, Inherited, Options),
             run_test(test(Unit, Name, Place, []), Module, Options, Body)
           )).

inherited_option(UnitOptions, Option) :-
    ( member(Option, UnitOptions) ; global_option(Option) ),
    ( Option = timeout(_) ; Option = occurs_check(_) ; Option = sto(finite_trees) ).

selected(Names, Name) :-
    ( is_list(Names) -> \+ \+ memberchk(Name, Names) ; \+ Name \= Names ).

run_test(Test, Module, Options, Body) :-
    (   memberchk(blocked(Reason), Options)
    ->  assertz(outcome(blocked(Reason), Test))
    ;   memberchk(forall(Generator), Options)
    ->  Test = test(Unit, Name, Place, _),
        term_variables(Generator, Bindings),
        catch(forall(Module:Generator,
                     run_instance(test(Unit, Name, Place, Bindings), Module, Options, Body)),
              Ball,
              ( pass_on_unwind(Ball), record(raised(Ball), Test, []) ))
    ;   run_instance(Test, Module, Options, Body)
    ).

run_instance(Test, Module, Options, Body) :-
    copy_term_nat(Test, Named),
    with_fixture(Named, Module, Options, judge_and_record(Named, Module, Options, Body)).

% Calls Goal between the setup and cleanup options, unless the condition option fails.
with_fixture(Test, Module, Options, Goal) :-
    fixture_step(condition(_), Module, Options, Condition),
    (   Condition == failed
    ->  true
    ;   Condition = raised(_)
    ->  record(fixture(condition, Condition), Test, [])
    ;   fixture_step(setup(_), Module, Options, Setup),
        (   Setup == passed
        ->  call(Goal),
            fixture_step(cleanup(_), Module, Options, Cleanup),
            (   Cleanup == passed
            ->  true
            ;   print_message(warning, plunit(failed(Test, fixture(cleanup, Cleanup))))
            )
        ;   record(fixture(setup, Setup), Test, [])
        )
    ).

fixture_step(Option, Module, Options, Result) :-
    (   memberchk(Option, Options)
    ->  arg(1, Option, Goal),
        attempt(Module:Goal, Result)
    ;   Result = passed
    ).

attempt(Goal, Result) :-
    (   catch(Goal, Ball, pass_on_unwind(Ball))
    ->  ( var(Ball) -> Result = passed ; Result = raised(Ball) )
    ;   Result = failed
    ).

% Halting and aborting end the whole run, not just one test.
pass_on_unwind(Ball) :-
    (   ( Ball == '$aborted' ; Ball = unwind(_) )
    ->  throw(Ball)
    ;   true
    ).

judge_and_record(Test, Module, [Expectation|Options], Body) :-
    current_prolog_flag(occurs_check, Usual),
    occurs_check_mode(Options, Usual, Mode),
    without_bindings(Test, Running),
    functor(Expectation, Kind, _),
    asserta(running(Running, Kind)),
    set_prolog_flag(occurs_check, Mode),
    attempt(time_limited(Options, judge(Expectation, Module, Body, Judged)), Result),
    set_prolog_flag(occurs_check, Usual),
    once(retract(running(_, _))),
    findall(Goal, retract(failed_assertion(Goal)), Assertions),
    (   Assertions \== []
    ->  Verdict = failed_assertions(Assertions)
    ;   Result == passed
    ->  Verdict = Judged
    ;   Verdict = Result
    ),
    record(Verdict, Test, Options).

occurs_check_mode(Options, Usual, Mode) :-
    (   memberchk(occurs_check(Given), Options)
    ->  Mode = Given
    ;   memberchk(sto(Trees), Options)
    ->  ( Trees == finite_trees -> Mode = true ; Mode = false )
    ;   Mode = Usual
    ).

time_limited(Options, Goal) :-
    (   memberchk(timeout(Seconds), Options), Seconds > 0
    ->  call_with_time_limit(Seconds, Goal)
    ;   call(Goal)
    ).

% judge(+Expectation, +Module, +Body, -Verdict) fails if the body fails and should not.
judge(true(Check), Module, Body, Verdict) :-
    call_cleanup(Module:Body, Exited = true),
    ( Exited == true -> Success = passed ; Success = choice_point ),
    !,
    ( call(Module:Check) -> Verdict = Success ; Verdict = wrong_answer(Check) ).
judge(fail, Module, Body, Verdict) :-
    ( call(Module:Body) -> Verdict = succeeded ; Verdict = passed ).
judge(throws(Expected), Module, Body, Verdict) :-
    catch(Module:Body, Ball, true),
    !,
    (   var(Ball)
    ->  Verdict = no_exception(Expected)
    ;   subsumes_term(Expected, Ball)
    ->  Verdict = passed
    ;   pass_on_unwind(Ball),
        Verdict = wrong_exception(Expected, Ball)
    ).
judge(all(Check), Module, Body, Verdict) :-
    Check =.. [Compare, Template, Expected],
    findall(Template, Module:Body, Found),
    compare_solutions(Module:Compare, Found, Expected, Verdict).
judge(set(Check), Module, Body, Verdict) :-
    Check =.. [Compare, Template, Expected],
    findall(Template, Module:Body, Found),
    sort(Found, FoundSet),
    sort(Expected, ExpectedSet),
    compare_solutions(Module:Compare, FoundSet, ExpectedSet, Verdict).

compare_solutions(Compare, Found, Expected, Verdict) :-
    (   maplist(Compare, Found, Expected)
    ->  Verdict = passed
    ;   Verdict = wrong_solutions(Expected, Found)
    ).

record(Verdict, Test, Options) :-
    (   memberchk(fixme(Reason), Options)
    ->  ( success(Verdict) -> Kind = fixme(Reason, passed) ; Kind = fixme(Reason, failed) )
    ;   success(Verdict)
    ->  Kind = passed,
        (   Verdict == choice_point, \+ memberchk(nondet, Options)
        ->  print_message(warning, plunit(failed(Test, choice_point)))
        ;   true
        )
    ;   Kind = failed,
        print_message(error, plunit(failed(Test, Verdict)))
    ),
    without_bindings(Test, Kept),
    assertz(outcome(Kind, Kept)).

success(passed).
success(choice_point).

without_bindings(unit(Unit), unit(Unit)).
without_bindings(test(Unit, Name, Place, _), test(Unit, Name, Place, [])).

:- multifile(prolog:assertion_failed/2).

% A failed assertion/1 fails its test but lets it go on, unless the test waits for the error.
prolog:assertion_failed(_, Goal) :-
    running(_, Kind),
    !,
    Kind \== throws,
    assertz(failed_assertion(Goal)).
