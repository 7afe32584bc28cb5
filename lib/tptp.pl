/** <module> Problems in the TPTP language

Reads first-order problems (`fof` and `cnf`) in the language of Geoff Sutcliffe's
TPTP library, and answers in its SZS vocabulary. This is what `hornbill --prove` runs.
*/
:- module(tptp, [tptp_read_file/2, prove_file/3]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(resolution)).
:- use_module(logic/checks).
:- use_module(logic/formulas).
:- use_module(logic/terms).
:- use_module(resolution/prover).
:- use_module(tptp/files).
:- use_module(tptp/output).

%!  tptp_read_file(+File, -Formulas) is det.
%   Formulas has a formula(Name, Role, Formula) for each formula of File and of the
%   files that it includes, in the notation of library(clausal). Malformed, typed or
%   higher-order input raises a syntax error that gives its line and column.
tptp_read_file(File, Formulas) :-
    catch(read_problem(File, Read),
          tptp_error(_, Message, Path, Line:Column),
          throw(error(syntax_error(Message), file(Path, Line, Column, _)))),
    Formulas = Read.

%!  prove_file(+File, +Options, -ExitStatus) is det.
%   Prints the SZS status of the TPTP problem in File, and the proof if there is one.
%   ExitStatus is 0 after a verdict, 1 after `Timeout` or `GaveUp`, and 2 after bad
%   input, which is reported on standard error. The options are those of refute/3.
prove_file(File, Options, ExitStatus) :-
    must_be_options([time_limit], Options),
    catch(within_limits(Options, solve_file(File), Outcome),
          Error,
          input_error(Error, Outcome)),
    report(Outcome, Status),
    ExitStatus = Status.

input_error(Error, Outcome) :-
    (   Error = tptp_error(_, _, _, _)
    ->  Outcome = Error
    ;   Error = error(Formal, _),
        unreadable(Formal, File, Why)
    ->  Outcome = unreadable(File, Why)
    ;   throw(Error)
    ).

unreadable(existence_error(source_sink, File), File, 'no such file').
unreadable(permission_error(_, source_sink, File), File, 'cannot read this file').

% Several conjectures are all to be proved.
solve_file(File, solved(Question, Result)) :-
    read_problem(File, Formulas),
    partition(is_conjecture, Formulas, Conjectures, Assumptions),
    maplist(assumption, Assumptions, Stated),
    distinct_objects(Formulas, Distinct),
    append(Stated, Distinct, Inputs),
    (   maplist(closed_formula, Conjectures, [First|Others])
    ->  Question = conjecture,
        foldl(conjoin, Others, First, Goal),
        refute_with_goal(Inputs, Goal, Result)
    ;   Question = satisfiability,
        refute_formulas(Inputs, Result)
    ).

is_conjecture(formula(_, Role, _)) :-
    memberchk(Role, [conjecture, question]).

assumption(formula(Name, Role, Formula), Source-Formula) :-
    (   Role == negated_conjecture
    ->  Source = negated_goal([])
    ;   Source = axiom(Name)
    ).

closed_formula(formula(_, _, Formula), Closed) :-
    formula_free_variables(Formula, Free),
    (   Free == []
    ->  Closed = Formula
    ;   Closed = all(Free, Formula)
    ).

conjoin(Right, Left, Left and Right).

% In TPTP, different numbers and different "double-quoted" names are unequal.
distinct_objects(Formulas, Axioms) :-
    maplist(arg(3), Formulas, Terms),
    symbols(Terms, Symbols),
    sort(Symbols, Signature),
    findall(Name, ( member(Name/0, Signature), \+ atom(Name) ), Objects),
    findall(axiom(distinct_objects)-(~ A = B),
            ( memberchk((=)/2, Signature), append(_, [A|Later], Objects), member(B, Later) ),
            Axioms).

report(solved(Question, Result), ExitStatus) :-
    (   Result = refutation(Proof)
    ->  (   check_proof(Proof)
        ->  verdict(Question, Status, _),
            print_status(Status),
            print_refutation(Proof),
            ExitStatus = 0
        ;   give_up('the proof that was found does not pass the checker', ExitStatus)
        )
    ;   verdict(Question, _, Status),
        print_status(Status),
        ExitStatus = 0
    ).
report(unknown(Why), ExitStatus) :-
    (   Why == time_limit
    ->  print_status('Timeout'),
        ExitStatus = 1
    ;   give_up('out of memory', ExitStatus)
    ).
report(tptp_error(Status, Message, File, Line:Column), 2) :-
    print_status(Status),
    format(user_error, '~w:~d:~d: error: ~w~n', [File, Line, Column, Message]).
report(unreadable(File, Why), 2) :-
    print_status('InputError'),
    format(user_error, '~w: error: ~w~n', [File, Why]).

% verdict(Question, IfRefuted, IfSaturated)
verdict(conjecture, 'Theorem', 'CounterSatisfiable').
verdict(satisfiability, 'Unsatisfiable', 'Satisfiable').

give_up(Why, 1) :-
    print_status('GaveUp'),
    format('% ~w~n', [Why]).
