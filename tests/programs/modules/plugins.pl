% Files that add clauses to one another's predicates, loaded in each of the usual ways.
:- multifile handler/2.
:- dynamic loaded/1.

handler(echo, "built in").

:- [plugins/upper, 'plugins/reverse.pro'].
:- ensure_loaded(plugins/upper).
:- include(plugins/settings).

:- prolog_load_context(directory, Dir), atom_concat(Dir, '/plugins', Path),
   asserta(user:file_search_path(plugin, Path)).
:- use_module(plugin(count)).

:- if(exists_source(library(no_such_library))).
feature(exotic).
:- elif(current_prolog_flag(bounded, false)).
feature(big_integers).
:- else.
feature(none).
:- endif.

:- initialization(writeln('after loading')).
:- write('while loading'), nl.

main :-
    forall(handler(Name, Text), format("~w: ~s~n", [Name, Text])),
    findall(F, loaded(F), Fs), writeln(Fs),
    forall(setting(K, V), writeln(K=V)),
    feature(Feature), writeln(Feature),
    consult('plugins/reverse.pro'),
    aggregate_all(count, handler(reverse, _), N), writeln(N).
