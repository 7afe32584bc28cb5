/*  Declaring modules and importing from them.
*/

% '$module_file'(Module, File): File declares Module.
% '$export'(Module, Export): Module exports Name/Arity or op(Priority, Type, Name).
:- dynamic(('$module_file'/2, '$export'/2)).
:- meta_predicate((use_module(:), use_module(:, +))).

%!  use_module(:Files) is det.
%   Loads those of Files that are not loaded yet, and imports all that they export.
use_module(Files) :-
    load_files(Files, [if(not_loaded), must_be_module(true)]).

%!  use_module(:File, +Imports) is det.
%   As use_module/1, but imports only a list of `Name/Arity`, `Name//Arity`, `Name/Arity as NewName`
%   and `op(Priority, Type, Name)`, or all `except(List)`.
use_module(File, Imports) :-
    load_files(File, [if(not_loaded), must_be_module(true), imports(Imports)]).

'$start_module'(Name, Exports) :-
    '$source'(File, _, _, _, _),
    (   atom(Name),
        is_list(Exports),
        \+ ( '$module_file'(Name, Other), Other \== File ),
        Name \== user,
        Name \== system
    ->  Module = Name
    ;   '$choose_module'(Name, Exports, File, Module)
    ),
    retractall('$module_file'(_, File)),
    retractall('$export'(Module, _)),
    assertz('$module_file'(Module, File)),
    '$enter_module'(Module),
    forall('$member'(Export, Exports), '$declare_export'(Export, Module)).

'$declare_export'(Export, Module) :-
    (   nonvar(Export),
        Export = op(Priority, Type, Names)
    ->  op(Priority, Type, Module:Names),
        forall(( is_list(Names) -> '$member'(Name, Names) ; Name = Names ),
               assertz('$export'(Module, op(Priority, Type, Name))))
    ;   '$indicator'(Module:Export, _, Name, Arity),
        assertz('$export'(Module, Name/Arity))
    ).

'$check_exports'(File) :-
    (   '$is_library_file'(File)
    ->  true
    ;   '$module_file'(Module, File)
    ->  forall(( '$export'(Module, Name/Arity),
                 functor(Head, Name, Arity),
                 \+ '$defining_module'(Module:Head, _),
                 \+ '$autoload'(Module, Head)
               ),
               print_message(error, undefined_export(Module, Name/Arity)))
    ;   true
    ).

'$import_file'(File, Into, Options) :-
    (   '$loaded_into'(File, Into)
    ->  true
    ;   assertz('$loaded_into'(File, Into))
    ),
    (   '$module_file'(Module, File),
        Module \== Into,
        \+ ( memberchk(imports(Imports), Options), Imports == [] )
    ->  (   ( memberchk(imports(_), Options) ; memberchk(reexport(true), Options) )
        ->  '$import_chosen'(Module, Into, Options)
        ;   forall('$export'(Module, Export), '$import_export'(Export, Module, Into, weak))
        )
    ;   true
    ).

'$import_export'(Name/Arity, Module, Into, Grip) :-
    '$import'(Module, Name, Arity, Into, Grip).
'$import_export'(op(Priority, Type, Name), _, Into, _) :-
    op(Priority, Type, Into:Name).
