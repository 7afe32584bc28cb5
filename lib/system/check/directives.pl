/*  What `hornbill --check` does in place of running a directive. It carries out the declarations,
    which decide how the text is read and what its names mean, and nothing else.
*/
:- module('$check_directives', ['$check_directive'/1, '$check_condition'/1, '$call_confined'/1]).

:- use_module(effects).

:- meta_predicate('$call_confined'(0)).

% Enough for any real hook or declaration, and reached in about a second.
most_inferences(50_000_000).

%   '$check_directive'(+Module:Directive)
'$check_directive'(Module:Directive) :-
    '$source'(_, File, _, Line, _),
    conjuncts(Directive, Goals, []),
    sort_out(Goals, Module, [], Run),
    (   member(Goal, Run),
        reaches(Module:Goal, declaration)
    ->  foldl(conjoin(Module), Run, true, Declarations),
        ignore(catch(Module:Declarations, error(Formal, Context),
                     '$print_uncaught'(here, _, error(Formal, Context))))
    ;   true
    ),
    note_directive(Module:Directive, File:Line).

conjuncts(Goal, Goals, Rest) :-
    (   nonvar(Goal),
        Goal = (First, Second)
    ->  conjuncts(First, Goals, Middle),
        conjuncts(Second, Middle, Rest)
    ;   Goals = [Goal|Rest]
    ).

conjoin(Module, Goal, Earlier, (Earlier, Safe)) :-
    ( reaches(Module:Goal, own) -> Safe = '$call_confined'(Goal) ; Safe = Goal ).

% Run holds the harmless goals that need no value from one that is Skipped.
sort_out([], _, _, []).
sort_out([Goal|Goals], Module, Skipped, Run) :-
    (   \+ shares_variable(Goal, Skipped),
        is_harmless(Module:Goal)
    ->  Run = [Goal|Rest],
        sort_out(Goals, Module, Skipped, Rest)
    ;   sort_out(Goals, Module, [Goal|Skipped], Run)
    ).

shares_variable(Term, Other) :-
    term_variables(Term, Variables),
    member(Variable, Variables),
    contains_var(Variable, Other),
    !.

%   '$check_condition'(+Goal)
%   Calls the condition of an `:- if`, which may look at files if that is all it does.
'$check_condition'(Goal) :-
    (   is_harmless(Goal), \+ reaches(Goal, own)
    ->  call(Goal)
    ;   '$call_confined'(Goal)
    ).

%   '$call_confined'(:Goal)
%   Calls code of the program without which its text has no meaning. That can write nothing, touch
%   no file and not run for ever. If it tries, or raises an error, it fails with a warning.
'$call_confined'(Goal) :-
    (   '$suspend_system_access'
    ->  most_inferences(Most),
        catch(setup_call_cleanup(silence(Streams),
                                 once(call_with_inference_limit(Goal, Most, Outcome)),
                                 ( restore(Streams), '$resume_system_access' )),
              Ball, Outcome = raised(Ball)),
        (   Outcome = raised(Reason)
        ->  print_message(warning, hook_not_run(Reason)),
            fail
        ;   Outcome == inference_limit_exceeded
        ->  print_message(warning, hook_not_run(format('it may not end', []))),
            fail
        ;   true
        )
    ;   call(Goal)
    ).

silence(streams(Null, Current, Standard)) :-
    open_null_stream(Null),
    current_output(Current),
    stream_property(Standard, alias(user_output)),
    !,
    set_stream(Null, alias(user_output)),
    set_output(Null).

restore(streams(Null, Current, Standard)) :-
    set_stream(Standard, alias(user_output)),
    set_output(Current),
    close(Null, [force(true)]).
