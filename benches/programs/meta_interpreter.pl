% Five interpreters for Prolog in Prolog, run over one object program: plain, with cut,
% with proof trees, by iterative deepening, and with explicit substitutions.

:- dynamic(app/3).
:- dynamic(rev/2).
:- dynamic(sel/3).
:- dynamic(perm/2).
:- dynamic(ordered/1).
:- dynamic(hanoi/5).
:- dynamic(fib/2).
:- dynamic(qsort/2).
:- dynamic(part/4).
:- dynamic(primes/2).
:- dynamic(sift/2).
:- dynamic(strike/3).
:- dynamic(upto/3).
:- dynamic(link/2).
:- dynamic(route/3).

rounds(83).
expected(results([1, 2, 3, 4, 5, 6], 233, 30, 8, 957, [a, b, c, d, e, f, g, h, i, j, k, l], 5)).

benchmark(results(Sorted, Fib, Primes, Quick, Steps, Route, SplitCount)) :-
    once(solve((perm([4,6,2,5,1,3], Sorted), ordered(Sorted)))),
    once(solve(fib(13, Fib))),
    once(solve_cut(primes(120, List))),
    length(List, Primes),
    Numbers = [52,8,71,39,90,14,63,25,87,3,46,58,19,77,31,95,12,68,44,21],
    once(solve_cut(qsort(Numbers, [_,Quick|_]))),
    once(prove(hanoi(7, a, b, c, _), Proof)),
    proof_size(Proof, Steps),
    once(deepen(route(a, l, Route), 1)),
    findall(Answer, ground_solve(rev([1,2,3,4,5,6], R), R, Answer), [[6|_]]),
    findall(Answer, ground_solve(app(X, Y, [p,q,r,s]), X-Y, Answer), Splits),
    length(Splits, SplitCount).

% The object program

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

rev([], []).
rev([X|Xs], Ys) :- rev(Xs, Zs), app(Zs, [X], Ys).

sel(X, [X|Xs], Xs).
sel(X, [Y|Ys], [Y|Zs]) :- sel(X, Ys, Zs).

perm([], []).
perm(Xs, [Y|Ys]) :- sel(Y, Xs, Zs), perm(Zs, Ys).

ordered([_]).
ordered([X, Y|Zs]) :- X =< Y, ordered([Y|Zs]).

hanoi(0, _, _, _, []).
hanoi(N, From, To, Via, Moves) :-
    N > 0,
    M is N - 1,
    hanoi(M, From, Via, To, Before),
    hanoi(M, Via, To, From, After),
    app(Before, [From-To|After], Moves).

fib(0, 0).
fib(1, 1).
fib(N, F) :-
    N > 1,
    A is N - 1, fib(A, FA),
    B is N - 2, fib(B, FB),
    F is FA + FB.

qsort([], []).
qsort([X|Xs], Sorted) :-
    part(Xs, X, Small, Large),
    qsort(Small, Front),
    qsort(Large, Back),
    app(Front, [X|Back], Sorted).

part([], _, [], []).
part([X|Xs], P, [X|Small], Large) :- X < P, !, part(Xs, P, Small, Large).
part([X|Xs], P, Small, [X|Large]) :- part(Xs, P, Small, Large).

primes(Limit, Primes) :- upto(2, Limit, Numbers), sift(Numbers, Primes).

upto(Low, High, []) :- Low > High, !.
upto(Low, High, [Low|Rest]) :- Next is Low + 1, upto(Next, High, Rest).

sift([], []).
sift([P|Ns], [P|Ps]) :- strike(Ns, P, Left), sift(Left, Ps).

strike([], _, []).
strike([N|Ns], P, Left) :-
    ( \+ N mod P =:= 0 -> Left = [N|Rest] ; Left = Rest ),
    strike(Ns, P, Rest).

link(a, b). link(b, a). link(b, c). link(c, a). link(c, d). link(d, b).
link(d, e). link(e, c). link(e, f). link(f, a). link(f, g). link(g, e).
link(g, h). link(h, d). link(h, i). link(i, g). link(i, j). link(j, b).
link(j, k). link(k, h). link(k, l). link(l, a).

route(X, X, [X]).
route(X, Z, [X|Path]) :- link(X, Y), route(Y, Z, Path).

primitive(_ is _).
primitive(_ = _).
primitive(_ < _).
primitive(_ > _).
primitive(_ =< _).
primitive(_ =:= _).

% Plain

solve(true) :- !.
solve((A, B)) :- !, solve(A), solve(B).
solve(Goal) :- primitive(Goal), !, call(Goal).
solve(Goal) :- clause(Goal, Body), solve(Body).

% With cut: a body is run up to its first cut, and what follows is handed back.

solve_cut(Goal) :-
    until_cut(Goal, Rest),
    ( Rest = cut(After) -> !, solve_cut(After) ; true ).

until_cut(true, done) :- !.
until_cut(!, cut(true)) :- !.
until_cut((A, B), Rest) :- !,
    until_cut(A, RestA),
    (   RestA = cut(After)
    ->  Rest = cut((After, B))
    ;   until_cut(B, Rest)
    ).
until_cut((If -> Then ; Else), Rest) :- !,
    ( solve_cut(If) -> until_cut(Then, Rest) ; until_cut(Else, Rest) ).
until_cut(\+ Goal, done) :- !,
    \+ solve_cut(Goal).
until_cut(Goal, done) :-
    primitive(Goal), !,
    call(Goal).
until_cut(Goal, done) :-
    clause(Goal, Body),
    until_cut(Body, Rest),
    ( Rest = cut(After) -> !, solve_cut(After) ; true ).

% With proof trees

prove(true, axiom) :- !.
prove((A, B), both(PA, PB)) :- !, prove(A, PA), prove(B, PB).
prove(Goal, computed(Goal)) :- primitive(Goal), !, call(Goal).
prove(Goal, because(Goal, Proof)) :- clause(Goal, Body), prove(Body, Proof).

proof_size(axiom, 0).
proof_size(computed(_), 1).
proof_size(both(A, B), N) :- proof_size(A, NA), proof_size(B, NB), N is NA + NB.
proof_size(because(_, Proof), N) :- proof_size(Proof, M), N is M + 1.

% Iterative deepening, over a list of goals

deepen(Goal, Limit) :- bounded([Goal], Limit).
deepen(Goal, Limit) :- Deeper is Limit + 1, deepen(Goal, Deeper).

bounded([], _).
bounded([Goal|Goals], Limit) :-
    Limit > 0,
    Left is Limit - 1,
    clause(Goal, Body),
    push_goals(Body, Goals, Next),
    bounded(Next, Left).

push_goals(true, Goals, Goals) :- !.
push_goals((A, B), Goals, [A|Rest]) :- !, push_goals(B, Goals, Rest).
push_goals(Goal, Goals, [Goal|Goals]).

% Explicit substitutions: variables are '$VAR'(N), and bindings are an association list.

ground_solve(Goal, Template, Answer) :-
    copy_term(Goal-Template, Query-Shape),
    numbervars(Query, 0, Fresh),
    resolve([Query], Fresh, [], Bindings),
    substitute(Shape, Bindings, Answer).

resolve([], _, Bindings, Bindings).
resolve([Goal|Goals], Fresh0, Bindings0, Bindings) :-
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity),
    clause(Head, Body),
    numbervars(Head-Body, Fresh0, Fresh),
    unify(Goal, Head, Bindings0, Bindings1),
    push_goals(Body, Goals, Next),
    resolve(Next, Fresh, Bindings1, Bindings).

walk('$VAR'(N), Bindings, Value) :-
    memberchk(N-Term, Bindings), !,
    walk(Term, Bindings, Value).
walk(Term, _, Term).

unify(A, B, Bindings0, Bindings) :-
    walk(A, Bindings0, X),
    walk(B, Bindings0, Y),
    (   X == Y -> Bindings = Bindings0
    ;   Y = '$VAR'(N) -> Bindings = [N-X|Bindings0]
    ;   X = '$VAR'(N) -> Bindings = [N-Y|Bindings0]
    ;   X =.. [F|Xs],
        Y =.. [F|Ys],
        unify_all(Xs, Ys, Bindings0, Bindings)
    ).

unify_all([], [], Bindings, Bindings).
unify_all([X|Xs], [Y|Ys], Bindings0, Bindings) :-
    unify(X, Y, Bindings0, Bindings1),
    unify_all(Xs, Ys, Bindings1, Bindings).

substitute(Term, Bindings, Result) :-
    walk(Term, Bindings, Value),
    Value =.. [F|Args],
    substitute_all(Args, Bindings, NewArgs),
    Result =.. [F|NewArgs].

substitute_all([], _, []).
substitute_all([A|As], Bindings, [B|Bs]) :-
    substitute(A, Bindings, B),
    substitute_all(As, Bindings, Bs).
