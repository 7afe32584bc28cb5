% The Knuth-Bendix order on frozen terms, and its extension to literals.
%
% Whatever is greater stays greater under every substitution, so two terms with
% variables may be `incomparable`. The search only works on the greatest parts
% of a clause, and only rewrites terms to smaller ones.
% autoload: no
:- module(resolution_order,
          [ compare_terms/3,
            compare_literals/3,
            term_size/3,
            specificity/2
          ]).

:- use_module(library(lists)).
:- use_module(signature).

%!  compare_terms(+S, +T, -Order) is det.
%   Order is <, =, > or incomparable. The heavier term is greater, if it also has
%   each variable at least as often as the other.
compare_terms(S, T, Order) :-
    (   S == T
    ->  Order = (=)
    ;   weigh(S, 0, WeightS, VarsS, []),
        weigh(T, 0, WeightT, VarsT, []),
        (   WeightS =:= WeightT
        ->  break_tie(S, T, Leaning)
        ;   compare(Leaning, WeightS, WeightT)
        ),
        (   has_the_variables(Leaning, VarsS, VarsT)
        ->  Order = Leaning
        ;   Order = incomparable
        )
    ).

weigh(Term, Weight0, Weight, Vars0, Vars) :-
    (   integer(Term)
    ->  Weight is Weight0 + 1,
        Vars0 = [Term|Vars]
    ;   shape(Term, Arguments, Own, _),
        Weight1 is Weight0 + Own,
        weigh_list(Arguments, Weight1, Weight, Vars0, Vars)
    ).

weigh_list([], Weight, Weight, Vars, Vars).
weigh_list([Term|Terms], Weight0, Weight, Vars0, Vars) :-
    weigh(Term, Weight0, Weight1, Vars0, Vars1),
    weigh_list(Terms, Weight1, Weight, Vars1, Vars).

break_tie(S, T, Order) :-
    (   integer(T)
    ->  Order = (>)
    ;   integer(S)
    ->  Order = (<)
    ;   S =.. [F|Ss],
        T =.. [G|Ts],
        (   F == G
        ->  compare_first_difference(Ss, Ts, Order)
        ;   compare(Order, F, G)
        )
    ).

compare_first_difference([S|Ss], [T|Ts], Order) :-
    (   S == T
    ->  compare_first_difference(Ss, Ts, Order)
    ;   compare_terms(S, T, Order)
    ).

has_the_variables(>, VarsS, VarsT) :-
    sub_multiset(VarsT, VarsS).
has_the_variables(<, VarsS, VarsT) :-
    sub_multiset(VarsS, VarsT).

sub_multiset(Some, All) :-
    (   Some == []
    ->  true
    ;   msort(Some, SortedSome),
        msort(All, SortedAll),
        sorted_sub_multiset(SortedSome, SortedAll)
    ).

sorted_sub_multiset([], _).
sorted_sub_multiset([X|Xs], [Y|Ys]) :-
    (   X =:= Y
    ->  sorted_sub_multiset(Xs, Ys)
    ;   X > Y,
        sorted_sub_multiset([X|Xs], Ys)
    ).

%!  term_size(+Term, -Size, -Variables) is det.
%   Size counts the symbols and variables of the frozen Term, and Variables lists each
%   occurrence of a variable.
term_size(Term, Size, Variables) :-
    measure([Term], 0, Size, Variables, []).

measure([], Size, Size, Vars, Vars).
measure([Term|Terms], Size0, Size, Vars0, Vars) :-
    Size1 is Size0 + 1,
    (   integer(Term)
    ->  Vars0 = [Term|Vars1],
        Size2 = Size1
    ;   Term =.. [_|Arguments],
        measure(Arguments, Size1, Size2, Vars0, Vars1)
    ),
    measure(Terms, Size2, Size, Vars1, Vars).

%!  specificity(+Term, -Points) is det.
%   A symbol counts twice as much as a variable: it lets fewer terms unify.
specificity(Term, Points) :-
    term_size(Term, Size, Variables),
    length(Variables, Count),
    Points is 2 * Size - Count.

%!  compare_literals(+Literal1, +Literal2, -Order) is det.
%   Literals compare by the level of their predicate, and then as terms. Equations
%   compare as multisets of their sides, which count twice in a negative equation.
compare_literals(lit(Sign1, Atom1), lit(Sign2, Atom2), Order) :-
    predicate(Atom1, Level1, _),
    predicate(Atom2, Level2, _),
    (   Level1 =\= Level2
    ->  compare(Order, Level1, Level2)
    ;   Atom1 = (_ = _)
    ->  sides(Sign1, Atom1, Sides1),
        sides(Sign2, Atom2, Sides2),
        compare_multisets(Sides1, Sides2, Order)
    ;   compare_terms(Atom1, Atom2, Order)
    ).

sides(pos, S = T, [S, T]).
sides(neg, S = T, [S, S, T, T]).

compare_multisets(Terms1, Terms2, Order) :-
    (   select(Common, Terms1, Rest1),
        selectchk(Common, Terms2, Rest2)
    ->  compare_multisets(Rest1, Rest2, Order)
    ;   sort(Terms1, Set1),
        sort(Terms2, Set2),
        (   Set1 == Set2
        ->  Order = (=)
        ;   dominates(Set1, Set2)
        ->  Order = (>)
        ;   dominates(Set2, Set1)
        ->  Order = (<)
        ;   Order = incomparable
        )
    ).

dominates(Greater, Smaller) :-
    forall(member(T, Smaller),
           ( member(S, Greater), compare_terms(S, T, >) )).
