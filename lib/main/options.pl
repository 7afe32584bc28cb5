/*  Parses command-line options against a module's opt_type/3. */
% autoload: no
:- module(main_options,
          [typed_options/5, flag_and_value/3, flag_name/2, option_flag/4, switch_value/2]).

% Long flags may be typed with dashes where their names have underscores.
flag_name(Text, Name) :-
    atomic_list_concat(Words, -, Text),
    atomic_list_concat(Words, '_', Name).

flag_and_value(Text, Name, Value) :-
    sub_atom(Text, Before, 1, After, =),
    !,
    sub_atom(Text, 0, Before, _, Flag),
    sub_atom(Text, _, After, 0, Value),
    flag_name(Flag, Name).

option_flag(Module, Flag, help, boolean) :-
    \+ Module:opt_type(_, help, _),
    member(Flag, [h, ?, help]),
    \+ Module:opt_type(Flag, _, _).
option_flag(Module, Flag, Name, Type) :- Module:opt_type(Flag, Name, Type).

switch_value(boolean, true).
switch_value(boolean(Value), Value).

typed_options([], _, _, [], []).
typed_options([Argument|Arguments], Module, Mixed, Positional, Options) :-
    (   Argument == '--'
    ->  Positional = Arguments, Options = []
    ;   atom_concat('--', Text, Argument)
    ->  long_option(Text, Module, Option, Arguments, Rest),
        Options = [Option|Later],
        typed_options(Rest, Module, Mixed, Positional, Later)
    ;   atom_chars(Argument, [-, Letter|Letters])
    ->  short_options([Letter|Letters], Module, Options, Later, Arguments, Rest),
        typed_options(Rest, Module, Mixed, Positional, Later)
    ;   Mixed == true
    ->  Positional = [Argument|Later],
        typed_options(Arguments, Module, Mixed, Later, Options)
    ;   Positional = [Argument|Arguments], Options = []
    ).

long_option(Text, Module, Option, Arguments, Rest) :-
    flag_name(Text, Whole),
    (   flag_and_value(Text, Flag, Given)
    ->  known_flag(Module, Flag, Name, Type),
        checked_value(Text, Type, Given, Value),
        Rest = Arguments
    ;   \+ option_flag(Module, Whole, _, _),
        ( atom_concat(no_, Flag, Whole) ; atom_concat(no, Flag, Whole) ),
        option_flag(Module, Flag, Name, Type),
        switch_value(Type, Usual)
    ->  ( Usual == true -> Value = false ; Value = true ),
        Rest = Arguments
    ;   known_flag(Module, Whole, Name, Type),
        (   switch_value(Type, Value)
        ->  Rest = Arguments
        ;   next_value(Text, Type, Value, Arguments, Rest)
        )
    ),
    Option =.. [Name, Value].

short_options([], _, Options, Options, Arguments, Arguments).
short_options([Flag|Letters], Module, [Option|Options], Later, Arguments, Rest) :-
    known_flag(Module, Flag, Name, Type),
    Option =.. [Name, Value],
    (   switch_value(Type, Value)
    ->  short_options(Letters, Module, Options, Later, Arguments, Rest)
    ;   Options = Later,
        (   Letters == []
        ->  next_value(Flag, Type, Value, Arguments, Rest)
        ;   atom_chars(Given, Letters),
            checked_value(Flag, Type, Given, Value),
            Rest = Arguments
        )
    ).

known_flag(Module, Flag, Name, Type) :-
    ( option_flag(Module, Flag, Name, Type) -> true ; bad_option(unknown_option(Module:Flag)) ).

next_value(Flag, Type, Value, Arguments, Rest) :-
    (   Arguments = [Given|Rest]
    ->  checked_value(Flag, Type, Given, Value)
    ;   bad_option(missing_value(Flag, Type))
    ).

checked_value(Flag, Type, Given, Value) :-
    ( value(Type, Given, Value) -> true ; bad_option(value_type(Flag, Type, Given)) ).

bad_option(Problem) :- throw(error(opt_error(Problem), _)).

value('|'(Either, Or), Given, Value) :- ( value(Either, Given, Value) ; value(Or, Given, Value) ).
value(boolean, Given, Value) :-
    downcase_atom(Given, Word),
    (   memberchk(Word, [true, on, yes, '1'])
    ->  Value = true
    ;   memberchk(Word, [false, off, no, '0']),
        Value = false
    ).
value(boolean(_), Given, Value) :- value(boolean, Given, Value).
value(number, Given, Value) :- atom_number(Given, Value).
value(integer, Given, Value) :- atom_number(Given, Value), integer(Value).
value(nonneg, Given, Value) :- value(integer, Given, Value), Value >= 0.
value(natural, Given, Value) :- value(integer, Given, Value), Value >= 1.
value(float, Given, Value) :- atom_number(Given, Number), Value is float(Number).
value(between(Low, High), Given, Value) :-
    ( ( float(Low) ; float(High) ) -> value(float, Given, Value) ; value(integer, Given, Value) ),
    Value >= Low,
    Value =< High.
value(atom, Value, Value).
value(oneof(Choices), Value, Value) :- memberchk(Value, Choices).
value(string, Given, Value) :- atom_string(Given, Value).
value(file, Value, Value).
value(file(Access), Value, Value) :- ( Value == (-) -> true ; access_file(Value, Access) ).
value(directory, Value, Value).
value(term, Given, Value) :- value(term([]), Given, Value).
value(term(Options), Given, Value) :-
    catch(term_string(Term, Given, Options), error(syntax_error(_), _), fail),
    ( memberchk(variable_names(Names), Options) -> Value = Term-Names ; Value = Term ).

:- multifile(prolog:error_message//1).

prolog:error_message(opt_error(Problem)) --> problem(Problem).

problem(unknown_option(_:Flag)) --> ['Unknown option: '-[]], flag(Flag), [' (-h for help)'-[]].
problem(missing_value(Flag, Type)) -->
    ['Option '-[]], flag(Flag), [' needs a value of type ~p'-[Type]].
problem(value_type(Flag, Type, Given)) -->
    ['Option '-[]], flag(Flag), [' needs a value of type ~p, not ~w'-[Type, Given]].

flag(Flag) --> ( { atom_length(Flag, 1) } -> ['-~w'-[Flag]] ; ['--~w'-[Flag]] ).
