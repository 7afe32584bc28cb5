% Big-step semantics for a language embedded with operators. The state is threaded by a DCG.
:- op(990, xfx, :=).
:- op(995, fx, while).
:- op(994, xfy, do).
:- op(995, fx, if).
:- op(994, xfy, then).
:- op(993, xfy, else).

state(S), [S] --> [S].
state(S0, S), [S] --> [S0].

value(N, N) --> { number(N) }, !.
value(X, V) --> { atom(X) }, !, state(S),
    { memberchk(X=V, S) -> true ; existence_error(variable, X) }.
value(E, V) --> { E =.. [Op, A, B] }, value(A, VA), value(B, VB), { F =.. [Op, VA, VB], V is F }.

holds(Test) --> { Test =.. [Op, A, B] }, value(A, VA), value(B, VB), { call(Op, VA, VB) }.

exec({Block}) --> exec(Block).
exec((A ; B)) --> exec(A), exec(B).
exec(X := E) -->
    value(E, V), state(S0, S), { selectchk(X=_, S0, X=V, S) -> true ; S = [X=V|S0] }.
exec(if C then A else B) --> ( holds(C) -> exec(A) ; exec(B) ).
exec(while C do B) --> holds(C), !, exec(B), exec(while C do B).
exec(while C do _) --> \+ holds(C).
exec(print(E)) --> value(E, V), { writeln(V) }.

example(collatz, { n := 27 ; steps := 0 ; top := 0 ;
                   while n > 1 do {
                       if n mod 2 =:= 0 then n := n // 2 else n := 3 * n + 1 ;
                       top := max(top, n) ; steps := steps + 1 } ;
                   print(steps) }).
example(typo, { total := 1 ; print(totl + 1) }).

main :-
    forall(example(Name, P),
           catch(( call_dcg(exec(P), [[]], [Final]), writeln(Name:Final) ),
                 error(E, _), writeln(Name:E))),
    example(collatz, P), writeq(P), nl.
