/*  Compiles a comparison so that it is plain arithmetic whenever its variables are integers.
*/
% autoload: no
:- module(clpfd_inline, []).

:- multifile system:goal_expansion/2.

% comparison(?Constraint, ?Arithmetic, ?Posting)
comparison('#='(X, Y), X =:= Y, '$fd_equal'(X, Y)).
comparison('#\\='(X, Y), X =\= Y, '$fd_differ'(X, Y)).
comparison('#<'(X, Y), X < Y, '$fd_less'(X, Y)).
comparison('#=<'(X, Y), X =< Y, '$fd_at_most'(X, Y)).
comparison('#>'(X, Y), X > Y, '$fd_less'(Y, X)).
comparison('#>='(X, Y), X >= Y, '$fd_at_most'(Y, X)).

inlined(Constraint, Goal) :-
    comparison(Constraint, Arithmetic, Posting),
    \+ current_prolog_flag(clpfd_goal_expansion, false),
    current_prolog_flag(clpfd_monotonic, false),
    '$current_source_module'(Module),
    '$defining_module'(Module:Constraint, clpfd),
    acyclic_term(Constraint),
    Arithmetic =.. [Name, Left, Right],
    when_known([Left, Right], Arithmetic, Posting, Compare),
    (   Name == (=:=), var(Left)
    ->  when_unbound(Left, Right, Compare, Goal)
    ;   Name == (=:=), var(Right)
    ->  when_unbound(Right, Left, Compare, Goal)
    ;   Goal = Compare
    ).

when_known(Expressions, Then, Else, ( Test -> Then ; Else )) :-
    integer_test(Expressions, Test).

when_unbound(Var, Expression, Else, ( var(Var), Test -> Var is Expression ; Else )) :-
    integer_test([Expression], Test).

% When Test holds, is/2 gives each of Expressions the value that the solver would.
integer_test(Expressions, Test) :-
    each_has_value(Expressions, true, HaveValues),
    term_variables(Expressions, Vars),
    all_integers(Vars, HaveValues, Test).

all_integers([], Test, Test).
all_integers([Var|Vars], Last, (integer(Var), Test)) :-
    all_integers(Vars, Last, Test).

% Each test goes before those of the terms around it, which evaluate what it guards.
each_has_value([], Test, Test).
each_has_value([Expression|Expressions], Later, Test) :-
    (   ( var(Expression) ; integer(Expression) )
    ->  Guarded = Later
    ;   operation(Expression, Operands, Guard),
        ( Guard == true -> Own = Later ; Own = (Guard, Later) ),
        each_has_value(Operands, Own, Guarded)
    ),
    each_has_value(Expressions, Guarded, Test).

operation(X + Y, [X, Y], true).
operation(X - Y, [X, Y], true).
operation(X * Y, [X, Y], true).
operation(-X, [X], true).
operation(abs(X), [X], true).
operation(min(X, Y), [X, Y], true).
operation(max(X, Y), [X, Y], true).
operation(X // Y, [X, Y], Y =\= 0).
operation(X div Y, [X, Y], Y =\= 0).
operation(X mod Y, [X, Y], Y =\= 0).
operation(X rem Y, [X, Y], Y =\= 0).
operation(X ^ Y, [X, Y], Y >= 0).

system:goal_expansion(Constraint, Goal) :-
    inlined(Constraint, Goal).
