/** <module> Most general unifiers, step by step

Computes unifiers as values (see library(substitution)) and binds no variable of
its inputs. The occurs check is always made, whatever the flag `occurs_check` says.
*/
:- module(unification,
          [ mgu/3,
            mgu_set/2,
            disagreement_set/2,
            mgu_steps/5,
            explain_unify/2,
            explain_unify/3,
            explain_unify_set/1,
            explain_unify_set/2
          ]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(option)).
:- use_module(logic/checks).
:- use_module(logic/terms).
:- use_module(unification/algorithms).
:- use_module(unification/explain).

%!  mgu(+Term1, +Term2, -Unifier) is semidet.
%   Unifier is an idempotent most general unifier of the terms. Fails if they
%   have none.
mgu(Term1, Term2, Unifier) :-
    mgu_set([Term1, Term2], Unifier).

%!  mgu_set(+Terms, -Unifier) is semidet.
%   Unifier is an idempotent most general unifier of all the Terms. Fails if
%   they have none.

% Prolog unifies a copy, and the unifier is read off the copied variables. The
% copy shares repeated subterms, where the algorithms of mgu_steps/5 write them
% out and may need exponential room.
mgu_set(Terms, Unifier) :-
    must_be_terms(Terms),
    variables_side_by_side(Terms, Vars),
    copy_term_nat(Vars-Terms, Images-Copies),
    unify_all(Copies),
    read_unifier(Vars, Images, Bindings),
    Unifier = Bindings.

unify_all([]).
unify_all([Term|Terms]) :-
    maplist(unify_with_occurs_check(Term), Terms).

% The order in which someone who scans the terms together meets the variables.
variables_side_by_side(Terms, Vars) :-
    phrase(side_by_side(Terms), Places),
    term_variables(Places, Vars).

side_by_side(Terms) -->
    (   { argument_columns(Terms, Columns) }
    ->  foldl(side_by_side, Columns)
    ;   [Terms]
    ).

%!  disagreement_set(+Terms, -Set) is det.
%   Set holds the distinct subterms at the leftmost place where the Terms
%   differ, and is `[]` if they do not.
disagreement_set(Terms, Set) :-
    must_be_terms(Terms),
    (   disagreement(Terms, [], _, Found)
    ->  Set = Found
    ;   Set = []
    ).

%!  mgu_steps(+Term1, +Term2, +Algorithm, -Steps, -Outcome) is det.
%   Runs Algorithm: `robinson`, `recursive`, `equations` or `disagreement`.
%   Outcome is unifier(Substitution), clash(A, B) or occurs(Var, Term). Steps is
%   a list of step(Action, Place, State): what was done, where in the terms (a
%   list of arg(N, Name/Arity), innermost first), and the state that it led to.
mgu_steps(Term1, Term2, Algorithm, Steps, Outcome) :-
    must_be_terms([Term1, Term2]),
    must_be_one_of(unification_algorithm, [robinson, recursive, equations, disagreement],
                   Algorithm),
    run_algorithm(Algorithm, [Term1, Term2], Recorded, Reached),
    Steps = Recorded,
    Outcome = Reached.

%!  explain_unify(+Term1, +Term2) is det.
%!  explain_unify(+Term1, +Term2, +Options) is det.
%   Prints the steps of unifying the terms, and then the unifier or the reason
%   why there is none. The options are algorithm(Name), as in mgu_steps/5 and
%   `robinson` by default, and variable_names(Names), by default those of the query.
explain_unify(Term1, Term2) :-
    explain_unify(Term1, Term2, []).

explain_unify(Term1, Term2, Options) :-
    must_be_options([algorithm, variable_names], Options),
    option(algorithm(Algorithm), Options, robinson),
    mgu_steps(Term1, Term2, Algorithm, Steps, Outcome),
    print_unification(Algorithm, [Term1, Term2], Steps, Outcome, Options).

%!  explain_unify_set(+Terms) is det.
%!  explain_unify_set(+Terms, +Options) is det.
%   Like explain_unify/3 for any number of Terms, by disagreement sets. The one
%   option is variable_names(Names).
explain_unify_set(Terms) :-
    explain_unify_set(Terms, []).

explain_unify_set(Terms, Options) :-
    must_be_terms(Terms),
    must_be_options([variable_names], Options),
    run_algorithm(disagreement, Terms, Steps, Outcome),
    print_unification(disagreement, Terms, Steps, Outcome, Options).

must_be_terms(Terms) :-
    must_be_finite(Terms),
    must_be(list, Terms).
