% Runs the prover on TPTP files whose headers give their status, as in tests/problems.
%
%     hornbill -g "solve_all('tests/problems/*/*.p', 2)" -t halt benches/prover/problems.pl

:- use_module(library(tptp)).

solve_all(Pattern, Seconds) :-
    expand_file_name(Pattern, Files),
    maplist(solve(Seconds), Files, Outcomes),
    msort(Outcomes, Sorted),
    clumped(Sorted, Counts),
    forall(member(Outcome-Count, Counts), format('~w: ~d~n', [Outcome, Count])),
    \+ memberchk(wrong, Outcomes).

solve(Seconds, File, Outcome) :-
    read_file_to_string(File, Text, []),
    word_after("% Status: ", Text, Expected),
    get_time(Start),
    with_output_to(string(Output), prove_file(File, [time_limit(Seconds)], ExitStatus)),
    get_time(End),
    word_after("% SZS status ", Output, Status),
    (   Status == Expected
    ->  Outcome = solved
    ;   ExitStatus =:= 1
    ->  Outcome = unsolved
    ;   Outcome = wrong
    ),
    Taken is End - Start,
    format('~w~t~56|~w~t~76|~2f s~n', [File, Status, Taken]).

word_after(Prefix, Text, Word) :-
    split_string(Text, "\n", "", Lines),
    once(( member(Line, Lines), string_concat(Prefix, Word, Line) )).
