% A tautology checker. A conjecture is rewritten from the inside out with a table of lemmas,
% by functor/3 and arg/3, until only if/3 is left of its connectives; then it is split by cases.

rounds(9).
expected([valid-946, valid-1101, valid-80155, open-117]).

benchmark(Results) :-
    findall(Result, ( conjecture(Formula), decide(Formula, Result) ), Results).

decide(Formula, Verdict-Size) :-
    rewrite(Formula, Normal),
    term_weight(Normal, 0, Size),
    ( valid(Normal, [], []) -> Verdict = valid ; Verdict = open ).

conjecture(implies(and(implies(P, Q), and(implies(Q, R), implies(R, S))), implies(P, S))) :-
    P = less(plus(plus(a, b), plus(c, zero)), times(plus(a, b), plus(c, d))),
    Q = element(a, rev(cat(cat(xs, ys), nil))),
    R = equal(len(rev(cat(xs, ys))), double(plus(a, b))),
    S = less(remainder(a, b), minus(plus(a, b), plus(a, c))).
conjecture(iff(not(and(P, Q)), or(not(P), not(Q)))) :-
    P = at_most(power(a, plus(b, c)), times(a, times(b, c))),
    Q = subset(cat(xs, ys), rev(zs)).
conjecture(iff(xor(P, xor(Q, R)), xor(xor(P, Q), R))) :-
    P = even(plus(double(a), b)),
    Q = empty(flat(node(node(l, m), r))),
    R = greater(size(mirror(node(l, r))), height(mirror(l))).
conjecture(implies(or(P, Q), and(P, nand(Q, R)))) :-
    P = sorted(insert(a, ordered(xs))),
    Q = at_least(larger(a, b), smaller(a, b)),
    R = divides(a, times(a, square(plus(b, c)))).

rewrite(Term, Term) :-
    atomic(Term), !.
rewrite(Term, Normal) :-
    functor(Term, Name, Arity),
    functor(Inner, Name, Arity),
    rewrite_arguments(Arity, Term, Inner),
    (   lemma(Inner, Next)
    ->  rewrite(Next, Normal)
    ;   Normal = Inner
    ).

rewrite_arguments(0, _, _) :- !.
rewrite_arguments(N, Term, Inner) :-
    arg(N, Term, Argument),
    arg(N, Inner, Normal),
    rewrite(Argument, Normal),
    M is N - 1,
    rewrite_arguments(M, Term, Inner).

term_weight(Term, Weight0, Weight) :-
    functor(Term, _, Arity),
    Weight1 is Weight0 + 1,
    argument_weights(Arity, Term, Weight1, Weight).

argument_weights(0, _, Weight, Weight) :- !.
argument_weights(N, Term, Weight0, Weight) :-
    arg(N, Term, Argument),
    term_weight(Argument, Weight0, Weight1),
    M is N - 1,
    argument_weights(M, Term, Weight1, Weight).

% valid(+Formula, +Assumed, +Denied)
valid(Formula, Assumed, _) :-
    known(Formula, true, Assumed), !.
valid(if(if(A, B, C), Then, Else), Assumed, Denied) :- !,
    valid(if(A, if(B, Then, Else), if(C, Then, Else)), Assumed, Denied).
valid(if(Test, Then, Else), Assumed, Denied) :-
    (   known(Test, true, Assumed)
    ->  valid(Then, Assumed, Denied)
    ;   known(Test, false, Denied)
    ->  valid(Else, Assumed, Denied)
    ;   valid(Then, [Test|Assumed], Denied),
        valid(Else, Assumed, [Test|Denied])
    ).

known(Constant, Constant, _) :- !.
known(Formula, _, Formulas) :- among(Formula, Formulas).

among(X, [X|_]) :- !.
among(X, [_|Xs]) :- among(X, Xs).

% Connectives.
lemma(and(P, Q), if(P, if(Q, true, false), false)).
lemma(or(P, Q), if(P, true, if(Q, true, false))).
lemma(not(P), if(P, false, true)).
lemma(implies(P, Q), if(P, if(Q, true, false), true)).
lemma(iff(P, Q), and(implies(P, Q), implies(Q, P))).
lemma(xor(P, Q), if(P, not(Q), if(Q, true, false))).
lemma(nand(P, Q), not(and(P, Q))).
lemma(nor(P, Q), not(or(P, Q))).
lemma(if(true, P, _), P).
lemma(if(false, _, Q), Q).
lemma(if(if(A, B, C), P, Q), if(A, if(B, P, Q), if(C, P, Q))).
% Arithmetic.
lemma(plus(X, Y), Z) :- sum_lemma(X, Y, Z).
lemma(times(X, Y), Z) :- product_lemma(X, Y, Z).
lemma(minus(X, Y), Z) :- difference_lemma(X, Y, Z).
lemma(double(X), plus(X, X)).
lemma(square(X), times(X, X)).
lemma(power(_, zero), next(zero)).
lemma(power(X, plus(Y, Z)), times(power(X, Y), power(X, Z))).
lemma(power(X, times(Y, Z)), power(power(X, Y), Z)).
lemma(remainder(X, X), zero).
lemma(remainder(times(X, _), X), zero).
lemma(remainder(plus(times(X, _), Z), X), remainder(Z, X)).
lemma(quotient(times(X, Y), X), if(equal(X, zero), zero, Y)).
lemma(larger(X, Y), if(less(X, Y), Y, X)).
lemma(smaller(X, Y), if(less(X, Y), X, Y)).
lemma(divides(X, Y), equal(remainder(Y, X), zero)).
lemma(even(plus(X, plus(X, Y))), even(Y)).
lemma(even(plus(X, Y)), iff(even(X), even(Y))).
lemma(even(times(X, Y)), or(even(X), even(Y))).
lemma(even(next(X)), not(even(X))).
lemma(odd(X), not(even(X))).
% Comparison.
lemma(greater(X, Y), less(Y, X)).
lemma(at_most(X, Y), not(less(Y, X))).
lemma(at_least(X, Y), not(less(X, Y))).
lemma(less(X, Y), Z) :- order_lemma(X, Y, Z).
lemma(equal(X, Y), Z) :- equality_lemma(X, Y, Z).
% Lists.
lemma(cat(nil, Ys), Ys).
lemma(cat(Xs, nil), Xs).
lemma(cat(cat(Xs, Ys), Zs), cat(Xs, cat(Ys, Zs))).
lemma(rev(rev(Xs)), Xs).
lemma(rev(cat(Xs, Ys)), cat(rev(Ys), rev(Xs))).
lemma(len(nil), zero).
lemma(len(rev(Xs)), len(Xs)).
lemma(len(cat(Xs, Ys)), plus(len(Xs), len(Ys))).
lemma(len(ordered(Xs)), len(Xs)).
lemma(len(insert(_, Xs)), next(len(Xs))).
lemma(element(_, nil), false).
lemma(element(X, rev(Xs)), element(X, Xs)).
lemma(element(X, cat(Xs, Ys)), or(element(X, Xs), element(X, Ys))).
lemma(element(X, insert(Y, Ys)), or(equal(X, Y), element(X, Ys))).
lemma(subset(cat(Xs, Ys), Zs), and(subset(Xs, Zs), subset(Ys, Zs))).
lemma(subset(Xs, rev(Ys)), subset(Xs, Ys)).
lemma(empty(cat(Xs, Ys)), and(empty(Xs), empty(Ys))).
lemma(sorted(insert(X, Xs)), and(number(X), sorted(Xs))).
lemma(sorted(ordered(_)), true).
% Trees.
lemma(flat(node(L, R)), cat(flat(L), flat(R))).
lemma(flat(mirror(T)), rev(flat(T))).
lemma(mirror(mirror(T)), T).
lemma(mirror(node(L, R)), node(mirror(R), mirror(L))).
lemma(size(mirror(T)), size(T)).
lemma(size(node(L, R)), next(plus(size(L), size(R)))).
lemma(height(mirror(T)), height(T)).
lemma(height(node(L, R)), next(larger(height(L), height(R)))).

sum_lemma(zero, Y, Y).
sum_lemma(X, zero, X).
sum_lemma(plus(X, Y), Z, plus(X, plus(Y, Z))).
sum_lemma(next(X), Y, next(plus(X, Y))).

product_lemma(zero, _, zero).
product_lemma(_, zero, zero).
product_lemma(X, plus(Y, Z), plus(times(X, Y), times(X, Z))).
product_lemma(plus(X, Y), Z, plus(times(X, Z), times(Y, Z))).
product_lemma(times(X, Y), Z, times(X, times(Y, Z))).

difference_lemma(X, X, zero).
difference_lemma(plus(X, Y), X, Y).
difference_lemma(plus(X, Y), plus(X, Z), minus(Y, Z)).
difference_lemma(next(X), next(Y), minus(X, Y)).

order_lemma(X, X, false).
order_lemma(_, zero, false).
order_lemma(plus(X, Y), plus(X, Z), less(Y, Z)).
order_lemma(times(X, Y), times(X, Z), and(not(equal(X, zero)), less(Y, Z))).
order_lemma(remainder(_, Y), Y, not(equal(Y, zero))).
order_lemma(if(P, X, Y), Z, if(P, less(X, Z), less(Y, Z))).

equality_lemma(X, X, true).
equality_lemma(plus(X, Y), zero, and(equal(X, zero), equal(Y, zero))).
equality_lemma(plus(X, Y), plus(X, Z), equal(Y, Z)).
equality_lemma(times(X, Y), zero, or(equal(X, zero), equal(Y, zero))).
equality_lemma(next(X), next(Y), equal(X, Y)).
