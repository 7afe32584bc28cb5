/*  Classes of character codes, under the names of the C library. See code_type/2. */
:- module(ctypes,
          [ is_alnum/1, is_alpha/1, is_ascii/1, is_cntrl/1, is_csym/1, is_csymf/1, is_digit/1,
            is_digit/3, is_endfile/1, is_endline/1, is_graph/1, is_lower/1, is_newline/1,
            is_newpage/1, is_paren/2, is_period/1, is_print/1, is_punct/1, is_quote/1, is_space/1,
            is_upper/1, is_white/1, to_lower/2, to_upper/2, upper_lower/2
          ]).

%!  is_alnum(?Code) is nondet.
%   Code is a letter or a digit.
is_alnum(Code) :- code_type(Code, alnum).

%!  is_alpha(?Code) is nondet.
%   Code is a letter.
is_alpha(Code) :- code_type(Code, alpha).

%!  is_ascii(?Code) is nondet.
%   Code is below 128.
is_ascii(Code) :- code_type(Code, ascii).

%!  is_cntrl(?Code) is nondet.
%   Code is a control character.
is_cntrl(Code) :- code_type(Code, cntrl).

%!  is_csym(?Code) is nondet.
%   Code is a letter, a digit or an underscore.
is_csym(Code) :- code_type(Code, csym).

%!  is_csymf(?Code) is nondet.
%   Code is a letter or an underscore.
is_csymf(Code) :- code_type(Code, csymf).

%!  is_digit(?Code) is nondet.
%   Code is a decimal digit.
is_digit(Code) :- code_type(Code, digit).

%!  is_endline(?Code) is nondet.
%   Code is a character that ends a line.
is_endline(Code) :- code_type(Code, end_of_line).

%!  is_graph(?Code) is nondet.
%   Code is a visible character.
is_graph(Code) :- code_type(Code, graph).

%!  is_print(?Code) is nondet.
%   Code is a visible character.
is_print(Code) :- code_type(Code, graph).

%!  is_lower(?Code) is nondet.
%   Code is a lower-case letter.
is_lower(Code) :- code_type(Code, lower).

%!  is_upper(?Code) is nondet.
%   Code is an upper-case letter.
is_upper(Code) :- code_type(Code, upper).

%!  is_period(?Code) is nondet.
%   Code is a full stop, an exclamation mark or a question mark.
is_period(Code) :- code_type(Code, period).

%!  is_punct(?Code) is nondet.
%   Code is a visible character that is no letter or digit.
is_punct(Code) :- code_type(Code, punct).

%!  is_quote(?Code) is nondet.
%   Code is a quotation mark.
is_quote(Code) :- code_type(Code, quote).

%!  is_space(?Code) is nondet.
%   Code is white space.
is_space(Code) :- code_type(Code, space).

%!  is_white(?Code) is nondet.
%   Code is a space or a tab.
is_white(Code) :- code_type(Code, white).

%!  is_endfile(?Code) is semidet.
%   Code is -1, which stands for the end of a file.
is_endfile(-1).

%!  is_newline(?Code) is semidet.
%   Code is the line feed.
is_newline(0'\n).

%!  is_newpage(?Code) is semidet.
%   Code is the form feed.
is_newpage(0'\f).

%!  is_paren(?Open, ?Close) is nondet.
%   Open and Close are a pair of round, square or curly brackets.
is_paren(0'(, 0')).
is_paren(0'[, 0']).
is_paren(0'{, 0'}).

%!  is_digit(?Code, +Base, ?Weight) is nondet.
%   Code is a digit worth Weight in Base, from 2 to 36. Given only Weight, gives lower case.
is_digit(Code, Base, Weight) :-
    must_be(between(2, 36), Base),
    Largest is Base - 1,
    (   var(Code)
    ->  between(0, Largest, Weight),
        ( Weight < 10 -> Code is 0'0 + Weight ; Code is 0'a + Weight - 10 )
    ;   (   between(0'0, 0'9, Code)
        ->  Weight is Code - 0'0
        ;   between(0'a, 0'z, Code)
        ->  Weight is Code - 0'a + 10
        ;   between(0'A, 0'Z, Code),
            Weight is Code - 0'A + 10
        ),
        Weight =< Largest
    ).

%!  upper_lower(?Upper, ?Lower) is nondet.
%   Upper and Lower are the two cases of a letter.
upper_lower(Upper, Lower) :-
    ( nonvar(Lower) -> code_type(Lower, lower(Upper)) ; code_type(Upper, upper(Lower)) ).

%!  to_lower(?Code, ?Lower) is semidet.
%   Lower is the lower case of Code, or Code itself if it has none.
to_lower(Code, Lower) :-
    (   var(Code)
    ->  must_be(nonvar, Lower),
        to_upper(Lower, Code)
    ;   upper_lower(Code, Found)
    ->  Lower = Found
    ;   as_code(Code, Lower)
    ).

%!  to_upper(?Code, ?Upper) is semidet.
%   Upper is the upper case of Code, or Code itself if it has none.
to_upper(Code, Upper) :-
    (   var(Code)
    ->  must_be(nonvar, Upper),
        to_lower(Upper, Code)
    ;   upper_lower(Found, Code)
    ->  Upper = Found
    ;   as_code(Code, Upper)
    ).

as_code(Char, Code) :- ( atom(Char) -> char_code(Char, Code) ; Code = Char ).
