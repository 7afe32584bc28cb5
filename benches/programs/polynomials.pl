% Sparse polynomials in several variables: powers, derivatives, substitution and determinants.
% A polynomial is an integer or in(Variable, Terms), where Terms holds Exponent-Coefficient by
% rising exponent, and each coefficient is a polynomial in later variables.

rounds(230).
expected([220, 1953125, 1179648, 0, 36, 120, 26650854921601]).

benchmark([Terms, Value, Slope, Identity, Composed, Vandermonde, Chebyshev]) :-
    polynomial((1 + x + y + z)^9, Power),
    term_count(Power, Terms),
    value_at(Power, [x-2, y-(-1), z-3], Value),
    derivative(Power, y, Dy),
    derivative(Dy, z, Dyz),
    value_at(Dyz, [x-1, y-1, z-1], Slope),
    polynomial((w^2 + x^2) * (y^2 + z^2) - (w*y - x*z)^2 - (w*z + x*y)^2, Identity),
    polynomial((x + y)^5 - x*y*z, Outer),
    polynomial(y^2 - z + 1, Inner),
    substitute(Outer, x, Inner, Composition),
    term_count(Composition, Composed),
    vandermonde([v, w, x, y, z], Matrix),
    determinant(Matrix, Determinant),
    term_count(Determinant, Vandermonde),
    chebyshev(24, T),
    value_at(T, [x-2], Chebyshev).

polynomial(N, N) :- integer(N), !.
polynomial(X, in(X, [1-1])) :- atom(X), !.
polynomial(A + B, P) :- polynomial(A, PA), polynomial(B, PB), add(PA, PB, P).
polynomial(A - B, P) :- polynomial(A, PA), polynomial(B, PB), minus(PA, PB, P).
polynomial(A * B, P) :- polynomial(A, PA), polynomial(B, PB), multiply(PA, PB, P).
polynomial(A ^ N, P) :- polynomial(A, PA), power(N, PA, P).

% normal(+Variable, +Terms, -Polynomial)
normal(_, [], 0) :- !.
normal(_, [0-C], C) :- !.
normal(X, Terms, in(X, Terms)).

precedes(X, in(Y, _)) :- !, X @< Y.
precedes(_, _).

add(in(X, As), in(X, Bs), Sum) :- !,
    add_terms(As, Bs, Terms),
    normal(X, Terms, Sum).
add(in(X, As), B, in(X, Terms)) :-
    precedes(X, B), !,
    add_constant(As, B, Terms).
add(A, in(X, Bs), in(X, Terms)) :- !,
    add_constant(Bs, A, Terms).
add(A, B, Sum) :-
    Sum is A + B.

add_constant(Terms, 0, Terms) :- !.
add_constant(Terms0, C, Terms) :- add_terms([0-C], Terms0, Terms).

add_terms([], Terms, Terms) :- !.
add_terms(Terms, [], Terms) :- !.
add_terms([E-A|As], [E-B|Bs], Terms) :- !,
    add(A, B, C),
    keep_term(C, E, Rest, Terms),
    add_terms(As, Bs, Rest).
add_terms([E-A|As], [F-B|Bs], [E-A|Terms]) :-
    E < F, !,
    add_terms(As, [F-B|Bs], Terms).
add_terms(As, [B|Bs], [B|Terms]) :-
    add_terms(As, Bs, Terms).

keep_term(0, _, Terms, Terms) :- !.
keep_term(C, E, Terms, [E-C|Terms]).

minus(A, B, Difference) :-
    multiply(-1, B, Negated),
    add(A, Negated, Difference).

multiply(0, _, 0) :- !.
multiply(_, 0, 0) :- !.
multiply(in(X, As), in(X, Bs), in(X, Terms)) :- !,
    multiply_terms(As, Bs, Terms).
multiply(in(X, As), B, in(X, Terms)) :-
    precedes(X, B), !,
    scale(As, 0, B, Terms).
multiply(A, in(X, Bs), in(X, Terms)) :- !,
    scale(Bs, 0, A, Terms).
multiply(A, B, Product) :-
    Product is A * B.

multiply_terms([], _, []).
multiply_terms([E-A|As], Bs, Terms) :-
    scale(Bs, E, A, First),
    multiply_terms(As, Bs, Rest),
    add_terms(First, Rest, Terms).

scale([], _, _, []).
scale([E-A|As], Shift, Factor, [F-B|Bs]) :-
    F is E + Shift,
    multiply(A, Factor, B),
    scale(As, Shift, Factor, Bs).

power(0, _, 1) :- !.
power(N, P, Result) :-
    N mod 2 =:= 0, !,
    Half is N // 2,
    power(Half, P, Root),
    multiply(Root, Root, Result).
power(N, P, Result) :-
    M is N - 1,
    power(M, P, Lower),
    multiply(P, Lower, Result).

derivative(in(X, Terms), X, Result) :- !,
    lower_terms(Terms, Lowered),
    normal(X, Lowered, Result).
derivative(in(Y, Terms), X, Result) :- !,
    derive_coefficients(Terms, X, Derived),
    normal(Y, Derived, Result).
derivative(_, _, 0).

lower_terms([], []).
lower_terms([E-A|As], Terms) :-
    multiply(E, A, B),
    F is E - 1,
    keep_term(B, F, Rest, Terms),
    lower_terms(As, Rest).

derive_coefficients([], _, []).
derive_coefficients([E-A|As], X, Terms) :-
    derivative(A, X, B),
    keep_term(B, E, Rest, Terms),
    derive_coefficients(As, X, Rest).

substitute(in(Y, Terms), X, Value, Result) :- !,
    ( Y == X -> Base = Value ; Base = in(Y, [1-1]) ),
    horner(Terms, 0, Base, X, Value, Result).
substitute(N, _, _, N).

horner([], _, _, _, _, 0).
horner([E-A|As], Done, Base, X, Value, Result) :-
    substitute(A, X, Value, B),
    horner(As, E, Base, X, Value, Higher),
    add(B, Higher, Sum),
    Gap is E - Done,
    power(Gap, Base, Factor),
    multiply(Factor, Sum, Result).

value_at(P, [], P).
value_at(P, [X-N|Bindings], Value) :-
    substitute(P, X, N, Q),
    value_at(Q, Bindings, Value).

term_count(in(_, Terms), Count) :- !, count_terms(Terms, 0, Count).
term_count(_, 1).

count_terms([], Count, Count).
count_terms([_-A|As], Count0, Count) :-
    term_count(A, Own),
    Count1 is Count0 + Own,
    count_terms(As, Count1, Count).

vandermonde(Variables, Matrix) :-
    length(Variables, Size),
    findall(Row, ( member(X, Variables), powers_of(X, Size, Row) ), Matrix).

powers_of(X, Size, Row) :-
    findall(P, ( between(1, Size, N), E is N - 1, polynomial(X^E, P) ), Row).

% By expansion along the first column.
determinant([], 1).
determinant([Row|Rows], Determinant) :- cofactors([Row|Rows], [], Determinant).

cofactors([], _, 0).
cofactors([[Entry|Row]|Below], Above, Sum) :-
    tails(Below, Lower),
    append(Above, Lower, Minor),
    determinant(Minor, Cofactor),
    multiply(Entry, Cofactor, Product),
    append(Above, [Row], Passed),
    cofactors(Below, Passed, Rest),
    minus(Product, Rest, Sum).

tails([], []).
tails([[_|Row]|Rows], [Row|Tails]) :- tails(Rows, Tails).

chebyshev(N, T) :- chebyshev(N, 1, in(x, [1-1]), T).

chebyshev(0, T, _, T) :- !.
chebyshev(N, Previous, Current, T) :-
    multiply(in(x, [1-2]), Current, Doubled),
    minus(Doubled, Previous, Next),
    M is N - 1,
    chebyshev(M, Current, Next, T).
