/*  Unit tests. A unit is the text between begin_tests/1 and end_tests/1. It is compiled into a
    module of its own that sees the enclosing one, and its clauses for test/1 and test/2 are
    the tests.
*/
:- module(plunit,
          [ begin_tests/1, begin_tests/2, end_tests/1, run_tests/0, run_tests/1,
            set_test_options/1, load_test_files/1, running_tests/0, test_report/1,
            current_test/5, current_test_unit/2
          ]).

:- use_module(plunit/units).
:- use_module(plunit/run).
:- use_module(plunit/report).

%!  begin_tests(+Unit) is det.
%   Starts the unit of tests named Unit. A test is a clause `test(Name) :- Body` or
%   `test(Name, Options) :- Body`, and Options is one of these or a list of them:
%   true(Check), or a bare comparison such as `X == 1`; all(X == List) and set(X == List) for
%   the solutions in order or as a set; fail; throws(Ball); error(Formal); nondet, which allows
%   a choice point; setup(Goal); cleanup(Goal); condition(Goal); forall(Generator);
%   blocked(Reason); fixme(Reason); timeout(Seconds); occurs_check(Mode); sto(Trees).
begin_tests(Unit) :- begin_tests(Unit, []).

%!  begin_tests(+Unit, +Options) is det.
%   As begin_tests/1, with options for the whole unit: setup(Goal), cleanup(Goal),
%   condition(Goal), blocked(Reason), timeout(Seconds), occurs_check(Mode) and sto(Trees).
begin_tests(Unit, Options) :- open_unit(Unit, Options).

%!  end_tests(+Unit) is det.
%   Ends the unit that begin_tests/1 started.
end_tests(Unit) :- close_unit(Unit).

%!  run_tests is semidet.
%   Runs every loaded test and reports on standard error. Fails if a test failed.
run_tests :-
    findall(Unit, unit(Unit, _, _), Units),
    run_tests(Units).

%!  run_tests(+Which) is semidet.
%   As run_tests/0, for a unit, Unit:Test, Unit:ListOfTests or a list of these.
run_tests(Which) :-
    (   is_list(Which)
    ->  Selections = Which
    ;   Selections = [Which]
    ),
    run_selections(Selections),
    report_summary,
    \+ outcome(failed, _).

%!  set_test_options(+Options) is det.
%   Sets options for all units. load(never) leaves the text of units out while loading, and
%   load(always) or load(normal) keeps it; silent(true) drops the summary of a run that passed;
%   timeout(Seconds) and occurs_check(Mode) are defaults for each test. run/1, cleanup/1, sto/1,
%   concurrent/1, jobs/1, format/1 and output/1 are accepted and change nothing: tests run on
%   request, one at a time, and report in one format.
set_test_options(Options) :- set_global_options(Options).

%!  load_test_files(+Options) is det.
%   For each loaded file NAME.pl with a file NAME.plt beside it, loads that into the same module.
%   Options are passed to load_files/2.
load_test_files(Options) :-
    forall(test_file(Module, File), load_files(Module:File, [if(changed)|Options])).

test_file(Module, TestFile) :-
    source_file(File),
    file_name_extension(Base, Extension, File),
    Extension \== plt,
    file_name_extension(Base, plt, TestFile),
    exists_file(TestFile),
    (   module_property(Defined, file(File))
    ->  Module = Defined
    ;   Module = user
    ).

%!  running_tests is det.
%   Reports the test that is running, if any.
running_tests :- forall(running(Test, _), print_message(informational, plunit(running(Test)))).

%!  test_report(+What) is det.
%   With What = fixme, reports how each test marked fixme fared in the last run.
test_report(What) :-
    must_be(oneof([fixme]), What),
    report_fixme.

%!  current_test(?Unit, ?Test, ?Line, ?Body, ?Options) is nondet.
%   Test is a loaded test of Unit that starts at Line.
current_test(Unit, Test, Line, Module:Body, Options) :-
    unit(Unit, Module, _),
    unit_test(Module, Test, _:Line, Options, Body).

%!  current_test_unit(?Unit, ?Options) is nondet.
%   Unit is a loaded unit, begun with Options.
current_test_unit(Unit, Options) :- unit(Unit, _, Options).
