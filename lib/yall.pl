/*  Lambda expressions: Parameters>>Body, {Free}/Parameters>>Body and {Free}/Body.
    Each call works on a fresh copy of the expression, so only the variables in Free keep their
    bindings after the call. Values that other variables had before the call are seen inside,
    unless the expression is compiled. That happens, once this library, library(clpfd) or
    library(apply_macros) is loaded, where it is passed to call/N or to a meta-predicate that is
    already defined or imported, and with the last two libraries to maplist/N. To be safe, list
    in Free every variable that is to come from outside.
*/
:- module(yall,
          [ (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9,
            (/)/2, (/)/3, (/)/4, (/)/5, (/)/6, (/)/7, (/)/8, (/)/9,
            is_lambda/1, lambda_calls/2, lambda_calls/3
          ]).

:- use_module(yall/compile).

:- meta_predicate((
       '>>'(?, 0), '>>'(?, :, ?), '>>'(?, :, ?, ?), '>>'(?, :, ?, ?, ?), '>>'(?, :, ?, ?, ?, ?),
       '>>'(?, :, ?, ?, ?, ?, ?), '>>'(?, :, ?, ?, ?, ?, ?, ?), '>>'(?, :, ?, ?, ?, ?, ?, ?, ?),
       '/'(?, 0), '/'(?, 1, ?), '/'(?, 2, ?, ?), '/'(?, 3, ?, ?, ?), '/'(?, 4, ?, ?, ?, ?),
       '/'(?, 5, ?, ?, ?, ?, ?), '/'(?, 6, ?, ?, ?, ?, ?, ?), '/'(?, 7, ?, ?, ?, ?, ?, ?, ?)
   )).

%!  >>(+Parameters, :Body) is nondet.
%   Calls a copy of Body. Parameters is [] or {Free}/[].
'>>'(Parameters, Body) :-
    fresh_lambda(Parameters, Body, Slots, Goal),
    apply_lambda(Slots, [], Goal, Parameters, Body).

%!  >>(+Parameters, :Body, ?A1) is nondet.
%   Unifies a copy of Parameters, a list or {Free}/List, with the arguments, and calls the
%   copy of Body. Arguments left over are added to Body as by call/N.
'>>'(Parameters, Body, A1) :-
    fresh_lambda(Parameters, Body, Slots, Goal),
    apply_lambda(Slots, [A1], Goal, Parameters, Body).

%!  >>(+Parameters, :Body, ?A1, ?A2) is nondet.
%   As >>/3, with 2 arguments.
'>>'(Parameters, Body, A1, A2) :-
    fresh_lambda(Parameters, Body, Slots, Goal),
    apply_lambda(Slots, [A1, A2], Goal, Parameters, Body).

%!  >>(+Parameters, :Body, ?A1, ?A2, ?A3) is nondet.
%   As >>/3, with 3 arguments.
'>>'(Parameters, Body, A1, A2, A3) :-
    fresh_lambda(Parameters, Body, Slots, Goal),
    apply_lambda(Slots, [A1, A2, A3], Goal, Parameters, Body).

%!  >>(+Parameters, :Body, ?A1, ?A2, ?A3, ?A4) is nondet.
%   As >>/3, with 4 arguments.
'>>'(Parameters, Body, A1, A2, A3, A4) :-
    fresh_lambda(Parameters, Body, Slots, Goal),
    apply_lambda(Slots, [A1, A2, A3, A4], Goal, Parameters, Body).

%!  >>(+Parameters, :Body, ?A1, ?A2, ?A3, ?A4, ?A5) is nondet.
%   As >>/3, with 5 arguments.
'>>'(Parameters, Body, A1, A2, A3, A4, A5) :-
    fresh_lambda(Parameters, Body, Slots, Goal),
    apply_lambda(Slots, [A1, A2, A3, A4, A5], Goal, Parameters, Body).

%!  >>(+Parameters, :Body, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6) is nondet.
%   As >>/3, with 6 arguments.
'>>'(Parameters, Body, A1, A2, A3, A4, A5, A6) :-
    fresh_lambda(Parameters, Body, Slots, Goal),
    apply_lambda(Slots, [A1, A2, A3, A4, A5, A6], Goal, Parameters, Body).

%!  >>(+Parameters, :Body, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6, ?A7) is nondet.
%   As >>/3, with 7 arguments.
'>>'(Parameters, Body, A1, A2, A3, A4, A5, A6, A7) :-
    fresh_lambda(Parameters, Body, Slots, Goal),
    apply_lambda(Slots, [A1, A2, A3, A4, A5, A6, A7], Goal, Parameters, Body).

%!  /(+Free, :Body) is nondet.
%   Calls a copy of Body that shares only the variables of Free, a term {X,...}.
'/'(Free, Body) :-
    copy_sharing(Free, Body, Goal),
    call(Goal).

%!  /(+Free, :Body, ?A1) is nondet.
%   As (/)/2, adding 1 argument to Body.
'/'(Free, Body, A1) :-
    copy_sharing(Free, Body, Goal),
    call(Goal, A1).

%!  /(+Free, :Body, ?A1, ?A2) is nondet.
%   As (/)/2, adding 2 arguments to Body.
'/'(Free, Body, A1, A2) :-
    copy_sharing(Free, Body, Goal),
    call(Goal, A1, A2).

%!  /(+Free, :Body, ?A1, ?A2, ?A3) is nondet.
%   As (/)/2, adding 3 arguments to Body.
'/'(Free, Body, A1, A2, A3) :-
    copy_sharing(Free, Body, Goal),
    call(Goal, A1, A2, A3).

%!  /(+Free, :Body, ?A1, ?A2, ?A3, ?A4) is nondet.
%   As (/)/2, adding 4 arguments to Body.
'/'(Free, Body, A1, A2, A3, A4) :-
    copy_sharing(Free, Body, Goal),
    call(Goal, A1, A2, A3, A4).

%!  /(+Free, :Body, ?A1, ?A2, ?A3, ?A4, ?A5) is nondet.
%   As (/)/2, adding 5 arguments to Body.
'/'(Free, Body, A1, A2, A3, A4, A5) :-
    copy_sharing(Free, Body, Goal),
    call(Goal, A1, A2, A3, A4, A5).

%!  /(+Free, :Body, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6) is nondet.
%   As (/)/2, adding 6 arguments to Body.
'/'(Free, Body, A1, A2, A3, A4, A5, A6) :-
    copy_sharing(Free, Body, Goal),
    call(Goal, A1, A2, A3, A4, A5, A6).

%!  /(+Free, :Body, ?A1, ?A2, ?A3, ?A4, ?A5, ?A6, ?A7) is nondet.
%   As (/)/2, adding 7 arguments to Body.
'/'(Free, Body, A1, A2, A3, A4, A5, A6, A7) :-
    copy_sharing(Free, Body, Goal),
    call(Goal, A1, A2, A3, A4, A5, A6, A7).

fresh_lambda(Parameters, Body, Slots, Goal) :-
    (   is_list(Parameters)
    ->  copy_term_nat(Parameters-Body, Slots-Goal)
    ;   nonvar(Parameters), Parameters = Free/List
    ->  copy_sharing(Free, List-Body, Slots-Goal),
        ( is_list(List) -> true ; must_be(list, List) )
    ;   must_be(list, Parameters)
    ).

copy_sharing(Free, Term, Copy) :-
    (   is_free_term(Free)
    ->  term_variables(Free, Shared),
        copy_term_nat(Shared-Term, Shared-Copy)
    ;   var(Free)
    ->  instantiation_error(Free)
    ;   type_error(lambda_free, Free)
    ).

is_free_term(Free) :-
    nonvar(Free),
    ( Free = {_} -> true ; Free == {} ).

apply_lambda([], Arguments, Goal, _, _) :-
    (   Arguments == []
    ->  call(Goal)
    ;   Call =.. [call, Goal|Arguments],
        call(Call)
    ).
apply_lambda([Slot|Slots], Arguments, Goal, Parameters, Body) :-
    (   Arguments = [Argument|Rest]
    ->  Slot = Argument,
        apply_lambda(Slots, Rest, Goal, Parameters, Body)
    ;   domain_error(lambda_parameters, Parameters>>Body)
    ).

%!  is_lambda(@Term) is semidet.
%   Term is a well-formed lambda expression.
is_lambda(Term) :-
    nonvar(Term),
    (   Term = Parameters>>Body
    ->  (   is_list(Parameters)
        ->  true
        ;   nonvar(Parameters), Parameters = Free/List, is_free_term(Free), is_list(List)
        )
    ;   Term = Free/Body,
        is_free_term(Free)
    ),
    callable(Body).

%!  lambda_calls(+Call, -Goal) is semidet.
%   Goal is what Call, a goal for >>/N or (/)/N, would call.
lambda_calls(Call, Goal) :-
    compound(Call),
    Call =.. [Name, Head, Body|Arguments],
    memberchk(Name, [>>, /]),
    Lambda =.. [Name, Head, Body],
    lambda_calls(Lambda, Arguments, Goal).

%!  lambda_calls(+Lambda, +Arguments, -Goal) is det.
%   Goal is what Lambda would call if given Arguments, a list or a number of arguments.
lambda_calls(Lambda, Arguments, Goal) :-
    ( integer(Arguments) -> length(List, Arguments) ; List = Arguments ),
    (   Lambda = Parameters>>Body
    ->  fresh_lambda(Parameters, Body, Slots, Copy),
        (   append(Slots, Extra, List)
        ->  true
        ;   domain_error(lambda_parameters, Lambda)
        )
    ;   Lambda = Free/Body,
        copy_sharing(Free, Body, Copy),
        Extra = List
    ),
    extend_goal(Copy, Extra, Goal).
