% Cyclic terms end, and shared ones take time by their cells, not by their size as trees.

case(cyclic_terms) :-
    X = f(X, V), Y = f(f(Y, W), W), X = Y, V == W,
    X == Y,
    compare(=, X, Y),
    copy_term(X, Copy), Copy =@= X, Copy \== X,
    \+ ground(X),
    term_variables(X, [V]),
    findall(X, true, [Found]), cyclic_term(Found),
    catch(throw(X), Caught, cyclic_term(Caught)),
    \+ acyclic_term(X),
    subsumes_term(Copy, X),
    sort([X, Y, Copy], [_, _]),
    forall(member(Writer, [write, print, writeq, write_canonical]),
           ( with_output_to(string(Text), call(Writer, X)), string_length(Text, Length), Length < 100 )).
case(cyclic_lists) :-
    List = [a, b|List],
    ground(List),
    \+ is_list(List),
    raises(length(List, _), error(type_error(list, _), _)),
    raises(msort(List, _), error(type_error(list, _), _)),
    raises(atom_chars(_, List), error(_, _)),
    raises(memberchk(c, List), error(type_error(list, _), _)),
    raises(_ =.. List, error(type_error(list, _), _)).
case(what_cannot_take_a_cyclic_term) :-
    X = f(X),
    raises(assertz(fact(X)), error(representation_error(acyclic_term), _)),
    Sum = Sum + 1,
    raises(_ is Sum, error(_, _)),
    raises(Sum > 0, error(_, _)),
    Body = (_, Body),
    raises(assertz((rule :- Body)), error(_, _)).
case(doubling_term) :-
    nested(60, X-f(X, X), Var, Term),
    nested(60, X-f(X, X), a, Ground),
    copy_term(Term, Copy),
    Term =@= Copy,
    term_variables(Term, [Var]),
    acyclic_term(Term),
    ground(Ground),
    unify_with_occurs_check(Other, Term), Other == Term,
    \+ unify_with_occurs_check(Var, Term),
    findall(Term, true, [Found]),
    assertz(shared(Term)), shared(Stored),
    assertz((shared_rule(Term) :- ground(Ground))), shared_rule(Ruled),
    garbage_collect,
    maplist(=(Ground), [Term, Copy, Found, Stored, Ruled]),
    compare(=, Term, Copy).
case(doubling_term_with_the_occurs_check) :-
    set_prolog_flag(occurs_check, true),
    case(doubling_term).
case(grammar_with_the_occurs_check) :-
    set_prolog_flag(occurs_check, true),
    % With variables in them, the tokens cannot be remembered as ground.
    findall(Token, ( between(1, 150000, N), member(Token, [number(N, _), plus(_)]) ), Tokens),
    phrase(sum(0, Sum), Tokens),
    Sum =:= 150000 * 150001 // 2.
case(growing_tree_with_the_occurs_check) :-
    set_prolog_flag(occurs_check, true),
    findall(Key-Key, ( between(1, 100000, N), Key is N * 7919 mod 100003 ), Pairs),
    empty_assoc(Empty),
    foldl([Key-Value, Old, New]>>put_assoc(Key, Old, Value, New), Pairs, Empty, Assoc),
    get_assoc(7919, Assoc, 7919).
case(growing_tree_of_variables_with_the_occurs_check) :-
    set_prolog_flag(occurs_check, true),
    findall(Key, ( between(1, 100000, N), Key is N * 7919 mod 100003 ), Keys),
    rb_empty(Empty),
    foldl(add_key, Keys, Empty, Tree),
    rb_size(Tree, 100000).

add_key(Key, Old, New) :- rb_insert(Old, Key, _, New).

sum(Sum0, Sum) --> operand(N), operator, !, { Sum1 is Sum0 + N }, sum(Sum1, Sum).
sum(Sum, Sum) --> [].

operand(N) --> [number(N, _)].

operator --> [minus(_)].
operator --> [plus(_)].
