% autoload: no
:- module(clpfd,
          [ op(760, yfx, #<==>), op(750, xfy, #==>), op(750, yfx, #<==), op(740, yfx, #\/),
            op(730, yfx, #\), op(720, yfx, #/\), op(710, fy, #\),
            op(700, xfx, #>), op(700, xfx, #<), op(700, xfx, #>=), op(700, xfx, #=<),
            op(700, xfx, #=), op(700, xfx, #\=),
            op(700, xfx, in), op(700, xfx, ins), op(700, xfx, in_set), op(450, xfx, ..),
            (#=)/2, (#\=)/2, (#<)/2, (#=<)/2, (#>)/2, (#>=)/2, (in)/2, (ins)/2,
            (#\)/1, (#/\)/2, (#\/)/2, (#\)/2, (#==>)/2, (#<==)/2, (#<==>)/2, zcompare/3,
            indomain/1, label/1, labeling/2,
            all_different/1, all_distinct/1, sum/3, scalar_product/4, element/3, tuples_in/2,
            circuit/1, serialized/2, lex_chain/1, chain/2, global_cardinality/2,
            global_cardinality/3, cumulative/1, cumulative/2, disjoint2/1, automaton/3,
            automaton/8, transpose/2,
            fd_var/1, fd_inf/2, fd_sup/2, fd_size/2, fd_dom/2, fd_degree/2
          ]).

/** <module> Constraints over the integers

A constraint is a relation between integers that holds whichever of its arguments are known. Posting
one removes values that cannot be part of a solution, but not always all of them: a goal that
succeeds and leaves constraints waiting may have no solution. labeling/2 settles that.

An expression is an integer, a variable, or is built from expressions with `+`, `-`, `*`, `^`, `//`,
`div`, `mod`, `rem`, `abs`, `min` and `max`. A domain is an integer, `Low..High`, where Low may be
`inf` and High `sup`, or the union `Domain1 \/ Domain2`.
*/

:- use_module(clpfd/inline).
:- use_module(clpfd/search).
:- use_module(yall/compile).
:- reexport(clpfd/sets).

:- multifile run_propagator/2.

%!  #=(?X, ?Y) is semidet.
%   The expressions X and Y are equal.
X #= Y :- '$fd_check_marks'(X, Y), '$fd_equal'(X, Y).

%!  #\=(?X, ?Y) is semidet.
%   The expressions X and Y differ.
X #\= Y :- '$fd_check_marks'(X, Y), '$fd_differ'(X, Y).

%!  #<(?X, ?Y) is semidet.
%   The expression X is less than Y.
X #< Y :- '$fd_check_marks'(X, Y), '$fd_less'(X, Y).

%!  #=<(?X, ?Y) is semidet.
%   The expression X is at most Y.
X #=< Y :- '$fd_check_marks'(X, Y), '$fd_at_most'(X, Y).

%!  #>(?X, ?Y) is semidet.
%   The expression X is greater than Y.
X #> Y :- '$fd_check_marks'(X, Y), '$fd_less'(Y, X).

%!  #>=(?X, ?Y) is semidet.
%   The expression X is at least Y.
X #>= Y :- '$fd_check_marks'(X, Y), '$fd_at_most'(Y, X).

%!  in(?Var, +Domain) is semidet.
%   Var is an integer in Domain.
Var in Domain :- '$fd_ins'([Var], Domain).

%!  ins(+Vars, +Domain) is semidet.
%   Each of Vars is an integer in Domain.
Vars ins Domain :- '$fd_ins'(Vars, Domain).

%!  #\(?P) is semidet.
%   The formula P is false. A formula is a comparison, `in/2`, `tuples_in/2`, a truth value (0, 1
%   or a variable), or a connective of formulas.
#\ P :- '$fd_check_marks'(P, 0), '$fd_reify'(P, 0).

%!  #/\(?P, ?Q) is semidet.
%   The formulas P and Q are both true.
P #/\ Q :- '$fd_check_marks'(P, Q), '$fd_reify'(P #/\ Q, 1).

%!  #\/(?P, ?Q) is semidet.
%   At least one of the formulas P and Q is true.
P #\/ Q :- '$fd_check_marks'(P, Q), '$fd_reify'(P #\/ Q, 1).

%!  #\(?P, ?Q) is semidet.
%   Exactly one of the formulas P and Q is true.
P #\ Q :- '$fd_check_marks'(P, Q), '$fd_reify'(P #\ Q, 1).

%!  #==>(?P, ?Q) is semidet.
%   The formula P implies Q.
P #==> Q :- '$fd_check_marks'(P, Q), '$fd_reify'(P #==> Q, 1).

%!  #<==(?P, ?Q) is semidet.
%   The formula Q implies P.
P #<== Q :- '$fd_check_marks'(P, Q), '$fd_reify'(Q #==> P, 1).

%!  #<==>(?P, ?Q) is semidet.
%   The formulas P and Q have the same truth value.
P #<==> Q :- '$fd_check_marks'(P, Q), '$fd_reify'(P #<==> Q, 1).

%!  zcompare(?Order, ?X, ?Y) is semidet.
%   Order is `<`, `=` or `>`, as the integer X is less than, equal to or greater than Y.
zcompare(Order, X, Y) :-
    (   var(Order), integer(X), integer(Y)
    ->  compare(Order, X, Y)
    ;   [X, Y] ins inf..sup,
        (   var(Order)
        ->  freeze(Order, zcompare_(Order, X, Y)),
            '$fd_compare'(Order, X, Y)
        ;   zcompare_(Order, X, Y)
        )
    ).

zcompare_(<, X, Y) :- '$fd_less'(X, Y).
zcompare_(=, X, X).
zcompare_(>, X, Y) :- '$fd_less'(Y, X).

%!  indomain(?Var) is nondet.
%   Var is each value of its finite domain, ascending.
indomain(Var) :-
    label([Var]).

%!  label(+Vars) is nondet.
%   As labeling/2 with no options.
label(Vars) :-
    '$fd_must_be_finite'(Vars),
    search(Vars, leftmost, up, step).

%!  labeling(+Options, +Vars) is nondet.
%   Gives Vars, whose domains are finite, each combination of values that the constraints allow.
%   The next variable is the `leftmost`, the one with the fewest values (`ff`), of those the one in
%   most constraints (`ffc`), or the one with the least (`min`) or greatest (`max`) value. Its
%   values are tried going `up` or `down`: one against the rest (`step`), each in turn (`enum`) or
%   half against half (`bisect`). The first of each kind is the default. With `min(Expression)` or
%   `max(Expression)`, solutions come best first; of several such options the first counts most.
labeling(Options, Vars) :-
    read_options(Options, strategy(Selection, Order, Branching), Objectives),
    '$fd_must_be_finite'(Vars),
    best_first(Objectives, Vars, Selection, Order, Branching).

%!  all_different(+Vars) is semidet.
%   No two of Vars are equal. Once one is known, its value is taken from the others.
all_different(Vars) :- '$fd_all_different'(all_different(Vars), Vars).

%!  all_distinct(+Vars) is semidet.
%   As all_different/1, but removes every value that is in no solution of this constraint.
all_distinct(Vars) :- '$fd_all_distinct'(all_distinct(Vars), Vars).

%!  sum(+Vars, +Relation, ?Expression) is semidet.
%   The sum of Vars stands in Relation, such as `#=` or `#<`, to Expression.
sum(Vars, Relation, Expression) :-
    '$fd_check_marks'(Expression, 0),
    '$fd_scalar_product'(ones, Vars, Relation, Expression).

%!  scalar_product(+Coefficients, +Vars, +Relation, ?Expression) is semidet.
%   As sum/3, with each of Vars multiplied by its integer in Coefficients.
scalar_product(Coefficients, Vars, Relation, Expression) :-
    ( is_list(Coefficients) -> true ; must_be(list, Coefficients) ),
    '$fd_check_marks'(Expression, 0),
    '$fd_scalar_product'(Coefficients, Vars, Relation, Expression).

%!  element(?Index, +Vars, ?Value) is semidet.
%   Value is the one of Vars at Index, counting from 1.
element(Index, Vars, Value) :- '$fd_element'(Index, Vars, Value).

%!  tuples_in(+Tuples, +Relation) is semidet.
%   Each of the lists in Tuples is one of the lists of integers in Relation.
tuples_in(Tuples, Relation) :- '$fd_tuples_in'(Tuples, Relation).

%!  circuit(+Successors) is semidet.
%   Going from each position, counting from 1, to its successor is one tour through them all.
circuit(Successors) :- '$fd_circuit'(circuit(Successors), Successors).

%!  serialized(+Starts, +Durations) is semidet.
%   No two of the tasks with these Starts and integer Durations overlap.
serialized(Starts, Durations) :- '$fd_serialized'(serialized(Starts, Durations), Starts, Durations).

%!  lex_chain(+Lists) is semidet.
%   Lists, all of one length, are in lexicographic order. Neighbours may be equal.
lex_chain(Lists) :- '$fd_lex_chain'(lex_chain(Lists), Lists).

%!  chain(+Vars, +Relation) is semidet.
%   Each of Vars stands in Relation, a comparison other than `#\=`, to the next.
chain(Vars, Relation) :- in_part(derived, post_chain(Vars, Relation)).

%!  global_cardinality(+Vars, +Pairs) is semidet.
%   Each of Vars is a key of the `Key-Count` Pairs, and exactly Count of them are that Key.
global_cardinality(Vars, Pairs) :- global_cardinality(Vars, Pairs, []).

%!  global_cardinality(+Vars, +Pairs, +Options) is semidet.
%   As global_cardinality/2. With the option `cost(Cost, Matrix)`, where Matrix has a row for each
%   variable and a column for each key, Cost is the sum of the entries that the values pick.
global_cardinality(Vars, Pairs, Options) :-
    in_part(derived, post_cardinality(Vars, Pairs, Options)).

%!  cumulative(+Tasks) is semidet.
%   As cumulative/2 with a limit of 1.
cumulative(Tasks) :- cumulative(Tasks, [limit(1)]).

%!  cumulative(+Tasks, +Options) is semidet.
%   Each of Tasks is `task(Start, Duration, End, Use, Name)`, and those that run at any one time
%   together use no more than the option `limit(Limit)`. Starts and ends need finite domains.
cumulative(Tasks, Options) :- in_part(derived, post_cumulative(Tasks, Options)).

%!  disjoint2(+Rectangles) is semidet.
%   No two of Rectangles overlap. Each is `Name(X, Width, Y, Height)`.
disjoint2(Rectangles) :- in_part(derived, post_disjoint(Rectangles)).

%!  automaton(+Vars, +Nodes, +Arcs) is semidet.
%   Vars are the integers along a path of Arcs, each `arc(From, Integer, To)`, that leads from a
%   `source(Node)` to a `sink(Node)` of Nodes.
automaton(Vars, Nodes, Arcs) :- automaton(Vars, _, Vars, Nodes, Arcs, [], [], _).

%!  automaton(?Sequence, ?Template, +Vars, +Nodes, +Arcs, +Counters, +Initial, ?Final) is semidet.
%   As automaton/3, with Counters that go from their Initial to their Final values. An arc
%   `arc(From, Integer, To, Expressions)` gives them new values. Expressions may mention Counters,
%   and the variables of Template, which stands for the element of Sequence at that step.
automaton(Sequence, Template, Vars, Nodes, Arcs, Counters, Initial, Final) :-
    in_part(automaton,
            post_automaton(Sequence-Template, Vars, Nodes, Arcs, Counters, Initial, Final)).

%!  transpose(+Rows, ?Columns) is semidet.
%   Columns are the columns of the matrix with these Rows.
transpose(Rows, Columns) :-
    ( is_list(Rows), are_lists(Rows) -> true ; must_be(list(list), Rows) ),
    ( Rows = [First|_] -> columns(First, Rows, Columns) ; Columns = [] ).

are_lists([]).
are_lists([Row|Rows]) :- is_list(Row), are_lists(Rows).

columns([], Rows, []) :-
    \+ memberchk([_|_], Rows).
columns([_|Remaining], Rows, [Column|Columns]) :-
    first_column(Rows, Column, Rests),
    columns(Remaining, Rests, Columns).

first_column([], [], []).
first_column([[First|Rest]|Rows], [First|Column], [Rest|Rests]) :-
    first_column(Rows, Column, Rests).

%!  fd_var(@Term) is semidet.
%   Term is a variable that is constrained to be an integer.
fd_var(Term) :- get_attr(Term, clpfd, _).

%!  fd_inf(?Var, -Min) is det.
%   Min is the least value in the present domain of Var, or `inf`.
fd_inf(Var, Min) :- '$fd_bounds'(Var, Min, _).

%!  fd_sup(?Var, -Max) is det.
%   Max is the greatest value in the present domain of Var, or `sup`.
fd_sup(Var, Max) :- '$fd_bounds'(Var, _, Max).

%!  fd_size(?Var, -Size) is det.
%   Size is the number of values in the present domain of Var, or `sup`.
fd_size(Var, Size) :- '$fd_size'(Var, Size).

%!  fd_dom(?Var, -Domain) is det.
%   Domain is the present domain of Var.
fd_dom(Var, Domain) :- '$fd_domain'(Var, Domain).

%!  fd_degree(?Var, -Degree) is det.
%   Degree is the number of constraints that have been attached to Var.
fd_degree(Var, Degree) :- '$fd_degree'(Var, Degree).

% With these and clauses for run_propagator/2, a program defines a constraint of its own.
make_propagator(Constraint, Propagator) :- '$fd_custom'(Constraint, Propagator).

init_propagator(Var, Propagator) :- '$fd_watch'(Var, Propagator).

trigger_once(Propagator) :- '$fd_trigger'([Propagator]).

kill(Propagator) :- '$fd_kill'(Propagator).

attr_unify_hook(Attribute, Other) :- '$fd_bound'(Attribute, Other).

attribute_goals(Var, Goals, Rest) :- in_part(residuals, residual_goals(Var, Goals, Rest)).

% The solver calls this for the formulas that it does not reify itself.
reify_derived(Formula, Truth) :- in_part(derived, post_reified(Formula, Truth)).

% Most programs need none of these parts, and so do not wait for them to load.
in_part(Part, Goal) :-
    atom_concat(clpfd_, Part, Module),
    ( '$module_file'(Module, _) -> true ; use_module(library(clpfd/Part), []) ),
    Module:Goal.
