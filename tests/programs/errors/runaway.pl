% Left recursion, caught and then tamed by limits; and timing a goal.
% gc-stress: no
:- set_prolog_flag(stack_limit, 8 000 000).

parent(a, b).
parent(b, c).

ancestor(X, Z) :- ancestor(X, Y), parent(Y, Z).
ancestor(X, Y) :- parent(X, Y).

main :-
    statistics(runtime, [T0|_]),
    catch(ancestor(a, _), error(resource_error(_), _), writeln('out of stack')),
    findall(W, ( call_with_depth_limit(ancestor(a, W), 10, D), integer(D) ), Ws), writeln(Ws),
    call_with_inference_limit(ancestor(a, _), 1000, Result), writeln(Result),
    time(numlist(1, 1000, L)), sum_list(L, Sum), writeln(Sum),
    statistics(runtime, [T1|_]),
    ( integer(T1), T1 >= T0 -> writeln('time went forward') ; writeln('time went back') ).
