/*  Tells the line editor what is about to be typed, and the names that it can colour and complete.
*/
:- module('$editing', ['$typing'/2]).

:- use_module(shared/library_files).

:- meta_predicate '$typing'(+, 0).

%   '$typing'(+What, :Goal)
%   Goal reads a `query` or `clauses` from the terminal, and leaves no choice point.
'$typing'(What, Goal) :-
    ( What == query -> IsQuery = true ; IsQuery = false ),
    current_prolog_flag(color_term, IsColoured),
    findall(Indicator, callable_predicate(Indicator), Predicates),
    library_names(Libraries),
    setup_call_cleanup('$expect_terms'(IsQuery, IsColoured, Predicates, Libraries),
                       Goal,
                       '$expect_text').

callable_predicate(Name/Arity) :-
    (   '$current_source_module'(Here),
        '$member'(Module, [Here, user, system]),
        current_predicate(Module:Name/Arity)
    ;   '$library_index'(Exports),
        '$member'(export(Name, Arity, _), Exports)
    ),
    \+ sub_atom(Name, 0, _, _, $).

:- dynamic known_library_names/1.

library_names(Names) :-
    (   known_library_names(Known)
    ->  Names = Known
    ;   findall(Name, public_library(_, Name, _), Names),
        assertz(known_library_names(Names))
    ).
