% Compares the prover's verdicts on random problems with those of E, which must be
% on the PATH. Each problem goes to both as a TPTP file.
%
%     hornbill -g "compare_with_e(1, 3000)" -t halt benches/prover/against_e.pl

:- use_module(library(logic)).
:- use_module(library(tptp)).
:- use_module('../../tests/prolog/logic/random_logic').

compare_with_e(FirstSeed, LastSeed) :-
    numlist(FirstSeed, LastSeed, Seeds),
    maplist(outcome, Seeds, Outcomes),
    msort(Outcomes, Sorted),
    clumped(Sorted, Counts),
    forall(member(Ours/Theirs-Count, Counts),
           format('hornbill ~w, E ~w: ~d~n', [Ours, Theirs, Count])),
    \+ ( member(Outcome, Outcomes), wrong(Outcome) ).

wrong(proved/refuted).
wrong(refuted/proved).
wrong(error/_).

outcome(Seed, Ours/Theirs) :-
    problem(Seed, Axioms, Goal),
    tmp_file_stream(text, File, Stream),
    forall(member(Axiom, Axioms), write_statement(Stream, axiom, Axiom)),
    write_statement(Stream, conjecture, Goal),
    close(Stream),
    with_output_to(string(Output), prove_file(File, [time_limit(1)], _)),
    verdict(Output, Ours),
    tmp_file(verdict, Answer),
    format(atom(Command), 'eprover --auto --tstp-in -s --soft-cpu-limit=1 ~w >~w 2>&1',
           [File, Answer]),
    shell(Command, _),
    read_file_to_string(Answer, TheirOutput, []),
    verdict(TheirOutput, Theirs),
    maplist(delete_file, [File, Answer]),
    (   wrong(Ours/Theirs)
    ->  format('seed ~d: hornbill ~w, E ~w~n', [Seed, Ours, Theirs])
    ;   true
    ).

verdict(Output, Verdict) :-
    (   status_verdict(Status, Verdict),
        sub_string(Output, _, _, _, Status)
    ->  true
    ;   Verdict = error
    ).

status_verdict("status Theorem", proved).
status_verdict("status ContradictoryAxioms", proved).
status_verdict("status CounterSatisfiable", refuted).
status_verdict("status Timeout", undecided).
status_verdict("status ResourceOut", undecided).

problem(Seed, Axioms, Goal) :-
    set_random(seed(Seed)),
    random_member(Language, [propositional, monadic, relational, functional, constants,
                             equality, equality, equations]),
    (   \+ memberchk(Language, [propositional, monadic]),
        maybe(0.35)
    ->  random_between(4, 12, Count),
        random_clauses(Language, Count, Clauses),
        maplist(closed_disjunction, Clauses, Axioms),
        Goal = false
    ;   random_between(1, 3, Count),
        length(Axioms, Count),
        maplist(random_formula(Language, 3), Axioms),
        random_formula(Language, 3, Goal)
    ).

closed_disjunction([First|Others], Formula) :-
    foldl(disjoin, Others, First, Disjunction),
    term_variables(Disjunction, Vars),
    foldl(quantify, Vars, Disjunction, Formula).

disjoin(Right, Left, Left or Right).

quantify(X, F, all(X, F)).

write_statement(Stream, Role, Formula) :-
    \+ \+ ( numbervars(Formula, 0, _),
            tptp_text(Formula, Text),
            format(Stream, 'fof(f, ~w, ~w).~n', [Role, Text])
          ).

tptp_text(Formula, Text) :-
    findall(Format-Parts, spelling(Formula, Format, Parts), Spellings),
    (   random_member(Format-Parts, Spellings)
    ->  maplist(tptp_text, Parts, Texts),
        format(atom(Text), Format, Texts)
    ;   format(atom(Text), '~p', [Formula])
    ).

spelling(true, '$true', []).
spelling(false, '$false', []).
spelling(S = T, '(~w = ~w)', [S, T]).
spelling(~ S = T, '(~w != ~w)', [S, T]).
spelling(~F, '~~ ~w', [F]).
spelling(F and G, '(~w & ~w)', [F, G]).
spelling(F and G, '~~ (~w ~~& ~w)', [F, G]).
spelling(F or G, '(~w | ~w)', [F, G]).
spelling(F or G, '~~ (~w ~~| ~w)', [F, G]).
spelling(F implies G, '(~w => ~w)', [F, G]).
spelling(F implies G, '(~w <= ~w)', [G, F]).
spelling(F iff G, '(~w <=> ~w)', [F, G]).
spelling(F iff G, '~~ (~w <~~> ~w)', [F, G]).
spelling(all(X, F), '![~w]: ~w', [X, F]).
spelling(exists(X, F), '?[~w]: ~w', [X, F]).
