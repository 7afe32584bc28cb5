:- module('$depth_limit', [call_with_depth_limit/3]).

/** <module> A limit on the depth of calls */

:- meta_predicate call_with_depth_limit(0, +, -).

%!  call_with_depth_limit(:Goal, +Limit, -Result) is nondet.
%   Calls Goal, and makes each call deeper than Limit fail. Result is the greatest depth that was
%   reached, which is Limit + 1 after such a call, or `depth_limit_exceeded` if Goal then failed.
%   Goal is interpreted. A built-in predicate counts as one level, but control, `=`, `==` and type
%   tests in a clause count as none.
call_with_depth_limit(Goal, Limit, Result) :-
    must_be(integer, Limit),
    Search = search(Limit, 1),
    '$choice_level'(Entry),
    (   '$choice_level'(Before),
        solve_called(Goal, user, 1, Search),
        '$choice_level'(After),
        ( After == Before -> '$cut'(Entry) ; true ),
        arg(2, Search, Deepest),
        nb_setarg(2, Search, 1),
        Result = Deepest
    ;   arg(2, Search, Deepest),
        Deepest > Limit,
        Result = depth_limit_exceeded
    ).

%   A goal that is called as a term takes a level. If it is a control construct, its goals lie below.
solve_called(Qualified, Outer, Depth, Search) :-
    strip_module(Outer:Qualified, Module, Goal),
    descend(Depth, Search, Deeper),
    (   nonvar(Goal), is_control(Goal)
    ->  opaque(Goal, Module, Deeper, Search)
    ;   solve_call(Goal, Module, Deeper, Search)
    ).

is_control((_, _)).
is_control((_ ; _)).
is_control((_ -> _)).
is_control((_ *-> _)).
is_control(\+ _).

descend(Depth, Search, Deeper) :-
    Search = search(Limit, Deepest),
    ( Depth > Deepest -> nb_setarg(2, Search, Depth) ; true ),
    Depth =< Limit,
    Deeper is Depth + 1.

opaque(Goal, Module, Depth, Search) :-
    '$choice_level'(Level),
    solve(Goal, at(Module, Depth, Search, Level)).

solve(Goal, _) :-
    var(Goal),
    !,
    instantiation_error(Goal).
solve(true, _) :-
    !.
solve(!, at(_, _, _, Level)) :-
    !,
    '$cut'(Level).
solve(Module:Goal, at(_, Depth, Search, Level)) :-
    !,
    solve(Goal, at(Module, Depth, Search, Level)).
solve((First, Second), At) :-
    !,
    solve(First, At),
    solve(Second, At).
solve((Either ; Or), At) :-
    !,
    solve_either(Either, Or, At).
solve((Condition -> Then), At) :-
    !,
    solve_either((Condition -> Then), fail, At).
solve((Condition *-> Then), At) :-
    !,
    solve_either((Condition *-> Then), fail, At).
solve(\+ Goal, at(Module, Depth, Search, _)) :-
    !,
    \+ opaque(Goal, Module, Depth, Search).
solve(Goal, at(Module, Depth, Search, _)) :-
    (   takes_no_level(Goal)
    ->  Goal
    ;   compound(Goal),
        compound_name_arity(Goal, call, Arity),
        Arity > 0
    ->  Goal =.. [_, Closure|Extra],
        limited_call(Closure, Extra, Module, Depth, Search)
    ;   descend(Depth, Search, Deeper),
        solve_call(Goal, Module, Deeper, Search)
    ).

%   SWI-Prolog compiles these to instructions.
takes_no_level(_ = _).       takes_no_level(_ == _).      takes_no_level(_ \== _).
takes_no_level(var(_)).      takes_no_level(nonvar(_)).   takes_no_level(atom(_)).
takes_no_level(atomic(_)).   takes_no_level(number(_)).   takes_no_level(integer(_)).
takes_no_level(float(_)).    takes_no_level(string(_)).   takes_no_level(compound(_)).
takes_no_level(callable(_)). takes_no_level(fail).

%   These are so frequent that they are spared the search for their definition.
is_arithmetic(_ is _).  is_arithmetic(_ =:= _).  is_arithmetic(_ =\= _).  is_arithmetic(_ < _).
is_arithmetic(_ > _).   is_arithmetic(_ =< _).   is_arithmetic(_ >= _).

solve_either(Either, Or, At) :-
    At = at(Module, Depth, Search, _),
    (   nonvar(Either), Either = (Condition -> Then)
    ->  ( opaque(Condition, Module, Depth, Search) -> solve(Then, At) ; solve(Or, At) )
    ;   nonvar(Either), Either = (Condition *-> Then)
    ->  ( opaque(Condition, Module, Depth, Search) *-> solve(Then, At) ; solve(Or, At) )
    ;   ( solve(Either, At) ; solve(Or, At) )
    ).

solve_call(Goal, Module, Depth, Search) :-
    (   \+ callable(Goal)
    ->  must_be(callable, Goal)
    ;   is_arithmetic(Goal)
    ->  Goal
    ;   '$defining_module'(Module:Goal, Home)
    ->  solve_defined(Goal, Module, Home, Depth, Search)
    ;   '$autoload'(Module, Goal)
    ->  solve_call(Goal, Module, Depth, Search)
    ;   Module:Goal
    ).

solve_defined(Goal, Module, Home, Depth, Search) :-
    (   '$predicate_attribute'(Home:Goal, meta_predicate, Spec)
    ->  Goal =.. [Name|Args],
        Spec =.. [_|Modes],
        maplist(limit_argument(Module, Depth, Search), Modes, Args, Limited),
        Wrapped =.. [Name|Limited],
        Module:Wrapped
    ;   '$predicate_attribute'(Home:Goal, built_in, _)
    ->  Module:Goal
    ;   '$choice_level'(Level),
        '$clause'(Home:Goal, Body),
        solve(Body, at(Home, Depth, Search, Level))
    ).

%   The goals that a meta-predicate calls stay under the limit.
limit_argument(Module, Depth, Search, Mode, Arg, Limited) :-
    (   integer(Mode),
        Mode =< 4
    ->  Limited = '$depth_limit':closure(Arg, at(Module, Depth, Search))
    ;   Limited = Arg
    ).

closure(Goal, At) :- closure_with([], Goal, At).
closure(Goal, At, A) :- closure_with([A], Goal, At).
closure(Goal, At, A, B) :- closure_with([A, B], Goal, At).
closure(Goal, At, A, B, C) :- closure_with([A, B, C], Goal, At).
closure(Goal, At, A, B, C, D) :- closure_with([A, B, C, D], Goal, At).

closure_with(Extra, Closure, at(Module, Depth, Search)) :-
    limited_call(Closure, Extra, Module, Depth, Search).

limited_call(Closure, Extra, Module, Depth, Search) :-
    strip_module(Module:Closure, Home, Plain),
    must_be(callable, Plain),
    Plain =.. Parts,
    append(Parts, Extra, Whole),
    Goal =.. Whole,
    solve_called(Goal, Home, Depth, Search).
