/*  Lambda expressions in the notation \X^Y^Goal. Each call works on a fresh copy of the
    expression; in Free+\X^Goal the variables of Free are not copied.
*/
% autoload: no
:- module(lambda,
          [ (\)/1, (\)/2, (\)/3, (\)/4, (\)/5, (\)/6, (\)/7, (\)/8,
            (+\)/2, (+\)/3, (+\)/4, (+\)/5, (+\)/6, (+\)/7, (+\)/8, (+\)/9,
            (^)/3, (^)/4, (^)/5, (^)/6, (^)/7, (^)/8, (^)/9,
            op(201, xfx, +\)
          ]).

:- meta_predicate((
       '\\'(:), '\\'(:, ?), '\\'(:, ?, ?), '\\'(:, ?, ?, ?), '\\'(:, ?, ?, ?, ?),
       '\\'(:, ?, ?, ?, ?, ?), '\\'(:, ?, ?, ?, ?, ?, ?), '\\'(:, ?, ?, ?, ?, ?, ?, ?), '+\\'(?, :),
       '+\\'(?, :, ?), '+\\'(?, :, ?, ?), '+\\'(?, :, ?, ?, ?), '+\\'(?, :, ?, ?, ?, ?),
       '+\\'(?, :, ?, ?, ?, ?, ?), '+\\'(?, :, ?, ?, ?, ?, ?, ?), '+\\'(?, :, ?, ?, ?, ?, ?, ?, ?),
       '^'(?, :, ?), '^'(?, :, ?, ?), '^'(?, :, ?, ?, ?), '^'(?, :, ?, ?, ?, ?),
       '^'(?, :, ?, ?, ?, ?, ?), '^'(?, :, ?, ?, ?, ?, ?, ?), '^'(?, :, ?, ?, ?, ?, ?, ?, ?)
   )).

%!  \(:Lambda) is nondet.
%   Calls a copy of Lambda.
\(Lambda) :- apply_copy([], Lambda, []).

%!  \(:Lambda, ?A1) is nondet.
%   Applies a copy of Lambda to 1 argument.
\(Lambda, A1) :- apply_copy([], Lambda, [A1]).

%!  \(:Lambda, ?A1, ?A2) is nondet.
%   Applies a copy of Lambda to 2 arguments.
\(Lambda, A1, A2) :- apply_copy([], Lambda, [A1, A2]).

%!  \(:Lambda, ?A1, ?A2, ?A3) is nondet.
%   Applies a copy of Lambda to 3 arguments.
\(Lambda, A1, A2, A3) :- apply_copy([], Lambda, [A1, A2, A3]).

%!  \(:Lambda, ?A1, ?A2, ?A3, ?A4) is nondet.
%   Applies a copy of Lambda to 4 arguments.
\(Lambda, A1, A2, A3, A4) :- apply_copy([], Lambda, [A1, A2, A3, A4]).

%!  \(:Lambda, ?A1, ?A2, ?A3, ?A4, ?A5) is nondet.
%   Applies a copy of Lambda to 5 arguments.
\(Lambda, A1, A2, A3, A4, A5) :- apply_copy([], Lambda, [A1, A2, A3, A4, A5]).

%!  \(:Lambda, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6) is nondet.
%   Applies a copy of Lambda to 6 arguments.
\(Lambda, A1, A2, A3, A4, A5, A6) :- apply_copy([], Lambda, [A1, A2, A3, A4, A5, A6]).

%!  \(:Lambda, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6, ?A7) is nondet.
%   Applies a copy of Lambda to 7 arguments.
\(Lambda, A1, A2, A3, A4, A5, A6, A7) :- apply_copy([], Lambda, [A1, A2, A3, A4, A5, A6, A7]).

%!  +\(?Free, :Lambda) is nondet.
%   As (\)/1, but the copy shares the variables of Free.
+\(Free, Lambda) :- apply_copy(Free, Lambda, []).

%!  +\(?Free, :Lambda, ?A1) is nondet.
%   As (\)/2, but the copy shares the variables of Free.
+\(Free, Lambda, A1) :- apply_copy(Free, Lambda, [A1]).

%!  +\(?Free, :Lambda, ?A1, ?A2) is nondet.
%   As (\)/3, but the copy shares the variables of Free.
+\(Free, Lambda, A1, A2) :- apply_copy(Free, Lambda, [A1, A2]).

%!  +\(?Free, :Lambda, ?A1, ?A2, ?A3) is nondet.
%   As (\)/4, but the copy shares the variables of Free.
+\(Free, Lambda, A1, A2, A3) :- apply_copy(Free, Lambda, [A1, A2, A3]).

%!  +\(?Free, :Lambda, ?A1, ?A2, ?A3, ?A4) is nondet.
%   As (\)/5, but the copy shares the variables of Free.
+\(Free, Lambda, A1, A2, A3, A4) :- apply_copy(Free, Lambda, [A1, A2, A3, A4]).

%!  +\(?Free, :Lambda, ?A1, ?A2, ?A3, ?A4, ?A5) is nondet.
%   As (\)/6, but the copy shares the variables of Free.
+\(Free, Lambda, A1, A2, A3, A4, A5) :- apply_copy(Free, Lambda, [A1, A2, A3, A4, A5]).

%!  +\(?Free, :Lambda, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6) is nondet.
%   As (\)/7, but the copy shares the variables of Free.
+\(Free, Lambda, A1, A2, A3, A4, A5, A6) :- apply_copy(Free, Lambda, [A1, A2, A3, A4, A5, A6]).

%!  +\(?Free, :Lambda, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6, ?A7) is nondet.
%   As (\)/8, but the copy shares the variables of Free.
+\(Free, Lambda, A1, A2, A3, A4, A5, A6, A7) :-
    apply_copy(Free, Lambda, [A1, A2, A3, A4, A5, A6, A7]).

%!  ^(?Parameter, :Body, ?A1) is nondet.
%   Unifies Parameter with A1, and calls Body.
^(Parameter, Module:Body, A1) :-
    apply_body(Parameter^Body, Module, [A1]).

%!  ^(?Parameter, :Body, ?A1, ?A2) is nondet.
%   Unifies Parameter with A1, and applies Body to the other arguments.
^(Parameter, Module:Body, A1, A2) :-
    apply_body(Parameter^Body, Module, [A1, A2]).

%!  ^(?Parameter, :Body, ?A1, ?A2, ?A3) is nondet.
%   Unifies Parameter with A1, and applies Body to the other arguments.
^(Parameter, Module:Body, A1, A2, A3) :-
    apply_body(Parameter^Body, Module, [A1, A2, A3]).

%!  ^(?Parameter, :Body, ?A1, ?A2, ?A3, ?A4) is nondet.
%   Unifies Parameter with A1, and applies Body to the other arguments.
^(Parameter, Module:Body, A1, A2, A3, A4) :-
    apply_body(Parameter^Body, Module, [A1, A2, A3, A4]).

%!  ^(?Parameter, :Body, ?A1, ?A2, ?A3, ?A4, ?A5) is nondet.
%   Unifies Parameter with A1, and applies Body to the other arguments.
^(Parameter, Module:Body, A1, A2, A3, A4, A5) :-
    apply_body(Parameter^Body, Module, [A1, A2, A3, A4, A5]).

%!  ^(?Parameter, :Body, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6) is nondet.
%   Unifies Parameter with A1, and applies Body to the other arguments.
^(Parameter, Module:Body, A1, A2, A3, A4, A5, A6) :-
    apply_body(Parameter^Body, Module, [A1, A2, A3, A4, A5, A6]).

%!  ^(?Parameter, :Body, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6, ?A7) is nondet.
%   Unifies Parameter with A1, and applies Body to the other arguments.
^(Parameter, Module:Body, A1, A2, A3, A4, A5, A6, A7) :-
    apply_body(Parameter^Body, Module, [A1, A2, A3, A4, A5, A6, A7]).

apply_copy(Free, Module:Lambda, Arguments) :-
    term_variables(Free, Shared),
    copy_term_nat(Shared-Lambda, Shared-Copy),
    apply_body(Copy, Module, Arguments).

apply_body(Body, Module, Arguments) :-
    (   nonvar(Body), Body = Parameter^Inner
    ->  (   Arguments = [Argument|Rest]
        ->  Parameter = Argument,
            apply_body(Inner, Module, Rest)
        ;   existence_error(lambda_parameter, Body)
        )
    ;   Arguments == []
    ->  call(Module:Body)
    ;   Call =.. [call, Module:Body|Arguments],
        call(Call)
    ).
