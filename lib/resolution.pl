/** <module> A resolution prover for first-order logic with equality

Formulas and clauses are those of library(clausal). The prover is sound, and finds
a refutation of every unsatisfiable set of clauses, given the time. It answers
`satisfiable` or `not_theorem` only when nothing new follows any more.

A proof is proof(Steps, Notes). Each step is step(N, Clause, Reason), and the last
clause is `[]`. Reason is input(Source) or inference(Rule, Premises, Unifier), where
Premises is a list of Number-Clause: earlier steps, renamed apart.
*/
:- module(resolution,
          [ resolvent/3,
            refute/2,
            refute/3,
            prove/3,
            prove/4,
            check_proof/1,
            proof_instances/2,
            proof_witnesses/2,
            explain_proof/1,
            explain_proof/2
          ]).

:- reexport(logic/operators).
:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(unification)).
:- use_module(logic/checks).
:- use_module(logic/formulas).
:- use_module(logic/terms).
:- use_module(resolution/check).
:- use_module(resolution/explain).
:- use_module(resolution/instances).
:- use_module(resolution/prover).

%!  resolvent(+Clause1, +Clause2, -Resolvent) is nondet.
%   Resolvent is each binary resolvent of the clauses in turn, without repeated
%   literals. The clauses are renamed apart: Clause2 gets new variables in place
%   of those that it shares with Clause1.
resolvent(Clause1, Clause2, Resolvent) :-
    checked_clause(Clause1, First),
    checked_clause(Clause2, Checked),
    renamed_apart(Checked, First, Second),
    select(Literal1, First, Rest1),
    complement(Literal1, Complement),
    select(Literal2, Second, Rest2),
    mgu(Literal2, Complement, Unifier),
    append(Rest1, Rest2, Rest),
    replace_variables(Unifier, Rest, Instance),
    list_to_set(Instance, Literals),
    Resolvent = Literals.

renamed_apart(Clause, Other, Renamed) :-
    term_variables(Clause, Vars),
    include(occurs_within(Other), Vars, Shared),
    binding_sides(Renaming, Shared, _),
    replace_variables(Renaming, Clause, Renamed).

occurs_within(Term, Var) :-
    occurs_in(Var, Term).

checked_clause(Written, Clause) :-
    must_be_finite(Written),
    must_be(list, Written),
    maplist(without_unequal, Written, Clause),
    must_be_clause(Clause).

without_unequal(Written, Literal) :-
    (   nonvar(Written),
        Written = (S \= T)
    ->  Literal = (~ S = T)
    ;   Literal = Written
    ).

%!  refute(+Clauses, -Result) is det.
%!  refute(+Clauses, -Result, +Options) is det.
%   Result is refutation(Proof), `satisfiable`, unknown(time_limit) or
%   unknown(memory). The option time_limit(Seconds) is 10 by default.
refute(Clauses, Result) :-
    refute(Clauses, Result, []).

refute(Clauses, Result, Options) :-
    must_be_finite(Clauses),
    must_be(list, Clauses),
    maplist(checked_clause, Clauses, Checked),
    must_be_options([time_limit], Options),
    copy_term_nat(Checked, Copies),
    foldl(numbered_input(clause), Copies, Inputs, 1, _),
    within_limits(Options, refute_clauses(Inputs), Found),
    Result = Found.

numbered_input(Kind, Input, Source-Input, N, Next) :-
    Source =.. [Kind, N],
    Next is N + 1.

%!  prove(+Axioms, +Goal, -Result) is det.
%!  prove(+Axioms, +Goal, -Result, +Options) is det.
%   Tries to refute the list of formulas Axioms together with the negation of
%   Goal. Result is theorem(Proof), `not_theorem` or unknown(Why). Free variables
%   are universal, in Goal too: ask with exists/2 for a witness. The options are
%   those of refute/3.
prove(Axioms, Goal, Result) :-
    prove(Axioms, Goal, Result, []).

prove(Axioms, Goal, Result, Options) :-
    must_be_finite(Axioms),
    must_be(list, Axioms),
    maplist(must_be_formula, [Goal|Axioms]),
    must_be_options([time_limit], Options),
    foldl(numbered_input(axiom), Axioms, Inputs, 1, _),
    within_limits(Options, refute_with_goal(Inputs, Goal), Found),
    verdict(Found, Verdict),
    Result = Verdict.

verdict(refutation(Proof), theorem(Proof)).
verdict(satisfiable, not_theorem).
verdict(unknown(Why), unknown(Why)).

%!  check_proof(+Proof) is semidet.
%   Every step of Proof follows from its parents under its unifier, and the last
%   is the empty clause. The check shares no code with the search. It takes the
%   input clauses as given.
check_proof(Proof) :-
    must_be_proof(Proof),
    Proof = proof(Steps, _),
    valid_steps(Steps).

%!  proof_instances(+Proof, -Clauses) is det.
%   Clauses are the ground instances of the input clauses that Proof uses. They
%   are contradictory by themselves, with = read as equality.
proof_instances(Proof, Clauses) :-
    must_be_valid_proof(Proof),
    Proof = proof(Steps, _),
    input_instances(Steps, Instances),
    Clauses = Instances.

%!  proof_witnesses(+Proof, -Witnesses) is det.
%   For the proof of a goal `exists(Vars, F)`, Witnesses is a list of substitutions
%   for Vars, and F holds under at least one of them. There are several if the
%   proof goes by cases, and none if it does not need the goal.
proof_witnesses(Proof, Witnesses) :-
    must_be_valid_proof(Proof),
    witnesses(Proof, Substitutions),
    Witnesses = Substitutions.

%!  explain_proof(+Proof) is det.
%!  explain_proof(+Proof, +Options) is det.
%   Shows Proof. The option format(F) chooses `steps` (numbered, with their parents
%   and unifiers) or a graph as `text`, `dot` or `svg`. With to(File) it goes to
%   File, whose extension .svg, .dot, .gv or .txt sets the default format. The
%   option variable_names(Names) names the variables of the goal.
explain_proof(Proof) :-
    explain_proof(Proof, []).

explain_proof(Proof, Options) :-
    must_be_valid_proof(Proof),
    must_be_options([format, to, variable_names], Options),
    show_proof(Proof, Options).

must_be_valid_proof(Proof) :-
    (   check_proof(Proof)
    ->  true
    ;   domain_error(valid_proof, Proof)
    ).

must_be_proof(Proof) :-
    must_be_finite(Proof),
    must_have_shape(proof, proof(Steps, Notes), Proof),
    must_be(list, Steps),
    must_be(list, Notes),
    maplist(must_be(nonvar), Notes),
    maplist(must_be_step, Steps).

must_be_step(Step) :-
    must_have_shape(proof_step, step(N, Clause, Reason), Step),
    must_be(integer, N),
    must_be_clause(Clause),
    must_be(nonvar, Reason),
    (   Reason = input(Source)
    ->  must_be(compound, Source)
    ;   must_have_shape(inference, inference(Rule, Premises, Unifier), Reason),
        must_be(atom, Rule),
        must_be(list, Premises),
        maplist(must_be_premise, Premises),
        must_be_substitution(Unifier)
    ).

must_be_premise(Premise) :-
    must_have_shape(pair, N-Clause, Premise),
    must_be(integer, N),
    must_be_clause(Clause).
