/*  Loads units of tests. Each test becomes two clauses of its unit's module: a fact of
    'unit test'/4 that describes it, and a clause of 'unit body'/2 that holds its body. They
    belong to the file, so reloading it replaces them.
*/
% autoload: no
:- module(plunit_units,
          [ open_unit/2, close_unit/1, unit/3, unit_test/5,
            set_global_options/1, global_option/1
          ]).

:- dynamic((unit/3, loading_unit/3, global_option/1)).

% unit(Unit, Module, Options): a loaded unit.
% loading_unit(Unit, Module, Parent): a unit being loaded, innermost first.

open_unit(Unit, Options) :-
    must_be(atom, Unit),
    must_be(list, Options),
    forall(member(Option, Options), check_option(unit_option, Option)),
    atom_concat(plunit_, Unit, Module),
    '$set_source_module'(Parent, Module),
    set_module(Module:base(Parent)),
    discontiguous(Module:'unit test'/4),
    discontiguous(Module:'unit body'/2),
    retractall(unit(Unit, _, _)),
    assertz(unit(Unit, Module, Options)),
    asserta(loading_unit(Unit, Module, Parent)).

close_unit(Unit) :-
    (   loading_unit(Innermost, _, Parent)
    ->  (   Innermost = Unit
        ->  once(retract(loading_unit(Unit, _, _))),
            '$set_source_module'(_, Parent)
        ;   throw(error(context_error(plunit_close(Unit, Innermost)), _))
        )
    ;   throw(error(context_error(plunit_close(Unit, -)), _))
    ).

unit_test(Module, Name, Place, Options, Body) :-
    current_predicate(Module:'unit test'/4),
    Module:'unit test'(Name, Place, Options, Body).

here(File:Line) :-
    (   source_location(File, Line)
    ->  true
    ;   File = user, Line = 0
    ).

set_global_options(Options) :-
    must_be(list, Options),
    forall(member(Option, Options), check_option(global_test_option, Option)),
    forall(member(Option, Options), replace_global_option(Option)).

replace_global_option(Option) :-
    functor(Option, Name, 1),
    functor(Old, Name, 1),
    retractall(global_option(Old)),
    assertz(global_option(Option)).

check_option(Kind, Option) :-
    (   var(Option)
    ->  instantiation_error(Option)
    ;   \+ \+ option_of(Kind, Option)
    ->  true
    ;   domain_error(plunit:Kind, Option)
    ).

option_of(global_test_option, Option) :-
    memberchk(Option, [ load(_), run(_), silent(_), sto(_), cleanup(_), concurrent(_), jobs(_),
                        format(_), output(_), timeout(_), occurs_check(_) ]).
option_of(unit_option, Option) :-
    memberchk(Option, [ setup(_), cleanup(_), condition(_), blocked(_), timeout(_),
                        occurs_check(_), sto(_), concurrent(_) ]).
option_of(test_option, Option) :-
    (   option_of(unit_option, Option)
    ;   expectation(Option)
    ;   memberchk(Option, [nondet, forall(_), fixme(_)])
    ).

expectation(true(_)).
expectation(all(_)).
expectation(set(_)).
expectation(fail).
expectation(throws(_)).

% Checks the options of a test, and puts its one expectation first.
test_options(Given, [Expectation|Others]) :-
    ( is_list(Given) -> List = Given ; List = [Given] ),
    standard_options(List, Expectations, Others),
    (   Expectations == []
    ->  Expectation = true(true)
    ;   Expectations = [Expectation]
    ->  true
    ;   throw(error(plunit(incompatible_options, Expectations), _))
    ).

standard_options([], [], []).
standard_options([Given|List], Expectations, Others) :-
    ( nonvar(Given), shorthand(Given, Option) -> true ; Option = Given ),
    check_option(test_option, Option),
    (   expectation(Option)
    ->  Expectations = [Option|Rest],
        standard_options(List, Rest, Others)
    ;   Others = [Option|Rest],
        standard_options(List, Expectations, Rest)
    ).

shorthand(true, true(true)).
shorthand(false, fail).
shorthand(X = Y, true(X = Y)).
shorthand(X == Y, true(X == Y)).
shorthand(X =:= Y, true(X =:= Y)).
shorthand(X =@= Y, true(X =@= Y)).
shorthand(exception(Ball), throws(Ball)).
shorthand(error(Formal), throws(error(Formal, _))).
shorthand(error(Formal, Context), throws(error(Formal, Context))).

expansion(Term, []) :-
    global_option(load(never)),
    !,
    Term \= (:- end_tests(_)),
    Term \== end_of_file.
expansion((Head :- Body), Clauses) :- test_clauses(Head, Body, Clauses).
expansion('=>'(Head, Body), Clauses) :- test_clauses(Head, Body, Clauses).
expansion(test(Name), _) :- existence_error(body, test(Name)).
expansion(test(Name, Options), _) :- existence_error(body, test(Name, Options)).

test_clauses(Head, Body, ['unit test'(Name, Place, Options, Call), (Call :- Body)]) :-
    nonvar(Head),
    (   Head = test(Name)
    ->  Given = []
    ;   Head = test(Name, Given)
    ),
    test_options(Given, Options),
    here(Place),
    flag(plunit_test_number, Number, Number + 1),
    term_variables(Options, Shared),
    Call = 'unit body'(Number, Shared).

:- multifile(system:term_expansion/2).
:- dynamic(system:term_expansion/2).

system:term_expansion(Term, Clauses) :-
    loading_unit(_, Module, _),
    nonvar(Term),
    prolog_load_context(module, Module),
    !,
    expansion(Term, Clauses).
