:- use_module(library(record)).

:- begin_tests(record).

:- record point(x:integer=0, y=origin), box(content).

test(default_point, P == point(0, origin)) :- default_point(P).

test(make_point, P == point(0, 2)) :- make_point([y(2)], P).
test(make_point, fail) :- make_point([z(2)], _).
test(make_point, [P, Unknown] == [point(1, origin), [z(2)]]) :-
    make_point([z(2), x(1)], P, Unknown).
test(make_point, error(type_error(integer, a))) :- make_point([x(a)], _).

test(is_point) :- is_point(point(1, a)).
test(is_point, fail) :- is_point(point(a, a)).
test(is_point, fail) :- is_point(_).

test(point_x, X == 1) :- point_x(point(1, 2), X).

test(point_data, all([Name, Value] == [[x, 1], [y, 2]])) :- point_data(Name, point(1, 2), Value).

test(set_y_of_point, P == point(1, 5)) :- set_y_of_point(5, point(1, 2), P).

test(default_point, P == point(7, origin)) :- default_point(P), set_x_of_point(7, P).
test(default_point, P == point(7, origin)) :- default_point(P), \+ \+ nb_set_x_of_point(7, P).

test(set_point_field, P == point(1, 3)) :- set_point_field(y(3), point(1, 2), P).

test(set_point_fields, P == point(4, 3)) :- set_point_fields([y(3), x(4)], point(1, 2), P).

test(default_box, B =@= box(_)) :- default_box(B).

:- end_tests(record).
