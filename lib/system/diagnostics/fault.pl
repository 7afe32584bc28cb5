/*  A clause that could not be read, seen from the token at which the reader gave up.

    What is found in it is finding(Reason, Labels, Remarks). The first main label is its place.
*/
% autoload: no
:- module('$fault',
          [ new_fault/6, cause/2, is_query/1, text/2, tokens/2, here/2, before/2, after/2,
            column/3, is_on_later_line/3, is_mended_by/4, level_with/3, touches/2
          ]).

:- use_module(source).

% Before holds the earlier tokens, nearest first. At the end of the input, Here is a token of the
% kind `nothing` that follows the last.
new_fault(Cause, Origin, Text, Tokens, At,
          fault(Cause, Origin, Text, Tokens, Before, Here, After)) :-
    split(Tokens, At, [], Before, Here, After).

split([], At, Before, Before, token(nothing, '', End, End), []) :-
    ( Before = [token(_, _, _, Last)|_] -> End = Last ; End = At ).
split([Token|Tokens], At, Passed, Before, Here, After) :-
    (   Token = token(_, _, _, To),
        To > At
    ->  Before = Passed, Here = Token, After = Tokens
    ;   split(Tokens, At, [Token|Passed], Before, Here, After)
    ).

cause(Fault, Cause) :- arg(1, Fault, Cause).
is_query(Fault) :- arg(2, Fault, text).
text(Fault, Text) :- arg(3, Fault, Text).
tokens(Fault, Tokens) :- arg(4, Fault, Tokens).
before(Fault, Tokens) :- arg(5, Fault, Tokens).
here(Fault, Token) :- arg(6, Fault, Token).
after(Fault, Tokens) :- arg(7, Fault, Tokens).

touches(token(_, _, _, End), token(_, _, End, _)).

column(Fault, token(_, _, From, _), Column) :-
    text(Fault, Text),
    line_and_column(Text, From, _, Column).

is_on_later_line(Fault, token(_, _, _, End), token(_, _, From, _)) :-
    text(Fault, Text),
    Length is From - End,
    sub_string(Text, End, Length, _, Gap),
    once(sub_string(Gap, _, _, _, "\n")).

% With New in place of the text from From to To, the clause reads, or fails only further on.
is_mended_by(Fault, From, To, New) :-
    text(Fault, Text),
    here(Fault, token(_, _, At, _)),
    sub_string(Text, 0, From, _, Start),
    sub_string(Text, To, _, 0, End),
    atomics_to_string([Start, New, End], Mended),
    catch(term_string(_, Mended), error(syntax_error(_), string(_, Next)), true),
    (   var(Next)
    ->  true
    ;   atom_length(New, Length),
        Next > max(At, To) + Length - (To - From)
    ).

% Level holds those of Tokens that are in no further bracket, up to the bracket that encloses them
% all, if there is one. Going `back`, Tokens are nearest first.
level_with(Direction, Tokens, Level) :-
    brackets(Direction, In, Out),
    level_with(Tokens, In, Out, 0, Level).

brackets(forward, open, close).
brackets(back, close, open).

level_with([], _, _, _, []).
level_with([Token|Tokens], In, Out, Depth, Level) :-
    Token = token(Kind, _, _, _),
    (   Kind == Out, Depth =:= 0
    ->  Level = [Token]
    ;   ( Kind == In -> Next is Depth + 1 ; Kind == Out -> Next is Depth - 1 ; Next = Depth ),
        ( Depth + Next =:= 0 -> Level = [Token|Rest] ; Level = Rest ),
        level_with(Tokens, In, Out, Next, Rest)
    ).
