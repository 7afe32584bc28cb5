/*  Which goals `hornbill --check` may run, and a record of the directives that it has met.
*/
% autoload: no
:- module('$check_effects',
          [ is_harmless/1, reaches/2, is_load/1, note_directive/2, directive/2, early_call/2 ]).

:- use_module('../shared/calls').

% directive(Goal, File:Line): a directive of the program.
% early_call(Goal, File:Line): that directive would have called Goal, which was not defined yet.
:- dynamic((directive/2, early_call/2)).

note_directive(Directive, Place) :-
    assertz(directive(Directive, Place)),
    forall(( body_goal(Directive, Goal, Around),
             forall(member(Outer, Around), Outer == followed),
             \+ '$defining_module'(Goal, _)
           ),
           assertz(early_call(Goal, Place))).

% Goal only declares, or computes what to declare. The program's own predicates count only if they
% declare operators, without which the rest of the text could not be read.
is_harmless(Goal) :-
    \+ reaches(Goal, other),
    ( reaches(Goal, own) -> reaches(Goal, operator) ; true ).

% Body may call a goal of this Kind: `declaration`, `operator`, `own` or `other`.
reaches(Body, Kind) :-
    reaches(Body, Kind, seen([])),
    !.

reaches(Body, Kind, Seen) :-
    body_goal(Body, Module:Goal, _),
    ignore(( \+ '$defining_module'(Module:Goal, _), is_listed(Goal), '$autoload'(Module, Goal) )),
    goal_predicate(Module:Goal, Predicate),
    (   \+ '$defining_module'(Module:Goal, _)
    ->  Kind = other
    ;   is_own_predicate(Predicate)
    ->  (   Kind = own
        ;   Seen = seen(Visited),
            \+ memberchk(Predicate, Visited),
            nb_setarg(1, Seen, [Predicate|Visited]),
            predicate_rule(Predicate, _, Inner, _),
            reaches(Inner, Kind, Seen)
        )
    ;   is_declaration(Goal)
    ->  ( Kind = declaration ; Goal = op(_, _, _), Kind = operator )
    ;   \+ is_helper(Goal),
        Kind = other
    ).

is_listed(Goal) :-
    ( is_declaration(Goal) ; is_helper(Goal) ),
    !.

is_declaration(Goal) :-
    (   Goal = set_prolog_flag(Flag, _)
    ->  \+ ( atom(Flag), memberchk(Flag, [on_error, on_warning, verbose, stack_limit]) )
    ;   is_load(Goal)
    ->  true
    ;   functor(Goal, Name, _, _),
        memberchk(Name,
                  [ op, char_conversion, dynamic, discontiguous, multifile, meta_predicate,
                    module_transparent, thread_local, public, table, det, non_terminal,
                    style_check, create_prolog_flag, redefine_system_predicate, import, export,
                    require, set_module, add_import_module, delete_import_module, begin_tests,
                    end_tests, arithmetic_function, json_object, expects_dialect,
                    % Expansion hooks and search paths may depend on these.
                    assert, asserta, assertz, retractall, nb_setval, flag
                  ])
    ).

is_load(Goal) :-
    (   Goal = [_|_]
    ->  \+ is_keyboard(Goal)
    ;   compound(Goal),
        compound_name_arguments(Goal, Name, [Files|_]),
        memberchk(Name, [ use_module, ensure_loaded, consult, reconsult, load_files, reexport,
                          autoload ]),
        \+ is_keyboard(Files)
    ).

is_keyboard(Files) :-
    ( Files == user ; Files == [user] ),
    !.

is_helper(Goal) :-
    functor(Goal, Name, _, _),
    memberchk(Name,
              [ true, fail, false, !, \+, not, once, ignore, forall, findall, catch, maplist, =, \=,
                ==, \==, is, <, >, =<, >=, =:=, =\=, =.., functor, arg, var, nonvar, atom, member,
                memberchk, append, between, atom_concat, atomic_list_concat, sub_atom,
                current_prolog_flag, current_predicate, current_op, predicate_property,
                prolog_load_context, source_file, source_location, exists_source, exists_file,
                exists_directory, absolute_file_name, file_directory_name, directory_file_path,
                getenv
              ]).
