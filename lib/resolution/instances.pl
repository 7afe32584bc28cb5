% The ground instances behind a refutation (Herbrand's theorem, made concrete).
%
% Walks from the empty clause back to the inputs. A ground instance of a step's
% clause, pushed through the step's unifier, asks for one ground instance of each
% premise. Variables that nothing constrains may be any term, and become a constant.
% autoload: no
:- module(resolution_instances, [input_instances/2, witnesses/2]).

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(logic/operators)).
:- use_module(library(logic/terms)).

%!  input_instances(+Steps, -Clauses) is det.
input_instances(Steps, Clauses) :-
    some_constant(Steps, Constant),
    used_inputs(Steps, Constant, Inputs),
    pairs_values(Inputs, Instances),
    list_to_set(Instances, Clauses).

% Inputs is a list of Source-Instance. A premise that is not among Steps is ignored.
used_inputs(Steps, Constant, Inputs) :-
    reverse(Steps, LastFirst),
    LastFirst = [step(Last, _, _)|_],
    list_to_assoc([Last-[[]]], Wanted),
    foldl(step_instances(Constant), LastFirst, Wanted-[], _-Inputs).

step_instances(Constant, step(N, Clause, Reason), Wanted0-Inputs0, Wanted-Inputs) :-
    wanted(N, Wanted0, Repeated),
    sort(Repeated, Instances),
    (   Reason = input(Source)
    ->  findall(Source-Clause, member(Clause, Instances), Inputs, Inputs0),
        Wanted = Wanted0
    ;   Reason = inference(_, Premises, Unifier),
        replace_variables(Unifier, Premises, Unified),
        findall(Premise,
                ( member(Clause, Instances),
                  term_variables(Unified, Unconstrained),
                  maplist(=(Constant), Unconstrained),
                  member(Premise, Unified)
                ),
                Needed),
        foldl(want, Needed, Wanted0, Wanted),
        Inputs = Inputs0
    ).

wanted(N, Wanted, Instances) :-
    (   get_assoc(N, Wanted, Found)
    ->  Instances = Found
    ;   Instances = []
    ).

want(N-Instance, Wanted0, Wanted) :-
    wanted(N, Wanted0, Instances),
    put_assoc(N, Wanted0, [Instance|Instances], Wanted).

% A constant of the input clauses, or `a` if they have none.
some_constant(Steps, Constant) :-
    (   member(step(_, Clause, input(_)), Steps),
        member(Literal, Clause),
        ( Literal = (~Atom) -> true ; Atom = Literal ),
        arguments(Atom, Arguments),
        symbols(Arguments, Symbols),
        memberchk(Name/0, Symbols)
    ->  Constant = Name
    ;   Constant = a
    ).

%!  witnesses(+Proof, -Substitutions) is det.
%   An existential goal holds under at least one of the Substitutions. They are
%   the values with which the proof used the negated goal.
witnesses(proof(Steps, Notes), Substitutions) :-
    (   memberchk(goal_variables(Vars), Notes),
        Vars \== [],
        empty_assoc(None),
        foldl(mark_goal_descendant, Steps, None, Marked),
        assoc_to_values(Marked, Relevant),
        Relevant \== []
    ->  some_constant(Steps, Constant),
        used_inputs(Relevant, Constant, Inputs),
        findall(Values, member(negated_goal(Values)-_, Inputs), Partial),
        foldl(merge_values, Partial, [], Merged),
        term_variables(Merged, Unconstrained),
        maplist(=(Constant), Unconstrained),
        maplist(bindings(Vars), Merged, Substitutions)
    ;   Substitutions = []
    ).

mark_goal_descendant(Step, Marked0, Marked) :-
    Step = step(N, _, Reason),
    (   (   Reason = input(negated_goal(_))
        ;   Reason = inference(_, Premises, _),
            member(Parent-_, Premises),
            get_assoc(Parent, Marked0, _)
        )
    ->  put_assoc(N, Marked0, Step, Marked)
    ;   Marked = Marked0
    ).

% A clause of the negated goal may lack some of the variables, and so leave their
% values open. Values that agree where both are known make one witness.
merge_values(Values, Merged0, Merged) :-
    (   memberchk(Values, Merged0)
    ->  Merged = Merged0
    ;   append(Merged0, [Values], Merged)
    ).
