% Every solution of the predicates that gather and sort, in order.

plays(uma, viola).
plays(ali, oboe).
plays(uma, harp).
plays(ali, oboe).
plays(éva, harp).

:- begin_tests(iso_solutions).

answers(bagof(I, plays(P, I), Is), P-Is, [ali-[oboe, oboe], uma-[viola, harp], éva-[harp]]).
answers(setof(I, plays(P, I), Is), P-Is, [ali-[oboe], uma-[harp, viola], éva-[harp]]).
answers(setof(P, I^plays(P, I), Ps), Ps, [[ali, uma, éva]]).
answers(setof(I-Ps, setof(P, plays(P, I), Ps), All), All, [[harp-[uma, éva], oboe-[ali], viola-[uma]]]).
answers(( Goal = I^plays(P, I), bagof(P, Goal, Ps) ), Ps, [[uma, ali, uma, ali, éva]]).
answers(bagof(P, ( plays(P, harp), ! ), Ps), Ps, [[uma]]).
answers(bagof(P, plays(P, tuba), Ps), Ps, []).
answers(sort([g(a, a), z(b), b, 2, 'B', 3.0, [], 1, b, é], L), L, [[3.0, 1, 2, 'B', [], b, é, z(b), g(a, a)]]).
answers(sort([100000000000000000000, -1, 1.0e30, -1.0], L), L, [[-1.0, 1.0e30, -1, 100000000000000000000]]).
answers(sort(['😀', '\xFFFD\', ab, a, ''], L), L, [['', a, ab, '\xFFFD\', '😀']]).
answers(sort([[b], a-a, "a"], L), L, [[a-a, [97], [b]]]).
answers(keysort([2-b, 1.0-z, 2-a, 1-y, 2-b], L), L, [[1.0-z, 1-y, 2-b, 2-a, 2-b]]).
answers(call(;, X = 1, X = 2), X, [1, 2]).
answers(call(;((true -> X = 1)), X = 2), X, [1]).
answers(catch(( X = 1 ; throw(2) ; X = 3 ), X, true), X, [1, 2]).
answers(setof(P-T, current_op(P, T, -), L), L, [[200-fy, 500-yfx]]).

test(answers, [forall(answers(Goal, Template, Expected)), Found == Expected]) :-
    findall(Template, Goal, Found).

test(caret_is_no_goal, error(existence_error(procedure, _))) :-
    bagof(P, ( fail ; I^plays(P, I) ), _).
test(caret_hides_a_variable, error(instantiation_error)) :- setof(_, _^_, _).

:- end_tests(iso_solutions).
