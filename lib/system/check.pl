/*  `hornbill --check`: loads files without running them, and then looks for calls that would find
    no definition. The loader itself reports syntax errors, singletons and scattered clauses.
*/
:- module('$check', ['$check_files'/2, '$undefined_call_details'//3]).

:- use_module(check/effects).
:- use_module(check/closures).
:- use_module(shared/calls).
:- use_module(diagnostics/source).

% provided(Predicate): the program makes Predicate while it runs. `unknown` stands for any.
% call_site(Goal, Site, Doubt): Goal was not defined when its clause was looked at. Site is
%   site(File:Line, NameOfTheHead).
% run_time_load(Goal, File): a clause or a directive of File would call Goal to load more.
:- dynamic((provided/1, call_site/3, run_time_load/2)).

%   '$check_files'(+Files, -Status)
'$check_files'(Files, Status) :-
    setup_call_cleanup(assertz(system:'$checking'),
                       ( forall(member(File, Files), load(File)), find_calls ),
                       retractall(system:'$checking')),
    report_calls,
    '$message_count'(error, Errors),
    '$message_count'(warning, Warnings),
    summarise(Errors, Warnings),
    ( Errors > 0 -> Status = 1 ; Status = 0 ).

% One file may have loaded another that is named too, and its faults are reported once.
load(File) :-
    catch(ensure_loaded(user:File), Ball, '$print_uncaught'(nowhere, _, Ball)).

summarise(Errors, Warnings) :-
    (   Errors + Warnings =:= 0
    ->  true
    ;   plural(Errors, ErrorEnding),
        plural(Warnings, WarningEnding),
        Counts = [Errors, ErrorEnding, Warnings, WarningEnding],
        print_message(informational, format('~D error~w, ~D warning~w', Counts))
    ).

plural(Count, Ending) :-
    ( Count =:= 1 -> Ending = '' ; Ending = s ).

find_calls :-
    findall(Predicate, own_predicate(Predicate), Predicates),
    infer_declarations(Predicates),
    forall(( member(Predicate, Predicates),
             Predicate = _:Name/_,
             predicate_rule(Predicate, _, Body, File:Line),
             \+ '$is_library_file'(File)
           ),
           (   look_at(Body, site(File:Line, Name)),
               ignore(report_swallowed_directive(Body, File:Line, Name))
           )),
    forall(directive(Goal, Place), look_at(Goal, site(Place, directive))),
    (   call_site(_, _, _)
    ->  forall(retract(run_time_load(Goal, File)), load_quietly(Goal, File))
    ;   true
    ).

% A fact that lacks its full stop makes a valid rule with the directive that follows it.
report_swallowed_directive(_:Body, Place, Name) :-
    functor(Body, Directive, _, _),
    memberchk(Directive, [initialization, dynamic, discontiguous, table, op, use_module]),
    clause_on_line(Place, Name, Clause),
    Clause = clause(_, _, Tokens),
    once(append(_, [token(_, _, _, End), token(name, (:-), Neck, _)|_], Tokens)),
    exact_place(Clause, Neck, _, 0),
    exact_place(Clause, End, Line, Column),
    Place = File:_,
    print_message(warning, located(place(File, Line, Column), swallowed_directive)).

own_predicate(Module:Name/Arity) :-
    '$modules'(Modules),
    member(Module, Modules),
    is_own_predicate(Module:_),
    '$module_heads'(Module, Heads),
    member(Head, Heads),
    '$defining_module'(Module:Head, Module),
    functor(Head, Name, Arity, _).

look_at(Body, Site) :-
    forall(body_goal(Body, Goal, Around),
           (   is_defined(Goal)
           ->  note_effect(Goal, Site)
           ;   is_expected_to_be_missing(Goal, Body, Around)
           ->  true
           ;   ( is_caught(Around) -> Doubt = caught ; Doubt = none ),
               assertz(call_site(Goal, Site, Doubt))
           )).

% The first is known only to the compiler.
is_defined(_:'$choice_level'(_)) :-
    !.
is_defined(Module:Goal) :-
    catch(( '$defining_module'(Module:Goal, _) ; '$autoload'(Module, Goal) ), error(_, _), fail),
    !.

% The clause asks whether the predicate exists, or catches just the error that says it does not.
is_expected_to_be_missing(_:Goal, Body, Around) :-
    functor(Goal, Name, _, _),
    (   body_goal(Body, _:Test, _),
        member(Test, [current_predicate(Asked), current_predicate(Asked, _),
                      current_predicate(_, Asked), predicate_property(Asked, _)]),
        sub_term(Part, Asked),
        callable(Part),
        functor(Part, Name, _, _)
    ;   catcher(Around, Catcher),
        subsumes_term(error(existence_error(_, _), _), Catcher)
    ),
    !.

is_caught(Around) :-
    catcher(Around, Catcher),
    \+ Catcher \= error(existence_error(procedure, _), _),
    !.

catcher(Around, Catcher) :-
    member(_:Catch, Around),
    ( Catch = catch(_, Catcher, _) ; Catch = catch_with_backtrace(_, Catcher, _) ).

note_effect(Module:Goal, site(File:_, _)) :-
    (   creates(Goal, Clause)
    ->  forall(created(Clause, Module, Predicate), provide(Predicate))
    ;   is_load(Goal), ground(Goal)
    ->  assertz(run_time_load(Module:Goal, File))
    ;   is_load(Goal)
    ->  provide(unknown)
    ;   true
    ).

provide(Predicate) :-
    ( provided(Predicate) -> true ; assertz(provided(Predicate)) ).

creates(Goal, clause(Clause)) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, [Clause|_]),
    memberchk(Name, [assert, asserta, assertz, retractall]).
creates(dynamic(Indicators), declaration(Indicators)).

created(clause(Qualified), Default, Predicate) :-
    strip_module(Default:Qualified, Module, Clause),
    (   ( \+ callable(Clause) ; Clause = _:_ )
    ->  Predicate = unknown
    ;   Clause = (Head :- _)
    ->  created(clause(Head), Module, Predicate)
    ;   functor(Clause, Name, Arity, _),
        Predicate = Module:Name/Arity
    ).
created(declaration(Indicators), Module, Predicate) :-
    (   catch('$declared_heads'(Module:Indicators, Heads), error(_, _), fail)
    ->  member(Head, Heads),
        created(clause(Head), Module, Predicate)
    ;   Predicate = unknown
    ).

% Such a file is read only for what it defines. It is looked for beside File too.
load_quietly(Module:Goal, File) :-
    file_directory_name(File, Folder),
    setup_call_cleanup(
        ( asserta(user:message_hook(_, _, _), Hook), working_directory(Here, Here) ),
        (   member(Start, [Here, Folder]),
            working_directory(_, Start),
            catch(Module:Goal, error(_, _), fail)
        ->  true
        ;   provide(unknown)
        ),
        ( working_directory(_, Here), erase(Hook) )).

report_calls :-
    findall(Site-(Predicate-Reason), missing(Predicate, Site, Reason), All),
    list_to_set(All, Distinct),
    keysort(Distinct, Sorted),
    forall(member(Site-(Predicate-Reason), Sorted),
           (   ( memberchk(Reason, [caught, may_be_made]) -> Kind = warning ; Kind = error ),
               ( Predicate = user:Shown -> true ; Shown = Predicate ),
               print_message(Kind, undefined_call(Shown, Site, Reason))
           )).

missing(Predicate, Site, Reason) :-
    call_site(Goal, Site, Doubt),
    \+ is_defined(Goal),
    \+ is_excused(Goal),
    goal_predicate(Goal, Predicate),
    (   Doubt == none, provided(unknown)
    ->  Reason = may_be_made
    ;   Reason = Doubt
    ).
missing(Predicate, site(File:Line, directive), too_early) :-
    early_call(Goal, File:Line),
    '$predicate_attribute'(Goal, file, File),
    \+ is_excused(Goal),
    goal_predicate(Goal, Predicate).

% A predicate that a syntax error has lost would be a second report of the same fault.
is_excused(Module:Goal) :-
    functor(Goal, Name, Arity, _),
    (   ( provided(Module:Name/Arity) ; provided(user:Name/Arity) )
    ;   current_prolog_flag(Module:unknown, fail)
    ;   '$has_own_clauses'(user:exception(_, _, _))
    ;   '$skipped_clause'(Name, _)
    ),
    !.

%   '$undefined_call_details'(+Predicate, +Site, +Reason)//
'$undefined_call_details'(Shown, site(File:Line, Caller), Reason) -->
    { '$indicator'(user:Shown, Module, Name, Arity),
      message_to_string(undefined_call(Shown, _, _), Title)
    },
    (   { clause_on_line(File:Line, Caller, Clause),
          goal_spans(Clause, Name/Arity, [From-To|_])
        }
    ->  { exact_place(Clause, From, Exact, Column) },
        [ title(place(File, Exact, Column), '~w'-[Title]) ],
        excerpt(Clause, [main(From, To, 'not defined')])
    ;   [ title(place(File, Line, 0), '~w'-[Title]) ]
    ),
    ( { Reason == too_early } -> [] ; '$unknown_details'(Module:Name/Arity) ),
    reason(Reason).

reason(none) --> [].
reason(caught) -->
    [ note('the catch/3 around this call would hide the error') ].
reason(may_be_made) -->
    [ note('the program asserts or loads clauses that cannot be seen without running it') ].
reason(too_early) -->
    [ note('a directive runs as soon as it is read, and the definition comes later'),
      help('move it down, or write `:- initialization(Goal).`')
    ].
