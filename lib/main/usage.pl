/*  The help text of a script, as message lines. */
% autoload: no
:- module(main_usage, [usage_lines/2]).

:- use_module(options).

usage_lines(Module, Lines) :- phrase(usage(Module), Lines).

usage(Module) -->
    ( help_part(Module, header) -> [nl, nl] ; [] ),
    { command(Command) },
    ['Usage: ~w'-[Command]],
    ( help_part(Module, usage) -> [] ; [' [options]'-[]] ),
    [nl, nl, 'Options:'-[]],
    { findall(Name, option_flag(Module, _, Name, _), Repeated),
      list_to_set(Repeated, Names),
      maplist(synopsis(Module), Names, Synopses),
      maplist(atom_length, Synopses, Widths),
      max_list([0|Widths], Widest),
      Column is Widest + 1
    },
    foldl(option_row(Module, Column), Names, Synopses),
    ( [nl, nl], help_part(Module, footer) -> [] ; [] ).

command(Command) :-
    current_prolog_flag(os_argv, Whole),
    current_prolog_flag(argv, Own),
    ( append(Start, Own, Whole), Start \== [] -> true ; Start = Whole ),
    atomic_list_concat(Start, ' ', Command).

option_row(Module, Column, Name, Synopsis) -->
    { (   described(Module, opt_help(Name, Help))
      ->  true
      ;   Name == help
      ->  Help = "Show this help message and exit"
      ;   Help = ""
      )
    },
    [nl, '~w~t~*|~w'-[Synopsis, Column, Help]].

synopsis(Module, Name, Synopsis) :-
    findall(Text, flag_synopsis(Module, Name, Text), Texts),
    atomic_list_concat(Texts, ', ', Synopsis).

flag_synopsis(Module, Name, Text) :-
    option_flag(Module, Flag, Name, Type),
    ( atom_length(Flag, 1) -> Dashes = (-), Joint = ' ' ; Dashes = '--', Joint = (=) ),
    (   switch_value(Type, _)
    ->  atom_concat(Dashes, Flag, Text)
    ;   (   described(Module, opt_meta(Name, Placeholder))
        ->  true
        ;   functor(Type, Kind, _),
            upcase_atom(Kind, Placeholder)
        ),
        atomic_list_concat([Dashes, Flag, Joint, Placeholder], Text)
    ).

described(Module, Fact) :-
    functor(Fact, Name, Arity),
    current_predicate(Module:Name/Arity),
    once(Module:Fact).

help_part(Module, Part) -->
    { described(Module, opt_help(help(Part), Help)) },
    ( { is_list(Help) } -> foldl(help_element(Module), Help) ; ['~w'-[Help]] ).

help_element(Module, Element) --> ( { Element = \Rule } -> call(Module:Rule) ; [Element] ).

:- multifile(prolog:message//1).

prolog:message(argv_usage(Lines), List, Rest) :- append(Lines, Rest, List).
