% Prints SZS status lines, and refutations in the TPTP language.
% autoload: no
:- module(tptp_output, [print_status/1, print_refutation/1]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(logic/formulas)).
:- use_module(library(logic/operators)).
:- use_module(library(logic/terms)).
:- use_module(library(resolution/instances)).
:- use_module(library(resolution/presentation)).

%!  print_status(+Status) is det.
print_status(Status) :-
    format('% SZS status ~w~n', [Status]),
    flush_output.

%!  print_refutation(+Proof) is det.
%   Prints the witnesses, if the goal has any, and one `cnf` line for each step.
print_refutation(Proof) :-
    Proof = proof(Steps, _),
    witnesses(Proof, Witnesses),
    print_answers(Witnesses),
    format('% SZS output start CNFRefutation~n'),
    used_definitions(Proof, Definitions),
    maplist(print_definition, Definitions),
    maplist(print_step, Steps),
    format('% SZS output end CNFRefutation~n').

print_answers(Witnesses) :-
    (   Witnesses == []
    ->  true
    ;   write('% SZS answers Tuple ['),
        (   Witnesses = [Witness]
        ->  write_tuple(Witness)
        ;   write_enclosed('(', Witnesses, '|', write_tuple, ')')
        ),
        format('|_]~n')
    ).

write_tuple(Witness) :-
    binding_sides(Witness, _, Values),
    write_enclosed('[', Values, ',', write_tptp_term([]), ']').

print_definition(definition(Name, Formula)) :-
    step_names('', Name-Formula, Names),
    write('% '),
    write_formula(Names, Name),
    write(' names '),
    write_formula(Names, Formula),
    nl.

print_step(step(N, Clause, Reason)) :-
    role(Reason, Role),
    format('cnf(c~d, ~w, ', [N, Role]),
    step_names(N, Clause, Names),
    (   Clause == []
    ->  write('$false')
    ;   write_enclosed('', Clause, ' | ', write_formula(Names), '')
    ),
    write(', '),
    write_source(Reason),
    format(').~n').

role(Reason, Role) :-
    (   Reason = input(negated_goal(_))
    ->  Role = negated_conjecture
    ;   Reason = input(_)
    ->  Role = axiom
    ;   Role = plain
    ).

write_source(input(Source)) :-
    write('inference(clausify, [status(esa)], ['),
    (   Source = axiom(Name)
    ->  write_tptp_term([], Name)
    ;   write(negated_conjecture)
    ),
    write('])').
write_source(inference(Rule, Premises, Unifier)) :-
    inference_names(Premises, Unifier, Names),
    format('inference(~w, [status(thm)], ', [Rule]),
    write_enclosed('[', Premises, ', ', write_parent(Names, Unifier), '])').

write_parent(Names, Unifier, N-Clause) :-
    format('c~d', [N]),
    unifier_part(Unifier, Clause, Part),
    (   Part == []
    ->  true
    ;   write_enclosed(':[', Part, ', ', write_binding(Names), ']')
    ).

write_binding(Names, Var = Term) :-
    write('bind('),
    write_tptp_term(Names, Var),
    write(', $fot('),
    write_tptp_term(Names, Term),
    write('))').

write_formula(Names, Formula) :-
    (   binary_formula(Formula, Connective, F, G)
    ->  spelling(Connective, Symbol),
        write_enclosed('(', [F, G], Symbol, write_formula(Names), ')')
    ;   quantified_formula(Formula, Quantifier, X, F)
    ->  spelling(Quantifier, Symbol),
        write_enclosed(Symbol, [X], '', write_tptp_term(Names), ']: '),
        write_formula(Names, F)
    ;   Formula = (S = T)
    ->  write_enclosed('', [S, T], ' = ', write_tptp_term(Names), '')
    ;   Formula = (~ S = T)
    ->  write_enclosed('', [S, T], ' != ', write_tptp_term(Names), '')
    ;   Formula = (~F)
    ->  write(~),
        write_formula(Names, F)
    ;   Formula =.. [Name|Arguments],
        (   atom_concat('''', Written, Name)    % see predicate_name/3 in the parser
        ->  true
        ;   Written = Name
        ),
        write_application(Names, Written, Arguments)
    ).

spelling(and, ' & ').
spelling(or, ' | ').
spelling(implies, ' => ').
spelling(iff, ' <=> ').
spelling(all, '![').
spelling(exists, '?[').

write_tptp_term(Names, Term) :-
    (   var(Term)
    ->  once(( member(Name = Var, Names), Var == Term )),
        write(Name)
    ;   integer(Term)
    ->  write(Term)
    ;   string(Term)
    ->  string_codes(Term, Codes),
        write_quoted(0'", Codes)
    ;   Term =.. [Name|Arguments],
        write_application(Names, Name, Arguments)
    ).

write_application(Names, Name, Arguments) :-
    atom_codes(Name, Codes),
    (   Codes = [First|_],
        between(0'a, 0'z, First),
        forall(member(Code, Codes), ( Code < 128, code_type(Code, csym) ))
    ->  write(Name)
    ;   write_quoted(0'\', Codes)
    ),
    (   Arguments == []
    ->  true
    ;   write_enclosed('(', Arguments, ',', write_tptp_term(Names), ')')
    ).

write_quoted(Quote, Codes) :-
    put_code(Quote),
    forall(member(Code, Codes),
           (   ( Code == Quote ; Code == 0'\\ )
           ->  format('\\~c', [Code])
           ;   put_code(Code)
           )),
    put_code(Quote).

write_enclosed(Open, [First|Rest], Separator, Writer, Close) :-
    write(Open),
    call(Writer, First),
    forall(member(Next, Rest), ( write(Separator), call(Writer, Next) )),
    write(Close).
