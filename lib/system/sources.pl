/*  The files that are loaded: asking about them, loading them again, and unloading them.
*/
:- module('$sources',
          [ prolog_load_context/2, source_location/2, source_file/1, source_file/2,
            source_file_property/2, exists_source/1, exists_source/2, make/0, unload_file/1,
            reconsult/1, load_files/1, style_check/1, expects_dialect/1,
            '$prepare_reload'/2, '$consult_user'/2, '$warn_of_encoding'/2
          ]).

:- meta_predicate((source_file(:, ?), reconsult(:), load_files(:))).

%!  load_files(:Files) is det.
%   As consult/1.
load_files(Files) :-
    load_files(Files, []).

%!  reconsult(:Files) is det.
%   As consult/1.
reconsult(Files) :-
    load_files(Files, []).

% Each use of `[user]` is a source of its own, so it adds to what earlier ones defined.
'$consult_user'(Module, Options) :-
    flag('$user_sources', Before, Before + 1),
    Number is Before + 1,
    atomic_list_concat(['user://', Number], Name),
    Consult = '$keeping_typed_terms'('$consult'(Name, Module, [stream(user_input)|Options])),
    ( stream_property(user_input, tty(true)) -> '$typing'(clauses, Consult) ; call(Consult) ).

% A file without a module declaration may be loaded into several modules, each with its own copy.
'$prepare_reload'(File, Module) :-
    (   '$is_being_read'(File)
    ->  throw(error(permission_error(load, source_sink, File), context(_, 'it is being loaded')))
    ;   \+ '$module_file'(_, File),
        '$loaded_into'(File, _),
        \+ '$loaded_into'(File, Module)
    ->  retractall(system:'$source_file'(File, _))
    ;   forget(File)
    ).

forget(File) :-
    findall(Part, retract(system:'$included'(File, Part, _)), Parts),
    '$forget_source'(File, [File|Parts]),
    retractall(system:'$source_file'(File, _)).

'$warn_of_encoding'(In, Guess) :-
    (   catch(peek_string(In, 1024, Start), error(_, _), fail),
        sub_string(Start, _, _, _, ":- encoding(")
    ->  true
    ;   print_message(warning, guessed_encoding(Guess))
    ).

%!  unload_file(+File) is det.
%   Removes the clauses that were loaded from File.
unload_file(Spec) :-
    (   (   atom(Spec), '$source_file'(Spec, _)
        ->  File = Spec
        ;   '$find_source'(Spec, File)
        ),
        \+ '$is_library_file'(File)
    ->  forget(File),
        retractall(system:'$loaded_into'(File, _)),
        retractall(system:'$module_file'(_, File))
    ;   true
    ).

%!  make is det.
%   Loads again each file that has changed since it was loaded, or includes one that has, and says
%   which.
make :-
    findall(File, has_changed(File), Files),
    forall(( '$member'(File, Files), has_changed(File), '$loaded_into'(File, Module) ),
           ( load_files(Module:[File], []),
             print_message(informational, format('Reloaded ~w', [File]))
           )).

has_changed(File) :-
    '$source_file'(File, Then),
    (   is_newer(File, Then)
    ->  true
    ;   once(( '$included'(File, Part, PartThen), is_newer(Part, PartThen) ))
    ).

is_newer(File, Then) :-
    '$source_time'(File, Now),
    Now > 0,
    Now \== Then.

%!  prolog_load_context(?Key, ?Value) is nondet.
%   Describes the load in progress. Key is `module`, `source` (the file that was asked for), `file`
%   (the one being read), `directory`, `stream`, `term`, `term_position`, `variable_names`,
%   `dialect` or `script`. Only `module` and `dialect` have a value outside a load.
prolog_load_context(module, Module) :-
    '$current_source_module'(Module).
prolog_load_context(file, File) :-
    '$source'(_, File, _, _, _).
prolog_load_context(source, Source) :-
    '$source'(Source, _, _, _, _).
prolog_load_context(stream, In) :-
    '$source'(_, _, In, _, _).
prolog_load_context(directory, Directory) :-
    '$source'(_, File, _, _, _),
    file_directory_name(File, Directory).
prolog_load_context(dialect, swi).
prolog_load_context(term_position, Position) :-
    '$source_position'(Position).
prolog_load_context(script, false) :-
    '$source'(_, _, _, _, _).
prolog_load_context(variable_names, Names) :-
    '$source'(_, _, _, _, _),
    nb_current('$term', _-Names).
prolog_load_context(term, Term) :-
    '$source'(_, _, _, _, _),
    nb_current('$term', Term-_).

%!  source_location(-File, -Line) is semidet.
%   The term being loaded starts at Line of File.
source_location(File, Line) :-
    '$source'(_, File, _, Line, _).

%!  source_file(?File) is nondet.
%   File is the absolute name of a loaded file.
source_file(File) :-
    '$source_file'(File, _),
    \+ ( '$module_file'(Module, File), '$module_class'(Module, system) ).

%!  source_file(:Head, ?File) is nondet.
%   The predicate of Head is defined in the loaded File.
source_file(Qualified, File) :-
    strip_module(Qualified, Module, Head),
    (   var(Head)
    ->  current_predicate(_, Module:Head)
    ;   true
    ),
    (   '$predicate_attribute'(Module:Head, multifile, _)
    ->  functor(Head, Name, Arity),
        functor(General, Name, Arity),
        findall(Each,
                ( nth_clause(Module:General, _, Clause), clause_property(Clause, file(Each)) ),
                Files),
        sort(Files, Distinct),
        '$member'(File, Distinct)
    ;   '$predicate_attribute'(Module:Head, source, File)
    ).

%!  source_file_property(?File, ?Property) is nondet.
%   The loaded File has Property: `modified(Time)`, `module(Module)`, `includes(File, Time)` or
%   `load_context(Module, _, _)`.
source_file_property(File, Property) :-
    source_file(File),
    file_property(Property, File).

file_property(modified(Time), File) :-
    '$source_file'(File, Time).
file_property(module(Module), File) :-
    '$module_file'(Module, File).
file_property(includes(Part, Time), File) :-
    '$included'(File, Part, Time).
file_property(load_context(Module, _, _), File) :-
    '$loaded_into'(File, Module).

%!  exists_source(+Spec) is semidet.
%   True when consult/1 would find Spec.
exists_source(Spec) :-
    '$find_source'(Spec, _).

%!  exists_source(+Spec, -File) is semidet.
%   File is what consult/1 would load for Spec.
exists_source(Spec, File) :-
    '$find_source'(Spec, File).

%!  style_check(+Spec) is nondet.
%   `+Check` and `-Check` switch a warning on and off until the end of the file, and `?(Check)` is
%   true of those that are on. The checks are `singleton` and `discontiguous`.
style_check(Spec) :-
    (   var(Spec)
    ->  throw(error(instantiation_error, _))
    ;   is_list(Spec)
    ->  forall('$member'(Each, Spec), style_check(Each))
    ;   Spec = +Check
    ->  set_style(Check, true)
    ;   Spec = -Check
    ->  set_style(Check, false)
    ;   Spec = ?(Check)
    ->  '$member'(Check, [singleton, discontiguous]),
        '$checks_style'(Check)
    ;   throw(error(type_error('+|-|?(Flag)', Spec), _))
    ).

% The other names are of warnings that other systems give.
set_style(Check, IsOn) :-
    (   var(Check)
    ->  throw(error(instantiation_error, _))
    ;   memberchk(Check, [singleton, discontiguous, no_effect, var_branches, charset, atom, dollar])
    ->  '$set_style'(Check, IsOn)
    ;   throw(error(domain_error(style_name, Check), _))
    ).

%!  expects_dialect(+Dialect) is det.
%   Says for which system a file was written. Only `swi` is known.
expects_dialect(Dialect) :-
    (   Dialect == swi
    ->  true
    ;   throw(error(domain_error(dialect, Dialect), _))
    ).
