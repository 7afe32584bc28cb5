% The inference rules, with none of the restrictions that the search puts on them.
% The search applies them to its own spelling of the clauses and notes only what
% it did. Applying the same to the user's clauses then gives the proof.
%
% I and J are numbers of literals. Side is 1 or 2, a side of an equation. Path is
% a list of argument numbers that leads from an atom to a subterm. The rules bind
% the variables of the premises to the unifier.
% autoload: no
:- module(resolution_rules,
          [ unary_rule/3,
            binary_rule/4,
            equation_sides/4,
            same_atom/2,
            literal_at/4
          ]).

:- use_module(library(lists)).

%!  unary_rule(+Rule, ?Premise, -Conclusion) is semidet.
%
%     factor(I, J)        from  A or A' or C                 infer  A or C
%     reflect(I)          from  ~(S = S') or C               infer  C
%     equality_factor(..) from  S = T or S' = U or C         infer  ~(T = U) or S' = U or C
unary_rule(factor(I, J), Premise, Conclusion) :-
    literal_at(I, Premise, Literal, _),
    literal_at(J, Premise, Other, Conclusion),
    unify_with_occurs_check(Literal, Other).
unary_rule(reflect(I), Premise, Conclusion) :-
    literal_at(I, Premise, lit(neg, S = T), Conclusion),
    unify_with_occurs_check(S, T).
unary_rule(equality_factor(I, SideI, J, SideJ), Premise, [lit(neg, T = U)|Rest]) :-
    literal_at(I, Premise, lit(pos, First), Rest),
    literal_at(J, Premise, lit(pos, Second), _),
    equation_sides(SideI, First, S, T),
    equation_sides(SideJ, Second, S1, U),
    unify_with_occurs_check(S, S1).

%!  binary_rule(+Rule, ?Premise1, ?Premise2, -Conclusion) is semidet.
%
%     resolve(I, J)       from  A or C  and  ~A' or D        infer  C or D
%     paramodulate(..)    from  S = T or C  and  D[S']       infer  C or D[T]
binary_rule(resolve(I, J), Premise1, Premise2, Conclusion) :-
    literal_at(I, Premise1, lit(_, Atom1), Rest1),
    literal_at(J, Premise2, lit(_, Atom2), Rest2),
    (   same_atom(Atom1, Turned),
        unify_with_occurs_check(Turned, Atom2)
    ->  append(Rest1, Rest2, Conclusion)
    ).
binary_rule(paramodulate(I, Side, J, Path), From, Into, Conclusion) :-
    literal_at(I, From, lit(pos, Equation), Rest),
    equation_sides(Side, Equation, S, T),
    replace_nth(J, Into, lit(Sign, Atom), lit(Sign, Changed), Replaced),
    replace_subterm(Path, Atom, Subterm, T, Changed),
    unify_with_occurs_check(S, Subterm),
    append(Rest, Replaced, Conclusion).

%!  equation_sides(?Side, ?Equation, ?This, ?Other) is nondet.
equation_sides(1, S = T, S, T).
equation_sides(2, S = T, T, S).

%!  same_atom(+Atom, -Same) is multi.
%   Same is Atom, or an equation the other way round.
same_atom(Atom, Same) :-
    (   Atom = (S = T)
    ->  ( Same = Atom ; Same = (T = S) )
    ;   Same = Atom
    ).

%!  literal_at(+I, +Clause, -Literal, -Rest) is semidet.
literal_at(I, [First|Others], Literal, Rest) :-
    (   I =:= 1
    ->  Literal = First,
        Rest = Others
    ;   Before is I - 1,
        Rest = [First|Rest1],
        literal_at(Before, Others, Literal, Rest1)
    ).

replace_subterm([], Old, Old, New, New).
replace_subterm([N|Path], Term, Old, New, Replaced) :-
    Term =.. [Name|Arguments],
    replace_nth(N, Arguments, Argument, Changed, NewArguments),
    Replaced =.. [Name|NewArguments],
    replace_subterm(Path, Argument, Old, New, Changed).

replace_nth(N, [First|Rest], Old, New, Replaced) :-
    (   N =:= 1
    ->  Old = First,
        Replaced = [New|Rest]
    ;   Before is N - 1,
        Replaced = [First|Rest1],
        replace_nth(Before, Rest, Old, New, Rest1)
    ).
