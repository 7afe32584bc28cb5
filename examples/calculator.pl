% A calculator whose parser is a definite clause grammar (DCG).
%
%   hornbill -g main -t halt examples/calculator.pl
%
% Or load it with `hornbill examples/calculator.pl` and ask:
%
%   ?- calculate("2 * (3 + 4)").
%
% A rule written with --> describes a list, here of character codes. Quoted text in a
% rule matches itself, and goals in braces are ordinary Prolog.

%!  parse(+Text, -Tree) is semidet.
%   Tree is the arithmetic term that Text spells. Fails if Text is not an expression.
parse(Text, Tree) :-
    string_codes(Text, Codes),
    once(phrase((spaces, sum(Tree)), Codes)).

% There is one rule for each level of precedence. The textbook rule `sum --> sum, "+",
% product` would call itself for ever, so the tree so far is passed along instead, which
% still makes 8 - 3 - 2 mean (8 - 3) - 2.
sum(Tree) --> product(First), more_terms(First, Tree).

more_terms(Left, Tree) --> "+", spaces, product(Right), more_terms(Left + Right, Tree).
more_terms(Left, Tree) --> "-", spaces, product(Right), more_terms(Left - Right, Tree).
more_terms(Tree, Tree) --> [].

product(Tree) --> signed(First), more_factors(First, Tree).

more_factors(Left, Tree) --> "*", spaces, signed(Right), more_factors(Left * Right, Tree).
more_factors(Left, Tree) --> "/", spaces, signed(Right), more_factors(Left / Right, Tree).
more_factors(Tree, Tree) --> [].

signed(-Tree) --> "-", spaces, signed(Tree).
signed(Tree) --> primary(Base), exponent(Base, Tree).

% Powers group to the right, so plain recursion does.
exponent(Base, Base ** Power) --> "^", spaces, signed(Power).
exponent(Tree, Tree) --> [].

primary(Tree) --> "(", spaces, sum(Tree), ")", spaces.
primary(Number) -->
    digits(Whole), fraction(Fraction), spaces,
    { append(Whole, Fraction, Codes),
      number_codes(Number, Codes) }.

fraction([0'.|Digits]) --> ".", digits(Digits).
fraction([]) --> [].

digits([Digit|Digits]) --> digit(Digit), ( digits(Digits) -> [] ; { Digits = [] } ).

digit(Code) --> [Code], { between(0'0, 0'9, Code) }.

spaces --> " ", !, spaces.
spaces --> [].

%!  calculate(+Text) is det.
%   Prints the value of Text, or why it has none.
calculate(Text) :-
    (   parse(Text, Tree)
    ->  catch(Result is Tree, error(evaluation_error(Why), _), Result = error(Why))
    ;   Result = error(syntax)
    ),
    format("~s = ~w~n", [Text, Result]).

main :-
    maplist(calculate,
            [ "1 + 2 * 3", "(1 + 2) * 3", "8 - 3 - 2", "2 ^ 3 ^ 2", "-2 ^ 2", "7 / 2",
              "1.5 * 4", "2 ^ 100", "1 / (3 - 3)", "2 * (3 +" ]).
