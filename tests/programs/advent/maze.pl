% Shortest path through a grid that is read line by line into the database.
:- dynamic cell/3.

load(File) :-
    setup_call_cleanup(open(File, read, In), load_rows(In, 0), close(In)).

load_rows(In, Y) :-
    read_line_to_string(In, Line),
    (   Line == end_of_file
    ->  true
    ;   string_chars(Line, Chars),
        forall(nth0(X, Chars, C), assertz(cell(X, Y, C))),
        Y1 is Y + 1,
        load_rows(In, Y1)
    ).

step(X-Y, X1-Y1) :-
    member(DX-DY, [0-1, 1-0, 0-(-1), -1-0]),
    X1 is X + DX, Y1 is Y + DY,
    cell(X1, Y1, C), C \== '#'.

flood([], From, From).
flood([P|Queue], From0, From) :-
    findall(N, (step(P, N), \+ get_assoc(N, From0, _)), New),
    foldl({P}/[N,A0,A]>>put_assoc(N, A0, P, A), New, From0, From1),
    append(Queue, New, Queue1),
    flood(Queue1, From1, From).

back(start, _, []) :- !.
back(P, From, [P|Ps]) :- get_assoc(P, From, Q), back(Q, From, Ps).

main :-
    load('input/maze.txt'),
    cell(SX, SY, 'S'), cell(EX, EY, 'E'),
    list_to_assoc([(SX-SY)-start], A0),
    flood([SX-SY], A0, From),
    back(EX-EY, From, Path), length(Path, L), Steps is L - 1,
    assoc_to_keys(From, Keys), length(Keys, Reached), max_assoc(From, Far, _),
    format("~d steps, ~d cells reached, last ~w~n", [Steps, Reached, Far]),
    sort(Path, Set),
    forall(bagof(X-C, cell(X, Y, C), Row),
           ( forall(member(X-C, Row),
                    ( C == '.', ord_memberchk(X-Y, Set) -> put_char(o) ; put_char(C) )),
             nl )).
