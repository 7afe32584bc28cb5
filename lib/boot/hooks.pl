/*  The predicates through which a program takes part in loading and in messages, and halting.
*/

:- dynamic(( user:term_expansion/2, user:goal_expansion/2, user:term_expansion/4,
             user:goal_expansion/4, user:file_search_path/2, user:library_directory/1,
             user:prolog_file_type/2, user:message_hook/3, user:portray/1, user:exception/3,
             term_expansion/2, goal_expansion/2, term_expansion/4, goal_expansion/4,
             '$at_halt'/1
           )).
:- multifile(( user:term_expansion/2, user:goal_expansion/2, user:term_expansion/4,
               user:goal_expansion/4, user:file_search_path/2, user:library_directory/1,
               user:prolog_file_type/2, user:message_hook/3, user:portray/1, user:exception/3,
               term_expansion/2, goal_expansion/2, term_expansion/4, goal_expansion/4,
               prolog:message//1, prolog:error_message//1, prolog:message_context//1
             )).

%!  term_expansion(+Term, -Expanded) is semidet.
%!  term_expansion(+Term, ?Position0, -Expanded, ?Position) is semidet.
%   A hook, for a program to define. Each term that is loaded is replaced by Expanded, which is a
%   clause, a directive or a list of them.

%!  goal_expansion(+Goal, -Expanded) is semidet.
%!  goal_expansion(+Goal, ?Position0, -Expanded, ?Position) is semidet.
%   A hook, for a program to define. Each goal in a clause that is loaded, or in a query, is
%   replaced by Expanded.

%!  file_search_path(?Alias, ?Folder) is nondet.
%   A hook in `user`. A file given as Alias(Name) is looked for in each Folder.

%!  message_hook(+Message, +Kind, +Lines) is semidet.
%   A hook in `user`. If it succeeds, print_message/2 prints nothing.

%!  exception(+Kind, +Predicate, -Action) is semidet.
%   A hook in `user`, called with the Kind `undefined_predicate` when a call finds no definition.
%   Action is `retry` if the hook has made one, `fail` or `error`.

%!  portray(+Term) is semidet.
%   A hook in `user`. If it succeeds, print/1 and the top level take Term as written.

%!  expand_goal(+Goal, -Expanded) is det.
%   Expanded is Goal after goal_expansion/2 and the expansion of functions on dicts.
expand_goal(Goal, Expanded) :-
    (   '$needs_expansion'(Goal)
    ->  '$expand_query'(Goal, Expanded)
    ;   Expanded = Goal
    ).

%!  halt is det.
%   Ends the process with status 0. The status is 1 if an error was printed and the flag
%   `on_error` is `status`, and likewise for `on_warning`. ISO 8.17.3.
halt :-
    (   '$member'(Kind-Flag, [error-on_error, warning-on_warning]),
        current_prolog_flag(Flag, status),
        '$message_count'(Kind, Count),
        Count > 0
    ->  halt(1)
    ;   halt(0)
    ).

%!  halt(+Status) is det.
%   Runs the goals given to at_halt/1, and ends the process with Status. ISO 8.17.4.
halt(Status) :-
    (   var(Status)
    ->  throw(error(instantiation_error, context(system:halt/1, _)))
    ;   \+ integer(Status)
    ->  throw(error(type_error(integer, Status), context(system:halt/1, _)))
    ;   '$at_halt'(_)
    ->  '$run_halt_hooks',
        '$halt'(Status)
    ;   '$halt'(Status)
    ).
