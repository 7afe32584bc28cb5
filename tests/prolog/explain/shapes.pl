% A module for the tests of library(explain).
:- module(shapes, [area/2, twice/1]).

:- meta_predicate(twice(0)).

area(Shape, Area) :- side(Shape, Side), Area is Side * Side.

side(square(Side), Side).

twice(Goal) :- Goal, Goal.

colour(none).
