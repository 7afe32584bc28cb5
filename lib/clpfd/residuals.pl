/*  Puts the domain and the waiting propagators of a variable as goals that would post them again.
*/
% autoload: no
:- module(clpfd_residuals, [residual_goals//1]).

:- use_module(library(clpfd)).

residual_goals(Var) -->
    { fd_dom(Var, Domain) },
    (   { '$fd_show'(Var, Constraints) }
    ->  ( { Domain == inf..sup } -> [] ; [clpfd:(Var in Domain)] ),
        foldl(constraint_goals, Constraints)
    ;   [clpfd:(Var in Domain)]
    ).

constraint_goals(Constraint) -->
    (   { Constraint = custom(Goal) }
    ->  [Goal]
    ;   { Constraint = global(Shown-Goal) }
    ->  ( { var(Shown) } -> { Shown = true }, [clpfd:Goal] ; [] )
    ;   { once(goal(Constraint, Bare)),
          ( current_prolog_flag(clpfd_monotonic, true) -> marked(Bare, Goal) ; Goal = Bare )
        },
        [clpfd:Goal]
    ).

marked(Term, Marked) :-
    (   var(Term)
    ->  Marked = #(Term)
    ;   Term =.. [Name|Args],
        \+ memberchk(Name, [in, zcompare, element])
    ->  maplist(marked, Args, MarkedArgs),
        Marked =.. [Name|MarkedArgs]
    ;   Marked = Term
    ).

goal(equal([1*X, -1*Y], Total), Goal) :-
    ( Total > 0 -> Goal = (Y + Total #= X) ; Gap is -Total, Goal = (X + Gap #= Y) ).
goal(equal(Terms, 0), X + Y #= Z) :-
    addition(Terms, X, Y, Z).
goal(equal(Terms, Total), Left #= Right) :-
    symmetric_sides(Terms, Total, Left, Right).
goal(differ([1*X, -1*Y], Total), Y #\= X + Gap) :-
    Total < 0,
    Gap is -Total.
goal(differ(Terms, 0), Z #\= X + Y) :-
    addition(Terms, X, Y, Z).
goal(differ(Terms, Total), Left #\= Right) :-
    symmetric_sides(Terms, Total, Left, Right).
goal(at_most([1*X, -1*Y], Total), Goal) :-
    ( Total =:= 0 -> Goal = (Y #>= X) ; Goal = (X #=< Y + Total) ).
goal(at_most(Terms, Total), Goal) :-
    sides(Terms, Total, Left, Right),
    ( integer(Left) -> Goal = (Right #>= Left) ; Goal = (Left #=< Right) ).
goal(reified_at_most(Terms, Total, Truth), Right #>= Left #<==> Truth) :-
    sides(Terms, Total, Left, Right).
goal(reified_equal(X, Y, Offset, Truth, IfEqual), Comparison #<==> Truth) :-
    (   Offset < 0
    ->  Gap is -Offset, Left = X + Gap, Right = Y
    ;   Left = X, plus_constant([Y], Offset, Right)
    ),
    ( IfEqual =:= 1 -> Comparison = (Left #= Right) ; Comparison = (Left #\= Right) ).
goal(reified_in(X, Domain, Truth), X in Domain #<==> Truth).
goal(distance_differs(X, Y, Distance), abs(X - Y) #\= Distance).
goal(gate(Table, P, Q, Truth), Goal) :-
    connective(Table, P, Q, Formula),
    ( Truth == 1, Formula = (_ #==> _) -> Goal = Formula ; Goal = (Formula #<==> Truth) ).
goal(abs(X, Z), Z #= abs(X)).
goal(min(X, Y, Z), Z #= min(X, Y)).
goal(max(X, Y, Z), Z #= max(X, Y)).
goal(function(Expression, Z), Z #= Expression).
goal(zcompare(Order, X, Y), zcompare(Order, X, Y)).
goal(element(Index, Packed, Value), element(Index, Items, Value)) :-
    compound_name_arguments(Packed, _, Items).
goal(Operation, Expression #= Z) :-
    Operation =.. [Name, X, Y, Z],
    Expression =.. [Name, X, Y].

connective(0b1000, P, Q, P #/\ Q).
connective(0b1110, P, Q, P #\/ Q).
connective(0b0110, P, Q, P #\ Q).
connective(0b1011, P, Q, P #==> Q).
connective(0b1001, P, Q, (P #<==> Q)).
connective(0b0011, P, _, #\ P).

% The terms add up to zero when X + Y = Z.
addition(Terms, X, Y, Z) :-
    select(Sign*Z, Terms, [Other*X, Other*Y]),
    abs(Sign) =:= 1,
    Other =:= -Sign.

symmetric_sides(Terms, Total, Left, Right) :-
    sides(Terms, Total, Left0, Right0),
    ( integer(Left0) -> Left = Right0, Right = Left0 ; Left = Left0, Right = Right0 ).

% Left - Right is the sum of Terms less Total. Only a constant that stands alone is negative.
sides(Terms, Total, Left, Right) :-
    convlist(product(1), Terms, Positive),
    convlist(product(-1), Terms, Negative),
    Opposite is -Total,
    (   Negative \== [], ( Positive == [] ; Total < 0 )
    ->  plus_constant(Positive, Opposite, Left),
        plus_constant(Negative, 0, Right)
    ;   plus_constant(Positive, 0, Left),
        plus_constant(Negative, Total, Right)
    ).

product(Sign, Coefficient*Var, Product) :-
    Size is Sign * Coefficient,
    Size > 0,
    ( Size =:= 1 -> Product = Var ; Product = Size*Var ).

plus_constant([], Constant, Constant).
plus_constant([First|Rest], Constant, Sum) :-
    foldl(add, Rest, First, Terms),
    ( Constant =:= 0 -> Sum = Terms ; Sum = Terms + Constant ).

add(Term, Sum, Sum + Term).
