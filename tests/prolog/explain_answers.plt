% The answers under why/2, why_not/2 and sld_tree/2 are the engine's own.
% gc-stress: no
:- use_module(explain/outcomes).
:- ensure_loaded(explain/programs).

% A predicate calls only those with lower numbers, so every random program ends.
random_program(Query) :-
    forall(between(1, 4, Level), random_predicate(Level)),
    length(Variables, 2),
    random_call(5, Variables, Query).

random_predicate(Level) :-
    atom_concat(p, Level, Name),
    functor(General, Name, 2),
    retractall(General),
    random_between(1, 3, Count),
    forall(between(1, Count, _),
           (   length(Variables, 3),
               maplist(random_term(Variables), [A, B]),
               Head =.. [Name, A, B],
               random_between(0, 2, Depth),
               random_body(Depth, Level, Variables, Body),
               assertz((Head :- Body))
           )).

random_term(Variables, Term) :-
    Variables = [X|_],
    random_member(Y, Variables),
    random_member(Term, [X, Y, Y, Y, Y, 1, 2, f(Y)]).

random_call(Level, Variables, Goal) :-
    Highest is Level - 1,
    Lowest is max(1, Level - 2),
    random_between(Lowest, Highest, Callee),
    atom_concat(p, Callee, Name),
    maplist(random_term(Variables), [A, B]),
    Goal =.. [Name, A, B].

random_body(0, Level, Variables, Goal) :-
    !,
    maplist(random_term(Variables), [A, B]),
    (   Level > 1,
        maybe(0.6)
    ->  random_call(Level, Variables, Goal)
    ;   random_member(Goal, [ true, true, !, !, fail, A = B, A \= B, A == B, var(A), dif(A, 1),
                              member(A, [1, 2]), member(A, [2, B]), ( A == 2 -> throw(two) ; true ),
                              ( integer(B) -> A is 3 - B ; true )
                            ])
    ).
random_body(Depth, Level, Variables, Body) :-
    Less is Depth - 1,
    maplist(random_body(Less, Level, Variables), [A, B, C]),
    Variables = [X, _, Z],
    random_member(Body, [ (A, B), (A, B), (A, !, B), (A ; B), (A ; B), (A -> B ; C), (A -> B),
                          (A *-> B ; C), \+ A, call(A), once(A), ignore(A), catch(A, two, B),
                          findall(X, A, Z), forall(A, B)
                        ]).

:- begin_tests(explain_answers).

test(programs, forall(query(Goal))) :-
    agrees_with_engine(Goal).

test(occurs_check,
     forall(( member(Mode, [true, error]),
              member(Goal, [ same(X, f(X)), wrap(X, X), X = f(X), app([], X, [a|X]),
                             survives(wrap(X, X)), \+ wrap(X, X),
                             ( member(X, [Y, a]), same(g(X), g(f(Y))) )
                           ])
            ))) :-
    with_flag(occurs_check, Mode, agrees_with_engine(Goal)).

test(random_programs, forall(between(1, 150, Seed))) :-
    set_random(seed(Seed)),
    random_program(Query),
    (   Seed mod 3 =:= 0
    ->  with_flag(occurs_check, true, agrees_with_engine(Query))
    ;   agrees_with_engine(Query)
    ).

% Where a limit hands the rest to the engine, the answers must not change.
test(under_tight_limits, forall(query(Goal))) :-
    catch(findall(Goal, Goal, Expected), _, Expected = raised),
    printed(catch(findall(Goal, why(Goal, [max_depth(1)]), Found), _, Found = raised), _),
    copy_term(Expected-Found, Plain-PlainFound, _),
    Plain =@= PlainFound.

test(a_cut_off_tree_has_no_false_answer,
     forall(( member(Goal, [ \+ factorial(9, _), ( factorial(9, _) -> fail ; true ),
                             ( factorial(9, _), !, fail ; true ), findall(F, factorial(9, F), [])
                           ]) ))) :-
    printed(sld_tree(Goal, [max_depth(5), answers(Answers)]), _),
    Answers == [].

test(side_effects_happen_once, forall(member(Explain, [why, why_not, sld_tree]))) :-
    flag(visits, _, 0),
    printed(call(Explain, ( colour(_), flag(visits, N, N + 1), fail )), _),
    flag(visits, Visits, Visits),
    Visits == 3.

:- end_tests(explain_answers).
