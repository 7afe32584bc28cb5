/*  Scryer and Trealla Prolog keep common extensions to the standard in a library of this name.
    Here most are built in, and this adds the others.
*/
% autoload: no
:- module(iso_ext,
          [ bb_put/2, bb_b_put/2, bb_get/2, countall/2, cfor/3,
            forall/2, call_cleanup/2, setup_call_cleanup/3, copy_term_nat/2, succ/2
          ]).

:- reexport(library(solution_sequences), [call_nth/2]).

:- meta_predicate(countall(0, -)).

%!  bb_put(+Key, +Value) is det.
%   The same as nb_setval/2.
bb_put(Key, Value) :- nb_setval(Key, Value).

%!  bb_b_put(+Key, +Value) is det.
%   The same as b_setval/2.
bb_b_put(Key, Value) :- b_setval(Key, Value).

%!  bb_get(+Key, -Value) is semidet.
%   As b_getval/2, but fails if Key has no value.
bb_get(Key, Value) :-
    must_be(atom, Key),
    nb_current(Key, Value).

%!  countall(:Goal, -Count) is det.
%   Goal has Count solutions.
countall(Goal, Count) :- aggregate_all(count, Goal, Count).

%!  cfor(+Low, +High, ?X) is nondet.
%   As between/3, but Low and High are expressions.
cfor(Low, High, X) :-
    From is Low,
    To is High,
    between(From, To, X).
