/*  The wording of test reports. */
% autoload: no
:- module(plunit_report, [report_summary/0, report_fixme/0]).

:- use_module(units).
:- use_module(run).

report_summary :-
    forall(outcome(blocked(Reason), Test),
           print_message(informational, plunit(blocked(Test, Reason)))),
    count(passed, Passed),
    count(failed, Failed),
    count(blocked(_), Blocked),
    count(fixme(_, _), Fixme),
    (   Failed > 0
    ->  Kind = error
    ;   global_option(silent(true))
    ->  Kind = silent
    ;   Kind = informational
    ),
    print_message(Kind, plunit(summary(Passed, Failed, Blocked, Fixme))).

count(Kind, Count) :-
    findall(x, outcome(Kind, _), Found),
    length(Found, Count).

report_fixme :-
    forall(outcome(fixme(Reason, Verdict), Test),
           print_message(informational, plunit(fixme(Test, Reason, Verdict)))).

:- multifile((prolog:message//1, prolog:error_message//1)).

prolog:message(plunit(Report)) --> report(Report).

prolog:error_message(plunit(incompatible_options, Options)) -->
    ['A test can expect only one thing, but has the options ~p'-[Options]].
prolog:error_message(context_error(plunit_close(Unit, Open))) -->
    (   { Open == (-) }
    ->  ['Cannot end the tests ~q: no unit is open'-[Unit]]
    ;   ['Cannot end the tests ~q: the open unit is ~q'-[Unit, Open]]
    ).

report(failed(Test, Verdict)) --> subject(Test), verdict(Verdict).
report(blocked(Test, Reason)) --> subject(Test), ['blocked: ~w'-[Reason]].
report(fixme(Test, Reason, Verdict)) --> subject(Test), ['~w (fixme: ~w)'-[Verdict, Reason]].
report(running(Test)) --> subject(Test), [running-[]].
report(summary(Passed, Failed, Blocked, Fixme)) -->
    (   { Passed + Failed + Blocked + Fixme =:= 0 }
    ->  ['No tests to run'-[]]
    ;   { Passed =:= 1 -> Noun = test ; Noun = tests },
        ['~D ~w passed'-[Passed, Noun]],
        tally(Failed, failed),
        tally(Blocked, blocked),
        tally(Fixme, 'marked fixme')
    ).

tally(Count, What) --> ( { Count =:= 0 } -> [] ; [', ~D ~w'-[Count, What]] ).

subject(unit(Unit)) --> ['unit ~q: '-[Unit]].
subject(test(Unit, Name, File:Line, Bindings)) -->
    ['~w:~w: test ~q:~q'-[File, Line, Unit, Name]],
    ( { Bindings == [] } -> [] ; [' for ~p'-[Bindings]] ),
    [': '-[]].

verdict(failed) --> [failed-[]].
verdict(succeeded) --> ['succeeded, but should fail'-[]].
verdict(choice_point) --> ['succeeded with a choice point'-[]].
verdict(raised(Ball)) --> ['raised ~p'-[Ball]].
verdict(no_exception(Expected)) --> ['succeeded, but should raise ~p'-[Expected]].
verdict(wrong_exception(Expected, Ball)) --> ['wrong exception'-[]], contrast(Expected, Ball).
verdict(wrong_solutions(Expected, Found)) --> ['wrong solutions'-[]], contrast(Expected, Found).
verdict(wrong_answer(Check)) -->
    (   { Check =.. [Compare, Found, Expected], memberchk(Compare, [=, ==, =:=, =@=]) }
    ->  ['wrong answer (compared with ~w)'-[Compare]],
        contrast(Expected, Found)
    ;   ['wrong answer: ~p is false'-[Check]]
    ).
verdict(failed_assertions(Goals)) --> ['assertion failed'-[]], assertions(Goals).
verdict(fixture(Step, Result)) --> ['~w '-[Step]], verdict(Result).

contrast(Expected, Found) -->
    [nl, '    expected: ~p'-[Expected], nl, '    got:      ~p'-[Found]].

assertions([]) --> [].
assertions([Goal|Goals]) --> [nl, '    ~p'-[Goal]], assertions(Goals).
