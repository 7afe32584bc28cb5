% Programs for the tests of library(explain). Each query/1 is run with and without explaining.
:- use_module(library(clpfd)).
:- use_module(shapes).
:- op(1200, xfx, =>).                   % which --iso does not have

colour(red).
colour(green).
colour(blue).

app([], List, List).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

max_of(X, Y, X) :- X >= Y, !.
max_of(_, Y, Y).

first_colour(Colour) :- colour(Colour), !.
first_colour(none).

cold(Colour) :- first_colour(Colour), Colour == blue.
only_first :- colour(Colour), !, Colour == green.
only_first.

cut_in_branch(X) :- ( colour(X), X \== red, ! ; X = never ).
cut_in_branch(last).
cut_in_condition(X) :- ( colour(X), !, X == green -> true ; X = else ).
cut_in_condition(last).
cut_in_call(X) :- call((colour(X), !)).
cut_in_call(last).
cut_in_module(X) :- user:(colour(X), !).
cut_in_module(last).
run_goal(Goal) :- colour(_), Goal.
run_in(Module, Goal) :- colour(_), Module:Goal.
cut_from_afar(X) :- prolog_current_choice(Choice), colour(X), prolog_cut_to(Choice).

sign(N, Sign) :- ( N > 0 -> Sign = plus ; N < 0 -> Sign = minus ; Sign = zero ).
soft(X) :- ( colour(X) *-> true ; X = none ).
plain(Colour) :- colour(Colour), \+ Colour = red.

factorial(0, 1).
factorial(N, F) :- N > 0, M is N - 1, factorial(M, G), F is N * G.

fib(N, N) :- N < 2, !.
fib(N, F) :- A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.

positives([]).
positives([N|Ns]) :- N > 0, positives(Ns).

safe_ratio(A, B, Ratio) :- catch(Ratio is A // B, error(evaluation_error(_), _), Ratio = none).
survives(Goal) :- catch(Goal, _, true).
thrower(X) :- colour(X), X == green, throw(found(X)).

greeting --> [hello], name.
name --> [world].
name --> [prolog].
digits([D|Ds]) --> [D], { integer(D) }, !, digits(Ds).
digits([]) --> [].

:- dynamic((counter/1, unheard_of/1)).
counter(0).
counter(1).
bump(N) :- counter(N), M is N + 2, assertz(counter(M), Reference), erase(Reference).

:- table reach/2, distance(_, _, min), even/1, odd/1, total(sum), heard_of/1.
reach(X, Y) :- reach(X, Z), link(Z, Y, _).
reach(X, Y) :- link(X, Y, _).
distance(X, Y, D) :- link(X, Y, D).
distance(X, Y, D) :- distance(X, Z, D1), link(Z, Y, D2), D is D1 + D2.
even(X) :- link(Y, X, _), odd(Y).
even(a).
odd(X) :- link(Y, X, _), even(Y).
total(D) :- link(_, _, D).
heard_of(X) :- unheard_of(X).

link(a, b, 1).
link(b, c, 1).
link(c, a, 1).
link(a, c, 5).

size([], Size) => Size = 0.
size([_|Rest], Size), is_list(Rest) => size(Rest, Less), Size is Less + 1.
twins(X, X) => true.
twins(_, _) => fail.

small(X) :- X #> 0, X #< 4.
double(X, Y) :- Y #= 2 * X.
same(X, X).
wrap(X, f(X)).

:- det(checked/1).
checked(X) :- max_of(1, 2, X).

nat(0).
nat(s(N)) :- nat(N).
left(X, Y) :- left(X, Z), link(Z, Y, _).
left(X, Y) :- link(X, Y, _).
spin :- spin.
climb(N) :- M is N + 1, climb(M).
stubborn :- catch(spin, _, true), stubborn.

query(true).
query(Goal) :- compound_name_arity(Goal, only_first, 0).
query(fail).
query(colour(_)).
query(colour(pink)).
query((colour(X), colour(Y), X @< Y)).
query(app(_, _, [1, 2, 3])).
query(app([1], _, _)).
query(max_of(3, 2, _)).
query(max_of(3, 2, 2)).
query(first_colour(_)).
query(cold(_)).
query(only_first).
query((colour(_), !)).
query(cut_in_branch(_)).
query(cut_in_condition(_)).
query(cut_in_call(_)).
query(cut_in_module(_)).
query(cut_from_afar(_)).
query(run_goal(!)).
query(run_goal((colour(_), !))).
query(run_in(user, !)).
query((G = !, colour(_), G)).
query((member(N, [-1, 0, 1]), sign(N, _))).
query(sign(0, plus)).
query((fail -> true)).
query(soft(_)).
query(soft(none)).
query((colour(_) *-> colour(_))).
query(plain(_)).
query(\+ colour(_)).
query(not(colour(pink))).
query((once(colour(_)) ; ignore(colour(pink)) ; ignore(colour(_)))).
query(call(app, _, _, [1])).
query(call(user:app(_), _, [1])).
query(call(',', colour(_), !)).
query(factorial(5, _)).
query(factorial(3, 7)).
query(fib(6, _)).
query(positives([1, 2, -3])).
query(safe_ratio(6, 0, _)).
query(safe_ratio(6, 0, 1)).
query(catch(colour(_), _, true)).
query(catch(thrower(_), found(_), colour(_))).
query(catch(catch(thrower(_), other, true), _, true)).
query(thrower(_)).
query((colour(X), ( X == blue -> atom_length(_, _) ; true ))).
query(no_such_predicate(1)).
query(call(_)).
query(call((fail, 1))).
query(\+ 1).
query(findall(X-Y, app(X, Y, [1, 2]), _)).
query(findall(X, colour(X), [_])).
query(findall(X, colour(X), not_a_list)).
query(forall(colour(X), atom(X))).
query(forall(colour(X), plain(X))).
query(setof(X, Y^link(X, Y, _), _)).
query(maplist(colour, [_, red])).
query(aggregate_all(count, colour(_), _)).
query(phrase(greeting, _)).
query(phrase(greeting, [hello, moon])).
query(phrase((digits(_), [x]), [1, 2, x, y], _)).
query(phrase(greeting, not_a_list)).
query(bump(_)).
query(unheard_of(_)).
query(reach(a, _)).
query(reach(a, z)).
query(even(_)).
query(distance(a, c, _)).
query(total(_)).
query(size([a, b], _)).
query(size([a], 2)).
query(size(_, _)).
query(twins(X, X)).
query(twins(_, _)).
query(small(_)).
query((small(X), double(X, 6))).
query((small(X), label([X]))).
query(small(7)).
query((dif(X, red), colour(X))).
query((dif(X, Y), same(X, Y))).
query((freeze(X, plain(X)), colour(X))).
query(same(X, f(X))).
query(wrap(X, X)).
query((X = f(X, a), Y = f(Y, b), same(X, Y))).
query((X = [a|X], Y = [a, a|Y], same(X, Y))).
query(checked(_)).
query(area(square(2), _)).
query(area(blob, _)).
query(shapes:side(_, _)).
query(twice(colour(_))).
