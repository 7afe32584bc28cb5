% gc-stress: no
:- use_module(library(logic)).
:- use_module(library(tptp)).

:- prolog_load_context(directory, Here),
   atom_concat(Here, '/../problems', Folder),
   assertz(problems_folder(Folder)).

problem(File, Status) :-
    problems_folder(Folder),
    atom_concat(Folder, '/*/*.p', Pattern),
    expand_file_name(Pattern, Files),
    member(File, Files),
    read_file_to_string(File, Text, []),
    \+ sub_string(Text, _, _, _, "% Slow"),
    split_string(Text, "\n", "", Lines),
    member(Line, Lines),
    string_concat("% Status: ", Status, Line).

with_problem(Text, File, Goal) :-
    setup_call_cleanup(tmp_file_stream(text, File, Stream),
                       ( write(Stream, Text), close(Stream), once(Goal) ),
                       delete_file(File)).

read_text(Text, Formulas) :-
    with_problem(Text, File, tptp_read_file(File, Formulas)).

answer(File, Status, Output) :-
    with_output_to(string(Output), prove_file(File, [time_limit(120)], 0)),
    split_string(Output, "\n", "", [First|_]),
    string_concat("% SZS status ", Status, First).

reads("p => q", p implies q).
reads("p <= q", q implies p).
reads("p <=> q", p iff q).
reads("p <~> q", ~ (p iff q)).
reads("p ~| q", ~ (p or q)).
reads("p ~& q", ~ (p and q)).
reads("p & q & ~r", p and q and ~r).
reads("$true | $false", true or false).
reads("~ a = b & a != c", ~ a = b and ~ a = c).
reads("![X,Y]: p(X,Y) & ?[X]: q(X)", all([X,Y], p(X,Y)) and exists([X], q(X))).
reads("'A b'('it\\'s', 'c', -12, \"Obj\")", 'A b'('it''s', c, -12, "Obj")).
reads("/* x */ p % y\n", p).
reads("p, inference(a, [b(c), $fof(![X]: q(X))]), [d:1.5]", p).

refused("fof(a, axiom, p & q | r).", 1:21, 'brackets').
refused("fof(a, axiom, p => q => r).", 1:22, 'brackets').
refused("fof(a, axiom, p).\nfof(b, axiom,\n  q(a).", 3:7, 'expected ")"').
refused("fof(a, axiom, p)", 1:17, 'the end of the file').
refused("fof(a, axiom, X).", 1:15, 'a formula is needed').
refused("fof(a, axiom, ![x]: p).", 1:17, 'a variable').
refused("fof(a, wish, p).", 1:8, 'a role').
refused("fof(a, axiom, 'p).", 1:15, 'not closed').
refused("\n /* p", 2:2, 'never closed').
refused("fof(a, axiom, p; q).", 1:16, 'character').
refused("fof(a, axiom, p, f(]).", 1:20, 'expected ")"').
refused("tff(a, type, p: $o).", 1:1, 'typed').
refused("thf(a, axiom, ^[X]: X).", 1:1, 'higher-order').
refused("fof(a, axiom, ![X: $i]: p(X)).", 1:18, 'typed').
refused("fof(a, axiom, p @ a).", 1:17, 'higher-order').
refused("fof(a, axiom, $less(1, 2)).", 1:15, '$less').
refused("include('no such file.ax').", 1:1, 'cannot find').

status("", "Satisfiable").
status("fof(a, conjecture, $true).", "Theorem").
status("fof(a, conjecture, $false).", "CounterSatisfiable").
status("cnf(a, axiom, $false).", "Unsatisfiable").
status("cnf(a, axiom, p(X)). cnf(b, negated_conjecture, ~p(a)).", "Unsatisfiable").
status("fof(a, axiom, p). fof(b, conjecture, p). fof(c, conjecture, q).", "CounterSatisfiable").
status("fof(a, axiom, p(a)). cnf(b, conjecture, p(X)).", "CounterSatisfiable").
status("fof(a, conjecture, \"x\" != \"y\" & 1 != 2).", "Theorem").
status("fof(a, conjecture, x != y).", "CounterSatisfiable").
status("fof(a, conjecture, true).", "CounterSatisfiable").
status("fof(a, conjecture, and(p, q) => and(q, p)).", "CounterSatisfiable").
status("fof(a, conjecture, '='(a, a)).", "CounterSatisfiable").
status("fof(a, axiom, all(x, 'A')). fof(b, conjecture, ?[X]: all(X, 'A')).", "Theorem").

:- begin_tests(tptp).

test(reads, [forall(reads(Text, Want)), Formulas =@= [formula(n, axiom, Want)]]) :-
    format(string(Problem), "fof(n, axiom, ~w).", [Text]),
    read_text(Problem, Formulas).
test(refuses, [forall(refused(Text, Want, Part)), Line:Column == Want]) :-
    catch(read_text(Text, _), error(syntax_error(Message), file(_, Line, Column, _)), true),
    once(sub_atom(Message, _, _, _, Part)).
test(status, [forall(status(Text, Want)), Status == Want]) :-
    with_problem(Text, File, answer(File, Status, _)).
test(problem, [forall(problem(File, Want)), Status == Want]) :-
    answer(File, Status, _).
test(problems_are_there, true(Count > 70)) :-
    aggregate_all(count, problem(_, _), Count).
test(a_proof_is_tptp_too, Last = formula(_, plain, false)) :-
    problems_folder(Folder),
    atom_concat(Folder, '/pelletier/p55.p', File),
    answer(File, _, Output),
    read_text(Output, Formulas),
    last(Formulas, Last).

:- end_tests(tptp).
