:- begin_tests(large_files).

% The facts after the first twenty thousand clauses are stored packed.
value(0, 1.5).
value(1, "text").
value(2, "größer als ein Wort").
value(3, f(X, _, X)).
value(4, [a, -1, g(0.1)|_]).
value(5, 123456789012345678901234567890).
value(6, -1152921504606846976).
value(7, 'An atom').
value(8, List) :- numlist(1, 200, List).

load :-
    with_output_to(string(Text),
                   ( format(":- dynamic item/3.~n"),
                     forall(between(1, 20000, N), format("filler(~d).~n", [N])),
                     forall(( between(1, 20, Group), value(Kind, Value) ),
                            format("~q.~n", [item(Group-Kind, Value, Kind)]))
                   )),
    setup_call_cleanup(open_string(Text, In), load_files(large:large_text, [stream(In)]), close(In)).

:- load.

test(values_are_kept, forall(value(Kind, Expected))) :-
    large:item(7-Kind, Value, Kind),
    Value =@= Expected.
test(lookup_by_a_box, Keys == [1-0, 2-0]) :-
    findall(Key, limit(2, large:item(Key, 1.5, _)), Keys).
test(lookup_by_a_later_argument, Count == 20) :- aggregate_all(count, large:item(_, _, 4), Count).
test(a_clash_is_seen, fail) :- large:item(_, f(1, _, 2), _).
test(last_match_leaves_no_choice, Det == true) :-
    call_cleanup(large:item(20-1, "text", _), Det = true).
test(flat_facts_are_indexed, all(N == [1, 20000])) :-
    member(N, [0, 1, 20000, 20001]), large:filler(N).
test(retract, Left == 19) :-
    once(retract(large:item(3-2, _, _))),
    aggregate_all(count, large:item(_-2, _, _), Left).
test(atoms_survive_collection, Name == "An atom") :-
    garbage_collect_atoms,
    once(large:item(1-7, Atom, _)), atom_string(Atom, Name).
test(lines_are_kept, Line == 20003) :-
    clause(large:item(1-1, _, _), true, Reference),
    clause_property(Reference, line_count(Line)).

:- end_tests(large_files).
