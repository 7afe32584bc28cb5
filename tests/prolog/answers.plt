/*  An answer that the top level writes whole, run as a query, gives the same answer. */

:- use_module(library(clpfd)).

:- op(700, xfx, likes), op(200, xfy, **>), op(900, fy, not), op(100, yf, squared).

% The text is fed to the top level, and what that prints is read and run.
reads_back(Query) :-
    shown(Query, Answer),
    solution(Query, Names, Expected),
    solution(Answer, Names, Found),
    ( Found =@= Expected -> true ; throw(differs(Query, Answer)) ).

shown(Query, Answer) :-
    current_prolog_flag(answer_write_options, Usual),
    exclude(subsumes_term(max_depth(_)), Usual, Whole),
    format(string(Typed), '~w .~n', [Query]),
    stream_property(In, alias(user_input)),
    stream_property(Out, alias(user_output)),
    with_output_to(
        string(Answer),
        setup_call_cleanup(
            ( open_string(Typed, Keys),
              current_output(Screen),
              connect(Keys, Screen, Whole)
            ),
            prolog,
            ( connect(In, Out, Usual), close(Keys) ))).

connect(In, Out, Options) :-
    set_stream(In, alias(user_input)),
    set_stream(Out, alias(user_output)),
    set_prolog_flag(answer_write_options, Options).

% The values of the variables with these Names, and the constraints on them.
solution(Text, Names, Values-Goals) :-
    term_string(Goal, Text, [variable_names(Bindings)]),
    ( var(Names) -> findall(Name, member(Name = _, Bindings), Names) ; true ),
    once(Goal),
    maplist(value_in(Bindings), Names, Constrained),
    copy_term(Constrained, Values, Unsorted),
    map_list_to_pairs(numbered_like(Values), Unsorted, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Goals).

value_in(Bindings, Name, Value) :- ignore(memberchk(Name = Value, Bindings)).

numbered_like(Values, Goal, Key) :-
    copy_term(Values-Goal, Copy-Key),
    numbervars(Copy-Key, 0, _).

user:message_hook(format(Text, _), information, _) :- sub_atom(Text, 0, _, _, 'Cyclic').

random_query(Query) :-
    length(Variables, 3),
    maplist(random_term(3, [_|Variables]), [Left, Right]),
    Variables = [X, Y, Z],
    format(string(Query), 'X = (~W), ignore(Y = (~W))',
           [ Left, [quoted(true), ignore_ops(true), variable_names(['X' = X, 'Y' = Y, 'Z' = Z])],
             Right, [quoted(true), ignore_ops(true), variable_names(['X' = X, 'Y' = Y, 'Z' = Z])]
           ]).

random_term(Depth, Variables, Term) :-
    Names = [f, -, +, \+, :-, ',', ;, '|', =, :, {}, '.', '$VAR', #, 'A b', dynamic, likes, not, squared],
    (   Depth > 0,
        random(Chance),
        Chance < 0.7
    ->  random_member(Name, Names),
        random_between(1, 2, Arity),
        length(Arguments, Arity),
        Less is Depth - 1,
        maplist(random_term(Less, Variables), Arguments),
        Term =.. [Name|Arguments]
    ;   random_member(Leaves, [Names, Variables, [0, 1, -1, -0.0, 1r3, [], "s"]]),
        random_member(Term, Leaves)
    ).

:- begin_tests(answers).

test(values, forall(member(Query,
        [ "X = Y, Y = Z, W = f(X, _, V, V)",
          "length(L, 30), M = L-L, _A = 1",
          "X = (a :- b, c), Y = (a = b), Z = [(c, d)|e]",
          "X = (-), Y = (dynamic), Z = (','), W = [-], V = '|', U = {}",
          "X = - 1, Y = -(1), Z = -(-(1)), W = 1 - -1, V = -(a), U = (\\+ a)",
          "X = a - #",
          "X = (ann likes tea), Y = (not not a), Z = (a squared **> b), W = (likes)",
          "X = '$VAR'(1), Y = '$VAR'('Name')",
          "X = 'it''s\\n', Y = \"a \\\"b\\\"\", Z = 'é€', W = ''",
          "X is inf, Y is 10 ** 30, Z is 1 rdiv 3, W is 0.1 + 0.2",
          "X = point{x: 1, y: Y}, Z = _{a: X}"
        ]))) :-
    reads_back(Query).

test(cycles, forall(member(Query,
        [ "X = f(X)",
          "X = [a, b|X], Y = [c|X]",
          "X = f(Y, Z), Y = g(X, Y, Z)",
          "X = f(X), Y = f(f(Y))",
          "X = g(_), arg(1, X, _S1), _S1 = f(_S1, _)",
          "functor(X, g, 2), foldl([N, T, T]>>(arg(N, T, A), A = f(A, N)), [1, 2], X, _)",
          "X = (X :- X, -X)"
        ]))) :-
    reads_back(Query).

test(residual_goals, forall(member(Query,
        [ "dif(X, a), Y = f(X)",
          "length(L, 2), maplist(dif(a), L)",
          "freeze(X, (a, b ; c)), when(ground(Y + Z), \\+ Z = Y)",
          "freeze(X, lists:append(_, _, X))",
          "put_attr(X, colour, red(Y)), put_attr(Y, colour, X)",
          "X = f(X, A), dif(A, 1)",
          "X = f(X), freeze(Y, X = Y)",
          "X in 1..5 \\/ 7..9, Y #> X",
          "length(L, 3), L ins 0..2, all_different(L)"
        ]))) :-
    reads_back(Query).

test(random_terms) :-
    set_random(seed(8)),
    forall(between(1, 400, _), ( random_query(Query), reads_back(Query) )).

:- end_tests(answers).
