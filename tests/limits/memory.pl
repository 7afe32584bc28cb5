% Garbage is reclaimed.

case(structures_and_floats) :-
    build(20000000, point(0.0, []), point(Sum, _)),
    Sum =:= 10000000.0,
    peak_below(64).
case(big_integers) :-
    Big is 1 << 8000,
    add(1000000, Big, 0, Sum),
    Sum =:= 1000000 * Big,
    peak_below(64).
case(atoms_in_a_failure_driven_loop) :-
    forall(between(1, 3000000, N), atom_concat(throwaway_, N, _)),
    peak_below(64).
case(atoms_in_a_recursion_with_some_kept) :-
    atoms(3000000, Kept),
    forall(nth1(Position, Kept, Atom), ( N is (31 - Position) * 100000, atom_concat(a, N, Atom) )),
    peak_below(64).
case(strings) :-
    format(string(Long), '~*c', [1000, 0'x]),
    strings(300000, Long),
    peak_below(64).
case(counter) :-
    assertz(counter(0)),
    forall(between(1, 2000000, _), ( retract(counter(N)), M is N + 1, assertz(counter(M)) )),
    counter(2000000),
    peak_below(64).
case(queue_under_an_open_call) :-
    forall(between(1, 1000, N), assertz(queue(N))),
    queue(_),
    forall(between(1001, 1000000, N), ( once(retract(queue(_))), assertz(queue(N)) )),
    once(queue(999001)),
    peak_below(64).
case(rules_that_run_and_retract_themselves) :-
    forall(between(1, 300000, N),
           ( assertz((rule(X) :- retractall(rule(_)), X is N * 2)), rule(Double), Double =:= N * 2 )),
    peak_below(64).
case(trail_under_a_choice_point) :-
    Counter = count(0),
    ( true ; fail ),
    catch(increment(5000000, Counter), _, fail),
    Counter == count(5000000),
    peak_below(64).
case(global_variable) :-
    forall(between(1, 3000000, N), nb_setval(state, state(N, [N, N]))),
    nb_getval(state, state(3000000, _)),
    peak_below(64).
case(a_million_consulted_facts) :-
    tmp_file_stream(text, File, Stream),
    forall(between(1, 1000000, N), ( Group is N mod 1000, format(Stream, 'fact(~d, g~d).~n', [N, Group]) )),
    close(Stream),
    load_files(File, []),
    delete_file(File),
    fact(777777, g777),
    peak_below(400).
case(stream_consumed_as_it_is_made) :-
    lazy_count(0, Stream),
    consume(1000000, Stream),
    peak_below(64).

build(0, Point, Point) :- !.
build(N, point(X, _), Last) :-
    Y is X + 0.5, M is N - 1,
    build(M, point(Y, [f(N)]), Last).

add(0, _, Sum, Sum) :- !.
add(N, Big, Sum0, Sum) :- Sum1 is Sum0 + Big, M is N - 1, add(M, Big, Sum1, Sum).

atoms(0, []) :- !.
atoms(N, Kept) :-
    atom_concat(a, N, Atom), M is N - 1,
    ( N mod 100000 =:= 0 -> Kept = [Atom|Rest] ; Kept = Rest ),
    atoms(M, Rest).

strings(0, _) :- !.
strings(N, Long) :- string_concat(Long, N, _), M is N - 1, strings(M, Long).

increment(0, _) :- !.
increment(N, Counter) :-
    arg(1, Counter, Old), New is Old + 1, setarg(1, Counter, New),
    M is N - 1,
    increment(M, Counter).

lazy_count(N, Stream) :- freeze(Stream, ( Stream = [N|Rest], M is N + 1, lazy_count(M, Rest) )).

consume(Last, [N|Rest]) :- ( N =:= Last -> true ; consume(Last, Rest) ).
