% catch/3 with no error, balls thrown near and far, built-in errors, and cleanup.

:- use_module(library(aggregate)).

rounds(160).
expected([1500, 2001000, 20100, 600, 500]).

benchmark([Quiet, Near, Far, Errors, Cleaned]) :-
    aggregate_all(count, ( between(1, 3000, N), catch(even(N), _, fail) ), Quiet),
    aggregate_all(sum(X), ( between(1, 2000, N), catch(throw(found(N)), found(X), true) ), Near),
    aggregate_all(sum(X), ( between(1, 200, N), catch(descend(20, N), bottom(X, _), true) ), Far),
    aggregate_all(count, ( between(1, 200, N), faulty(N, Goal),
                           catch(( Goal, fail ), error(_, _), true) ), Errors),
    aggregate_all(count, ( between(1, 500, N),
                           catch(setup_call_cleanup(true, throw(N), even(2)), N, true) ), Cleaned).

even(N) :- N mod 2 =:= 0.

descend(0, N) :- throw(bottom(N, [some, context(N)])).
descend(Depth, N) :-
    Depth > 0,
    Next is Depth - 1,
    ( Depth mod 5 =:= 0 -> catch(descend(Next, N), other, true) ; descend(Next, N) ),
    even(Depth).

faulty(N, _ is N / 0).
faulty(_, atom_length(_, _)).
faulty(N, must_be(atom, N)).
