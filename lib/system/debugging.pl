/*  The switches of the tracer, which is in tracer.pl.
*/
:- module('$debugging',
          [ notrace/0, notrace/1, tracing/0, debug/0, nodebug/0, debugging/0, spy/1, nospy/1,
            nospyall/0, leash/1, visible/1,
            '$start_tracing'/0, '$follow_debug_flag'/0, '$begin_debugged_query'/0,
            '$debugger_prompt'/1
          ]).

:- use_module(tracer/state).

:- meta_predicate((notrace(0), spy(:), nospy(:))).

%   set_prolog_flag/2 calls this when it has set the flag `debug`.
'$follow_debug_flag' :-
    (   \+ is_debugging
    ->  set_mode(off)
    ;   mode(creep)
    ->  true
    ;   leap
    ).

'$start_tracing' :-
    debug,
    set_mode(creep),
    (   nb_current('$tracer_scope', hidden)
    ->  b_setval('$tracer_scope', outermost)
    ;   true
    ).

%!  notrace is det.
%   Stops tracing. Spy points stay in force.
notrace :-
    leap.

%!  notrace(:Goal) is semidet.
%   Calls Goal once, without tracing it or stopping at its spy points.
notrace(Goal) :-
    ( mode(off) -> once(Goal) ; untraced(Goal) ).

%!  tracing is semidet.
%   True when the tracer is showing each port.
tracing :-
    mode(creep),
    \+ '$interception_is_paused'.

%!  debug is det.
%   Sets the flag `debug`, and so makes spy points start the tracer.
debug :-
    set_prolog_flag(debug, on).

%!  nodebug is det.
%   Stops tracing and clears the flag `debug`. Spy points are kept, but have no effect.
nodebug :-
    set_prolog_flag(debug, off).

%!  debugging is det.
%   Reports the flag `debug` and the spy points.
debugging :-
    ( is_debugging -> State = on ; State = off ),
    print_message(informational, format('Debug mode is ~w', [State])),
    forall(spy_point(Head, Module), report('Spy point on ~q', Module:Head)).

%!  spy(:Predicates) is det.
%   Makes the tracer start at each port of Predicates, and calls debug/0. Each is `Name/Arity`,
%   `Name//Arity`, a Name with any arity, or a list of these.
spy(Predicates) :-
    predicates(Predicates, spy/1, Heads),
    forall(member(Head, Heads), ( set_spy_point(Head, true), report('Spy point on ~q', Head) )),
    debug.

%!  nospy(:Predicates) is det.
%   Removes the spy points on Predicates.
nospy(Predicates) :-
    predicates(Predicates, nospy/1, Heads),
    forall(( member(Module:Head, Heads), spy_point(Head, Module) ), remove_spy_point(Module:Head)).

%!  nospyall is det.
%   Removes all spy points.
nospyall :-
    forall(spy_point(Head, Module), remove_spy_point(Module:Head)).

remove_spy_point(Head) :-
    set_spy_point(Head, false),
    report('Spy point removed from ~q', Head),
    ( mode(leap) -> leap ; true ).

report(Format, Module:Head) :-
    functor(Head, Name, Arity),
    ( Module == user -> Indicator = Name/Arity ; Indicator = Module:Name/Arity ),
    print_message(informational, format(Format, [Indicator])).

%   Heads holds Module:Head for the definition of each predicate that Qualified names.
predicates(Qualified, Caller, Heads) :-
    strip_module(Qualified, Module, Spec),
    (   is_list(Spec)
    ->  findall(Head,
                ( member(One, Spec), predicates(Module:One, Caller, Some), member(Head, Some) ),
                Heads)
    ;   name_and_arity(Spec, Module, Asked, Name, Arity),
        (   (   setof(One, definition(Asked, Name, Arity, One), Indicators)
            ;   setof(One, hidden_definition(Name, Arity, One), Indicators)
            )
        ->  maplist(general_head, Indicators, Heads)
        ;   throw(error(existence_error(procedure, Spec), context(system:Caller, _)))
        )
    ).

general_head(Module:Name/Arity, Module:Head) :-
    functor(Head, Name, Arity).

name_and_arity(Spec, Module, Asked, Name, Arity) :-
    must_be(nonvar, Spec),
    (   atom(Spec)
    ->  Qualified = Spec
    ;   Spec = Qualified/Arity
    ->  ( var(Arity) -> true ; must_be(nonneg, Arity) )
    ;   Spec = Qualified//Count
    ->  must_be(nonneg, Count),
        Arity is Count + 2
    ;   type_error(predicate_indicator, Spec)
    ),
    strip_module(Module:Qualified, Asked, Name),
    must_be(atom, Name).

definition(Module, Name, Given, Home:Name/Arity) :-
    ( nonvar(Given) -> Arity = Given ; known_arity(Module, Name, Arity) ),
    functor(Head, Name, Arity),
    ( '$defining_module'(Module:Head, _) -> true ; '$autoload'(Module, Head) ),
    '$defining_module'(Module:Head, Home).

known_arity(Module, Name, Arity) :-
    current_predicate(Module:Name/Arity).
known_arity(Module, Name, Arity) :-
    \+ is_defined_by_program(Module, Name),
    '$library_index'(Exports),
    member(export(Name, Arity, _), Exports).

is_defined_by_program(Module, Name) :-
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    '$defining_module'(Module:Head, Home),
    '$module_class'(Home, user).

% One that a module of the program does not export.
hidden_definition(Name, Given, Home:Name/Arity) :-
    copy_term(Given, Arity),
    current_predicate(Module:Name/Arity),
    '$module_class'(Module, user),
    functor(Head, Name, Arity),
    '$defining_module'(Module:Head, Home).

%!  leash(+Ports) is semidet.
%   Says at which ports the tracer stops to ask. `+Port` adds one, `-Port` takes one away, and
%   `?(Port)` tests for one; a list does each in turn. Port is `call`, `unify`, `exit`, `redo`,
%   `fail` or `exception`; or `all`, `full` (all but `unify`), `tight` (`full` without `exit`),
%   `half` (`call` and `redo`), `loose` (`call`) or `none`. Names without signs replace the setting.
leash(Ports) :-
    change_ports(Ports, leashed).

%!  visible(+Ports) is semidet.
%   Says which ports the tracer shows, in the way of leash/1.
visible(Ports) :-
    change_ports(Ports, visible).

change_ports(Ports, Property) :-
    ( is_list(Ports) -> Changes = Ports ; Changes = [Ports] ),
    maplist(port_change, Changes, Checked),
    (   maplist(atom, Changes)
    ->  forall(port_name(Port), set_port(Property, Port, false))
    ;   true
    ),
    forall(( member(Sign-Named, Checked), member(Port, Named) ), change_port(Sign, Property, Port)).

port_change(Change, Sign-Ports) :-
    must_be(nonvar, Change),
    (   Change =.. [Sign, Name],
        memberchk(Sign, [+, -, ?])
    ->  true
    ;   Sign = (+),
        Name = Change
    ),
    must_be(atom, Name),
    ( named_ports(Name, Ports) -> true ; domain_error(port, Name) ).

named_ports(Port, [Port]) :- port_name(Port).
named_ports(all, Ports) :- findall(Port, port_name(Port), Ports).
named_ports(full, [call, exit, redo, fail, exception]).
named_ports(tight, [call, redo, fail, exception]).
named_ports(half, [call, redo]).
named_ports(loose, [call]).
named_ports(none, []).

change_port(+, Property, Port) :- set_port(Property, Port, true).
change_port(-, Property, Port) :- set_port(Property, Port, false).
change_port(?, Property, Port) :- port_is(Property, Port).

%   '$begin_debugged_query'
%   Each query of the top level in debug mode starts afresh, whatever was skipped in the last.
'$begin_debugged_query' :-
    ( mode(creep) -> set_mode(creep) ; leap ).

'$debugger_prompt'(Prompt) :-
    ( mode(creep) -> Prompt = '[trace] ' ; Prompt = '[debug] ' ).
