% Functional notation on dicts, in clause bodies, heads and function definitions.

:- module(vector, []).

V.scaled(Factor) := vector{x:X, y:Y} :-
    X is V.x * Factor,
    Y is V.y * Factor.
V.pair() := V.x - V.y.

name_of(Person, Person.name).

greeting(Person) --> [hello], word(Person.name).
word(Word) --> [Word].

is_adult(Person), Person.age >= 18 => true.
is_adult(_) => fail.

:- begin_tests(dict_notation).

test(key, X == 1) :- X = t{a:1}.a.
test(chain, X == 2) :- D = t{a:u{b:2}}, X = D.a.b.
test(variable_key, all(K-V == [a-1, b-2])) :- D = t{b:2, a:1}, V = D.K.
test(missing_key, error(existence_error(key, b, t{a:1}))) :- D = t{a:1}, atom(D.b).
test(not_a_dict, error(type_error(dict, 7))) :- D = 7, atom(D.b).
test(list_of_pairs, X == 1) :- D = [a=1], X = D.a.
test(get_fails, fail) :- _ = t{a:1}.get(b).
test(get_default, X-Y == 1-none) :- D = t{a:1}, X = D.get(a, none), Y = D.get(b, none).
test(get_path, X == 2) :- X = t{a:u{b:2}}.get(a/b).
test(put, D == t{a:3, b:2}) :- D = t{a:1}.put(b, 2).put([a=3]).
test(put_path, D =@= t{a:u{b:2, c:_{d:3}}}) :- D = t{a:u{b:2}}.put(a/c/d, 3).
test(nested_arguments, X == 1) :- D = t{a:1}, X = D.put(b, D.a).b.
test(inside_a_dict, E == u{b:1}) :- D = t{a:1}, E = u{b:D.a}.
test(function, P == 2-4) :- P = vector{x:1, y:2}.scaled(2).pair().
test(head, N == ann) :- name_of(_{name:ann}, N).
test(grammar, L == [hello, ann]) :- phrase(greeting(_{name:ann}), L).
test(guard) :- is_adult(_{age:30}), \+ is_adult(_{age:3}).
test(negation) :- D = t{a:1}, \+ _ = D.get(b).
test(branch, X == none) :- D = t{a:1}, ( X = D.get(b) -> true ; X = none ).
test(forall) :- forall(member(D, [t{a:1}, t{a:2}]), D.a > 0).
test(findall, L == [1, 2]) :- findall(A, ( member(D, [t{a:1}, t{a:2}]), A = D.a ), L).
test(setof, all(L == [[1, 2]])) :- setof(A, D^( member(D, [t{a:2}, t{a:1}]), A = D.a ), L).
test(catch, E == key) :- D = t{}, catch(atom(D.a), error(existence_error(E, _, _), _), true).
test(closure, L == [2, 3]) :- D = t{a:1}, maplist(plus(D.a), [1, 2], L).
test(goal, X == 1) :- D = t{goal:(X = 1)}, D.goal.
test(lambda, L == [1, 2]) :- maplist([D, A]>>(A = D.a), [t{a:1}, t{a:2}], L).

:- end_tests(dict_notation).
