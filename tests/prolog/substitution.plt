% gc-stress: no
:- use_module(library(substitution)).
:- use_module(logic/random_logic).

same_bindings(S1, S2) :-
    msort(S1, Sorted1),
    msort(S2, Sorted2),
    Sorted1 == Sorted2.

sample(Seed, Vars, Substitutions) :-
    set_random(seed(Seed)),
    Vars = [_, _, _, _],
    maplist(random_substitution(Vars), Substitutions).

:- begin_tests(substitution).

test(apply_is_simultaneous, R == f(g(Y),h(Z),g(X),W)) :-
    subst_apply([X=g(Y), Y=h(Z), Z=X], f(X,Y,g(Z),W), R).
test(apply_swaps, R == f(Y,X)) :-
    subst_apply([X=Y, Y=X], f(X,Y), R).
test(apply_to_a_variable, R == a) :-
    subst_apply([X=a], X, R).
test(apply_takes_var_terms_as_data, R == f('$VAR'(0), "s", 1.5, b)) :-
    subst_apply([X=b], f('$VAR'(0), "s", 1.5, X), R).
test(apply_binds_nothing, [X,Y] =@= [_,_]) :-
    subst_apply([X=f(X), Y=X], g(X,Y), _).

test(compose) :-
    subst_compose([X=f(a), Y=g(b,Z), Z=X], [X=W, Y=h(Z), Z=a], S),
    same_bindings(S, [X=f(a), Y=g(b,a), Z=W]).
test(compose_the_other_way) :-
    subst_compose([X=W, Y=h(Z), Z=a], [X=f(a), Y=g(b,Z), Z=X], S),
    same_bindings(S, [X=W, Y=h(X), Z=a]).
test(compose_drops_trivial_pairs) :-
    subst_compose([X=f(Y), Y=Z], [X=a, Y=b, Z=Y], S),
    same_bindings(S, [X=f(b), Z=Y]).

test(more_general) :- subst_more_general([X=f(a)], [X=f(a), _Y=a]).
test(more_general_on_every_variable, fail) :- subst_more_general([X=f(_Y)], [X=f(a)]).
test(more_general_with_the_variable_bound) :- subst_more_general([X=f(Y)], [X=f(a), Y=a]).
test(less_general, fail) :- subst_more_general([_X=a], []).
test(equivalent) :- subst_equivalent([X=Y], [Y=X]).
test(not_equivalent, fail) :- subst_equivalent([], [_X=_Y]).
test(renaming, forall(member(S, [[], [X=Y, Y=X], [X=Y, Y=Z, Z=X]]))) :- subst_renaming(S).
test(no_renaming, [forall(member(S, [[X=Y], [X=a], [X=Z, Y=Z], [X=f(Y), Y=X]])), fail]) :-
    subst_renaming(S).
test(ground) :- subst_ground([_=a, _=f(b)]).
test(not_ground, fail) :- subst_ground([_=f(_)]).

test(composition_is_associative, forall(between(1, 100, Seed))) :-
    sample(Seed, _, [A, B, C]),
    subst_compose(A, B, AB), subst_compose(AB, C, Left),
    subst_compose(B, C, BC), subst_compose(A, BC, Right),
    same_bindings(Left, Right).
test(empty_is_neutral, forall(between(1, 50, Seed))) :-
    sample(Seed, _, [S]),
    subst_compose([], S, Left), same_bindings(Left, S),
    subst_compose(S, [], Right), same_bindings(Right, S).
test(application_respects_composition, [forall(between(1, 100, Seed)), AtOnce == InTurn]) :-
    sample(Seed, Vars, [A, B]),
    random_term(Vars, 3, Term),
    subst_compose(A, B, AB), subst_apply(AB, Term, AtOnce),
    subst_apply(A, Term, Halfway), subst_apply(B, Halfway, InTurn).
test(composing_makes_less_general, forall(between(1, 100, Seed))) :-
    sample(Seed, _, [A, B]),
    subst_compose(A, B, AB),
    subst_more_general(A, AB).

test(malformed, [ forall(member(S-Error,
                                [ _-instantiation_error,
                                  [_=a|_]-instantiation_error,
                                  [_]-instantiation_error,
                                  none-type_error(list, none),
                                  [a]-type_error(binding, a),
                                  [a=b]-type_error(binding, a=b),
                                  [X=X]-domain_error(binding, _),
                                  [X=a, X=b]-domain_error(substitution, _)
                                ])),
                  error(Error)
                ]) :-
    subst_apply(S, t, _).
test(cyclic, error(type_error(acyclic_term, _))) :-
    T = f(T),
    subst_apply([], T, _).

:- end_tests(substitution).
