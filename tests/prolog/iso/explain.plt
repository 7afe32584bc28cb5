% Explanations read static code, which clause/2 may not under --iso.
% gc-stress: no
:- use_module('../explain/outcomes').
:- ensure_loaded('../explain/programs').

:- begin_tests(iso_explain).

test(static_code_is_private, error(permission_error(access, private_procedure, _))) :-
    clause(colour(_), _).

test(programs, forall(query(Goal))) :-
    agrees_with_engine(Goal).

test(clauses_are_shown,
     forall(member(Goal-Part, [ why(plain(green))-'plain(Colour) :- colour(Colour)',
                                why(colour(green))-'clause 2, programs.pl:',
                                why_not(colour(pink))-'argument 1: pink clashes with blue',
                                sld_tree(first_colour(_))-'pruned by the cut'
                              ]))) :-
    printed(Goal, Text),
    atom_string(Atom, Text),
    once(sub_atom(Atom, _, _, _, Part)).

:- end_tests(iso_explain).
