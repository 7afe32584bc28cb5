/*  SICStus, Scryer and Trealla Prolog keep between/3 in a library of this name. Here it is built
    in, and this adds the generators that come with it there.
*/
% autoload: no
:- module(between, [between/3, gen_nat/1, gen_int/1, numlist/2, repeat/1]).

:- reexport(library(lists), [numlist/3]).

%!  gen_nat(?N) is nondet.
%   N is 0, 1, 2 and so on.
gen_nat(N) :- between(0, inf, N).

%!  gen_int(?N) is nondet.
%   N is 0, 1, -1, 2, -2 and so on.
gen_int(N) :-
    (   var(N)
    ->  between(0, inf, Size),
        ( N = Size ; Size > 0, N is -Size )
    ;   must_be(integer, N)
    ).

%!  numlist(+High, -List) is semidet.
%   List holds the integers from 1 to High.
numlist(High, List) :- numlist(1, High, List).

%!  repeat(+Times) is nondet.
%   Succeeds Times times.
repeat(Times) :- between(1, Times, _).
