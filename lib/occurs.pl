/*  Finding and counting subterms. The _term predicates unify, and the _var ones compare. */
:- module(occurs,
          [ sub_term/2, sub_var/2, contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
            occurrences_of_term/3, occurrences_of_var/3, sub_term_shared_variables/3
          ]).

%!  sub_term(?Sub, +Term) is nondet.
%   Sub unifies with Term or one of its subterms, which are tried from the outside in.
sub_term(Term, Term).
sub_term(Sub, Term) :-
    compound(Term),
    compound_name_arity(Term, _, Arity),
    between(1, Arity, Index),
    arg(Index, Term, Argument),
    sub_term(Sub, Argument).

%!  sub_var(@Sub, +Term) is nondet.
%   Succeeds once for each subterm of Term that is identical to Sub.
sub_var(Sub, Term) :-
    sub_term(Found, Term),
    Found == Sub.

%!  contains_term(?Sub, +Term) is semidet.
%   The first solution of sub_term/2.
contains_term(Sub, Term) :- once(sub_term(Sub, Term)).

%!  contains_var(@Sub, +Term) is semidet.
%   A subterm of Term is identical to Sub.
contains_var(Sub, Term) :- once(sub_var(Sub, Term)).

%!  free_of_term(@Sub, +Term) is semidet.
%   No subterm of Term unifies with Sub.
free_of_term(Sub, Term) :- \+ sub_term(Sub, Term).

%!  free_of_var(@Sub, +Term) is semidet.
%   No subterm of Term is identical to Sub.
free_of_var(Sub, Term) :- \+ sub_var(Sub, Term).

%!  occurrences_of_term(@Sub, +Term, -Count) is det.
%   Count subterms of Term unify with Sub.
occurrences_of_term(Sub, Term, Count) :- aggregate_all(count, sub_term(Sub, Term), Count).

%!  occurrences_of_var(@Sub, +Term, -Count) is det.
%   Count subterms of Term are identical to Sub.
occurrences_of_var(Sub, Term, Count) :- aggregate_all(count, sub_var(Sub, Term), Count).

%!  sub_term_shared_variables(+Sub, +Term, -Variables) is det.
%   Variables is the ordered set of the variables of Sub, a subterm of Term, that occur outside
%   it too.
sub_term_shared_variables(Sub, Term, Variables) :-
    term_variables(Sub, Own),
    include(also_outside(Sub, Term), Own, Shared),
    sort(Shared, Variables).

also_outside(Sub, Term, Variable) :-
    occurrences_of_var(Variable, Sub, Inside),
    occurrences_of_var(Variable, Term, Total),
    Total > Inside.
