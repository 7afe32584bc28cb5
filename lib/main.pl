/*  The entry point of a script, and its command-line options. */
:- module(prolog_main,
          [main/0, argv_options/3, argv_options/4, argv_usage/1, cli_parse_debug_options/2]).

:- use_module(main/options).
:- use_module(main/usage).

:- meta_predicate((argv_options(:, -, -), argv_options(:, -, -, +), argv_usage(:))).
:- module_transparent(main/0).

%!  main is semidet.
%   Calls main/1, in the caller's module, on the list of command-line arguments.
main :-
    context_module(Module),
    current_prolog_flag(argv, Arguments),
    call(Module:main, Arguments).

%!  argv_options(:Arguments, -Positional, -Options) is det.
%   Splits command-line arguments into options and the rest; `--` ends the options. By default,
%   --name=value gives name(Value), --name gives name(true) and --no-name gives name(false).
%   If the caller's module defines opt_type(Flag, Name, Type), those are the only options, short
%   flags work too, values are checked, --help prints argv_usage/1 and halts, and a bad option
%   halts with status 1. Type is boolean, boolean(Value), integer, nonneg, natural, float, number,
%   between(Low, High), atom, oneof(Atoms), string, file, file(Access), directory, term,
%   term(Options) or Type1|Type2.
argv_options(Module:Arguments, Positional, Options) :-
    (   current_predicate(Module:opt_type/3)
    ->  argv_options(Module:Arguments, Positional, Options, [on_error(halt(1))])
    ;   untyped_options(Arguments, Positional, Options)
    ).

untyped_options([], [], []).
untyped_options([Argument|Arguments], Positional, Options) :-
    (   Argument == '--'
    ->  Positional = Arguments, Options = []
    ;   atom_concat('--', Text, Argument)
    ->  untyped_option(Text, Option),
        Options = [Option|Later],
        untyped_options(Arguments, Positional, Later)
    ;   Positional = [Argument|Later],
        untyped_options(Arguments, Later, Options)
    ).

untyped_option(Text, Option) :-
    (   flag_and_value(Text, Name, Given)
    ->  ( atom_number(Given, Value) -> true ; Value = Given )
    ;   atom_concat('no-', Negated, Text)
    ->  flag_name(Negated, Name), Value = false
    ;   flag_name(Text, Name), Value = true
    ),
    Option =.. [Name, Value].

%!  argv_options(:Arguments, -Positional, -Options, +How) is det.
%   As argv_options/3 with opt_type/3, but a bad option throws, unless How has
%   on_error(halt(Status)). With options_after_arguments(false), the first positional argument
%   ends the options.
argv_options(Module:Arguments, Positional, Options, How) :-
    option(options_after_arguments(Mixed), How, true),
    Parse = typed_options(Arguments, Module, Mixed, Others, Found),
    (   option(on_error(halt(Status)), How)
    ->  Error = error(opt_error(_), _),
        catch(Parse, Error, ( print_message(error, Error), halt(Status) ))
    ;   call(Parse)
    ),
    (   memberchk(help(true), Found), \+ Module:opt_type(_, help, _)
    ->  argv_usage(Module:debug),
        halt(0)
    ;   Positional = Others, Options = Found
    ).

%!  argv_usage(:Level) is det.
%   Prints a table of the options that opt_type/3 defines, as a message of kind Level; debug gives
%   plain text. opt_help(Name, Text) describes an option, opt_meta(Name, Text) names its value,
%   and opt_help(help(Part), Text) gives the header, the usage line or the footer.
argv_usage(Module:Level) :-
    usage_lines(Module, Lines),
    (   Level == debug
    ->  print_message_lines(user_error, '', Lines)
    ;   print_message(Level, argv_usage(Lines))
    ).

%!  cli_parse_debug_options(+Options, -Rest) is det.
%   Carries out the options debug(Topic) and spy(Predicate), whose values are atoms to be read
%   as terms. Rest holds the other options.
cli_parse_debug_options(Options, Rest) :- exclude(carry_out, Options, Rest).

carry_out(debug(Text)) :- term_to_atom(Topic, Text), debug(Topic).
carry_out(spy(Text)) :- term_to_atom(Predicate, Text), spy(user:Predicate).
