% gc-stress: no
% Random Datalog programs give the same facts tabled as by a naive fixpoint.

predicates([p/1, q/2, r/2, s/2]).

random_atom(Arguments, Atom) :-
    predicates(Predicates),
    random_member(Name/Arity, Predicates),
    length(Args, Arity),
    maplist(random_element(Arguments), Args),
    Atom =.. [Name|Args].

random_element(List, Element) :- random_member(Element, List).

random_rule(Head-Body) :-
    random_between(1, 3, Length),
    length(Body, Length),
    maplist(random_atom([X, Y, Z, X, Y, Z, 1]), Body),
    term_variables(Body, Bound),
    random_atom([2|Bound], Head).

random_fact(Fact-[]) :- random_atom([1, 2, 3, 4], Fact).

random_program(Rules) :-
    length(Proper, 7), maplist(random_rule, Proper),
    length(Facts, 8), maplist(random_fact, Facts),
    append(Proper, Facts, Sorted),
    random_permutation(Sorted, Rules).

fixpoint(Rules, Known, Model) :-
    findall(Head, ( member(Head-Body, Rules), maplist(in(Known), Body) ), Derived),
    sort(Derived, Next),
    ( Next == Known -> Model = Known ; fixpoint(Rules, Next, Model) ).

in(List, Element) :- member(Element, List).

load(Module, Rules) :-
    predicates(Predicates),
    with_output_to(string(Text),
                   ( portray_clause((:- table(Predicates))),
                     forall(member(Name/Arity, Predicates), write_rules(Name/Arity, Rules)) )),
    setup_call_cleanup(open_string(Text, Stream), load_files(Module:Module, [stream(Stream)]), close(Stream)).

write_rules(Name/Arity, Rules) :-
    functor(Head, Name, Arity),
    forall(member(Head-Goals, [Head-[fail]|Rules]),
           ( comma_list(Body, [true|Goals]), portray_clause((Head :- Body)) )).

:- begin_tests(tabling_datalog).

test(same_model, forall(between(1, 150, Seed))) :-
    set_random(seed(Seed)),
    random_program(Rules),
    fixpoint(Rules, [], Model),
    atom_concat(datalog, Seed, Module),
    load(Module, Rules),
    forall(between(1, 10, _),
           ( random_atom([X, X, _, _, 1, 3], Query),
             findall(Query, Module:Query, Answers),
             msort(Answers, Sorted),
             findall(Query, member(Query, Model), Expected),
             assertion(Sorted == Expected) )).

:- end_tests(tabling_datalog).
