% A term rewriter. It completes the group axioms by the Knuth-Bendix procedure, decides
% word problems with the result, and runs functional programs given as rewrite rules.

:- op(700, xfx, ~>).

rounds(62).
expected(results(10, [equal, equal, different, equal], 120, [1, 2, 3, 4, 5, 6, 7, 8, 9],
                 [syllogism, de_morgan, peirce, distribution])).

benchmark(results(RuleCount, Verdicts, Factorial, Sorted, Tautologies)) :-
    findall(Axiom, group_axiom(Axiom), Axioms),
    complete(Axioms, [], Rules),
    length(Rules, RuleCount),
    findall(V, ( word_problem(A, B), decide(Rules, A, B, V) ), Verdicts),
    numeral(5, Five),
    evaluate(fact(Five), Product),
    numeral(Factorial, Product),
    numerals([5, 2, 8, 1, 9, 3, 7, 4, 6], List),
    evaluate(isort(List), Ordered),
    numerals(Sorted, Ordered),
    findall(Name, ( proposition(Name, P), tautology(P) ), Tautologies).

group_axiom(e * X = X).
group_axiom(i(X) * X = e).
group_axiom((X * Y) * Z = X * (Y * Z)).

word_problem(i(a * b) * a, i(b)).
word_problem(i(i(a) * i(b * c)), b * (c * a)).
word_problem((a * b) * i(a), b).
word_problem(i(i(i(a * e))) * (a * (b * i(b))), e).

decide(Rules, A, B, Verdict) :-
    normalise(A, Rules, NA),
    normalise(B, Rules, NB),
    ( NA == NB -> Verdict = equal ; Verdict = different ).

% Completion: take the smallest equation, orient it, and add its critical pairs.

complete([], Rules, Rules).
complete([E|Es], Rules0, Rules) :-
    lightest([E|Es], Left = Right, Others),
    normalise(Left, Rules0, L),
    normalise(Right, Rules0, R),
    (   L == R
    ->  complete(Others, Rules0, Rules)
    ;   orient(L, R, Rule),
        interreduce(Rules0, Rule, Kept, Reopened),
        Rules1 = [Rule|Kept],
        findall(Pair, new_pair(Rule, Rules1, Pair), Pairs),
        append(Reopened, Pairs, New),
        append(Others, New, Equations),
        complete(Equations, Rules1, Rules)
    ).

lightest([E|Es], Best, Others) :-
    weight(E, W),
    lightest(Es, E, W, Best, Others).

lightest([], Best, _, Best, []).
lightest([E|Es], Best0, W0, Best, [Other|Others]) :-
    weight(E, W),
    (   W < W0
    ->  Other = Best0,
        lightest(Es, E, W, Best, Others)
    ;   Other = E,
        lightest(Es, Best0, W0, Best, Others)
    ).

weight(T, 1) :- var(T), !.
weight(T, W) :-
    T =.. [_|Args],
    weights(Args, 1, W).

weights([], W, W).
weights([T|Ts], W0, W) :-
    weight(T, N),
    W1 is W0 + N,
    weights(Ts, W1, W).

orient(L, R, L ~> R) :- greater(L, R), !.
orient(L, R, R ~> L) :- greater(R, L).

% A rule whose left side the new rule rewrites becomes an equation again.
interreduce([], _, [], []).
interreduce([L ~> R|Rules], New, Kept, Reopened) :-
    normalise(L, [New], NL),
    (   NL == L
    ->  normalise(R, [New], NR),
        Kept = [L ~> NR|Kept1],
        Reopened = Reopened1
    ;   Kept = Kept1,
        Reopened = [NL = R|Reopened1]
    ),
    interreduce(Rules, New, Kept1, Reopened1).

new_pair(Rule, Rules, A = B) :-
    member(Other, Rules),
    ( overlap(Rule, Other, S, T) ; overlap(Other, Rule, S, T) ),
    normalise(S, Rules, A),
    normalise(T, Rules, B),
    A \== B.

overlap(Outer, Inner, R1, Replaced) :-
    copy_term(Outer, L1 ~> R1),
    copy_term(Inner, L2 ~> R2),
    replace(L1, Subterm, R2, Replaced),
    unify_with_occurs_check(Subterm, L2).

% replace(+Term, -Subterm, +New, -Result), for each subterm that is not a variable.
replace(Term, Term, New, New) :-
    nonvar(Term).
replace(Term, Subterm, New, Result) :-
    compound(Term),
    Term =.. [F|Args],
    replace_one(Args, Subterm, New, NewArgs),
    Result =.. [F|NewArgs].

replace_one([A|As], Subterm, New, [B|As]) :- replace(A, Subterm, New, B).
replace_one([A|As], Subterm, New, [A|Bs]) :- replace_one(As, Subterm, New, Bs).

% The lexicographic path order

greater(S, T) :-
    nonvar(S),
    (   var(T)
    ->  occurs(T, S)
    ;   S =.. [F|Ss],
        T =.. [G|Ts],
        (   member(Si, Ss), ( Si == T ; greater(Si, T) )
        ->  true
        ;   F == G
        ->  lexically_greater(Ss, Ts),
            dominates(Ts, S)
        ;   rank(F, RF), rank(G, RG), RF > RG,
            dominates(Ts, S)
        )
    ).

lexically_greater([S|Ss], [T|Ts]) :-
    ( S == T -> lexically_greater(Ss, Ts) ; greater(S, T) ).

dominates([], _).
dominates([T|Ts], S) :- greater(S, T), dominates(Ts, S).

rank(e, 1).
rank(*, 2).
rank(i, 3).

occurs(V, T) :-
    term_variables(T, Vs),
    member(W, Vs),
    W == V, !.

% Innermost rewriting of terms that may hold variables

normalise(T, _, T) :- var(T), !.
normalise(T, Rules, Normal) :-
    T =.. [F|Args],
    normalise_all(Args, Rules, NewArgs),
    U =.. [F|NewArgs],
    (   member(Rule, Rules),
        Rule = (Pattern ~> _),
        subsumes_term(Pattern, U),
        copy_term(Rule, U ~> V)
    ->  normalise(V, Rules, Normal)
    ;   Normal = U
    ).

normalise_all([], _, []).
normalise_all([T|Ts], Rules, [N|Ns]) :-
    normalise(T, Rules, N),
    normalise_all(Ts, Rules, Ns).

% Rewriting of ground terms by the rules below

evaluate(T, Value) :-
    functor(T, F, Arity),
    functor(U, F, Arity),
    evaluate_arguments(Arity, T, U),
    ( U ~> V -> evaluate(V, Value) ; Value = U ).

evaluate_arguments(0, _, _) :- !.
evaluate_arguments(I, T, U) :-
    arg(I, T, A),
    evaluate(A, B),
    arg(I, U, B),
    J is I - 1,
    evaluate_arguments(J, T, U).

plus(z, Y) ~> Y.
plus(s(X), Y) ~> s(plus(X, Y)).
times(z, _) ~> z.
times(s(X), Y) ~> plus(Y, times(X, Y)).
fact(z) ~> s(z).
fact(s(X)) ~> times(s(X), fact(X)).
leq(z, _) ~> yes.
leq(s(_), z) ~> no.
leq(s(X), s(Y)) ~> leq(X, Y).
isort(nil) ~> nil.
isort(cons(X, Xs)) ~> insert(X, isort(Xs)).
insert(X, nil) ~> cons(X, nil).
insert(X, cons(Y, Ys)) ~> place(leq(X, Y), X, Y, Ys).
place(yes, X, Y, Ys) ~> cons(X, cons(Y, Ys)).
place(no, X, Y, Ys) ~> cons(Y, insert(X, Ys)).
not(P) ~> if(P, no, yes).
and(P, Q) ~> if(P, Q, no).
or(P, Q) ~> if(P, yes, Q).
implies(P, Q) ~> if(P, Q, yes).
iff(P, Q) ~> if(P, Q, not(Q)).
if(yes, P, _) ~> P.
if(no, _, Q) ~> Q.
if(if(A, B, C), P, Q) ~> if(A, if(B, P, Q), if(C, P, Q)).

numeral(0, z) :- !.
numeral(N, s(X)) :- integer(N), !, M is N - 1, numeral(M, X).
numeral(N, s(X)) :- numeral(M, X), N is M + 1.

numerals([], nil).
numerals([N|Ns], cons(X, Xs)) :- numeral(N, X), numerals(Ns, Xs).

% A formula rewritten to nested conditionals is a tautology if every branch ends in yes.

proposition(syllogism, implies(and(implies(p, q), implies(q, r)), implies(p, r))).
proposition(de_morgan, iff(not(and(p, q)), or(not(p), not(q)))).
proposition(converse, implies(implies(p, q), implies(q, p))).
proposition(peirce, implies(implies(implies(p, q), p), p)).
proposition(distribution, iff(and(p, or(q, r)), or(and(p, q), and(p, r)))).

tautology(P) :-
    evaluate(P, Tree),
    holds(Tree, [yes], [no]).

holds(if(Test, Then, Else), True, False) :- !,
    (   memberchk(Test, True) -> holds(Then, True, False)
    ;   memberchk(Test, False) -> holds(Else, True, False)
    ;   holds(Then, [Test|True], False),
        holds(Else, True, [Test|False])
    ).
holds(Atom, True, _) :-
    memberchk(Atom, True).
