% Draws the conclusions that follow from a given clause and the active ones.
%
% This is the superposition calculus, which is ordered resolution where there are
% no equations. A clause takes part only through its *eligible* literals: one
% negative literal if the strategy selects one, and otherwise those that no other
% literal exceeds. An equation is only used to replace a term by one that is not
% greater. Most inferences are ruled out so, and no refutation is lost.
% autoload: no
:- module(resolution_infer,
          [ activate/5,
            deactivate/1,
            forget_active/0,
            conclusion/4
          ]).

:- use_module(library(lists)).
:- use_module(order).
:- use_module(rules).
:- use_module(selection).
:- use_module(signature).
:- use_module(strategy).

% The active clauses, and indexes of their eligible parts. Doubts lists the
% comparisons that were open, and that a unifier may yet decide against the part.
:- dynamic
    active/3,           % active(Id, Support, Literals)
    positive/4,         % positive(Atom, Id, I, Doubts)
    negative/4,         % negative(Atom, Id, I, Doubts)
    replaces/5,         % replaces(SideOfEquation, Id, I, Side, Doubts)
    replaceable/5.      % replaceable(Subterm, Id, I, Path, Doubts)

%!  activate(+Strategy, +Id, +Support, +Frozen, -Given) is det.
%   Makes the clause Frozen available for inferences. Given is for conclusion/4.
activate(Strategy, Id, Support, Frozen, given(Id, Support, Literals, Parts)) :-
    eligible_literals(Strategy, Frozen, Eligible),
    findall(Part,
            ( member(I-Doubts, Eligible),
              nth1(I, Frozen, Literal),
              part(Literal, I, Doubts, Part)
            ),
            Parts),
    thaw(Frozen, Literals),
    assertz(active(Id, Support, Literals)),
    forall(member(Part, Parts), index_part(Part, Id, Literals)).

%!  deactivate(+Id) is det.
deactivate(Id) :-
    retractall(active(Id, _, _)),
    retractall(positive(_, Id, _, _)),
    retractall(negative(_, Id, _, _)),
    retractall(replaces(_, Id, _, _, _)),
    retractall(replaceable(_, Id, _, _, _)).

%!  forget_active is det.
forget_active :-
    deactivate(_).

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

% The parts of an eligible literal with which an inference can start.
part(lit(Sign, Atom), I, Doubts, Part) :-
    (   Atom = (_ = _)
    ->  equation_part(Sign, Atom, I, Doubts, Part)
    ;   atom_part(Sign, Atom, I, Doubts, Part)
    ).

atom_part(Sign, _, I, Doubts, atom(Sign, I, Doubts)).
atom_part(_, Atom, I, Doubts, subterm(I, [N|Path], Doubts)) :-
    has_equations,
    compound(Atom),
    arg(N, Atom, Argument),
    subterm_path(Argument, Path).

equation_part(neg, _, I, Doubts, inequation(I, Doubts)).
equation_part(Sign, Equation, I, Doubts0, Part) :-
    equation_sides(Side, Equation, This, Other),
    compare_terms(This, Other, Order),
    (   Order == (>)
    ->  Doubts = Doubts0
    ;   Order == incomparable,
        Doubts = [side(I, Side)|Doubts0]
    ),
    (   Sign == pos,
        Part = side(I, Side, Doubts)
    ;   subterm_path(This, Path),
        Part = subterm(I, [Side|Path], Doubts)
    ).

% Replacing a variable is never needed.
subterm_path(Term, []) :-
    \+ integer(Term).
subterm_path(Term, [N|Path]) :-
    compound(Term),
    arg(N, Term, Argument),
    subterm_path(Argument, Path).

index_part(atom(Sign, I, Doubts), Id, Literals) :-
    term_at(Literals, I, [], Atom),
    (   Sign == pos
    ->  assertz(positive(Atom, Id, I, Doubts))
    ;   assertz(negative(Atom, Id, I, Doubts))
    ).
index_part(side(I, Side, Doubts), Id, Literals) :-
    term_at(Literals, I, [Side], Term),
    assertz(replaces(Term, Id, I, Side, Doubts)).
index_part(subterm(I, Path, Doubts), Id, Literals) :-
    term_at(Literals, I, Path, Term),
    assertz(replaceable(Term, Id, I, Path, Doubts)).
index_part(inequation(_, _), _, _).

term_at(Literals, I, Path, Term) :-
    literal_at(I, Literals, lit(_, Atom), _),
    follow(Path, Atom, Term).

follow([], Term, Term).
follow([N|Path], Term, Subterm) :-
    arg(N, Term, Argument),
    follow(Path, Argument, Subterm).

%!  conclusion(+Given, -Literals, -Support, -Origin) is nondet.
%   Literals follows from the given clause, alone or with an active one. Origin is
%   unary(Rule, Id) or binary(Rule, Id1, Id2), with a Rule of resolution_rules.
conclusion(given(Id, GivenSupport, Given, Parts), Literals, Support, Origin) :-
    member(Part, Parts),
    (   unary_candidate(Part, Given, Rule, Doubts),
        unary_rule(Rule, Given, Literals),
        \+ ruled_out(Doubts, Given),
        Support = GivenSupport,
        Origin = unary(Rule, Id)
    ;   partner(Part, Id, Given, Doubts, Other, OtherDoubts, Origin),
        active(Other, OtherSupport, Partner),
        Origin = binary(Rule, First, _),
        (   First == Id
        ->  binary_rule(Rule, Given, Partner, Literals)
        ;   binary_rule(Rule, Partner, Given, Literals)
        ),
        \+ ruled_out(Doubts, Given),
        \+ ruled_out(OtherDoubts, Partner),
        joint_support(GivenSupport, OtherSupport, Support)
    ).

joint_support(goal, _, goal).
joint_support(axiom, Support, Support).

unary_candidate(atom(pos, I, Doubts), Given, factor(I, J), Doubts) :-
    nth1(J, Given, lit(pos, _)),
    J =\= I.
unary_candidate(inequation(I, Doubts), _, reflect(I), Doubts).
unary_candidate(side(I, Side, Doubts), Given, equality_factor(I, Side, J, SideJ), Doubts) :-
    nth1(J, Given, lit(pos, _ = _)),
    J =\= I,
    member(SideJ, [1, 2]).

% A look-up unifies without the occurs check, so it may leave a cyclic term.
partner(atom(Sign, I, Doubts), Id, Given, Doubts, Other, OtherDoubts,
        binary(resolve(I, J), Id, Other)) :-
    term_at(Given, I, [], Atom),
    (   Sign == pos
    ->  negative(Atom, Other, J, OtherDoubts)
    ;   positive(Atom, Other, J, OtherDoubts),
        Other =\= Id
    ),
    acyclic_term(Atom).
partner(side(I, Side, Doubts), Id, Given, Doubts, Other, OtherDoubts,
        binary(paramodulate(I, Side, J, Path), Id, Other)) :-
    term_at(Given, I, [Side], Term),
    replaceable(Term, Other, J, Path, OtherDoubts),
    acyclic_term(Term).
partner(subterm(J, Path, Doubts), Id, Given, Doubts, Other, OtherDoubts,
        binary(paramodulate(I, Side, J, Path), Other, Id)) :-
    term_at(Given, J, Path, Term),
    replaces(Term, Other, I, Side, OtherDoubts),
    Other =\= Id,
    acyclic_term(Term).

% Under the unifier, the part that was used has turned out not to be the greatest.
ruled_out([First|Rest], Literals) :-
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
