:- use_module(library(error)).

:- begin_tests(error).

test(must_be) :- must_be(integer, 1).
test(must_be, error(type_error(integer, a))) :- must_be(integer, a).
test(must_be, error(instantiation_error)) :- must_be(integer, _).
test(must_be, error(instantiation_error)) :- must_be(_, a).
test(must_be, error(existence_error(type, no_such_type))) :- must_be(no_such_type, a).
test(must_be, error(type_error(positive_integer, 0))) :- must_be(positive_integer, 0).
test(must_be, error(type_error(nonneg, -1))) :- must_be(nonneg, -1).
test(must_be) :- must_be(nonneg, 0).
test(must_be, error(type_error(negative_integer, 1))) :- must_be(negative_integer, 1).
test(must_be, error(type_error(float, 1))) :- must_be(float, 1).
test(must_be, error(type_error(number, [_]))) :- must_be(number, [_]).
test(must_be, error(type_error(rational, 1.0))) :- must_be(rational, 1.0).
test(must_be, error(type_error(atom, f(_)))) :- must_be(atom, f(_)).
test(must_be, error(type_error(atomic, f(x)))) :- must_be(atomic, f(x)).
test(must_be, error(type_error(callable, 3))) :- must_be(callable, 3).
test(must_be, error(type_error(compound, a))) :- must_be(compound, a).
test(must_be, error(type_error(string, a))) :- must_be(string, a).
test(must_be, error(type_error(boolean, a))) :- must_be(boolean, a).
test(must_be) :- must_be(boolean, false).
test(must_be) :- must_be(between(1, 3), 3).
test(must_be, error(type_error(between(1, 3), 5))) :- must_be(between(1, 3), 5).
test(must_be, error(type_error(between(1, 3), 2.0))) :- must_be(between(1, 3), 2.0).
test(must_be) :- must_be(between(1.0, 3), 2).
test(must_be) :- must_be(between(1, inf), 9).
test(must_be, error(type_error(oneof([a]), b))) :- must_be(oneof([a]), b).
test(must_be, error(instantiation_error)) :- must_be(oneof([a]), f(_)).
test(must_be, error(instantiation_error)) :- must_be(list, [a|_]).
test(must_be, error(type_error(list, [a|b]))) :- must_be(list, [a|b]).
test(must_be, error(type_error(integer, a))) :- must_be(list(integer), [1, a]).
test(must_be, error(type_error(list(integer), a))) :- must_be(list(integer), a).
test(must_be, error(instantiation_error)) :- must_be(list(integer), [_]).
test(must_be) :- must_be(list_or_partial_list, [a|_]).
test(must_be, error(type_error(list, a))) :- must_be(list_or_partial_list, a).
test(must_be, error(type_error(char, 1))) :- must_be(chars, [a, 1]).
test(must_be, error(type_error(list(char), a))) :- must_be(chars, a).
test(must_be, error(type_error(code, a))) :- must_be(codes, [a]).
test(must_be, error(type_error(char, ab))) :- must_be(char, ab).
test(must_be, error(type_error(text, 1))) :- must_be(text, 1).
test(must_be) :- must_be(text, "a").
test(must_be, error(instantiation_error)) :- must_be(text, [a, _]).
test(must_be, error(uninstantiation_error(a))) :- must_be(var, a).
test(must_be, error(instantiation_error)) :- must_be(nonvar, _).
test(must_be, error(instantiation_error)) :- must_be(ground, f(_)).
test(must_be, error(type_error(pair, a))) :- must_be(pair, a).
test(must_be, error(domain_error(cyclic_term, a))) :- must_be(cyclic, a).
test(must_be) :- must_be(encoding, utf8).
test(must_be, error(type_error(stream, a))) :- must_be(stream, a).
test(must_be) :- must_be(stream, user_output).
test(must_be, error(type_error(type, a))) :- must_be(type, a).
test(must_be, error(type_error(dict, a))) :- must_be(dict, a).

test(is_of_type) :- is_of_type(list(integer), [1, 2]).
test(is_of_type, fail) :- is_of_type(list(integer), [1|_]).
test(is_of_type, fail) :- is_of_type(oneof([a]), _).
test(is_of_type, fail) :- is_of_type(no_such_type, a).

test(current_type) :- once(current_type(nonneg, 1, Test)), call(Test).

test(type_error, error(type_error(a, b))) :- type_error(a, b).

test(domain_error, error(domain_error(a, b))) :- domain_error(a, b).

test(existence_error, error(existence_error(a, b))) :- existence_error(a, b).
test(existence_error, error(existence_error(a, b, c))) :- existence_error(a, b, c).

test(permission_error, error(permission_error(a, b, c))) :- permission_error(a, b, c).

test(instantiation_error, error(instantiation_error)) :- instantiation_error(a).

test(uninstantiation_error, error(uninstantiation_error(a))) :- uninstantiation_error(a).

test(representation_error, error(representation_error(a))) :- representation_error(a).

test(resource_error, error(resource_error(a))) :- resource_error(a).

test(syntax_error, error(syntax_error(a))) :- syntax_error(a).

:- multifile(error:has_type/2).
error:has_type(even_integer, X) :- integer(X), X mod 2 =:= 0.

test(own_type) :- must_be(list(even_integer), [2, 4]).
test(own_type, error(type_error(even_integer, 3))) :- must_be(even_integer, 3).

:- end_tests(error).
