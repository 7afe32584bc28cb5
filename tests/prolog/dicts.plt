% The predicates on dicts, and library(dicts).

:- begin_tests(dicts).

answers(is_dict(a{}), yes, [yes]).
answers(is_dict(a{}, T), T, [a]).
answers(get_dict(K, _{1:3, a:2, b:1}, V), K+V, [1+3, a+2, b+1]).
answers(put_dict(b, t{a:1}, 2, D), D, [t{a:1, b:2}]).
answers(put_dict(b, [a=1], 2, D), D, [_{a:1, b:2}]).
answers(put_dict([b=1, c-2, d:3, e(4)], t{a:1}, D), D, [t{a:1, b:1, c:2, d:3, e:4}]).
answers(put_dict(u{a:2}, t{a:1}, D), D, [t{a:2}]).
answers(put_dict([a=1], [b=2], D), D, [_{a:1, b:2}]).
answers(del_dict(a, t{a:1, b:2}, V, D), V+D, [1+t{b:2}]).
answers(del_dict(a, [a=1], V, D), V+D, [1+_{}]).
answers(dict_pairs(t{a:2, b:1}, T, P), T+P, [t+[a-2, b-1]]).
answers(dict_pairs([a=1], T, P), T+P, [_+[a-1]]).
answers(dict_create(D, t, [[]=1]), D, [t{[]:1}]).
answers(dict_pairs(_{2:1, 10:1, a:1, b:1}, _, P), P, [[2-1, 10-1, a-1, b-1]]).
answers(_{a:X}:<t{a:1, b:2}, X, [1]).
answers([a=X]:<t{a:1}, X, [1]).
answers(T{a:X, c:1}>:<t{a:1, b:2}, T+X, [t+1]).
answers(select_dict(_{a:X}, t{a:1, b:2}, R), X+R, [1+_{b:2}]).
answers(select_dict([a=X], t{a:1, b:2}, R), X+R, [1+_{b:2}]).
answers((D=t{a:1}, b_set_dict(a, D, 2)), D, [t{a:2}]).
answers((D=t{a:f(_)}, nb_set_dict(a, D, f(_))), D, [t{a:f(_)}]).
answers((D=t{a:2}, nb_link_dict(a, D, 2)), D, [t{a:2}]).
answers(dict_size(t{a:1}, S), S, [1]).
answers(dict_keys(t{a:1}, K), K, [[a]]).
answers('.'(t{a:1}, a, V), V, [1]).
answers('.'(t{a:1, b:2}, K, V), K+V, [a+1, b+2]).
answers('.'([a=1], a, V), V, [1]).
answers('.'(t{a:1}, get(b, 3), V), V, [3]).
answers('.'(t{a:1}, get(K), V), K+V, [a+1]).
answers('.'(t{a:u{b:1}}, get(a/b), V), V, [1]).
answers('.'(t{a:u{b:1}}, get(a/c, 4), V), V, [4]).
answers('.'(t{a:1}, put(b, 2), V), V, [t{a:1, b:2}]).
answers('.'(t{a:1}, put(b/c/d, 2), V), V, [t{a:1, b:_{c:_{d:2}}}]).
answers('.'(t{a:1}, put(a/c, 2), V), V, [t{a:_{c:2}}]).
answers('.'(t{a:1}, put([c=1]), V), V, [t{a:1, c:1}]).
answers('.'(t{a:1}, put(_{c:1}), V), V, [t{a:1, c:1}]).
answers('.'(t{a:1}, get(K, 1), V), K+V, [a+1]).
answers(get_dict(a, t{a:1}, 1, N, D), N+D, [t{a:P}+P]).
answers(get_dict(a, t{a:1}, V, N, D), V+N+D, [1+t{a:P}+P]).
answers(dict_create(D, t, [a-1, b:2]), D, [t{a:1, b:2}]).
answers(dicts_join(k, [t{a:2, k:1}], [t{b:3, k:1}, t{k:2}], D), D, [[t{a:2, b:3, k:1}, t{k:2}]]).
answers(dicts_join(k, [t{a:2, k:1}, t{k:2}], [t{b:3, k:1}, t{k:3}], D), D,
        [[t{a:2, b:3, k:1}, t{k:2}, t{k:3}]]).
answers(dicts_join(k, [t{a:2, k:1}, t{b:2, k:1}, t{k:2}], D), D, [[t{a:2, b:2, k:1}, t{k:2}]]).
answers(dicts_join(k, [t{a:2, k:2}, t{b:2, k:1}, t{c:1, k:2}], D), D, [[t{b:2, k:1}, t{a:2, c:1, k:2}]]).
answers(dicts_join(k, [t{a:2, k:2}, t{k:1}], [t{b:3, k:2}, t{c:1, k:1}], D), D,
        [[t{c:1, k:1}, t{a:2, b:3, k:2}]]).
answers(dicts_to_same_keys([t{a:1}, u{b:2}], dict_fill(null), L), L, [[t{a:1, b:null}, u{a:null, b:2}]]).
answers(dict_fill(x, k, t{}, V), V, [x]).
answers(dict_fill(_, k, t{}, V), V, [_]).
answers(dicts_same_keys([t{a:1}, u{a:2}], K), K, [[a]]).
answers(dicts_same_keys([], K), K, [_]).
answers(dicts_same_tag([t{}, t{}], T), T, [t]).
answers(dicts_same_tag([], T), T, [_]).
answers(dicts_slice([a, c], [t{a:1, b:2}], L), L, [[t{a:1}]]).
answers(dicts_to_compounds(D, [a, b], dict_fill(n), [r(1, 2)]), D, [[r{a:1, b:2}]]).
answers(dicts_to_compounds([t{a:1, b:2}], [b], dict_fill(n), C), C, [[t(2)]]).
answers(dicts_to_compounds([_{a:1, b:2}], [b, a], dict_fill(n), C), C, [[row(2, 1)]]).
answers(dict_keys(t{a:2, b:1}, K), K, [[a, b]]).

test(answers, [forall(answers(Goal, Template, Expected)), true(Found =@= Expected)]) :-
    findall(Template, Goal, Found).

fails(is_dict(f(x))).
fails(get_dict(b, _{a:1}, _)).
fails(get_dict(a, t{a:1}, _, 2, _)).
fails(get_dict(b, t{a:1}, _, 2, _)).
fails(del_dict(c, t{a:1}, _, _)).
fails(del_dict(a, t{a:1}, 2, _)).
fails(dict_pairs(t{a:1}, t, [a=1])).
fails(u{a:_}:<t{a:1}).
fails(_{c:_}:<t{a:1}).
fails('.'(t{a:1}, get(b), _)).
fails(get_dict(a, t{a:1}, V, V, _)).
fails(get_dict(b, t{a:1}, _, _, _)).
fails(dicts_join(k, [t{a:2, k:1}], [t{a:3, k:1}], _)).
fails(dicts_join(k, [t{a:2, k:1}], [u{b:3, k:1}], _)).

test(fails, [forall(fails(Goal)), fail]) :-
    call(Goal).

raises(get_dict(a, foo, _), type_error(dict, foo)).
raises(get_dict(a, _, _), instantiation_error).
raises(get_dict("a", _{a:1}, _), type_error('dict-key', "a")).
raises(get_dict(1.0, _{a:1}, _), type_error('dict-key', 1.0)).
raises(get_dict(a, [a=1], _), type_error(dict, [a=1])).
raises(get_dict(_, t{a:1}, _, 2, _), instantiation_error).
raises(put_dict(_, t{a:1}, 2, _), instantiation_error).
raises(put_dict(f(x), t{a:1}, 2, _), type_error('dict-key', f(x))).
raises(put_dict(b, foo, 2, _), type_error('dict-data', foo)).
raises(put_dict([b=1, b=2], t{}, _), duplicate_key(b)).
raises(put_dict([foo], t{}, _), type_error('key-value', foo)).
raises(put_dict(foo, t{}, _), type_error('dict-data', foo)).
raises(put_dict([a=1|_], t{}, _), type_error(list, [a=1|_])).
raises(put_dict(_, t{}, _), instantiation_error).
raises(put_dict(["a"=1], t{}, _), type_error('dict-key', "a")).
raises(put_dict([_=1], t{}, _), instantiation_error).
raises(put_dict([_], t{}, _), instantiation_error).
raises(del_dict(_, t{a:1, b:2}, _, _), instantiation_error).
raises(dict_pairs(_, t, [a-1, a-2]), duplicate_key(a)).
raises(dict_pairs(_, t, [a-1, a-1]), duplicate_key(a)).
raises(dict_pairs(_, _, [a=1, b(2)]), type_error(pair, a=1)).
raises(dict_pairs(_, t, _), instantiation_error).
raises(dict_pairs(foo, t, _), type_error('dict-data', foo)).
raises(dict_pairs(_, t, foo), type_error('dict-data', foo)).
raises(dict_create(_, t, [a=1, a=2]), duplicate_key(a)).
raises(dict_create(_, t, [a=1, a=1]), duplicate_key(a)).
raises(dict_create(_, t, _), instantiation_error).
raises(dict_create(_, t, [1.5=1]), type_error('dict-key', 1.5)).
raises(foo:<t{}, type_error('dict-data', foo)).
raises((D=t{a:1}, b_set_dict(b, D, 2)), existence_error(key, b, t{a:1})).
raises('.'(t{a:1}, b, _), existence_error(key, b, t{a:1})).
raises('.'(foo, a, _), type_error(dict, foo)).
raises('.'(_, a, _), instantiation_error).
raises('.'([a], a, _), type_error('key-value', a)).
raises('.'(t{a:1}, get(a/b), _), type_error(dict, 1)).
raises('.'(t{a:1}, put(_, 1), _), instantiation_error).
raises(dict_pairs(_, t, [a-1, b:2]), type_error(pair, b:2)).
raises(dict_pairs(_, t, [b(2)]), type_error(pair, b(2))).
raises(dicts_join(k, [t{a:2}], _), existence_error(key, k, t{a:2})).
raises(dicts_to_same_keys([t{a:1}, u{b:2}], dict_no_fill, _), existence_error(key, b, t{a:1})).
raises(dicts_same_keys([_], [a, b]), instantiation_error).

test(raises, [forall(raises(Goal, Expected)), true(Formal =@= Expected)]) :-
    catch(Goal, error(Formal, _), true).

test(many_keys, Sum-Missing == 5050-none) :-
    findall(Key-N, ( between(1, 100, N), atom_concat(k, N, Key) ), Pairs),
    dict_pairs(Dict, t, Pairs),
    aggregate_all(sum(Value), ( member(Key-_, Pairs), get_dict(Key, Dict, Value) ), Sum),
    ( get_dict(k0, Dict, Missing) -> true ; Missing = none ).
test(backtracking_undoes_only_b_set_dict, Dict == t{a:1, b:f(3)}) :-
    dict_create(Dict, t, [a=1, b=1]),
    \+ ( b_set_dict(a, Dict, 2), nb_set_dict(b, Dict, f(3)), fail ).
test(mapdict, Dict == t{a:2, b:3}) :-
    mapdict([_, X, Y]>>succ(X, Y), t{a:1, b:2}, Dict).

:- end_tests(dicts).
