/*  Slips in quotes, comments, characters and brackets. The reader may notice these far from where
    they are, so they are looked for first, and in the whole clause.
*/
% autoload: no
:- module('$delimiters', [delimiter_slip/2]).

:- use_module(fault).

delimiter_slip(Fault, Finding) :-
    tokens(Fault, Tokens),
    (   foreign_comment(Fault, Finding)
    ;   quote_slip(Tokens, token(nothing, '', -1, -1), Fault, Finding)
    ;   cause(Fault, Cause),
        here(Fault, Here),
        token_slip(Cause, Here, Finding)
    ;   bracket_slip(Tokens, [], Fault, Finding)
    ).

foreign_comment(Fault, finding(Reason, [main(From, To, '')], [Help])) :-
    tokens(Fault, Tokens),
    append(_, [Previous, Token|_], [token(end, '', 0, 0)|Tokens]),
    Token = token(name, Mark, From, To),
    memberchk(Mark, [//, ///, #, ##, --]),
    Previous = token(Kind, Spelling, _, _),
    ( Kind == end ; memberchk(Spelling, [',', (:-)]) ),
    Reason = '`~w` does not start a comment'-[Mark],
    Help = help('a comment runs from `%` to the end of the line, or from `/*` to `*/`').

% The first quote that seems to have no partner. Each later one then opens what it should close.
quote_slip([Token|Tokens], Previous, Fault, Finding) :-
    (   suspect_quote(Previous, Token, Tokens, Fault, Found)
    ->  Finding = Found
    ;   quote_slip(Tokens, Token, Fault, Finding)
    ).

suspect_quote(Previous, Token, Later, Fault, Finding) :-
    Token = token(Kind, Spelling, From, To),
    memberchk(Kind, [quoted, open_quote, fault]),
    sub_atom(Spelling, 0, 1, _, Quote),
    memberchk(Quote, ['\'', '"', '`']),
    (   Quote == '\'', is_word(Previous), touches(Previous, Token)
    ->  Previous = token(_, _, Start, _),
        End is From + 1,
        apostrophe(Start, End, Finding)
    ;   Kind == quoted, Later = [Next|_], is_word(Next), touches(Token, Next)
    ->  (   Quote == '\'',
            sub_atom(Spelling, _, 1, 1, Last),
            char_type(Last, alnum)
        ->  Start is To - 1,
            apostrophe(Start, To, Finding)
        ;   is_balanced_around(Spelling, Later, Quote)
        ->  Start is To - 1,
            Finding = finding('This quote ends the text too early',
                              [main(Start, To, ''), aside(From, From, 'the text starts here')],
                              [help('inside the text, write it as `\\~w`'-[Quote])])
        ;   unclosed_quote(Token, Quote, Fault, Finding)
        )
    ;   runs_away(Token, Fault),
        unclosed_quote(Token, Quote, Fault, Finding)
    ).

is_word(token(Kind, Spelling, _, _)) :-
    memberchk(Kind, [name, variable]),
    sub_atom(Spelling, 0, 1, _, Initial),
    char_type(Initial, alpha),
    \+ current_op(_, _, Spelling).

% As in "say "hello" twice", where all the quotes pair up on one line.
is_balanced_around(Spelling, Later, Quote) :-
    \+ has_line_break(Spelling),
    once(( member(token(Kind, Next, _, _), Later), sub_atom(Next, 0, 1, _, Quote) )),
    Kind == quoted,
    \+ has_line_break(Next).

% Text may span lines on purpose, but then its first line does not end as code does.
runs_away(token(open_quote, _, _, _), _).
runs_away(Token, Fault) :-
    Token = token(fault, _, _, _),
    cause(Fault, end_of_line_in_quoted(_)),
    here(Fault, Token).
runs_away(token(quoted, Spelling, From, _), Fault) :-
    here(Fault, token(_, _, At, _)),
    From < At,
    split_string(Spelling, "\n", " \t\r", [First, _|_]),
    member(End, [").", "),", "].", "],"]),
    string_concat(_, End, First).

has_line_break(Spelling) :-
    once(sub_atom(Spelling, _, _, _, '\n')).

apostrophe(From, To, finding('An apostrophe is read as a quote', [main(From, To, '')], [Help])) :-
    Help = help('put the text in quotes and double the apostrophe, as in \'it\'\'s\'').

unclosed_quote(Token, Quote, Fault, finding('Unclosed quote', [Label], Remarks)) :-
    Token = token(_, Spelling, From, _),
    To is From + 1,
    Label = main(From, To, 'this ~w is opened here and never closed'-[Quote]),
    split_string(Spelling, "\n", " \t\r", [First|Later]),
    (   cause(Fault, end_of_file_in_quoted(_)),
        \+ maplist(==(""), Later)
    ->  Remarks = [note('the text runs on to the end, so nothing after it is loaded')|Helps]
    ;   Remarks = Helps
    ),
    (   string_concat("\\", Quote, Escaped),
        sub_string(First, _, _, _, Escaped)
    ->  Helps = [help('`\\~w` does not end the text; for a backslash write `\\\\`'-[Quote])]
    ;   Helps = []
    ).

token_slip(end_of_file_in_block_comment, token(_, _, From, _),
           finding('Unclosed comment', [main(From, To, 'this is never closed with `*/`')], [])) :-
    To is From + 2.
token_slip(undefined_char_escape(Char), token(_, Spelling, Start, _),
           finding(none, [main(From, To, '')], [help('for a backslash, write `\\\\`')])) :-
    atom_concat(\, Char, Escape),
    once(sub_atom(Spelling, Before, _, _, Escape)),
    From is Start + Before,
    To is From + 2.
token_slip(illegal_character, token(fault, Char, From, To), finding(none, [Label], [])) :-
    atom_codes(Char, [Code]),
    Label = main(From, To, 'U+~|~`0t~16R~4+ may stand only in quotes'-[Code]).
token_slip(curly_quote(Char), token(_, _, From, To),
           finding('~w is a curly quote'-[Char], [main(From, To, 'type \' or " instead')],
                   [note('slides and word processors make such quotes')])).

% Open holds the brackets that are open, innermost first.
bracket_slip([], [Opener|_], _, finding(Reason, [Label], [])) :-
    unclosed_bracket(Opener, Reason, Label).
bracket_slip([Token|Tokens], Open, Fault, Finding) :-
    Token = token(Kind, Spelling, From, To),
    (   Kind == open
    ->  bracket_slip(Tokens, [Token|Open], Fault, Finding)
    ;   Kind == close, Open = [token(_, Opening, _, _)|Outer], pair(Opening, Spelling)
    ->  bracket_slip(Tokens, Outer, Fault, Finding)
    ;   Kind == close
    ->  wrong_closer(Token, Tokens, Open, Finding)
    ;   Kind == end, Open = [Opener|_]
    ->  unclosed_bracket(Opener, Reason, Label),
        Finding = finding(Reason, [Label, aside(From, To, 'the clause ends here')], Remarks),
        hidden_closer(Opener, From, Fault, Remarks)
    ;   bracket_slip(Tokens, Open, Fault, Finding)
    ).

pair('(', ')').
pair('[', ']').
pair('{', '}').

unclosed_bracket(token(_, Opening, From, To), 'Unclosed bracket', main(From, To, Caption)) :-
    pair(Opening, Closing),
    Caption = 'this `~w` is opened here and never closed with `~w`'-[Opening, Closing].

wrong_closer(token(_, Closing, From, To), Later, Open, Finding) :-
    pair(Wanted, Closing),
    (   Open = [Opener|_],
        \+ ( Opener = token(_, Opening, _, _),
             \+ memberchk(token(_, Wanted, _, _), Open),
             level_with(forward, Later, Level),
             last(Level, token(close, Next, _, _)),
             pair(Opening, Next)
           )
    ->  unclosed_bracket(Opener, Reason, Label),
        Finding = finding(Reason, [Label, aside(From, To, '`~w` does not match it'-[Closing])], [])
    ;   Finding = finding('Unmatched closing bracket',
                          [main(From, To, 'no `~w` is open here'-[Wanted])], [])
    ).

% As in f(X % 2), where a comment takes the rest of the line.
hidden_closer(token(_, Opening, _, Start), End, Fault, Remarks) :-
    text(Fault, Text),
    Length is End - Start,
    sub_string(Text, Start, Length, _, Inside),
    split_string(Inside, "\n", "", [Line|_]),
    pair(Opening, Closing),
    (   split_string(Line, "%", "", [Code, Comment|_]),
        split_string(Code, "'\"", "", [_]),
        sub_string(Comment, _, _, _, Closing)
    ->  Remarks = [help('`%` starts a comment; the remainder of a division is `mod`')]
    ;   Remarks = []
    ).
