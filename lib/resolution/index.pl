% A term index (a discrimination tree): finds the stored keys that unify with a term
% without trying them one by one. Keys that start alike share a path, so one failed
% unification rules out a whole subtree.
%
% A tree is leaf(Entries) or fork(Place, Branches). Place is a variable that stands
% for the next subterm, and each of the Branches is Pattern-Tree. A Pattern is one
% symbol over new places, or a place: this one for a variable that is new, an earlier
% one for a variable that repeats. The keys f(X, a) and f(X, X) make
%
%     fork(P, [f(A,B)-fork(A, [A-fork(B, [a-leaf(..), A-leaf(..)])])])
%
% A look-up binds the places, and so must be undone by backtracking before the next.
% autoload: no
:- module(resolution_index, [empty_index/1, index_add_all/4, indexed/3]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(logic/terms)).

%!  empty_index(?Index) is semidet.
empty_index(fork(_, [])).

%!  index_add_all(?Retired, +Pairs, +Index0, -Index) is det.
%   Stores a list of Key-Value. The variables of each pair must be its own, and become
%   those of the index. Binding the variable Retired takes the entries out again.
index_add_all(Retired, Pairs, Index0, Index) :-
    foldl(index_add(Retired), Pairs, Index0, Index).

index_add(Retired, Key-Value, Index0, Index) :-
    Index0 = fork(Place, _),
    insert([Place-Key], [], entry(Retired, Value), Index0, Index).

% Pending is a list of Place-Subterm. Seen holds the places of the variables so far.
insert([], _, Entry, leaf(Entries0), leaf([Entry|Entries])) :-
    without_retired(Entries0, Entries).
insert([Place-Term|Pending0], Seen0, Entry, fork(Place, Branches0), fork(Place, Branches)) :-
    (   var(Term),
        \+ identical_member(Term, Seen0)
    ->  Term = Place,
        Seen = [Place|Seen0]
    ;   Seen = Seen0
    ),
    branch(Branches0, Term, Pattern-Subtree0, Pattern-Subtree, Branches),
    arguments(Pattern, Places),
    arguments(Term, Arguments),
    pairs_keys_values(Inside, Places, Arguments),
    append(Inside, Pending0, Pending),
    (   nonvar(Subtree0)
    ->  true
    ;   Pending = [Next-_|_]
    ->  Subtree0 = fork(Next, [])
    ;   Subtree0 = leaf([])
    ),
    insert(Pending, Seen, Entry, Subtree0, Subtree).

without_retired([], []).
without_retired([Entry|Entries], Live) :-
    Entry = entry(Retired, _),
    (   var(Retired)
    ->  Live = [Entry|Rest]
    ;   Live = Rest
    ),
    without_retired(Entries, Rest).

% Replaces the branch for Term, Old, by New. If there is none, Old has no subtree yet.
branch([], Term, Pattern-_, New, [New]) :-
    (   compound(Term)
    ->  functor(Term, Name, Arity),
        functor(Pattern, Name, Arity)
    ;   Pattern = Term
    ).
branch([Branch|Branches0], Term, Old, New, Branches) :-
    Branch = Pattern-_,
    (   same_symbol(Term, Pattern)
    ->  Old = Branch,
        Branches = [New|Branches0]
    ;   Branches = [Branch|Rest],
        branch(Branches0, Term, Old, New, Rest)
    ).

%!  indexed(+Index, ?Term, -Value) is nondet.
%   Unifies Term with a key of Index, without the occurs check, and gives its Value.
indexed(Index, Term, Value) :-
    Index = fork(Term, _),
    descend(Index, Value).

descend(fork(Term, Branches), Value) :-
    follow(Branches, Term, Value).
descend(leaf(Entries), Value) :-
    live_entry(Entries, Value).

follow([Pattern-Subtree|Branches], Term, Value) :-
    (   Term = Pattern,
        descend(Subtree, Value)
    ;   follow(Branches, Term, Value)
    ).

live_entry([entry(Retired, Found)|Entries], Value) :-
    (   var(Retired),
        Value = Found
    ;   live_entry(Entries, Value)
    ).
