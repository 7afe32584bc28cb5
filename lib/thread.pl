/*  Goals that could run side by side. There is one thread, so they run in turn, with the results
    that they would have had. The number of workers and the options make no difference.
*/
:- module(thread,
          [ concurrent/3, concurrent_maplist/2, concurrent_maplist/3, concurrent_maplist/4,
            concurrent_forall/2, concurrent_forall/3, concurrent_and/2, concurrent_and/3,
            first_solution/3
          ]).

:- meta_predicate((
       concurrent(+, :, +), concurrent_maplist(1, +), concurrent_maplist(2, ?, ?),
       concurrent_maplist(3, ?, ?, ?), concurrent_forall(0, 0), concurrent_forall(0, 0, +),
       concurrent_and(0, 0), concurrent_and(0, 0, +), first_solution(-, :, +)
   )).

%!  concurrent(+Workers, :Goals, +Options) is semidet.
%   Calls each of the list Goals once.
concurrent(Workers, Module:Goals, _Options) :-
    must_be(positive_integer, Workers),
    must_be(list(callable), Goals),
    maplist(once_in(Module), Goals).

once_in(Module, Goal) :- once(Module:Goal).

%!  concurrent_maplist(:Goal, +List) is semidet.
%!  concurrent_maplist(:Goal, ?List1, ?List2) is semidet.
%!  concurrent_maplist(:Goal, ?List1, ?List2, ?List3) is semidet.
%   As maplist/N, with only the first solution of each call.
concurrent_maplist(Goal, Xs) :- once(maplist(call_once(Goal), Xs)).
concurrent_maplist(Goal, Xs, Ys) :- once(maplist(call_once(Goal), Xs, Ys)).
concurrent_maplist(Goal, Xs, Ys, Zs) :- once(maplist(call_once(Goal), Xs, Ys, Zs)).

call_once(Goal, X) :- call(Goal, X), !.
call_once(Goal, X, Y) :- call(Goal, X, Y), !.
call_once(Goal, X, Y, Z) :- call(Goal, X, Y, Z), !.

%!  concurrent_forall(:Condition, :Action) is semidet.
%!  concurrent_forall(:Condition, :Action, +Options) is semidet.
%   As forall/2.
concurrent_forall(Condition, Action) :- forall(Condition, Action).
concurrent_forall(Condition, Action, _Options) :- forall(Condition, Action).

%!  concurrent_and(:Generator, :Test) is nondet.
%!  concurrent_and(:Generator, :Test, +Options) is nondet.
%   The same as `Generator, Test`.
concurrent_and(Generator, Test) :- Generator, Test.
concurrent_and(Generator, Test, _Options) :- Generator, Test.

%!  first_solution(-Result, :Goals, +Options) is semidet.
%   Result is as the first of Goals to finish leaves it. They start in order, so one that does not
%   end keeps the others from running. With on_fail(continue) a goal that fails, and with
%   on_error(continue) one that raises an exception, gives way to the next.
first_solution(Result, Module:Goals, Options) :-
    must_be(list(callable), Goals),
    findall(Result, first_to_finish(Goals, Module, Options), [Result]).

first_to_finish([Goal|Goals], Module, Options) :-
    (   catch(Module:Goal, Ball, true)
    ->  (   var(Ball)
        ->  true
        ;   option(on_error(continue), Options)
        ->  first_to_finish(Goals, Module, Options)
        ;   throw(Ball)
        )
    ;   option(on_fail(continue), Options),
        first_to_finish(Goals, Module, Options)
    ).
