% Finds proofs for the answers in tables, which keep none.
%
% An answer is proved by running its clauses again, with the tabled goals in them answered
% from the tables. Those answers need proofs in turn, and none may rest on itself. An answer
% that could not be proved is tried again only after another has been, which keeps the search
% polynomial.
% autoload: no
:- module(explain_tables, [with_tables/3, table_proof/4]).

:- use_module(library(lists)).
:- use_module(budget).
:- use_module(lasting).
:- use_module(proving).
:- use_module(solve).

:- meta_predicate(with_tables(+, -, 0)).

%!  with_tables(+Limit, -Tables, :Goal) is semidet.
%   Calls Goal once. All its uses of Tables together may take Limit inferences.
with_tables(Limit, tables(Trie, Budget, 0), Goal) :-
    new_budget(Limit, none, Budget),
    setup_call_cleanup(trie_new(Trie), once(Goal), trie_destroy(Trie)).

%!  table_proof(+Tables, +Call, +Answer, -How) is semidet.
%   How proves the Answer that the tabled Call gave, or is `repeated` if it has been asked
%   for before. Fails if no proof is found, as for an answer that is the sum of several.
table_proof(Tables, Call, Answer, How) :-
    catch(justified(Tables, Call, Answer), Ball, hopeless(Ball)),
    Tables = tables(Trie, _, _),
    (   trie_insert(Trie, shown(Answer))
    ->  trie_lookup(Trie, Answer, proved(Answer, How))
    ;   How = repeated
    ).

hopeless(Ball) :-
    Ball \= '$explain_stop'(_),
    Ball \= error(_, _),
    throw(Ball).

justified(Tables, Call, Answer) :-
    Tables = tables(Trie, _, Proved),
    (   trie_lookup(Trie, Answer, State),
        ( State = failed(Then) -> Then =:= Proved ; true )
    ->  State = proved(_, _)
    ;   trie_update(Trie, Answer, under_way),
        (   derivation(Tables, Call, Answer, Derived, How)
        ->  trie_update(Trie, Answer, proved(Derived, How)),
            count(3, Tables, _)
        ;   arg(3, Tables, Now),
            trie_update(Trie, Answer, failed(Now)),
            fail
        )
    ).

derivation(Tables, Call, Answer, Derived, How) :-
    Tables = tables(_, Budget, _),
    copy_term(Call, Derived),
    prove_by_clauses(Derived, Budget, proving(25), How),
    Derived =@= Answer,
    forall(rests_on(How, Subcall, Subanswer), justified(Tables, Subcall, Subanswer)).

rests_on(How, Call, Answer) :-
    (   How = table(_, _)
    ->  How = table(Call, Answer)
    ;   substeps(How, Steps),
        member(step(_, Inner), Steps),
        rests_on(Inner, Call, Answer)
    ).
