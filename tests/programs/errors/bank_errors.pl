% Throwing, catching, cleaning up, and reporting through the message system.
:- use_module(library(error)).
:- use_module(library(debug)).

:- multifile prolog:message//1.
prolog:message(overdrawn(Who, By)) --> ['~w would be overdrawn by ~d'-[Who, By]].

:- multifile user:message_hook/3.
user:message_hook(overdrawn(_, _), Kind, Lines) :-
    format("[~w] ", [Kind]), print_message_lines(current_output, '', Lines).

balance(ann, 100).

withdraw(Who, Amount, Left) :-
    must_be(atom, Who), must_be(positive_integer, Amount),
    ( balance(Who, B) -> true ; existence_error(account, Who) ),
    debug(bank, "withdrawing ~d", [Amount]),
    Left is B - Amount,
    ( Left < 0 -> By is -Left, throw(overdrawn(Who, By)) ; true ),
    assertion(Left >= 0).

attempt(Goal) :-
    catch(( Goal -> R = true ; R = false ), Ball, R = Ball),
    (   R = error(Formal, _) -> \+ \+ ( numbervars(Formal, 0, _), print(Formal) ), nl
    ;   R = overdrawn(_, _) -> print_message(warning, R)
    ;   print(R), nl
    ).

locked(Goal) :- setup_call_cleanup(write('lock '), Goal, write('unlock ')).

main :-
    maplist(attempt,
            [ withdraw(ann, 30, _), withdraw(ann, 130, _), withdraw(bob, 1, _),
              withdraw(_, 1, _), withdraw(ann, ten, _),
              locked(true), locked(fail), locked(throw(oops)), locked(member(_, [1, 2])),
              catch(throw(inner), outer, true), catch(throw(a), a, throw(b)),
              atom_length(_, _), arg(x, f(1), _), atom_codes(_, _), functor(_, _, _),
              succ(_, 0), succ(a, _), length(_, -1), no_such_predicate(1), call(1),
              assertz((foo :- 1)), assertz(atom(_)), assertz(balance(bob, 1)),
              number_codes(_, "3x"),
              must_be(list(integer), [1, a]), must_be(oneof([x, y]), z), _ is 1 / 0.0,
              call_with_time_limit(0.01, ( repeat, fail )) ]).
