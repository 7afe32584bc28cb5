/*  Labeling: its options, the search, and branch and bound.
*/
% autoload: no
:- module(clpfd_search, [read_options/3, search/4, best_first/5]).

%   read_options(+Options, -Strategy, -Objectives)
%   Strategy is strategy(Selection, Order, Branching). Objectives are expressions to minimise.
read_options(Options, Strategy, Objectives) :-
    ( is_list(Options) -> true ; must_be(list, Options) ),
    Strategy = strategy(Selection, Order, Branching),
    read_each(Options, Options, Strategy, Objectives),
    ( var(Selection) -> Selection = leftmost ; true ),
    ( var(Order) -> Order = up ; true ),
    ( var(Branching) -> Branching = step ; true ).

read_each([], _, _, []).
read_each([Option|Options], All, Strategy, Objectives) :-
    (   var(Option)
    ->  instantiation_error(Option)
    ;   objective(Option, Objective)
    ->  Objectives = [Objective|Rest]
    ;   place(Option, Place)
    ->  arg(Place, Strategy, Chosen),
        choose(Chosen, Option, All),
        Objectives = Rest
    ;   domain_error(labeling_option, Option)
    ),
    read_each(Options, All, Strategy, Rest).

objective(min(Expression), Expression).
objective(max(Expression), -Expression).

place(leftmost, 1).
place(ff, 1).
place(ffc, 1).
place(min, 1).
place(max, 1).
place(up, 2).
place(down, 2).
place(step, 3).
place(enum, 3).
place(bisect, 3).

choose(Chosen, Option, All) :-
    (   var(Chosen)
    ->  Chosen = Option
    ;   Chosen == Option
    ->  domain_error(nonrepeating_labeling_options, All)
    ;   domain_error(consistent_labeling_options, All)
    ).

%   search(+Vars, +Selection, +Order, +Branching)
search(Vars, Selection, Order, Branching) :-
    (   '$fd_select'(Selection, Vars, Var, Min, Max, Open)
    ->  branch(Branching, Order, Var, Min, Max),
        search(Open, Selection, Order, Branching)
    ;   true
    ).

branch(step, Order, Var, Min, Max) :-
    ( Order == up -> Value = Min ; Value = Max ),
    ( '$fd_fix'(Var, Value) ; '$fd_remove'(Var, Value) ).
branch(enum, Order, Var, _, _) :-
    search([Var], leftmost, Order, step).
branch(bisect, Order, Var, Min, Max) :-
    Middle is min((Min + Max) // 2, Max - 1),
    (   Order == up
    ->  ( '$fd_at_most'(Var, Middle) ; '$fd_less'(Middle, Var) )
    ;   ( '$fd_less'(Middle, Var) ; '$fd_at_most'(Var, Middle) )
    ).

%   best_first(+Objectives, +Vars, +Selection, +Order, +Branching)
best_first([], Vars, Selection, Order, Branching) :-
    search(Vars, Selection, Order, Branching).
best_first([Objective|Objectives], Vars, Selection, Order, Branching) :-
    '$fd_equal'(Cost, Objective),
    each_least(Cost, Vars, Selection, Order, Branching),
    best_first(Objectives, Vars, Selection, Order, Branching).

% Cost is each value that it has in some solution, ascending.
each_least(Cost, Vars, Selection, Order, Branching) :-
    Best = best(_),
    \+ improve(Vars, Selection, Order, Branching, Cost, Best),
    Best = best(Least),
    integer(Least),
    (   Cost = Least
    ;   '$fd_less'(Least, Cost),
        each_least(Cost, Vars, Selection, Order, Branching)
    ).

% Fails, having left the least cost in Best. Each solution bounds the rest of the search.
improve(Vars, Selection, Order, Branching, Cost, Best) :-
    Best = best(Least),
    ( var(Least) -> true ; '$fd_less'(Cost, Least) ),
    (   '$fd_select'(Selection, Vars, Var, Min, Max, Open)
    ->  branch(Branching, Order, Var, Min, Max),
        improve(Open, Selection, Order, Branching, Cost, Best)
    ;   var(Cost)
    ->  instantiation_error(Cost)
    ;   nb_setarg(1, Best, Cost),
        fail
    ).
