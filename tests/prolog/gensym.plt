:- use_module(library(gensym)).

:- begin_tests(gensym).

test(gensym, [X, Y, Z] == [first1, first2, second1]) :-
    gensym(first, X), gensym(first, Y), gensym(second, Z).
test(gensym, X == again1) :- gensym(again, _), reset_gensym(again), gensym(again, X).
test(gensym, X == all1) :- gensym(all, _), reset_gensym, gensym(all, X).
test(gensym, error(instantiation_error)) :- gensym(_, _).

:- end_tests(gensym).
