/*  Reads a line as a list of words, numbers and punctuation, for programs that converse. */
:- module(readln, [readln/1, readln/2, readln/5]).

%!  readln(-Tokens) is det.
%   Tokens are the words, numbers and other characters on the next line of the current input.
readln(Tokens) :- readln(Tokens, _, _, _, _).

%!  readln(-Tokens, -Last) is det.
%   As readln/1. Last is the code that ended the line, or end_of_file.
readln(Tokens, Last) :- readln(Tokens, Last, _, _, _).

%!  readln(-Tokens, -Last, ?Stops, ?WordCodes, ?Case) is det.
%   As readln/2, up to one of the codes Stops, which is the last token unless it is layout. A word
%   consists of letters and WordCodes. Case `lowercase` folds words to lower case. Left unbound,
%   Stops is a new line, WordCodes are `_` and the digits, and words keep their case.
readln(Tokens, Last, Stops, WordCodes, Case) :-
    default(Stops, [0'\n]),
    atom_codes('_0123456789', Usual),
    default(WordCodes, Usual),
    default(Case, uppercase),
    codes_up_to(Stops, Codes, Ending),
    phrase(tokens(Found, WordCodes, Case), Codes),
    Tokens = Found,
    Last = Ending.

default(Value, Default) :- ( var(Value) -> Value = Default ; true ).

codes_up_to(Stops, Codes, Last) :-
    get_code(Code),
    (   Code =:= -1
    ->  Codes = [], Last = end_of_file
    ;   memberchk(Code, Stops)
    ->  Codes = [Code], Last = Code
    ;   Codes = [Code|Rest],
        codes_up_to(Stops, Rest, Last)
    ).

tokens(Tokens, WordCodes, Case) -->
    (   [Code], { Code =< 32 }
    ->  tokens(Tokens, WordCodes, Case)
    ;   token(Token, WordCodes, Case)
    ->  { Tokens = [Token|Rest] },
        tokens(Rest, WordCodes, Case)
    ;   { Tokens = [] }
    ).

token(Number, _, _) -->
    digits(Whole, Fraction),
    ( [0'.], digits(Decimals, []) -> { Fraction = [0'.|Decimals] } ; { Fraction = [] } ),
    { number_codes(Number, Whole) }.
token(Number, _, _) -->
    [0'.], digits(Decimals, []),
    { number_codes(Number, [0'0, 0'.|Decimals]) }.
token(Word, WordCodes, Case) -->
    word([First|Rest], WordCodes),
    { atom_codes(Written, [First|Rest]),
      ( Case == lowercase -> downcase_atom(Written, Word) ; Word = Written )
    }.
token(Char, _, _) -->
    [Code],
    { char_code(Char, Code) }.

digits([Digit|Digits], Tail) -->
    [Digit], { between(0'0, 0'9, Digit) },
    ( digits(Digits, Tail) -> [] ; { Digits = Tail } ).

word(Codes, WordCodes) -->
    (   [Code], { code_type(Code, alpha) ; memberchk(Code, WordCodes) }
    ->  { Codes = [Code|Rest] },
        word(Rest, WordCodes)
    ;   { Codes = [] }
    ).
