% Runs a goal in the engine and under each explanation, to compare what comes of it.
:- module(outcomes, [agrees_with_engine/1, with_flag/3, printed/2]).

:- meta_predicate((agrees_with_engine(:), with_flag(+, +, 0), printed(0, -))).

%   The answers in order, with their constraints, and then the error if there is one.
outcome(Goal, Run, Outcome) :-
    with_output_to(string(_), findall(Result, result(Goal, Run, Result), Outcome)).

result(Goal, Run, Result) :-
    catch(( Run, answer(Goal, Result) ), Ball, raised(Ball, Result)).

answer(Goal, answer(Plain, Constraints)) :-
    copy_term(Goal, Plain, Constraints).

raised(Ball, raised(What)) :-
    (   Ball = error(occurs_check(_, _), _)
    ->  What = occurs_check
    ;   Ball = error(Formal, _)
    ->  What = Formal
    ;   What = Ball
    ).

%   Raises differs/3 unless why/2, why_not/2 and sld_tree/2 give the engine's answers.
agrees_with_engine(Module:Goal) :-
    outcome(Goal, Module:Goal, Expected),
    expect(Expected, Goal, why(Module:Goal, [max_answers(inf), max_nodes(12)])),
    outcome(Goal, \+ Module:Goal, Negated),
    expect(Negated, Goal, why_not(Module:Goal)),
    exclude(subsumes_term(raised(_)), Expected, Answers),
    Whole = [max_nodes(inf), max_depth(inf), format(dot), answers(Found)],
    expect(Answers, Goal, ( sld_tree(Module:Goal, Whole), member(Goal, Found) )).

expect(Expected, Goal, Run) :-
    outcome(Goal, Run, Actual),
    (   Actual =@= Expected
    ->  true
    ;   throw(differs(Run, expected(Expected), got(Actual)))
    ).

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).

printed(Goal, Text) :-
    with_output_to(string(Text), ignore(Goal)).
