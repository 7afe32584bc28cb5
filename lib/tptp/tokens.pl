% Splits TPTP text into tokens. Each is Token-(Line:Column), where Token is
% word(Atom), quoted(Atom), variable(Atom), defined(Atom) for $words, object(String),
% integer(N), real(Atom), punctuation as an atom, or `end` after the last.
% autoload: no
:- module(tptp_tokens, [tokens/2, refuse/4]).

:- use_module(library(lists)).

%!  tokens(+Codes, -Tokens) is det.
tokens(Codes, Tokens) :-
    tokens(Codes, 1, 1, Tokens).

tokens([], Line, Column, [end-(Line:Column)]).
tokens([Code|Codes], Line, Column, Tokens) :-
    (   Code == 0'\n
    ->  NextLine is Line + 1,
        tokens(Codes, NextLine, 1, Tokens)
    ;   memberchk(Code, ` \t\r\f\v`)
    ->  Next is Column + 1,
        tokens(Codes, Line, Next, Tokens)
    ;   Code == 0'%
    ->  rest_of_line(Codes, Rest),
        tokens(Rest, Line, Column, Tokens)
    ;   Code == 0'/,
        Codes = [0'*|Inside]
    ->  Next is Column + 2,
        block_comment(Inside, Line:Column, Line, Next, Tokens)
    ;   token(Code, Line:Column, Token, Text, Codes, Rest),
        length(Text, Length),
        Next is Column + 1 + Length,
        Tokens = [Token-(Line:Column)|More],
        tokens(Rest, Line, Next, More)
    ).

rest_of_line(Codes, Rest) :-
    (   Codes = [Code|More],
        Code \== 0'\n
    ->  rest_of_line(More, Rest)
    ;   Rest = Codes
    ).

block_comment([], Start, _, _, _) :-
    refuse('SyntaxError', Start, 'this comment is never closed', []).
block_comment([Code|Codes], Start, Line, Column, Tokens) :-
    (   Code == 0'*,
        Codes = [0'/|Rest]
    ->  Next is Column + 2,
        tokens(Rest, Line, Next, Tokens)
    ;   Code == 0'\n
    ->  NextLine is Line + 1,
        block_comment(Codes, Start, NextLine, 1, Tokens)
    ;   Next is Column + 1,
        block_comment(Codes, Start, Line, Next, Tokens)
    ).

% token(+First, +Place, -Token, -Text)//: Text is what the token takes after First.
token(First, Place, Token, Text) -->
    (   { word_start(First, Kind) }
    ->  ( { First == 0'$ }, `$` -> { Text = [0'$|Word] } ; { Text = Word } ),
        alphanumerics(Word),
        { atom_codes(Name, [First|Text]),
          Token =.. [Kind, Name]
        }
    ;   number(First, Token, Text)
    ->  []
    ;   { First == 0'\' }
    ->  quoted(First, Place, Codes, Text),
        { atom_codes(Name, Codes), Token = quoted(Name) }
    ;   { First == 0'" }
    ->  quoted(First, Place, Codes, Text),
        { string_codes(Name, Codes), Token = object(Name) }
    ;   { punctuation(First, Text) },
        literally(Text)
    ->  { atom_codes(Token, [First|Text]) }
    ;   { char_code(Char, First),
          refuse('SyntaxError', Place, 'the character ~q is not part of the language', [Char])
        }
    ).

word_start(Code, word) :- between(0'a, 0'z, Code).
word_start(Code, variable) :- between(0'A, 0'Z, Code).
word_start(0'$, defined).

alphanumerics(Codes) -->
    (   [Code],
        { Code < 128, code_type(Code, csym) }
    ->  { Codes = [Code|Rest] },
        alphanumerics(Rest)
    ;   { Codes = [] }
    ).

number(First, Token, Text) -->
    (   { digit(First) }
    ->  digits(Whole)
    ;   { memberchk(First, `+-`) },
        digits(Whole),
        { Whole \== [] }
    ),
    fraction(Fraction),
    exponent(Exponent),
    { append([Whole, Fraction, Exponent], Text),
      (   Text == Whole
      ->  (   First == 0'+
          ->  number_codes(Integer, Whole)
          ;   number_codes(Integer, [First|Whole])
          ),
          Token = integer(Integer)
      ;   atom_codes(Real, [First|Text]),
          Token = real(Real)
      )
    }.

fraction([Mark, Digit|Digits]) --> [Mark], { memberchk(Mark, `./`) }, digits([Digit|Digits]), !.
fraction([]) --> [].

exponent([E|Codes]) -->
    [E], { memberchk(E, `eE`) },
    ( [Sign], { memberchk(Sign, `+-`) } -> { Codes = [Sign|Digits] } ; { Codes = Digits } ),
    digits(Digits),
    { Digits \== [] },
    !.
exponent([]) --> [].

digits(Codes) -->
    (   [Code],
        { digit(Code) }
    ->  { Codes = [Code|Rest] },
        digits(Rest)
    ;   { Codes = [] }
    ).

digit(Code) :-
    between(0'0, 0'9, Code).

quoted(Quote, Place, Codes, Text) -->
    (   [Quote]
    ->  { Codes = [], Text = [Quote] }
    ;   `\\`
    ->  (   [Code], { Code == Quote ; Code == 0'\\ }
        ->  { Codes = [Code|Rest], Text = [0'\\, Code|More] },
            quoted(Quote, Place, Rest, More)
        ;   { refuse('SyntaxError', Place,
                     'in quotes, a backslash escapes only the quote and itself', []) }
        )
    ;   [Code], { Code >= 0'\s }
    ->  { Codes = [Code|Rest], Text = [Code|More] },
        quoted(Quote, Place, Rest, More)
    ;   { refuse('SyntaxError', Place, 'this quote is not closed on its line', []) }
    ).

% The longer symbols come first. Those of the typed languages are known too, so
% that the parser can say what it is refusing.
punctuation(0'<, `=>`).
punctuation(0'<, `~>`).
punctuation(0'<, `=`).
punctuation(0'=, `>`).
punctuation(0'!, `=`).
punctuation(0'!, `>`).
punctuation(0'~, `|`).
punctuation(0'~, `&`).
punctuation(Code, []) :-
    memberchk(Code, `()[],.:!?~&|=@^<>*+-{}#`).

literally([]) --> [].
literally([Code|Codes]) --> [Code], literally(Codes).

%!  refuse(+Status, +Place, +Format, +Arguments)
%   Stops reading. Status is the SZS word for the kind of fault.
refuse(Status, Place, Format, Arguments) :-
    format(atom(Message), Format, Arguments),
    throw(refused(Status, Message, Place)).
