/*  Loading files. This is all that a file of plain clauses and directives needs; expansion,
    messages and the rarer directives are in lib/system and load on first use.
*/

% '$source_file'(File, Time): File is loaded or loading, as it was at Time.
% '$loaded_into'(File, Module): Module asked for File.
% '$included'(Source, File, Time): loading Source read File too, as it was at Time.
% '$init_goal'(When, Goal, Place): Goal waits for the end of a file, or for start(program|main).
% '$open_branch'(File, State, Place): an `:- if` whose `:- endif` is still to come, innermost first.
:- dynamic(( '$source_file'/2, '$loaded_into'/2, '$init_goal'/3, '$open_branch'/3, '$included'/3,
             '$checking'/0
           )).
:- meta_predicate(( consult(:), ensure_loaded(:), load_files(:, +), initialization(0),
                    initialization(0, +)
                  )).

%!  consult(:Files) is det.
%   Loads a file or a list of files, in place of what an earlier load of them defined. The
%   extension may be left out, and `user` stands for standard input. `[File, ...]` does the same.
consult(Files) :-
    load_files(Files, []).

%!  '.'(:File, :Files) is det.
%!  [] is det.
%   A list of files, called as a goal, consults them.
%!  ensure_loaded(:Files) is det.
%   As consult/1, for those of Files that are not loaded yet.
ensure_loaded(Files) :-
    load_files(Files, [if(not_loaded)]).

%!  load_files(:Files, +Options) is det.
%   Loads a file or a list of files. An error in the text is printed, and loading goes on with the
%   next clause. The options are `if(true|changed|not_loaded|exists)`,
%   `imports(all|List|except(List))`, `reexport(Bool)`, `must_be_module(Bool)`,
%   `encoding(Encoding)`, and `stream(In)`, which reads the text from In and takes Files as its
%   name.
load_files(Qualified, Options) :-
    strip_module(Qualified, Module, Files),
    (   var(Files)
    ->  throw(error(instantiation_error, _))
    ;   \+ is_list(Options)
    ->  throw(error(type_error(list, Options), _))
    ;   memberchk(stream(_), Options)
    ->  '$consult'(Files, Module, Options)
    ;   is_list(Files)
    ->  forall('$member'(File, Files),
               catch(load_files(Module:File, Options), error(Formal, Context),
                     print_message(error, error(Formal, Context))))
    ;   Files == user
    ->  '$consult_user'(Module, Options)
    ;   '$find_source'(Files, File)
    ->  '$load_file'(File, Module, Options)
    ;   memberchk(if(exists), Options)
    ->  true
    ;   throw(error(existence_error(source_sink, Files), _))
    ).

'$find_source'(Spec, File) :-
    (   '$usual_source'(Spec, Found)
    ->  File = Found
    ;   atom(Spec),
        atom_concat('~/', Rest, Spec),
        getenv('HOME', Home),
        is_absolute_file_name(Home)
    ->  atomic_list_concat([Home, Rest], /, Path),
        '$find_source'(Path, File)
    ;   absolute_file_name(Spec, File, [file_type(prolog), access(read), file_errors(fail)])
    ).

'$load_file'(File, Module, Options) :-
    (   (   '$is_library_file'(File)
        ->  Condition = not_loaded
        ;   memberchk(if(Condition), Options),
            Condition \== true
        ),
        '$source_file'(File, Time),
        Time \== abandoned,
        ( '$module_file'(_, File) ; '$loaded_into'(File, Module) ; '$is_being_read'(File) ),
        ( Condition == not_loaded ; '$source_time'(File, Time) )
    ->  '$import_file'(File, Module, Options)
    ;   '$consult'(File, Module, Options)
    ).

'$consult'(File, Module, Options) :-
    (   '$source_file'(File, _)
    ->  '$prepare_reload'(File, Module)
    ;   true
    ),
    setup_call_catcher_cleanup(
        '$begin_source'(File, Module, Options, In, Guess),
        '$load_source'(File, In, Guess, Options),
        Outcome,
        '$end_source'(Outcome, File, In, Options)),
    '$import_file'(File, Module, Options),
    forall(retract('$init_goal'(File, Goal, Place)), '$run_init_goal'(Goal, Place)).

'$begin_source'(File, Module, Options, In, Guess) :-
    (   memberchk(must_be_module(MustBeModule), Options)
    ->  true
    ;   MustBeModule = false
    ),
    (   memberchk(stream(In), Options)
    ->  Guess = none
    ;   '$open_program'(File, In, Guess)
    ),
    '$source_time'(File, Time),
    '$push_source'(File, In, Module, MustBeModule),
    assertz('$source_file'(File, Time)).

% Guess is the encoding, if that had to be guessed, and otherwise `none`.
'$open_program'(File, In, Guess) :-
    (   '$open_library_file'(File, In)
    ->  Guess = none
    ;   '$open_source'(File, In, Guess),
        (   peek_string(In, 2, "#!")
        ->  skip(In, 0'\n)
        ;   true
        )
    ).

'$end_source'(Outcome, File, In, Options) :-
    '$pop_source',
    (   memberchk(stream(_), Options)
    ->  true
    ;   close(In, [force(true)])
    ),
    (   Outcome == exit
    ->  true
    ;   '$abandon_source'(File)
    ).

% An interrupted load is tried again when the file is next asked for. This must load nothing.
'$abandon_source'(File) :-
    retractall('$init_goal'(File, _, _)),
    retractall('$open_branch'(File, _, _)),
    (   '$is_library_file'(File)
    ->  '$forget_source'(File, [File]),
        retractall('$source_file'(File, _))
    ;   retractall('$source_file'(File, _)),
        assertz('$source_file'(File, abandoned))
    ).

'$load_source'(File, In, Guess, Options) :-
    (   memberchk(encoding(Encoding), Options)
    ->  set_stream(In, encoding(Encoding)),
        '$load_terms'(In, none)
    ;   '$load_terms'(In, Guess)
    ),
    (   '$needs_expansion'(end_of_file)
    ->  '$expand_end_of_file'
    ;   true
    ),
    forall(retract('$open_branch'(File, _, Place)),
           print_message(error,
                         located(Place, error(conditional_compilation_error(unterminated), _)))),
    '$check_exports'(File).

% The catch stands outside the loop, which starts again after each error.
'$load_terms'(In, Guess) :-
    (   Guess == none
    ->  true
    ;   '$warn_of_encoding'(In, Guess)
    ),
    \+ \+ (   repeat,
              catch('$load_until_error', error(Formal, Context), '$load_error'(error(Formal, Context)))
          ).

'$load_until_error' :-
    repeat,
    '$load_plain_clauses'(Term, Names, Singletons),
    (   Singletons == []
    ->  true
    ;   print_message(warning, singletons(Term, Singletons))
    ),
    b_setval('$term', Term-Names),
    (   Term == end_of_file
    ->  true
    ;   '$is_plain_grammar_rule'(Term)
    ->  \+ '$compile_grammar_rule'(Term)
    ;   '$needs_expansion'(Term)
    ->  \+ '$expand_and_compile'(Term)
    ;   \+ '$compile_term'(Term)
    ),
    !.

'$load_error'(Error) :-
    (   '$member'(Fatal, [ io_error(read, _), existence_error(stream, _),
                           permission_error(input, _, _), domain_error(module_header, _) ]),
        subsumes_term(error(Fatal, _), Error)
    ->  throw(Error)
    ;   print_message(error, Error),
        fail
    ).

% Runs a directive or stores a clause. Fails at the end of the text.
'$compile_term'(Term) :-
    (   var(Term)
    ->  throw(error(instantiation_error, _))
    ;   Term = (:- Directive)
    ->  '$directive'(Directive)
    ;   Term = (?- Directive)
    ->  '$directive'(Directive)
    ;   Term = [_|_]
    ->  '$compile_terms'(Term)
    ;   Term \== end_of_file,
        '$store_clause'(Term)
    ).

'$compile_terms'(Terms) :-
    (   is_list(Terms)
    ->  forall('$member'(Term, Terms), '$compile_term'(Term))
    ;   throw(error(type_error(list, Terms), _))
    ).

'$directive'(Directive) :-
    (   var(Directive)
    ->  throw(error(instantiation_error, _))
    ;   Directive = module(Name, Exports),
        '$accept_module_header'
    ->  '$start_module'(Name, Exports)
    ;   '$text_directive'(Directive)
    ->  '$run_text_directive'(Directive)
    ;   '$enter_source_body'((:- Directive)),
        '$current_source_module'(Module),
        (   '$is_checking'
        ->  '$check_directive'(Module:Directive)
        ;   '$run_directive'(Module:Directive)
        )
    ).

'$run_directive'(Goal) :-
    (   catch_with_backtrace(Goal, error(Formal, Context),
                             '$print_uncaught'(here, Goal, error(Formal, Context)))
    ->  true
    ;   print_message(warning, goal_failed(directive, Goal))
    ).

% True while `hornbill --check` reads a file of the program, which must then not run.
'$is_checking' :-
    '$checking',
    '$source'(Source, _, _, _, _),
    \+ '$is_library_file'(Source).

% The directives that say how to read the text, and are no predicates.
'$text_directive'(module(_, _)).
'$text_directive'(module(_, _, _)).
'$text_directive'(include(_)).
'$text_directive'(encoding(_)).
'$text_directive'(if(_)).
'$text_directive'(elif(_)).
'$text_directive'(else).
'$text_directive'(endif).

%!  initialization(:Goal) is det.
%   Runs Goal when the file being loaded has ended, or at once if there is none. ISO 7.4.2.6.
initialization(Goal) :-
    initialization(Goal, after_load).

%!  initialization(:Goal, +When) is det.
%   Runs Goal `now`, `after_load`, as part of the `program` after all files and `-g` goals, or as
%   its `main` goal, after which the process ends: with status 1 if Goal fails, and 2 if it raises.
initialization(Goal, When) :-
    (   '$source'(Source, File, _, Line, Column)
    ->  Place = place(File, Line, Column)
    ;   Place = nowhere
    ),
    (   var(When)
    ->  throw(error(instantiation_error, _))
    ;   When == after_load, Place \== nowhere
    ->  assertz('$init_goal'(Source, Goal, Place))
    ;   memberchk(When, [now, after_load, restore])
    ->  '$run_init_goal'(Goal, Place)
    ;   memberchk(When, [program, main])
    ->  assertz('$init_goal'(start(When), Goal, Place))
    ;   throw(error(domain_error(initialization_type, When), _))
    ).

'$run_init_goal'(Goal, Place) :-
    (   catch_with_backtrace(Goal, Ball, '$print_uncaught'(Place, Goal, Ball))
    ->  true
    ;   print_message(warning, located(Place, goal_failed(initialization, Goal)))
    ).

% Runs the goals for `program`, then the one for `main`. Fails if there is none for `main`.
'$run_main' :-
    '$init_goal'(start(_), _, _),
    !,
    '$start_program'.

'$last'([First|Rest], Last) :-
    ( Rest == [] -> Last = First ; '$last'(Rest, Last) ).
