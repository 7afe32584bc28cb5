/*  What happens when a call finds no definition.
*/

% The engine calls this in place of a goal that it cannot resolve.
'$undefined'(Module, Goal) :-
    (   '$autoload'(Module, Goal)
    ->  call(Module:Goal)
    ;   functor(Goal, Name, Arity, _),
        (   Module == user
        ->  Culprit = Name/Arity
        ;   Culprit = Module:Name/Arity
        ),
        (   user:exception(undefined_predicate, Culprit, Action),
            '$first_member'(Action, [error, fail, retry])
        ->  true
        ;   current_prolog_flag(Module:unknown, Action)
        ),
        (   Action == retry
        ->  call(Module:Goal)
        ;   '$unknown'(Action, Culprit)
        )
    ).

'$unknown'(error, Culprit) :-
    throw(error(existence_error(procedure, Culprit), context(_, _))).
'$unknown'(warning, Culprit) :-
    print_message(warning, error(existence_error(procedure, Culprit), _)),
    fail.

% Loads the library that defines Goal, and imports that one predicate.
'$autoload'(Module, Goal) :-
    '$autoload_files'(Module:Goal, Files),
    '$member'(Into-File, Files),
    (   '$source_file'(File, _)
    ->  true
    ;   '$consult'(File, system, [imports([])])
    ),
    '$module_file'(Library, File),
    '$defining_module'(Library:Goal, _),
    !,
    functor(Goal, Name, Arity, _),
    '$import'(Library, Name, Arity, Into, automatic).
