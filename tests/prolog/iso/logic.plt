% The logic libraries work in the ISO dialect too.
% gc-stress: no
:- use_module(library(logic)).
:- use_module(library(tptp)).

printed(Goal, Part) :-
    with_output_to(atom(Text), Goal),
    once(sub_atom(Text, _, _, _, Part)).

:- begin_tests(logic).

test(unification) :-
    printed(explain_unify(p(X,X), p(Y,f(Y)), [algorithm(recursive)]), 'B occurs in f(B)').
test(clausal_form) :-
    printed(explain_clausal_form(all(X, p(X)) or exists(X, q(X))), 'p(A) ; q(sk1(A)).').
test(proof,
     forall(member(Format-Part, [steps-'Witness', text-'[]', dot-digraph, svg-'</svg>']))) :-
    prove([all(X, f(f(X)) = X), f(a) = b or f(a) = c, p(b), p(c)], exists(Y, p(f(Y)) and Y = a),
          theorem(Proof)),
    printed(explain_proof(Proof, [format(Format)]), Part).
test(bounded_domain, Result == not_theorem) :-
    prove([all(X, X = a or X = b), p(a)], p(b), Result, [time_limit(120)]).
test(tptp) :-
    tmp_file_stream(text, File, Stream),
    write(Stream, 'fof(1, conjecture, ?[X]: X != +2 | p(1)).'),
    close(Stream),
    call_cleanup(printed(prove_file(File, [], 0), 'SZS status Theorem'), delete_file(File)).

:- end_tests(logic).
