% The proof checker. It shares no code with the search: it loads none of the other
% parts of library(resolution), and never unifies. It applies the unifier that a
% step states and then compares terms with ==/2.
%
% A clause counts as a set of literals, and S = T as the same literal as T = S.
% autoload: no
:- module(resolution_check, [valid_steps/1]).

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(logic/operators)).

%!  valid_steps(+Steps) is semidet.
%   Each of the well-formed Steps is an input or follows from earlier ones, and
%   the last is the empty clause.
valid_steps(Steps) :-
    last(Steps, step(_, [], _)),
    empty_assoc(None),
    foldl(valid_step, Steps, None, _).

valid_step(step(N, Clause, Reason), Earlier, Known) :-
    \+ get_assoc(N, Earlier, _),
    justified(Reason, Clause, Earlier),
    put_assoc(N, Earlier, Clause, Known).

justified(input(_), _, _).
justified(inference(Rule, Premises, Unifier), Clause, Earlier) :-
    maplist(premise_instance(Earlier, Unifier), Premises, Instances),
    once(( follows(Rule, Instances, Conclusion),
           all_in(Conclusion, Clause),
           all_in(Clause, Conclusion)
         )).

premise_instance(Earlier, Unifier, N-Premise, Instance) :-
    get_assoc(N, Earlier, Parent),
    copy_term_nat(Parent, Renamed),
    copy_term_nat(Premise, Copy),
    Renamed =@= Copy,
    substitute(Unifier, Premise, Instance).

substitute(Unifier, Term, Instance) :-
    (   var(Term)
    ->  (   member(Var = Value, Unifier),
            Var == Term
        ->  Instance = Value
        ;   Instance = Term
        )
    ;   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        maplist(substitute(Unifier), Arguments, Instances),
        compound_name_arguments(Instance, Name, Instances)
    ;   Instance = Term
    ).

% follows(+Rule, +Premises, -Conclusion): the premises have been instantiated.
follows(resolution, [Premise1, Premise2], Conclusion) :-
    (   clashing(Premise1, Premise2, Conclusion)
    ;   clashing(Premise2, Premise1, Conclusion)
    ).
follows(factoring, [Premise], Premise).
follows(paramodulation, [From, Into], Conclusion) :-
    pick(Equation, From, FromRest),
    sides(Equation, S, T),
    pick(Literal, Into, IntoRest),
    replaced_in_literal(Literal, S, T, Changed),
    append([[Changed], FromRest, IntoRest], Conclusion).
follows(equality_resolution, [Premise], Conclusion) :-
    pick(~ S = T, Premise, Conclusion),
    S == T.
follows(equality_factoring, [Premise], [~ T = U|Rest]) :-
    pick(First, Premise, Rest),
    sides(First, S, T),
    member(Second, Rest),
    sides(Second, S1, U),
    S == S1.

clashing(Premise1, Premise2, Conclusion) :-
    pick(~Atom, Premise1, Rest1),
    pick(Other, Premise2, Rest2),
    same_literal(Atom, Other),
    append(Rest1, Rest2, Conclusion).

% Rest lacks the picked literal. It may keep or lose other copies of it, which the
% parent had or the unifier made: each choice is sound.
pick(Literal, Clause, Rest) :-
    select(Literal, Clause, Others),
    some_copies_removed(Others, Literal, Rest).

some_copies_removed(Literals, _, Literals).
some_copies_removed(Literals, Literal, Rest) :-
    exclude(same_literal(Literal), Literals, Rest),
    Rest \== Literals.

sides(S = T, S, T).
sides(S = T, T, S).

replaced_in_literal(Literal, S, T, Changed) :-
    (   Literal = (~Atom)
    ->  Changed = (~NewAtom),
        replaced_inside(Atom, S, T, NewAtom)
    ;   replaced_inside(Literal, S, T, Changed)
    ).

% One occurrence of S among the arguments of Term, at any depth, becomes T.
replaced_inside(Term, S, T, Changed) :-
    compound(Term),
    compound_name_arguments(Term, Name, Arguments),
    append(Before, [Argument|After], Arguments),
    (   Argument == S,
        New = T
    ;   replaced_inside(Argument, S, T, New)
    ),
    append(Before, [New|After], NewArguments),
    compound_name_arguments(Changed, Name, NewArguments).

all_in(Literals, Clause) :-
    forall(member(Literal, Literals),
           ( member(Other, Clause), same_literal(Literal, Other) )).

same_literal(Literal, Other) :-
    (   Literal == Other
    ->  true
    ;   Literal = (S = T)
    ->  Other == (T = S)
    ;   Literal = (~ S = T),
        Other == (~ T = S)
    ).
