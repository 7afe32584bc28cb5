% Shows where a search was when it gave up.
% autoload: no
:- module(explain_stuck, [unless_stuck/4]).

:- use_module(library(lists)).
:- use_module(library(system/shared/showing), [first_few/3]).
:- use_module(clauses).
:- use_module(options).
:- use_module(pen).

:- meta_predicate(unless_stuck(+, +, +, 0)).

%!  unless_stuck(+Predicate, +Query, +Settings, :Search) is nondet.
%   Calls Search. If that gives up, draws the calls that it was in and raises a resource
%   error, since neither success nor failure would be true.
unless_stuck(Predicate, Query, Settings, Search) :-
    catch(Search,
          '$explain_stop'(out_of(Resource, Goal, Calls, Pen)),
          (   stuck_tree(Query, Goal, Calls, Pen, Tree),
              draw(Tree, Settings),
              raise(Resource, Predicate, Settings)
          )).

raise(Resource, Predicate, Settings) :-
    (   Resource == max_inferences
    ->  setting(max_inferences, Settings, Limit),
        text('gave up after ~D inferences', [Limit], Hint)
    ;   Hint = 'gave up when the stack was full'
    ),
    throw(error(resource_error(Resource), context(Predicate, Hint))).

stuck_tree(Query, Goal, Calls, Pen, Tree) :-
    first_few(4, Calls, Shown),
    (   same_length(Shown, Calls)
    ->  Last = goal(Goal)
    ;   Last = more
    ),
    (   diagnosis(Calls, Text)
    ->  Details = [detail(Text)]
    ;   Details = []
    ),
    chain(Shown, Last-Details, [], Pen, Chain),
    (   Chain = tree(Query, _, _)
    ->  Tree = Chain
    ;   Tree = tree(Query, [], [Chain])
    ).

chain([], Last-Details, _, Pen, tree(Label, [note('still running'), style(unfinished)|Details], [])) :-
    (   Last = goal(Goal)
    ->  goal_text(Goal, Label, Pen, _)
    ;   Label = '...'
    ).
chain([call(Goal, clause(Reference, _, Names))|Calls], Last, Quoted, Pen0, Tree) :-
    goal_text(Goal, Label, Pen0, Pen1),
    add_free_names(Names, Pen1, Pen),
    clause_place(Reference, Place),
    (   \+ memberchk(Reference, Quoted),
        clause_text(Reference, Text)
    ->  Details = [detail(Text)]
    ;   Details = []
    ),
    Tree = tree(Label, [note(Place)|Details], [Inner]),
    chain(Calls, Last, [Reference|Quoted], Pen, Inner).

diagnosis(Calls, Text) :-
    (   recursion(Calls, Goal, Again),
        copy_term_nat(Goal, Plain),
        copy_term_nat(Again, PlainAgain),
        Plain =@= PlainAgain
    ->  functor(Goal, Name, Arity, _),
        text('~q calls itself with the same arguments. Reorder its goals, or try :- table ~q.',
             [Name/Arity, Name/Arity], Text)
    ;   length(Calls, Depth),
        Depth >= 20,
        reverse(Calls, Innermost),
        recursion(Innermost, Goal, _)
    ->  functor(Goal, Name, Arity, _),
        text('~q keeps calling itself. Does it ever reach a base case?', [Name/Arity], Text)
    ).

recursion(Calls, Goal, Again) :-
    append(_, [call(Goal, clause(Reference, _, _))|Later], Calls),
    member(call(Again, clause(Reference, _, _)), Later).
