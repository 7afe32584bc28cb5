% autoload: no
:- module(clpz, [op(150, fx, #), (#=)/3, (#<)/3]).

/** <module> library(clpfd) under the name that other systems give it

It adds the prefix operator `#`, which marks a variable as standing for an integer, and two
conditions for library(reif).
*/

:- reexport(clpfd).

%!  #=(?X, ?Y, ?Truth) is nondet.
%   Truth is `true` if the expressions X and Y are equal, and `false` if not.
#=(X, Y, Truth) :- formula_truth(X #= Y, Truth).

%!  #<(?X, ?Y, ?Truth) is nondet.
%   Truth is `true` if the expression X is less than Y, and `false` if not.
#<(X, Y, Truth) :- formula_truth(X #< Y, Truth).

formula_truth(Formula, Truth) :-
    Formula #<==> #(Bit),
    bit_truth(Bit, Truth).

bit_truth(0, false).
bit_truth(1, true).
