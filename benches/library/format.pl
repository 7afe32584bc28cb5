% format/2,3 and the write family, to atoms, strings and a captured stream.

:- use_module(library(aggregate)).

rounds(120).
expected(19784-45676).

benchmark(Short-Long) :-
    aggregate_all(sum(Length), ( between(1, 500, N), label_length(N, Length) ), Short),
    with_output_to(string(Report), forall(between(1, 500, N), report_line(N))),
    string_length(Report, Long).

label_length(N, Length) :-
    format(atom(Label), "~a-~d: ~w", [part, N, size(N, [small, 'X L'])]),
    format(string(Line), "~s ~q~n", [`label`, Label]),
    string_length(Line, Length).

report_line(N) :-
    Price is N * 1.25,
    Cents is N * 1999,
    format("~w~t~12|~t~2f~10+~t~D~12+~n", [row(N), Price, Cents]),
    format("~a has ~d items~n", [basket, N]),
    write(N + 2 * x - f(y)), nl,
    writeq(['A b', "text", N, c:d]), nl.
