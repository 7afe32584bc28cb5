/*  The text of each message that the system prints.
*/
% autoload: no
:- module('$message_texts', [message//1, added//1, term//1]).

:- meta_predicate(added(//, ?, ?)).

% The text that a program's hook gives, if it gives one without raising an error.
added(Hook, Lines, Rest) :-
    catch(call(Hook, Lines, Rest), error(_, _), fail).

% A term from the program, which may be huge.
term(Term) -->
    [ '~W'-[Term, [quoted(true), numbervars(true), portray(true), max_depth(12)]] ].

message(Message) -->
    (   { var(Message) }
    ->  [ 'Unknown message: ~p'-[Message] ]
    ;   known(Message)
    ->  []
    ;   [ 'Unknown message: ' ], term(Message)
    ).

known(Message) -->
    (   added(prolog:message(Message))
    ;   text(Message)
    ).

text(error(Formal, Context)) -->
    '$error_message'(Formal, Context).
text(format(Format, Args)) -->
    [ Format-Args ].
text(unhandled_exception(Ball)) -->
    (   { subsumes_term(error(_, _), Ball) }
    ->  message(Ball)
    ;   [ 'Unhandled exception: ' ], ( known(Ball) -> [] ; term(Ball) )
    ).
text(time_limit_exceeded) -->
    [ 'Time limit exceeded' ].
text('$aborted') -->
    [ 'Execution aborted' ].
text(cancel_halt(Reason)) -->
    [ 'Halt cancelled: ~p'-[Reason] ].
text(goal_failed(Role, Goal)) -->
    [ 'Goal (~w) failed: '-[Role] ], term(Goal).
text(singletons(_, Variables)) -->
    { findall(Name, '$member'(Name = _, Variables), Names) },
    [ 'Singleton variables: ~w'-[Names] ].
text(discontiguous(Scattered, _, _)) -->
    [ 'Clauses of ~q are not together in the source file'-[Scattered] ].
text(redefine_procedure(Predicate, _)) -->
    [ 'Redefined procedure ~q'-[Predicate] ].
text(undefined_call(Predicate, _, _)) -->
    message(error(existence_error(procedure, Predicate), _)).
text(swallowed_directive) -->
    [ 'Missing full stop: the directive after this fact is read as its body' ].
text(hook_not_run(Error)) -->
    [ 'A hook or a condition was stopped, so the check may be wrong: ' ],
    message(Error).
text(ignored_weak_import(Predicate, Module)) -->
    [ 'Local definition of ~q overrides the import from ~q'-[Predicate, Module] ].
text(import_conflict(Predicate, Into, Holder)) -->
    [ '~q is not imported: ~q already imports that name from ~q'-[Predicate, Into, Holder] ].
text(not_exported(Module, Predicate)) -->
    [ '~q does not export ~q (it is imported all the same)'-[Module, Predicate] ].
text(undefined_export(Module, Predicate)) -->
    [ 'Exported procedure ~q is not defined'-[Module:Predicate] ].
text(guessed_encoding(Encoding)) -->
    [ 'This file is not valid UTF-8, so it is read as ~w'-[Encoding], nl,
      'If that is wrong, save it as UTF-8 or start it with :- encoding(Name).'
    ].
