% Draws the conclusions that follow from a given clause and the active ones.
%
% This is the superposition calculus, which is ordered resolution where there are
% no equations. A clause takes part only through its *eligible* literals: one
% negative literal if the strategy selects one, and otherwise those that no other
% literal exceeds. An equation is only used to replace a term by one that is not
% greater. Most inferences are ruled out so, and no refutation is lost.
% autoload: no
:- module(resolution_infer, [nothing_active/1, activate/6, conclusion/5]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(logic/terms)).
:- use_module(index).
:- use_module(order).
:- use_module(rules).
:- use_module(selection).
:- use_module(signature).
:- use_module(strategy).

%!  nothing_active(-Active) is det.
%   Active has an index for each kind of eligible part: positive and negative atoms,
%   sides of equations, and the subterms that those could replace.
nothing_active(active(Positive, Negative, Sides, Subterms)) :-
    maplist(empty_index, [Positive, Negative, Sides, Subterms]).

%!  activate(+Strategy, +Clause, ?Retired, -Given, +Active0, -Active) is det.
%   Makes clause(Id, Support, Frozen) available for inferences, until Retired is bound.
%   Given is for conclusion/5.
activate(Strategy, clause(Id, Support, Frozen), Retired, given(Clause, Parts), Active0, Active) :-
    eligible_literals(Strategy, Frozen, Eligible),
    findall(Part,
            ( member(I-Doubts, Eligible),
              nth1(I, Frozen, Literal),
              part(Literal, I, Doubts, Part)
            ),
            Parts),
    thaw(Frozen, Literals),
    Clause = clause(Id, Support, Literals),
    Active0 =.. [active|Indexes0],
    maplist(index_parts(Clause, Retired, Parts), [pos, neg, side, subterm], Indexes0, Indexes),
    Active =.. [active|Indexes].

index_parts(Clause, Retired, Parts, Kind, Index0, Index) :-
    Part = part(Kind, _, _, _),
    findall(Term-(Clause-Part), ( member(Part, Parts), part_term(Clause, Part, Term) ), Pairs),
    index_add_all(Retired, Pairs, Index0, Index).

eligible_literals(Strategy, Frozen, Eligible) :-
    (   Frozen = [_]
    ->  Eligible = [1-[]]
    ;   setting(Strategy, selection(Selection)),
        selected_literal(Selection, Frozen, I)
    ->  Eligible = [I-[]]
    ;   findall(I-Doubts,
                ( nth1(I, Frozen, Literal), rivals(Frozen, 1, I, Literal, Doubts) ),
                Eligible)
    ).

% Fails if some literal is greater than the I-th.
rivals([], _, _, _, []).
rivals([Other|Others], J, I, Literal, Doubts) :-
    compare_literals(Literal, Other, Order),
    Order \== (<),
    (   Order == incomparable
    ->  Doubts = [rival(I, J)|Rest]
    ;   Doubts = Rest
    ),
    Next is J + 1,
    rivals(Others, Next, I, Literal, Rest).

% The parts of an eligible literal with which an inference can start. Each is
% part(Kind, I, Path, Doubts). Doubts lists the comparisons that are open, and that a
% unifier may yet decide against the part.
part(lit(Sign, Atom), I, Doubts, Part) :-
    (   Atom = (_ = _)
    ->  equation_part(Sign, Atom, I, Doubts, Part)
    ;   atom_part(Sign, Atom, I, Doubts, Part)
    ).

atom_part(Sign, _, I, Doubts, part(Sign, I, [], Doubts)).
atom_part(_, Atom, I, Doubts, part(subterm, I, [N|Path], Doubts)) :-
    has_equations,
    subterm_path(Atom, [N|Path]).

equation_part(neg, _, I, Doubts, part(inequation, I, [], Doubts)).
equation_part(Sign, Equation, I, Doubts0, Part) :-
    equation_sides(Side, Equation, This, Other),
    compare_terms(This, Other, Order),
    (   Order == (>)
    ->  Doubts = Doubts0
    ;   Order == incomparable,
        Doubts = [side(I, Side)|Doubts0]
    ),
    (   Sign == pos,
        Part = part(side, I, [Side], Doubts)
    ;   subterm_path(This, Path),
        Part = part(subterm, I, [Side|Path], Doubts)
    ).

% Replacing a variable is never needed.
subterm_path(Term, []) :-
    \+ integer(Term).
subterm_path(Term, [N|Path]) :-
    argument(N, Term, Argument),
    subterm_path(Argument, Path).

part_term(clause(_, _, Literals), part(_, I, Path, _), Term) :-
    literal_at(I, Literals, lit(_, Atom), _),
    follow(Path, Atom, Term).

follow([], Term, Term).
follow([N|Path], Term, Subterm) :-
    arg(N, Term, Argument),
    follow(Path, Argument, Subterm).

%!  conclusion(+Active, +Given, -Literals, -Support, -Origin) is nondet.
%   Literals follows from the given clause, alone or with an active one. Origin is
%   unary(Rule, Id) or binary(Rule, Id1, Id2), with a Rule of resolution_rules.
conclusion(_, given(clause(Id, Support, Given), Parts), Literals, Support, unary(Rule, Id)) :-
    member(Part, Parts),
    unary_candidate(Part, Given, Rule),
    unary_rule(Rule, Given, Literals),
    \+ ruled_out(Part, Given).
conclusion(Active, given(Given, Parts), Literals, Support, binary(Rule, Id1, Id2)) :-
    member(Part, Parts),
    part_term(Given, Part, Term),
    Part = part(Kind, _, _, _),
    partners(Kind, Active, Term, Given-Part, First, Second),
    acyclic_term(Term),
    First = clause(Id1, Support1, Premise1)-Part1,
    Second = clause(Id2, Support2, Premise2)-Part2,
    binary_candidate(Part1, Part2, Rule),
    binary_rule(Rule, Premise1, Premise2, Literals),
    \+ ruled_out(Part1, Premise1),
    \+ ruled_out(Part2, Premise2),
    joint_support(Support1, Support2, Support).

unary_candidate(part(pos, I, _, _), Given, factor(I, J)) :-
    nth1(J, Given, lit(pos, _)),
    J =\= I.
unary_candidate(part(inequation, I, _, _), _, reflect(I)).
unary_candidate(part(side, I, [Side], _), Given, equality_factor(I, Side, J, SideJ)) :-
    nth1(J, Given, lit(pos, _ = _)),
    J =\= I,
    member(SideJ, [1, 2]).

% The given clause is active too. It meets itself as the first premise only.
partners(pos, active(_, Negative, _, _), Atom, Given, Given, Other) :-
    indexed(Negative, Atom, Other).
partners(neg, active(Positive, _, _, _), Atom, Given, Other, Given) :-
    indexed(Positive, Atom, Other),
    different_clauses(Given, Other).
partners(side, active(_, _, _, Subterms), Side, Given, Given, Other) :-
    indexed(Subterms, Side, Other).
partners(subterm, active(_, _, Sides, _), Subterm, Given, Other, Given) :-
    indexed(Sides, Subterm, Other),
    different_clauses(Given, Other).

different_clauses(clause(Id1, _, _)-_, clause(Id2, _, _)-_) :-
    Id1 =\= Id2.

binary_candidate(part(Kind, I, From, _), part(_, J, Into, _), Rule) :-
    (   Kind == pos
    ->  Rule = resolve(I, J)
    ;   From = [Side],
        Rule = paramodulate(I, Side, J, Into)
    ).

joint_support(goal, _, goal).
joint_support(axiom, Support, Support).

% Under the unifier, the part that was used has turned out not to be the greatest.
ruled_out(part(_, _, _, [First|Rest]), Literals) :-
    freeze_variables(Literals),
    member(Doubt, [First|Rest]),
    confirmed(Doubt, Literals).

confirmed(rival(I, J), Literals) :-
    literal_at(I, Literals, Literal, _),
    literal_at(J, Literals, Rival, _),
    compare_literals(Literal, Rival, <).
confirmed(side(I, Side), Literals) :-
    literal_at(I, Literals, lit(_, Equation), _),
    equation_sides(Side, Equation, This, Other),
    compare_terms(This, Other, Order),
    memberchk(Order, [<, =]).
