% Lists long enough to be sorted by the leaves of their keys, against a sort that only compares.

:- begin_tests(sort_shapes).

key(integers, K) :- random_between(-40, 40, K).
key(atoms, K) :- random_member(K, ['', a, ab, abcdefgh, abcdefghi, abcdefghj, 'é', z, 'Z', 'a\0\']).
key(floats, K) :- random_member(K, [-1.0e300, -2.5, -0.0, 0.0, 1.0e-300, 2.5, 1.0Inf, -1.0Inf]).
key(strings, K) :- key(atoms, Atom), atom_string(Atom, K).
key(numbers, K) :- random_member(K, [-1, -1.0, 1, 1.0, 2.5, 1152921504606846976, 1r3]).
key(bits, K) :- random_between(0, 1, K).
key(variables, _).
key(one_of(Shapes), K) :- random_member(Shape, Shapes), key(Shape, K).
key(term(Name, Shapes), K) :- maplist(key, Shapes, Keys), compound_name_arguments(K, Name, Keys).
key(list(Shape), K) :- random_between(3, 7, Length), length(K, Length), maplist(key(Shape), K).

shape(Shape) :- member(Shape, [integers, atoms, floats, strings, numbers, variables, list(bits)]).
shape(one_of([integers, floats, strings, atoms, term(f, [bits])])).
shape(term(-, [First, Second])) :-
    member(First, [bits, atoms, strings, term(g, []), term(g, [bits, bits])]),
    member(Second, [integers, floats, numbers]).
shape(term(f, [bits, bits, bits, bits, integers])).
shape(term(f, [bits, one_of([term(g, [bits]), term(h, [bits]), term(g, [bits, bits])])])).
shape(term(f, [term(f, [term(f, [term(f, [term(f, [bits]), bits])])]), integers])).

numbered_keys(Shape, Pairs) :-
    set_random(seed(1)),
    numlist(1, 150, Numbers),
    maplist(numbered_key(Shape), Numbers, Pairs).

numbered_key(Shape, N, Key-N) :- key(Shape, Key).

by_key(@<, Order, A-_, B-_) :- compare(Order, A, B).
by_key(@>, Order, A-_, B-_) :- compare(Order, B, A).
by_key(@=<, Order, A-M, B-N) :- compare(Order, A-M, B-N).
by_key(@>=, Order, A-M, B-N) :- compare(Order, B-M, A-N).

test(by_key, forall(( shape(Shape), member(Order, [@<, @>, @=<, @>=]) ))) :-
    numbered_keys(Shape, Pairs),
    sort(1, Order, Pairs, Sorted),
    predsort(by_key(Order), Pairs, Expected),
    Sorted == Expected.

test(whole, forall(shape(Shape))) :-
    numbered_keys(Shape, Pairs),
    pairs_keys(Pairs, Keys),
    sort(Keys, Sorted),
    predsort(compare, Keys, Expected),
    Sorted == Expected.

:- end_tests(sort_shapes).
