/*  Grammar rules for white space, numbers and strings in a list of character codes.
    Those that match a run are greedy and leave no choice point, except string//1.
*/
% autoload: no
:- module(dcg_basics,
          [ white//0, whites//0, blank//0, blanks//0, blanks_to_nl//0, nonblank//1, nonblanks//1,
            string//1, string_without//2, eol//0, eos//0, remainder//1,
            digit//1, digits//1, integer//1, float//1, number//1,
            xdigit//1, xdigits//1, xinteger//1, alpha_to_lower//1, prolog_var_name//1, atom//1
          ]).

%!  string(?Codes)// is nondet.
%   Matches any sequence, the shortest first.
string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

%!  string_without(+Stops, ?Codes)// is det.
%   Matches all up to the first code that is in Stops, a list of codes or a string.
string_without(Stops, Codes) -->
    { string(Stops) -> string_codes(Stops, StopCodes) ; StopCodes = Stops },
    until(Codes, StopCodes).

until([Code|Codes], Stops) --> [Code], { \+ memberchk(Code, Stops) }, !, until(Codes, Stops).
until([], _) --> [].

%!  eos// is semidet.
%   Matches the end of the input.
eos([], []).

%!  eol// is semidet.
%   Matches a line feed, a carriage return and line feed, or the end of the input.
eol --> ( [0'\n] -> [] ; [0'\r, 0'\n] -> [] ; eos ).

%!  remainder(?Rest)// is det.
%   Matches all the rest of the input.
remainder(Rest, Rest, []).

%!  white// is semidet.
%   Matches a space or a tab.
white --> [Code], { nonvar(Code), code_type(Code, white) }.

%!  whites// is det.
%   Skips spaces and tabs.
whites --> ( white -> whites ; [] ).

%!  blank// is semidet.
%   Matches one white-space character, line ends included.
blank --> [Code], { is_space(Code) }.

is_space(Code) :-
    (   integer(Code), Code < 128, Code >= 32
    ->  Code =:= 32
    ;   nonvar(Code),
        code_type(Code, space)
    ).

%!  blanks// is det.
%   Skips white space, line ends included.
blanks --> ( blank -> blanks ; [] ).

%!  blanks_to_nl// is semidet.
%   Skips white space up to and including a line feed, or up to the end of the input.
blanks_to_nl --> ( [0'\n] -> [] ; blank -> blanks_to_nl ; eos ).

%!  nonblank(?Code)// is semidet.
%   Matches a visible character.
nonblank(Code) --> [Code], { code_type(Code, graph) }.

%!  nonblanks(?Codes)// is det.
%   Matches a run of visible characters, which may be empty.
nonblanks([Code|Codes]) --> nonblank(Code), !, nonblanks(Codes).
nonblanks([]) --> [].

%!  alpha_to_lower(?Lower)// is semidet.
%   Matches a letter of either case, whose lower case is Lower.
alpha_to_lower(Lower) -->
    [Code],
    (   { var(Code) }
    ->  { Code = Lower }
    ;   { code_type(Code, alpha), Code \== 0'_, \+ code_type(Code, digit) },
        ( { code_type(Code, upper(Lower)) } -> [] ; { Lower = Code } )
    ).

%!  digit(?Code)// is semidet.
%   Matches a decimal digit.
digit(Code) -->
    [Code],
    (   { integer(Code) }
    ->  { Code >= 0'0, Code =< 0'9 }
    ;   { code_type(Code, digit) }
    ).

%!  digits(?Codes)// is det.
%   Matches a run of decimal digits, which may be empty.
digits([Code|Codes]) --> digit(Code), !, digits(Codes).
digits([]) --> [].

%!  integer(?Integer)// is semidet.
%   Matches an optional sign and decimal digits, or writes Integer if it is given.
integer(Integer) -->
    (   { nonvar(Integer) }
    ->  formatted("~d", Integer)
    ;   signed_digits(Codes, []),
        { text_number(Codes, Integer) }
    ).

signed_digits(Codes, Tail) -->
    (   [0'-]
    ->  { Codes = [0'-|Digits] }
    ;   [0'+]
    ->  { Codes = Digits }
    ;   { Codes = Digits }
    ),
    some_digits(Digits, Tail).

some_digits([Code|Codes], Tail) --> digit(Code), !, more_digits(Codes, Tail).

more_digits([Code|Codes], Tail) --> digit(Code), !, more_digits(Codes, Tail).
more_digits(Tail, Tail) --> [].

% The digits may be characters rather than codes, which the standard's number_codes/2 refuses.
text_number(Text, Number) :-
    (   Text = [First|_], integer(First)
    ->  number_codes(Number, Text)
    ;   number_chars(Number, Text)
    ).

%!  number(?Number)// is semidet.
%   Matches an integer with an optional fraction and exponent, or writes Number if it is given.
number(Number) -->
    (   { nonvar(Number) }
    ->  { must_be(number, Number) },
        formatted("~w", Number)
    ;   signed_digits(Codes, Suffix),
        (   [0'.], some_digits(Fraction, Exponent)
        ->  exponent(Exponent),
            { Suffix = [0'.|Fraction] }
        ;   exponent(Exponent),
            { Exponent == [] -> Suffix = [] ; Suffix = [0'., 0'0|Exponent] }
        ),
        { text_number(Codes, Number) }
    ).

exponent(Codes) -->
    (   ( [0'e] ; [0'E] )
    ->  { Codes = [0'e|Power] },
        signed_digits(Power, [])
    ;   { Codes = [] }
    ).

%!  float(?Float)// is semidet.
%   As number//1, for a number with a fraction or an exponent.
float(Float) -->
    (   { nonvar(Float) }
    ->  { float(Float) },
        formatted("~w", Float)
    ;   number(Float),
        { float(Float) }
    ).

%!  xdigit(?Weight)// is semidet.
%   Matches a hexadecimal digit worth Weight.
xdigit(Weight) --> [Code], { code_type(Code, xdigit(Weight)) }.

%!  xdigits(?Weights)// is det.
%   Matches a run of hexadecimal digits, which may be empty.
xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].

%!  xinteger(?Integer)// is semidet.
%   As integer//1, in hexadecimal.
xinteger(Integer) -->
    (   { integer(Integer) }
    ->  formatted("~16r", Integer)
    ;   ( [0'-] -> { Sign = -1 } ; [0'+] -> { Sign = 1 } ; { Sign = 1 } ),
        xdigit(First),
        hexadecimal(First, Magnitude),
        { Integer is Sign * Magnitude }
    ).

hexadecimal(Before, Value) -->
    (   xdigit(Weight)
    ->  { After is Before * 16 + Weight },
        hexadecimal(After, Value)
    ;   { Value = Before }
    ).

%!  prolog_var_name(-Name)// is semidet.
%   Matches the name of a Prolog variable.
prolog_var_name(Name) -->
    [First],
    { code_type(First, prolog_var_start) },
    !,
    name_rest(Rest),
    { atom_codes(Name, [First|Rest]) }.

name_rest([Code|Codes]) -->
    [Code],
    { code_type(Code, prolog_identifier_continue) },
    !,
    name_rest(Codes).
name_rest([]) --> [].

%!  atom(+Term)// is semidet.
%   Matches or writes the text that write/1 gives for Term, which must be ground.
atom(Term) --> { must_be(ground, Term) }, formatted("~w", Term).

formatted(Format, Value, List, Rest) :-
    format(codes(Codes, Tail), Format, [Value]),
    List = Codes,
    Rest = Tail.
