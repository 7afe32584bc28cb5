/*  The text of each error term.
*/
:- module('$error_texts', ['$error_message'//2]).

:- use_module(texts).

quoted(Term) -->
    [ '`' ], term(Term), [ '\'' ].

'$error_message'(Formal, Context) -->
    (   { var(Formal) }
    ->  [ 'Unknown error term: ' ], term(error(Formal, Context))
    ;   origin(Context, Formal),
        (   added(prolog:error_message(Formal))
        ->  []
        ;   formal(Formal)
        ->  []
        ;   [ 'Unknown error term: ' ], term(Formal)
        ),
        comment(Context)
    ).

origin(Context, Formal) -->
    (   { var(Context) }
    ->  []
    ;   { Context = context(Caller, _), ground(Caller), Formal \= existence_error(procedure, _) }
    ->  { ( Caller = system:Shown -> true ; Caller = user:Shown -> true ; Shown = Caller ) },
        (   { Shown = Name/Arity, atom(Name) }
        ->  ( { sub_atom(Name, 0, 1, After, $), After > 0 } -> [] ; [ '~q/~w: '-[Name, Arity] ] )
        ;   [ '~q: '-[Shown] ]
        )
    ;   { Context = file(File, Line, Column, _), integer(Column), Shown is Column + 1 }
    ->  [ '~w:~w:~d: '-[File, Line, Shown] ]
    ;   { Context = stream(_, Line, Column, _), integer(Column), Shown is Column + 1 }
    ->  [ 'Line ~w, column ~d: '-[Line, Shown] ]
    ;   []
    ).

comment(Context) -->
    (   { var(Context) }
    ->  []
    ;   added(prolog:message_context(Context))
    ->  []
    ;   { Context = context(_, Comment), nonvar(Comment), Comment \== '' }
    ->  [ ' (~w)'-[Comment] ]
    ;   []
    ).

formal(instantiation_error) -->
    [ 'Arguments are not sufficiently instantiated' ].
formal(uninstantiation_error(Culprit)) -->
    [ 'Uninstantiated argument expected, found ' ], term(Culprit).
formal(type_error(Type, Culprit)) -->
    (   { Type == evaluable }
    ->  [ 'Arithmetic: ' ], quoted(Culprit), [ ' is not a function' ]
    ;   { kind_of(Culprit, Kind) },
        [ 'Type error: `~w\' expected, found '-[Type] ], quoted(Culprit), [ ' (~w)'-[Kind] ]
    ).
formal(domain_error(Domain, Culprit)) -->
    (   { Domain == module_header }
    ->  [ 'use_module needs a file that starts with :- module(Name, Exports), but found ' ],
        quoted(Culprit)
    ;   [ 'Domain error: `~w\' expected, found '-[Domain] ], quoted(Culprit)
    ).
formal(existence_error(Kind, Culprit)) -->
    (   { Kind == procedure }
    ->  [ 'Unknown procedure: ' ], term(Culprit)
    ;   { Kind == matching_rule }
    ->  [ 'No rule matches ' ], term(Culprit)
    ;   [ '~w '-[Kind] ], quoted(Culprit), [ ' does not exist' ]
    ).
formal(existence_error(Kind, Culprit, Whole)) -->
    [ '~w '-[Kind] ], quoted(Culprit), [ ' does not exist in ' ], term(Whole).
formal(permission_error(Action, Kind, Culprit)) -->
    (   { Kind == static_procedure, Culprit == (',')/2 }
    ->  [ 'Cannot redefine ,/2. Does a full stop end the clause before this too early?' ]
    ;   [ 'No permission to ' ], words(Action), [ ' ' ], words(Kind), [ ' ' ], quoted(Culprit)
    ).
formal(representation_error(Limit)) -->
    [ 'Cannot represent due to `~w\''-[Limit] ].
formal(evaluation_error(Cause)) -->
    [ 'Arithmetic: evaluation error: `~w\''-[Cause] ].
formal(resource_error(Resource)) -->
    [ 'Not enough resources: ~w'-[Resource] ].
formal(syntax_error(Cause)) -->
    [ 'Syntax error: ' ],
    (   { nonvar(Cause), syntax_text(Cause, Format, Args) }
    ->  [ Format-Args ]
    ;   words(Cause)
    ).
formal(system_error) -->
    [ 'System error' ].
formal(system_error(Cause)) -->
    [ 'System error: ~w'-[Cause] ].
formal(io_error(Action, Stream)) -->
    [ 'I/O error in ~w on stream ~p'-[Action, Stream] ].
formal(timeout_error(Action, Stream)) -->
    [ 'Timeout in ~w on stream ~p'-[Action, Stream] ].
formal(format(Cause)) -->
    [ 'Format error: ~w'-[Cause] ].
formal(format(Format, Args)) -->
    [ Format-Args ].
formal(format_argument_type(Directive, Culprit)) -->
    [ 'Format error: ~~~w cannot take '-[Directive] ], term(Culprit).
formal(duplicate_key(Key)) -->
    [ 'Duplicate key: ' ], term(Key).
formal(occurs_check(Variable, Term)) -->
    [ 'Cannot unify ' ], term(Variable), [ ' with ' ], term(Term),
    [ ': would create an infinite tree' ].
formal(determinism_error(Culprit, _, Found, _)) -->
    term(Culprit), [ ' must succeed exactly once, but ' ],
    (   { Found == fail }
    ->  [ failed ]
    ;   [ 'left a choice point' ]
    ).
formal(context_error(nodirective, Goal)) -->
    term(Goal), [ ' can be used only while a file is loading' ].
formal(late_module_declaration(Name)) -->
    [ 'The declaration of module ~q must be the first term of its file'-[Name] ].
formal(conditional_compilation_error(unterminated)) -->
    [ 'This :- if has no :- endif' ].
formal(conditional_compilation_error(no_if, Directive)) -->
    [ ':- ~w without :- if'-[Directive] ].
formal(conditional_compilation_error(after_else, Directive)) -->
    [ ':- ~w after :- else'-[Directive] ].

% A name such as static_procedure, with spaces.
words(Name) -->
    (   { atom(Name) }
    ->  { atomic_list_concat(Words, '_', Name), atomic_list_concat(Words, ' ', Text) },
        [ '~w'-[Text] ]
    ;   [ '~w'-[Name] ]
    ).

kind_of(Term, Kind) :-
    (   var(Term) -> Kind = 'a var'
    ;   Term == [] -> Kind = 'an empty_list'
    ;   atom(Term) -> Kind = 'an atom'
    ;   integer(Term) -> Kind = 'an integer'
    ;   float(Term) -> Kind = 'a float'
    ;   number(Term) -> Kind = 'a rational'
    ;   string(Term) -> Kind = 'a string'
    ;   is_list(Term) -> Kind = 'a list'
    ;   is_dict(Term) -> Kind = 'a dict'
    ;   compound(Term) -> Kind = 'a compound'
    ;   Kind = 'a blob'
    ).

syntax_text(operator_expected, 'Operator expected', []).
syntax_text(operator_clash, 'Operator priority clash', []).
syntax_text(operator_balance, 'Unbalanced operator', []).
syntax_text(cannot_start_term, 'Illegal start of term', []).
syntax_text(quoted_punctuation, 'A term is missing before this comma or bar', []).
syntax_text(list_rest, 'Only one term may follow the bar of a list', []).
syntax_text(end_of_clause, 'Unexpected end of clause', []).
syntax_text(end_of_clause_expected, 'End of clause expected', []).
syntax_text(text_after_end, 'Text follows the full stop. Join the goals with a comma', []).
syntax_text(end_of_file, 'Unexpected end of file', []).
syntax_text(end_of_file_in_block_comment, 'A comment is never closed with */', []).
syntax_text(end_of_file_in_quoted(Quote), 'The file ends in quoted text (~w)', [Quote]).
syntax_text(end_of_line_in_quoted(Quote), 'The line ends in quoted text (~w)', [Quote]).
syntax_text(undefined_char_escape(Char), 'Unknown escape sequence \\~w', [Char]).
syntax_text(illegal_character_code, 'No character has this code', []).
syntax_text(illegal_character, 'Illegal character', []).
syntax_text(curly_quote(Char),
            '~w is a curly quote, as slides and word processors make them. Type \' or " instead',
            [Char]).
syntax_text(back_quoted_string, 'Back-quoted text is not allowed here', []).
syntax_text(illegal_number, 'Illegal number', []).
syntax_text(float_overflow, 'This float is too large', []).
syntax_text(key_expected, 'A dict\'s key must be an atom or a small integer', []).
syntax_text(colon_expected, 'A dict holds pairs of the form Key:Value', []).
syntax_text(duplicate_key(Key), 'The key ~q is in this dict twice', [Key]).
syntax_text(too_many_arguments, 'Too many arguments', []).
syntax_text(json(illegal_json), 'This is not valid JSON', []).
syntax_text(json(illegal_number), 'This JSON number is too large', []).
syntax_text(json(unexpected_end_of_file), 'The JSON text ends too soon', []).
syntax_text(csv(unclosed_quote), 'A quote in this CSV row is never closed', []).
