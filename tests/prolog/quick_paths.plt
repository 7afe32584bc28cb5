/*  Cases at the edges of the quick ways that the engine has for small or usual terms.
*/

:- meta_predicate often(0).

%   Often enough for the tables to change how they run.
often(Goal) :- forall(between(1, 3000, _), Goal).

nest(0, Term, Term) :- !.
nest(Depth, Inner, f(Term, Depth)) :- Less is Depth - 1, nest(Less, Inner, Term).

:- begin_tests(quick_comparisons).

test(variants, forall(( member(Depth, [0, 15, 17, 300]), variant_case(A, B, Wanted) ))) :-
    nest(Depth, A, Left),
    nest(Depth, B, Right),
    ( Left =@= Right -> Wanted == true ; Wanted == false ).
test(many_variables, forall(member(Count, [15, 16, 17]))) :-
    length(Xs, Count),
    length(Ys, Count),
    last(Xs, X),
    last(Ys, Y),
    f(Xs, X) =@= f(Ys, Y),
    f(Xs, X) \=@= f(Ys, _).
test(order, forall(( member(Depth, [0, 15, 17, 300]), order_case(A, B, Wanted) ))) :-
    nest(Depth, A, Left),
    nest(Depth, B, Right),
    compare(Wanted, Left, Right).
test(instances, forall(( member(Depth, [0, 15, 17, 300]), instance_case(A, B, Wanted) ))) :-
    nest(Depth, A, General),
    nest(Depth, B, Specific),
    ( subsumes_term(General, Specific) -> Wanted == true ; Wanted == false ).

variant_case(g(X, Y), g(Y, X), true).
variant_case(g(X, X), g(X, _), false).
variant_case(g(X, _), g(X, X), false).
variant_case(g(T, X), g(T, _), false) :- T = h(X).
variant_case(g(1.0, "s"), g(1.0, "s"), true).
variant_case(g(1.0), g(1), false).
variant_case(g(_), g(a), false).

order_case(g(a, [b]), g(a, h(b)), >).
order_case(g(h(1), 2), g(h(1), 3), <).
order_case(g(h(2), 2), g(h(1), 3), >).
order_case(g("a", z), g("a", y), >).
order_case(g([1.0]), g([1.0]), =).

instance_case(g(X, X), g(h(Y), h(Y)), true).
instance_case(g(X, X), g(_, _), false).
instance_case(g(a), g(_), false).
instance_case(g(X), g(h(X)), false).
instance_case(g(X, Y), g(Y, X), false).
instance_case(g(_, 1.5), g(a, 1.5), true).

:- end_tests(quick_comparisons).

:- begin_tests(quick_terms).

parts(Term, Name-Args) :- Term =.. [F|As], Name = F, Args = As.
two_parts(Term) :- Term =.. [_, _].
parts_ending(Term, Tail) :- Term =.. [_|Tail].
any_argument(Term, Position-Value) :- arg(N, Term, Value), Position = N.

test(parts, All == [f-[a, b], a-[], 1.5-[]]) :- maplist(parts, [f(a, b), a, 1.5], All).
test(parts_of_nothing, error(instantiation_error)) :- parts(_, _).
test(wrong_number_of_parts, fail) :- two_parts(f(a, b)).
test(parts_with_a_bad_end, error(type_error(list, _))) :- parts_ending(f(a), oops).
test(wide_term, Arity-Last == 100-100) :-
    numlist(1, 100, Args),
    Term =.. [f|Args],
    functor(Term, _, Arity),
    arg(100, Term, Last).
test(each_argument, all(Pair == [1-a, 2-b])) :- any_argument(f(a, b), Pair).
test(each_argument_of_an_atom, error(type_error(compound, a))) :- any_argument(a, _).
test(each_argument_of_nothing, error(instantiation_error)) :- any_argument(_, _).

test(built_expressions, forall(value(Expression, Wanted))) :- Value is Expression, Value == Wanted.
test(built_division, error(evaluation_error(zero_divisor))) :- E = 1 + 2 // (3 - 3), _ is E.

value(1 + 2 * (3 - 7 mod -4), 9).
value(-7 // 2, -3).
value(((((1 + 1) + 1) + 1) + 1) + 1, 6).
value(1152921504606846975 + 1, 1152921504606846976).
value(4294967296 * 4294967296 - 1, 18446744073709551615).
value(1 + 2.5, 3.5).

:- end_tests(quick_terms).

:- begin_tests(quick_tables).

:- dynamic shape/2.

test(refilled, Rounds == [1, 2, 3, 4]) :-
    findall(Round,
            ( between(1, 4, Round),
              retractall(shape(_, _)),
              forall(member(Key, [f(_), g(_), h(_)]), assertz(shape(Key, [Round]))),
              often(findall(Value, shape(g(1), Value), [[Round]]))
            ),
            Rounds).
test(erased_among_few, all(Value == [second])) :-
    retractall(shape(_, _)),
    maplist(assertz, [shape(f(1), first), shape(g(1), other), shape(f(1), second)]),
    once(retract(shape(f(_), _))),
    clause(shape(f(1), Value), true).

:- end_tests(quick_tables).

:- begin_tests(quick_walks).

test(distinct_variables, forall(member(Count, [11, 12, 13, 100]))) :-
    length(Variables, Count),
    reverse(Variables, Reversed),
    term_variables(f(Variables, Reversed, Variables), Found),
    Found == Variables.
test(deep_sum, forall(member(Count, [127, 128, 129, 130, 5000]))) :-
    numlist(1, Count, Numbers),
    foldl([N, Sum, Sum + N]>>true, Numbers, 0, Expression),
    Expression =:= Count * (Count + 1) // 2.
test(shared_sum, forall(member(Depth, [11, 12, 13]))) :-
    numlist(1, Depth, Levels),
    foldl([_, Half, Half + Half]>>true, Levels, 1, Expression),
    Expression =:= 1 << Depth.
test(long_integers, forall(member(Words, [4095, 4096, 4097]))) :-
    Ones is 1 << (64 * Words) - 1,
    Doubled is Ones + Ones,
    Doubled is Ones * 2,
    Doubled is Ones << 1,
    Ones is Doubled - Ones.

:- end_tests(quick_walks).
