/*  The less usual things that programs do with modules.
*/
:- module('$modules',
          [ reexport/1, reexport/2, autoload/1, autoload/2, require/1, import/1, export/1, module/1,
            set_module/1, current_module/1, module_property/2, import_module/2, default_module/2,
            add_import_module/3, delete_import_module/2, (dynamic)/2,
            '$import_chosen'/3, '$choose_module'/4
          ]).

:- meta_predicate(( reexport(:), reexport(:, +), autoload(:), autoload(:, +), require(:), import(:),
                    export(:), set_module(:), dynamic(:, +)
                  )).

%!  reexport(:Files) is det.
%   As use_module/1, and exports all that is imported.
reexport(Files) :-
    load_files(Files, [if(not_loaded), must_be_module(true), reexport(true)]).

%!  reexport(:File, +Imports) is det.
%   As use_module/2, and exports all that is imported.
reexport(File, Imports) :-
    load_files(File, [if(not_loaded), must_be_module(true), imports(Imports), reexport(true)]).

%!  autoload(:File) is det.
%   As use_module/1.
autoload(File) :-
    use_module(File).

%!  autoload(:File, +Imports) is det.
%   As use_module/2.
autoload(File, Imports) :-
    use_module(File, Imports).

%!  require(:Predicates) is det.
%   Imports Predicates from the library now, where they are not defined.
require(Predicates) :-
    '$declared_heads'(Predicates, Heads),
    forall('$member'(Module:Head, Heads), require(Module, Head)).

require(Module, Head) :-
    (   ( '$defining_module'(Module:Head, _) ; '$autoload'(Module, Head) )
    ->  true
    ;   functor(Head, Name, Arity),
        throw(error(existence_error(procedure, Name/Arity), _))
    ).

% The module for a declaration whose name cannot simply be used.
'$choose_module'(Name, Exports, File, Module) :-
    (   \+ is_list(Exports)
    ->  throw(error(type_error(list, Exports), _))
    ;   var(Name)
    ->  file_base_name(File, Base),
        file_name_extension(Name, _, Base),
        '$choose_module'(Name, Exports, File, Module)
    ;   \+ atom(Name)
    ->  throw(error(type_error(atom, Name), _))
    ;   '$module_file'(Name, Other),
        Other \== File
    ->  rename_or_refuse(Name, File, Other, Module)
    ;   Name == system
    ->  throw(error(permission_error(redefine, module, Name), _))
    ;   Module = Name
    ).

% A program may call a module of its own `lists`, and the library goes on working. Whichever comes
% second gets another name, which only a qualified goal can notice.
rename_or_refuse(Name, File, Other, Module) :-
    (   '$is_library_file'(File)
    ->  atom_concat('library ', Name, Module)
    ;   '$is_library_file'(Other)
    ->  atom_concat('user ', Name, Module)
    ;   atom_concat('already loaded from ', Other, Reason),
        throw(error(permission_error(redefine, module, Name), context(_, Reason)))
    ).

'$import_chosen'(Module, Into, Options) :-
    (   memberchk(imports(Imports), Options)
    ->  true
    ;   Imports = all
    ),
    forall(chosen(Imports, Module, Import, Grip),
           (   import_one(Import, Module, Into, Grip, Export),
               (   memberchk(reexport(true), Options)
               ->  add_export(Into, Export)
               ;   true
               )
           )).

chosen(Imports, Module, Import, Grip) :-
    (   var(Imports)
    ->  throw(error(instantiation_error, _))
    ;   Imports == all
    ->  Grip = weak,
        '$export'(Module, Import)
    ;   Imports = except(Specs),
        is_list(Specs)
    ->  Grip = weak,
        findall(Each, named_import(Specs, Module, Each), Exceptions),
        '$export'(Module, Export),
        (   memberchk(Export as NewName, Exceptions)
        ->  Import = (Export as NewName)
        ;   \+ memberchk(Export, Exceptions),
            Import = Export
        )
    ;   is_list(Imports)
    ->  Grip = strong,
        named_import(Imports, Module, Import)
    ;   throw(error(type_error(import_specifier, Imports), _))
    ).

named_import(Specs, Module, Import) :-
    '$member'(Spec, Specs),
    (   var(Spec)
    ->  throw(error(instantiation_error, _))
    ;   Spec = op(_, _, _)
    ->  Import = Spec,
        ( ground(Spec) -> true ; '$export'(Module, Spec) )
    ;   Spec = (Indicator as NewName)
    ->  exported(Indicator, Module, Export),
        Import = (Export as NewName)
    ;   exported(Spec, Module, Import)
    ).

exported(Indicator, Module, Name/Arity) :-
    '$indicator'(Indicator, _, Name, Arity),
    functor(Head, Name, Arity),
    (   '$export'(Module, Name/Arity)
    ->  true
    ;   '$module_class'(Module, library),
        ( '$defining_module'(Module:Head, _) ; '$autoload'(Module, Head) )
    ->  true
    ;   print_message(warning, not_exported(Module, Name/Arity))
    ).

import_one(Import, Module, Into, Grip, Export) :-
    (   Import = (Name/Arity as NewName)
    ->  Export = NewName/Arity,
        import_renamed(Module, Name, Arity, Into, NewName)
    ;   Export = Import,
        '$import_export'(Import, Module, Into, Grip)
    ).

import_renamed(Module, Name, Arity, Into, NewName) :-
    length(Args, Arity),
    Old =.. [Name|Args],
    New =.. [NewName|Args],
    (   '$predicate_attribute'(Module:Old, meta_predicate, Declaration)
    ->  Declaration =.. [_|Kinds],
        NewDeclaration =.. [NewName|Kinds],
        meta_predicate(Into:NewDeclaration)
    ;   true
    ),
    (   '$has_own_clauses'(Into:New),
        '$clause'(Into:New, Module:Old)
    ->  true
    ;   '$store_clause'(Into:(New :- Module:Old))
    ).

add_export(Module, Export) :-
    (   '$export'(Module, Export)
    ->  true
    ;   assertz(system:'$export'(Module, Export))
    ).

%!  import(:Predicate) is det.
%   Imports `Module:Name/Arity` into the module being loaded, or else into `user`.
import(Predicate) :-
    '$current_source_module'(Into),
    '$indicator'(Predicate, Module, Name, Arity),
    '$import'(Module, Name, Arity, Into, strong).

%!  export(:Predicates) is det.
%   Adds Predicates to what their module exports.
export(Predicates) :-
    '$declared_heads'(Predicates, Heads),
    forall(( '$member'(Module:Head, Heads), functor(Head, Name, Arity) ),
           add_export(Module, Name/Arity)).

%!  module(+Module) is det.
%   Makes Module the one in which the top level reads and runs queries.
module(Module) :-
    '$set_source_module'(Module).

%!  set_module(:Property) is det.
%   With `base(Base)`: makes the module inherit from Base.
set_module(Qualified) :-
    strip_module(Qualified, Module, Property),
    (   var(Property)
    ->  throw(error(instantiation_error, _))
    ;   Property = base(Base)
    ->  '$set_module_bases'(Module, [Base])
    ;   throw(error(domain_error(module_property, Property), _))
    ).

%!  current_module(?Module) is nondet.
%   Module exists. The modules of built-in predicates are not enumerated.
current_module(Module) :-
    '$modules'(Modules),
    (   var(Module)
    ->  '$member'(Module, Modules),
        \+ sub_atom(Module, 0, _, _, $)
    ;   memberchk(Module, Modules)
    ).

%!  module_property(?Module, ?Property) is nondet.
%   Module has Property: `class(user|library|system)`, `file(File)`, `exports(Indicators)` or
%   `exported_operators(Operators)`.
module_property(Module, Property) :-
    (   var(Module), nonvar(Property), Property = file(File)
    ->  '$module_file'(Module, File)
    ;   current_module(Module),
        property(Property, Module)
    ).

property(class(Class), Module) :-
    '$module_class'(Module, Class).
property(file(File), Module) :-
    once('$module_file'(Module, File)).
property(exports(Indicators), Module) :-
    findall(Name/Arity, '$export'(Module, Name/Arity), Indicators).
property(exported_operators(Operators), Module) :-
    findall(op(Priority, Type, Name), '$export'(Module, op(Priority, Type, Name)), Operators).

%!  import_module(+Module, ?Base) is nondet.
%   Module asks Base directly for what it does not define.
import_module(Module, Base) :-
    '$module_bases'(Module, Bases),
    '$member'(Base, Bases).

%!  default_module(+Module, ?Ancestor) is nondet.
%   Ancestor is Module, or one from which it inherits.
default_module(Module, Ancestor) :-
    (   var(Ancestor)
    ->  ancestor(Module, Ancestor)
    ;   once(ancestor(Module, Ancestor))
    ).

ancestor(Module, Module).
ancestor(Module, Ancestor) :-
    import_module(Module, Base),
    ancestor(Base, Ancestor).

%!  add_import_module(+Module, +Base, +End) is det.
%   Makes Module inherit from Base too, at the `start` or the `end` of its bases.
add_import_module(Module, Base, End) :-
    findall(Old, ( import_module(Module, Old), Old \== Base ), Others),
    (   End == start
    ->  Bases = [Base|Others]
    ;   End == end
    ->  findall(Old, '$member'(Old, Others), Bases, [Base])
    ;   throw(error(domain_error(start_or_end, End), _))
    ),
    '$set_module_bases'(Module, Bases).

%!  delete_import_module(+Module, +Base) is semidet.
%   Stops Module inheriting from Base. Fails if it does not.
delete_import_module(Module, Base) :-
    once(import_module(Module, Base)),
    findall(Old, ( import_module(Module, Old), Old \== Base ), Others),
    '$set_module_bases'(Module, Others).

%!  dynamic(:Predicates, +Options) is det.
%   As dynamic/1. The options `multifile(true)` and `discontiguous(true)` declare those too.
dynamic(Predicates, Options) :-
    dynamic(Predicates),
    forall(( '$member'(Name, [multifile, discontiguous]),
             Option =.. [Name, true],
             memberchk(Option, Options)
           ),
           call(Name, Predicates)).
