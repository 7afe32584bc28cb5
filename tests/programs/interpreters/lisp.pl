% A Lisp with closures, read by a grammar and evaluated with an environment of assocs.

sexps([E|Es]) --> ws, sexp(E), !, sexps(Es).
sexps([]) --> ws.

ws --> [C], { code_type(C, space) }, !, ws.
ws --> [].

sexp(Es) --> "(", !, sexps(Es), ")".
sexp([quote, E]) --> "'", !, sexp(E).
sexp(E) --> symbol([C|Cs]), { name(E, [C|Cs]) }.

symbol([C|Cs]) --> [C], { code_type(C, graph), \+ memberchk(C, `()'`) }, !, symbol(Cs).
symbol([]) --> [].

:- dynamic global/2.

eval(_, N, N) :- number(N), !.
eval(Env, S, V) :- atom(S), !,
    (   get_assoc(S, Env, V) -> true
    ;   global(S, V) -> true
    ;   memberchk(S, [+, -, *, <, car, cdr, cons, 'null?']) -> V = primitive(S)
    ;   throw(unbound(S))
    ).
eval(_, [quote, E], E) :- !.
eval(Env, [if, C, T, E], V) :- !,
    eval(Env, C, Truth), ( Truth == '#f' -> eval(Env, E, V) ; eval(Env, T, V) ).
eval(Env, [lambda, Ps, Body], closure(Ps, Body, Env)) :- !.
eval(Env, [define, [F|Ps], Body], F) :- !, asserta(global(F, closure(Ps, Body, Env))).
eval(Env, Form, V) :- maplist(eval(Env), Form, [F|Args]), invoke(F, Args, V).

invoke(closure(Ps, Body, Env0), Args, V) :-
    ( same_length(Ps, Args) -> true ; throw(arity(Ps, Args)) ),
    foldl([P,A,E0,E]>>put_assoc(P, E0, A, E), Ps, Args, Env0, Env), eval(Env, Body, V).
invoke(primitive(P), Args, V) :- once(primitive(P, Args, V)).

primitive(car, [[H|_]], H).
primitive(cdr, [[_|T]], T).
primitive(cons, [H, T], [H|T]).
primitive('null?', [X], V) :- truth(X == [], V).
primitive(<, [A, B], V) :- truth(A < B, V).
primitive(Op, [A, B], V) :- E =.. [Op, A, B], V is E.

truth(G, V) :- call(G) -> V = '#t' ; V = '#f'.

text(L, T) :- is_list(L), !,
    maplist(text, L, Ts), atomic_list_concat(Ts, ' ', Inner), format(string(T), "(~w)", [Inner]).
text(X, T) :- term_string(X, T).

source("
  (define (fact n) (if (< n 2) 1 (* n (fact (- n 1)))))
  (define (map f l) (if (null? l) '() (cons (f (car l)) (map f (cdr l)))))
  (define (adder n) (lambda (x) (+ x n)))
  (fact 25)
  (map (adder 0.5) '(1 2 3))
  (map car '((a b) ((c) d)))
  (fact 1 2)
  (frobnicate 3)
  (+ 1 'one)").

main :-
    source(S), string_codes(S, Cs), phrase(sexps(Forms), Cs), empty_assoc(Env),
    forall(member(F, Forms),
           catch(( eval(Env, F, V), text(V, T), writeln(T) ), E, complain(E))).

complain(error(Formal, _)) :- !, complain(Formal).
complain(E) :- format("error: ~q~n", [E]).
