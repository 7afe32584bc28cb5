:- begin_tests(reflection).

:- dynamic((empty/1, stock/2)).
:- discontiguous(promised/0).
:- meta_predicate(wrapped(0, ?)).

stock(apple, 3).
stock(pear, N) :- N = 5.

colour(red).
colour(red, dark).

wrapped(Goal, Goal).

test(arities, set(Arity == [1, 2])) :- current_predicate(colour/Arity).
test(declared_only) :- current_predicate(empty/1), current_predicate(promised/0).
test(declared_fails, fail) :- promised.
test(undefined, fail) :- current_predicate(no_such_thing/_).
test(built_in) :- current_predicate(atom_length/2).
test(not_an_indicator, error(type_error(predicate_indicator, foo))) :- current_predicate(foo).
test(negative_arity, error(domain_error(not_less_than_zero, -1))) :- current_predicate(a/(-1)).
test(any_module, Module == reflection_elsewhere) :-
    assertz(reflection_elsewhere:only_there),
    once(current_predicate(Module:only_there/0)).
test(by_head, Name == stock) :- current_predicate(Name, stock(_, _)).
test(by_name, all(Head =@= [stock(_, _)])) :- current_predicate(stock, Head).

has(stock(_, _), dynamic).
has(stock(_, _), number_of_clauses(2)).
has(stock(_, _), number_of_rules(1)).
has(stock(_, _), line_count(7)).
has(colour(_), static).
has(colour(_), defined).
has(promised, discontiguous).
has(wrapped(_, _), meta_predicate(wrapped(0, ?))).
has(atom_length(_, _), built_in).
has(atom_length(_, _), iso).
has(phrase(_, _), built_in).
has((_, _), built_in).
has(absolute_file_name(_, _, _), built_in).
has(last(_, _), imported_from(lists)).

lacks(stock(_, _), built_in).
lacks(colour(_), dynamic).
lacks(last(_, _), built_in).
lacks(no_such_thing, _).
lacks(3, _).

test(has, forall(has(Head, Property))) :- predicate_property(Head, Property).
test(lacks, [forall(lacks(Head, Property)), fail]) :-
    catch(predicate_property(Head, Property), error(type_error(_, _), _), fail).
test(heads_with_a_property, set(Name == [empty, stock])) :-
    predicate_property(Head, dynamic),
    \+ predicate_property(Head, imported_from(_)),
    functor(Head, Name, _).
test(argument_is_qualified, Goal == Module:true) :- context_module(Module), wrapped(true, Goal).
test(qualifier_is_kept, Goal == other:true) :- wrapped(other:true, Goal).

test(nth_clause, Head-Body =@= stock(pear, N)-(N = 5)) :-
    nth_clause(stock(_, _), 2, Clause),
    Head = stock(_, _),
    clause(Head, Body, Clause).
test(position_of_clause, Index == 2) :-
    clause(stock(pear, _), _, Clause),
    nth_clause(_, Index, Clause).
test(clause_line, Line == 7) :-
    clause(stock(apple, _), true, Clause),
    clause_property(Clause, fact),
    clause_property(Clause, line_count(Line)).
test(erased) :- assertz(empty(1), Clause), erase(Clause), clause_property(Clause, erased).
test(source_file, Base == 'reflection.plt') :- source_file(colour(_), File), file_base_name(File, Base).

test(module_exists) :- current_module(user), \+ current_module(reflection_nowhere).
test(exports) :-
    use_module(library(pairs)),
    module_property(pairs, exports(Exports)),
    memberchk(pairs_keys/2, Exports).
test(bases, all(Base == [reflection_elsewhere, user, system])) :-
    default_module(reflection_elsewhere, Base).
test(added_base, X == 1) :-
    assertz(reflection_base:inherited(1)),
    add_import_module(reflection_heir, reflection_base, start),
    call(reflection_heir:inherited, X).

test(bad_declaration, error(type_error(predicate_indicator, foo))) :- dynamic(foo).
test(protected, error(permission_error(modify, static_procedure, _))) :- dynamic(write/1).
test(bad_meta_argument, error(domain_error(meta_argument_specifier, a))) :- meta_predicate(foo(a)).

:- end_tests(reflection).
