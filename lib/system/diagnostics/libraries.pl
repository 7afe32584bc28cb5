/*  What the libraries export, read from their module declarations without loading them.
*/
% autoload: no
:- module('$library_exports', [operator_library/2, predicate_library/2]).

:- use_module('../shared/library_files').

% export_of(Export, Library), once the declarations have been read.
:- dynamic(export_of/2).

operator_library(Name, Library) :-
    library_export(op(_, _, Names), Library),
    ( is_list(Names) -> memberchk(Name, Names) ; Names == Name ).

predicate_library(Name/Arity, Library) :-
    library_export(Export, Library),
    (   Export = Name/Arity
    ;   Export = Name//Visible,
        Arity is Visible + 2
    ).

library_export(Export, Library) :-
    (   export_of(_, _)
    ->  true
    ;   findall(export_of(Each, Name), declared(Each, Name), Facts),
        forall('$member'(Fact, Facts), assertz(Fact))
    ),
    export_of(Export, Library).

% What is exported again counts only if it is from a private part, and for that part's owner.
declared(Export, Library) :-
    public_library(Name, _, Path),
    '$library_text'(Path, Text),
    (   Library = Name, Declaring = Text
    ;   directive(Text, "reexport(", reexport(Library/Part)),
        '$usual_source'(library(Library/Part), PartPath),
        '$library_text'(PartPath, Declaring)
    ),
    once(directive(Declaring, "module(", module(_, Exports))),
    '$member'(Export, Exports).

directive(Text, Start, Directive) :-
    string_concat("\n:- ", Start, Opening),
    sub_string(Text, Before, _, _, Opening),
    sub_string(Text, Before, _, 0, Rest),
    catch(term_string((:- Directive), Rest, [module('$library_exports')]),
          error(syntax_error(_), _), fail).
