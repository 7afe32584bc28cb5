/*  Comparing, generalising and rewriting terms. */
:- module(terms,
          [ variant/2, subsumes/2, subsumes_chk/2, term_subsumer/3, term_factorized/3, term_size/2,
            same_functor/2, same_functor/3, same_functor/4, mapargs/3,
            mapsubterms/3, mapsubterms_var/3, foldsubterms/4, foldsubterms/5,
            cyclic_term/1, term_hash/2, term_hash/4, term_variables/3
          ]).

:- meta_predicate((
       mapargs(2, ?, ?), mapsubterms(2, ?, ?), mapsubterms_var(2, ?, ?),
       foldsubterms(3, +, +, -), foldsubterms(4, +, ?, +, -)
   )).

%!  variant(@X, @Y) is semidet.
%   The same as X =@= Y.
variant(X, Y) :- X =@= Y.

%!  subsumes_chk(@General, @Specific) is semidet.
%   An old name for subsumes_term/2.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

%!  subsumes(?General, @Specific) is semidet.
%   Unifies the two terms if that binds no variable of Specific.
subsumes(General, Specific) :-
    subsumes_term(General, Specific),
    General = Specific.

%!  term_subsumer(@X, @Y, -General) is det.
%   General is the most specific term of which both X and Y are instances.
term_subsumer(X, Y, General) :-
    empty_assoc(None),
    generalise(X, Y, Found, None, _),
    General = Found.

% Remembering each pair before its arguments makes this end on cyclic terms.
generalise(X, Y, General, Before, After) :-
    (   X == Y
    ->  General = X, After = Before
    ;   get_assoc(X-Y, Before, Known)
    ->  General = Known, After = Before
    ;   put_assoc(X-Y, Before, General, Noted),
        (   compound(X), compound(Y), same_functor(X, Y)
        ->  compound_name_arguments(X, Name, Xs),
            compound_name_arguments(Y, Name, Ys),
            foldl(generalise, Xs, Ys, Arguments, Noted, After),
            compound_name_arguments(General, Name, Arguments)
        ;   After = Noted
        )
    ).

%!  term_factorized(@Term, -Skeleton, -Equations) is det.
%   Skeleton is Term with a variable for each compound subterm that occurs more than once, and
%   Equations holds Variable = Subterm for each. They are finite even if Term is cyclic.
term_factorized(Term, Skeleton, Equations) :-
    empty_assoc(None),
    count_subterms(Term, None, Counts),
    assoc_to_list(Counts, Counted),
    convlist(repeated, Counted, Repeats),
    ord_list_to_assoc(Repeats, Variables),
    factored(Variables, Term, Skeleton),
    maplist(equation(Variables), Repeats, Equations).

count_subterms(Term, Before, After) :-
    (   \+ compound(Term)
    ->  After = Before
    ;   get_assoc(Term, Before, _, After, many)
    ->  true
    ;   put_assoc(Term, Before, once, Noted),
        compound_name_arguments(Term, _, Arguments),
        foldl(count_subterms, Arguments, Noted, After)
    ).

repeated(Term-many, Term-_).

factored(Variables, Term, Skeleton) :-
    (   \+ compound(Term)
    ->  Skeleton = Term
    ;   get_assoc(Term, Variables, Variable)
    ->  Skeleton = Variable
    ;   mapargs(factored(Variables), Term, Skeleton)
    ).

equation(Variables, Term-Variable, Variable = Skeleton) :-
    mapargs(factored(Variables), Term, Skeleton).

%!  term_size(@Term, -Cells) is det.
%   Cells is the number of words that Term takes in SWI-Prolog's layout, counting a shared
%   subterm once: one more than its arity for a compound term, none for an atom or small integer.
term_size(Term, Cells) :- findall(Total, add_cells(Term, 0, Total), [Cells]).

% Marks each compound term as it is counted, by replacing its first argument until backtracking.
add_cells(Term, Before, After) :-
    (   \+ compound(Term)
    ->  leaf_cells(Term, Cells),
        After is Before + Cells
    ;   Term = '$counted'(_)
    ->  After = Before
    ;   arg(1, Term, First), nonvar(First), First = '$counted'(Owner), same_term(Owner, Term)
    ->  After = Before
    ;   compound_name_arguments(Term, _, Arguments),
        length(Arguments, Arity),
        ( Arity > 0 -> setarg(1, Term, '$counted'(Term)) ; true ),
        Own is Before + Arity + 1,
        foldl(add_cells, Arguments, Own, After)
    ).

leaf_cells(Leaf, Cells) :-
    (   float(Leaf)
    ->  Cells = 3
    ;   string(Leaf)
    ->  string_length(Leaf, Length),
        Cells is 3 + (Length + 1) // 8
    ;   integer(Leaf), abs(Leaf) >= 1 << 56
    ->  ( abs(Leaf) < 1 << 63 -> Cells = 3 ; Cells is 4 + msb(abs(Leaf)) // 64 )
    ;   Cells = 0
    ).

%!  same_functor(?X, ?Y) is semidet.
%   X and Y have the same name and arity. One of them must be bound.
same_functor(X, Y) :- same_functor(X, Y, _, _).

%!  same_functor(?X, ?Y, ?Arity) is semidet.
%   As same_functor/2, with their arity.
same_functor(X, Y, Arity) :- same_functor(X, Y, _, Arity).

%!  same_functor(?X, ?Y, ?Name, ?Arity) is semidet.
%   As same_functor/2, with their name and arity, which may be given in place of the terms.
same_functor(X, Y, Name, Arity) :-
    (   nonvar(X)
    ->  functor_from(X, Y, Name, Arity)
    ;   nonvar(Y)
    ->  functor_from(Y, X, Name, Arity)
    ;   functor(X, Name, Arity),
        functor(Y, Name, Arity)
    ).

functor_from(Known, Other, Name, Arity) :-
    (   compound(Known)
    ->  compound_name_arity(Known, Name, Arity),
        \+ atomic(Other),
        compound_name_arity(Other, Name, Arity)
    ;   Name = Known, Arity = 0, Other = Known
    ).

%!  mapargs(:Goal, ?X, ?Y) is nondet.
%   X and Y have the same functor, and Goal holds for each pair of their arguments.
mapargs(Goal, X, Y) :-
    same_functor(X, Y),
    (   compound(X)
    ->  compound_name_arguments(X, _, Xs),
        compound_name_arguments(Y, _, Ys),
        maplist(Goal, Xs, Ys)
    ;   true
    ).

%!  mapsubterms(:Goal, +Old, -New) is det.
%   New is Old with each outermost subterm X for which call(Goal, X, Y) succeeds replaced by Y.
%   Goal is not tried on variables, on the tails of lists, or on the keys of dicts.
mapsubterms(Goal, Old, New) :- foldsubterms(map_bound(Goal), Old, New, none, _).

map_bound(Goal, X, Y, State, State) :-
    nonvar(X),
    call(Goal, X, Y).

%!  mapsubterms_var(:Goal, +Old, -New) is det.
%   As mapsubterms/3, but Goal is tried on variables too.
mapsubterms_var(Goal, Old, New) :- foldsubterms(map_any(Goal), Old, New, none, _).

map_any(Goal, X, Y, State, State) :- call(Goal, X, Y).

%!  foldsubterms(:Goal, +Term, +Start, -End) is det.
%   Takes a state from Start to End by call(Goal, X, Before, After) on each outermost subterm X
%   for which that succeeds.
foldsubterms(Goal, Term, Start, End) :- foldsubterms(fold_only(Goal), Term, _, Start, End).

fold_only(Goal, X, X, Before, After) :- call(Goal, X, Before, After).

%!  foldsubterms(:Goal, +Old, -New, +Start, -End) is det.
%   Both mapsubterms_var/3 and foldsubterms/4 at once, by call(Goal, X, Y, Before, After).
foldsubterms(Goal, Old, New, Start, End) :- rewrite(Goal, Old, New, Start, End).

rewrite(Goal, Old, New, Before, After) :-
    (   call(Goal, Old, New, Before, After)
    ->  true
    ;   \+ compound(Old)
    ->  New = Old, After = Before
    ;   Old = [_|_]
    ->  rewrite_elements(Old, Goal, New, Before, After)
    ;   is_dict(Old)
    ->  dict_pairs(Old, Tag, OldPairs),
        pairs_keys_values(OldPairs, Keys, OldValues),
        rewrite_elements(OldValues, Goal, NewValues, Before, After),
        pairs_keys_values(NewPairs, Keys, NewValues),
        dict_pairs(New, Tag, NewPairs)
    ;   compound_name_arguments(Old, Name, OldArguments),
        rewrite_elements(OldArguments, Goal, NewArguments, Before, After),
        compound_name_arguments(Rebuilt, Name, NewArguments),
        New = Rebuilt
    ).

rewrite_elements(Old, Goal, New, Before, After) :-
    (   Old == []
    ->  New = [], After = Before
    ;   nonvar(Old), Old = [X|Xs]
    ->  New = [Y|Ys],
        rewrite(Goal, X, Y, Before, Between),
        rewrite_elements(Xs, Goal, Ys, Between, After)
    ;   rewrite(Goal, Old, New, Before, After)
    ).
