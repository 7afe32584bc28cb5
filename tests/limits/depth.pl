% Nothing recurses on the native stack.

case(deep_in_the_first_argument) :- survives(X-f(X, a, b)).
case(deep_in_a_middle_argument) :- survives(X-f(a, X, b)).
case(deep_in_the_last_argument) :- survives(X-f(a, b, X)).
case(deep_in_the_head_of_a_list) :- survives(X-[X]).
case(deep_in_a_left_operand) :- survives(X-(X-a)).
case(deep_in_a_right_operand) :- survives(X-(a^X)).
case(deep_under_a_prefix_operator) :- survives(X-(\ X)).
case(deep_in_braces) :- survives(X-{X}).
case(long_list) :-
    numlist(1, 10000000, List),
    \+ \+ ( duplicate_term(List, Copy), List = Copy, List == Copy ),
    \+ \+ ( reverse(List, Reversed), msort(Reversed, List), sort(Reversed, List) ),
    \+ \+ findall(List, true, [List]),
    \+ \+ catch(throw(List), List, garbage_collect),
    \+ \+ ( assertz(stored(List)), stored(List), retract(stored(_)) ),
    \+ \+ ( term_to_atom(List, Text), term_to_atom(Read, Text), Read == List ).
case(arithmetic) :-
    forall(member(Pattern, [X-(X+1), X-(1+X)]),
           ( nested(1000000, Pattern, 0, Sum), 1000000 is Sum, Sum > 999999 )),
    nested(1000000, X-(X+1), Y, Open),
    assertz((sum(Y, Z) :- Z is Open)),
    sum(1, 1000001).
case(clause_of_many_goals) :-
    nested(100000, X-(step(_, _), X), true, Independent),
    assertz((independent :- Independent)),
    independent,
    chain(100000, First, Last, Chained),
    with_output_to(string(Text), ( write_canonical((chained(First, Last) :- Chained, !)), write('.') )),
    open_string(Text, Stream),
    load_files(chained, [stream(Stream)]),
    chained(0, 100000).
case(deep_control_constructs) :-
    forall(member(Pattern, [X-(X, true), X-(fail ; X), X-(X -> true ; fail), X-(\+ \+ X), X-call(X)]),
           ( nested(100000, Pattern, true, Body), call(Body), assertz((deep :- Body)), deep, retractall(deep) )).
case(deep_recursion) :-
    count(3000000, Count),
    Count == 3000000.
case(findall_inside_catch) :-
    gather(100000, Depth),
    Depth == 100000.
case(exception_through_many_cleanups) :-
    raises(guarded(100000), bottom),
    flag(cleaned, 100000, 0).

survives(Pattern) :-
    nested(1000000, Pattern, end(Var), Term),
    garbage_collect,
    copy_term(Term, Copy),
    Term =@= Copy,
    Term \== Copy,
    term_variables(Copy, [_]),
    \+ ground(Term),
    acyclic_term(Term),
    \+ unify_with_occurs_check(Var, Term),
    msort([Copy, Term], [Term, Copy]),
    findall(Term, true, [Found]),
    catch(throw(Term), Caught, true),
    assertz(stored(Term)),
    stored(Stored),
    assertz((ruled(Term) :- step(_, _))),
    ruled(Ruled),
    format(string(Text), '~q', [Term]),
    term_string(Read, Text),
    garbage_collect,
    maplist(=(Term), [Copy, Found, Caught, Stored, Ruled, Read]),
    Term == Read.

step(N, M) :- ( integer(N) -> M is N + 1 ; true ).

chain(0, Last, Last, true) :- !.
chain(N, First, Last, (step(First, Next), Rest)) :- M is N - 1, chain(M, Next, Last, Rest).

count(0, 0) :- !.
count(N, Count) :- M is N - 1, count(M, Below), Count is Below + 1.

gather(0, 0) :- !.
gather(N, Depth) :-
    M is N - 1,
    catch(findall(Below, gather(M, Below), [Inner]), _, fail),
    Depth is Inner + 1.

guarded(0) :- !, throw(bottom).
guarded(N) :- M is N - 1, call_cleanup(guarded(M), flag(cleaned, Count, Count + 1)).
