% The eight-instruction tape language, compiled to a tree and run with output captured.

program([I|Is]) --> instruction(I), !, program(Is).
program([]) --> [].

instruction(loop(Body)) --> ['['], program(Body), [']'].
instruction(I) --> [C], { memberchk(C-I, [(+)-add(1), (-)-add(-1), (<)-left, (>)-right,
                                          '.'-out, ','-in]) }.

step(add(N), t(L, X, R), t(L, Y, R)) :- Y is (X + N) mod 256.
step(left, t([Y|L], X, R), t(L, Y, [X|R])).
step(right, t(L, X, R0), t([X|L], Y, R)) :- ( R0 = [Y|R] -> true ; Y = 0, R = [] ).
step(out, T, T) :- arg(2, T, X), char_code(C, X), put_char(C).
step(in, t(L, _, R), t(L, X, R)) :-
    get_char(C), ( C == end_of_file -> X = 0 ; char_code(C, X) ).
step(loop(Body), T0, T) :-
    ( T0 = t(_, 0, _) -> T = T0 ; foldl(step, Body, T0, T1), step(loop(Body), T1, T) ).

run(Source, Input, Output) :-
    atom_chars(Source, Chars), phrase(program(P), Chars),
    current_input(Old), open_string(Input, In),
    setup_call_cleanup(set_input(In),
                       with_output_to(string(Output), foldl(step, P, t([], 0, []), _)),
                       ( set_input(Old), close(In) )).

main :-
    run('++++++++[>+++++++++<-]>.<++++[>++++++++<-]>+.>++++++++++.', "", A), print(A), nl,
    run('>,[>,]<[.<]', "stressed", B), print(B), nl,
    run(',[+.,]', "HAL", C), print(C), nl,
    ( run('+[', "", _) -> true ; writeln('unbalanced') ).
