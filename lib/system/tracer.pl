/*  The tracer: an interpreter that puts a box with ports around each goal.

    The engine hands it each call that a module of the program makes. It runs the clauses of the
    program itself. Built-ins and libraries run as they always do, and when one calls a goal of the
    program, that is handed over in turn. So no meta-predicate needs a case here.

    The global variable '$tracer_scope' says where a goal that is handed over stands:

        outermost                       in the query, or in compiled code
        in(Box, Clause)                 inside Box, in the text of Clause
        hidden                          in a hook or a load, where only spy points are shown

    Box is box(Goal, Module, Home, Depth, Scope, Text) or `none`. Text is how its call was shown.
    Clause is the instance clause(Reference, Head, Body), or `query`.

    A choice level is always an argument of its own, never part of a term: when tabling or shift/1
    captures a continuation, only such levels are renewed.
*/
:- module('$tracer', ['$intercepted'/2, '$tracing_clause'/4]).

:- use_module(shared/rethrow).
:- use_module(tracer/state).
:- use_module(tracer/ports).
:- use_module(shared/expansions).
:- use_module(shared/interpreting).

%   '$intercepted'(+Goal, +Module)
%   The engine calls this in place of Goal.
'$intercepted'(Goal, Module) :-
    count_leapt_call,
    current_scope(Scope),
    kind(Goal, Module, Kind),
    run(Kind, Goal, Module, Scope).

%   '$tracing_clause'(+Reference, +Body, +Module, +Level)
%   The engine calls this for the Body of a clause that may call trace/0.
'$tracing_clause'(Reference, Body, Module, Level) :-
    current_scope(Outer),
    ( Outer = in(Box, _) -> true ; Box = none ),
    solve(Body, Module, in(Box, clause(Reference, _, Body)), none, Level).

current_scope(Scope) :-
    ( nb_current('$tracer_scope', Current) -> Scope = Current ; Scope = outermost ).

enter(Scope) :-
    b_setval('$tracer_scope', Scope).

kind(Goal, Module, Kind) :-
    functor(Goal, Name, Arity, _),
    (   control(Name, Arity)
    ->  Kind = control
    ;   '$defining_module'(Module:Goal, Home),
        '$module_class'(Home, user)
    ->  program_kind(Home:Goal, Name, Kind)
    ;   Goal = prolog_cut_to(_)
    ->  Kind = far_cut
    ;   ( unseen(Name, Arity) ; sub_atom(Name, 0, _, _, $) )
    ->  Kind = unseen
    ;   Kind = boxed
    ).

% The system calls its hooks of its own accord, and defines some in modules that it does not own.
program_kind(Home:Goal, Name, Kind) :-
    (   (   Home == prolog
        ;   '$predicate_attribute'(Home:Goal, multifile, _),
            \+ '$predicate_attribute'(Home:Goal, source, _),
            \+ '$has_own_clauses'(Home:Goal)
        )
    ->  Kind = hook
    ;   '$predicate_attribute'(Home:Goal, source, File),
        '$is_library_file'(File)
    ->  Kind = unseen
    ;   is_lambda_name(Name)
    ->  Kind = lambda
    ;   Kind = boxed
    ).

control(',', 2).
control(;, 2).
control(->, 2).
control(*->, 2).
control(\+, 1).
control(!, 0).

unseen(call, _).
unseen(^, 2).
unseen(>>, _).
unseen(prolog_current_choice, 1).
unseen(halt, _).
unseen(trace, 0).
unseen(notrace, _).
unseen(debug, 0).
unseen(nodebug, 0).
unseen(debugging, 0).
unseen(spy, 1).
unseen(nospy, 1).
unseen(nospyall, 0).
unseen(leash, 1).
unseen(visible, 1).

run(control, Goal, Module, Scope) :-
    opaque(Goal, Module, Scope, none).
run(unseen, Goal, Module, _) :-
    '$call_intercepted'(Module:Goal).
run(far_cut, Goal, Module, _) :-
    flag('$far_cuts', Count, Count + 1),
    '$call_intercepted'(Module:Goal).
run(hook, Goal, Module, Scope) :-
    enter(hidden),
    '$call_intercepted'(Module:Goal),
    enter(Scope).
run(lambda, Goal, Module, Scope) :-
    (   Scope = in(Box, _),
        '$candidate_clause'(Module:Goal, Head, Stored, Reference)
    ->  lambda_parts((Head :- Stored), Copy, Bindings, Body),
        Head = Goal,
        call_each([Copy|Bindings]),
        opaque(Body, Module, in(Box, clause(Reference, Head, Stored)), none),
        enter(Scope)
    ;   '$call_intercepted'(Module:Goal)
    ).
run(boxed, Goal, Module, Scope) :-
    home(Goal, Module, Scope, Home),
    (   Scope == hidden,
        \+ spy_point(Goal, Home)
    ->  '$call_intercepted'(Module:Goal)
    ;   ( Scope = in(box(_, _, _, Outer, _, _), _) -> Depth is Outer + 1 ; Depth = 1 ),
        attempt(call, box(Goal, Module, Home, Depth, Scope, _)),
        enter(Scope)
    ).

home(Goal, Module, Scope, Home) :-
    (   '$defining_module'(Module:Goal, Defining)
    ->  Home = Defining
    ;   enter(hidden),
        '$autoload'(Module, Goal),
        enter(Scope)
    ->  '$defining_module'(Module:Goal, Home)
    ;   Home = Module
    ).

%   attempt(+Step, +Box)
%   A port throws '$tracer'(Step) to have its own box go on with Step.
attempt(Step, Box) :-
    catch_with_backtrace(step(Step, Box), Ball, true),
    (   var(Ball)
    ->  ( Step = exception(Passing) -> throw_again(Passing) ; true )
    ;   Ball = '$tracer'(Next)
    ->  attempt(Next, Box)
    ;   Step = exception(_)
    ->  throw(Ball)
    ;   ( is_unwinding(Ball) -> true ; keep_backtrace(Ball) ),
        extend_backtrace(Box),
        attempt(exception(Ball), Box)
    ).

% A clause that calls the goal through a meta-predicate is added by the box of that.
extend_backtrace(box(Goal, Module, _, _, Scope, _)) :-
    (   Scope = in(Outer, Clause),
        Clause = clause(Reference, _, _),
        \+ ( Outer = box(_, _, _, _, in(_, Same), _), same_term(Same, Clause) )
    ->  add_caller(Reference, Module:Goal)
    ;   true
    ).

% A goal that leaves no choice point loses the one for its fail port too. After a cut that reaches
% outside the box, equal levels would prove nothing.
step(call, Box) :-
    end_unwinding,
    get_flag('$far_cuts', FarCuts),
    '$choice_level'(Entry),
    (   '$choice_level'(Before),
        port(call, Box),
        inside(Box),
        '$choice_level'(After),
        ( After == Before, get_flag('$far_cuts', FarCuts) -> '$cut'(Entry) ; true ),
        port(exit, Box)
    ;   step(fail, Box)
    ).
step(fail, Box) :-
    port(fail, Box),
    fail.
step(exception(Ball), Box) :-
    port(exception(Ball), Box).

inside(Box) :-
    Box = box(Goal, Module, Home, _, _, _),
    (   \+ mode(off),
        \+ '$interception_is_paused',
        has_own_clauses(Home:Goal)
    ->  with_qualified_arguments(Goal, Module, Home, Called),
        clauses(Called, Home, Box)
    ;   leaf(Goal, Module, Box)
    ).

% A tabled or det predicate calls another that has its clauses, and a transparent one is interpreted
% already. The goals that they call are intercepted.
has_own_clauses(Home:Goal) :-
    '$module_class'(Home, user),
    '$defining_module'(Home:Goal, _),
    \+ '$predicate_attribute'(Home:Goal, foreign, _),
    \+ '$predicate_attribute'(Home:Goal, tabled, _),
    \+ '$predicate_attribute'(Home:Goal, det, _),
    \+ '$predicate_attribute'(Home:Goal, transparent, _).

leaf(Goal, Module, Box) :-
    Box = box(_, _, Home, _, Scope, _),
    (   is_load(Goal),
        \+ '$module_class'(Home, user)
    ->  enter(hidden)
    ;   Scope = in(_, Clause)
    ->  enter(in(Box, Clause))
    ;   enter(in(Box, query))
    ),
    skip_if_measuring(Box),
    '$choice_level'(Before),
    '$call_intercepted'(Module:Goal),
    '$choice_level'(After),
    (   After == Before
    ->  true
    ;   (   true
        ;   port(redo(as_called), Box),
            skip_if_measuring(Box),
            fail
        )
    ).

% The result of such a goal would depend on the work of the tracer.
skip_if_measuring(box(Goal, _, _, Depth, _, _)) :-
    (   is_measuring(Goal),
        \+ '$interception_is_paused'
    ->  skip_to(Depth)
    ;   true
    ).

is_measuring(call_with_inference_limit(_, _, _)).
is_measuring(call_with_depth_limit(_, _, _)).
is_measuring(profile(_)).
is_measuring(profile(_, _)).
is_measuring(profile_data(_, _)).

is_load([_|_]).
is_load(consult(_)).
is_load(ensure_loaded(_)).
is_load(load_files(_, _)).
is_load(use_module(_)).
is_load(use_module(_, _)).
is_load(make).

clauses(Goal, Home, Box) :-
    Last = last(unmatched),
    '$choice_level'(Level),
    '$candidate_clause'(Home:Goal, Head, Stored, Reference),
    (   Last = last(matched)
    ->  nb_setarg(1, Last, unmatched),
        port(redo(as_it_is), Box)
    ;   true
    ),
    (   '$predicate_attribute'(Home:Goal, ssu, _)
    ->  split_matching(Stored, Matching, Body)
    ;   Matching = [],
        Body = Stored
    ),
    Clause = clause(Reference, Head, Stored),
    % The unification may wake goals.
    enter(in(Box, Clause)),
    Head = Goal,
    call_each(Matching),
    nb_setarg(1, Last, matched),
    ( Body = '$no_matching_rule'(_, _) -> true ; port(unify(Clause), Box) ),
    ( Body == true -> true ; solve(Body, Home, in(Box, Clause), Box, Level) ).

opaque(Body, Module, Scope, Owner) :-
    '$choice_level'(Level),
    solve(Body, Module, Scope, Owner, Level).

%   solve(+Body, +Module, +Scope, +Owner, +Level)
%   Runs Body, whose cuts go back to Level. Owner is the box whose clause it is part of, or `none`.
solve(Body, Module, Scope, _, _) :-
    var(Body),
    !,
    enter(Scope),
    call(Module:Body).
solve((First, Second), Module, Scope, Owner, Level) :-
    !,
    solve(First, Module, Scope, Owner, Level),
    solve(Second, Module, Scope, Owner, Level).
solve((Either ; Or), Module, Scope, Owner, Level) :-
    !,
    solve_either(Either, Or, Module, Scope, Owner, Level).
solve((Condition -> Then), Module, Scope, Owner, Level) :-
    !,
    solve_either((Condition -> Then), system:fail, Module, Scope, Owner, Level).
solve((Condition *-> Then), Module, Scope, Owner, Level) :-
    !,
    solve_either((Condition *-> Then), system:fail, Module, Scope, Owner, Level).
solve(\+ Goal, Module, Scope, _, _) :-
    !,
    enter(Scope),
    \+ call(Module:Goal).
solve(!, _, _, _, Level) :-
    !,
    '$cut'(Level).
solve(Module:Body, _, Scope, Owner, Level) :-
    atom(Module),
    !,
    solve(Body, Module, Scope, Owner, Level).
solve(Goal, Module, Scope, _, _) :-
    enter(Scope),
    call(Module:Goal).

solve_either(Either, Or, Module, Scope, Owner, Level) :-
    (   inlined_constraint((Either ; Or), Constraint)
    ->  solve(Constraint, Module, Scope, Owner, Level)
    ;   nonvar(Either),
        Either = (Condition -> Then)
    ->  (   opaque(Condition, Module, Scope, Owner)
        ->  solve(Then, Module, Scope, Owner, Level)
        ;   solve(Or, Module, Scope, Owner, Level)
        )
    ;   nonvar(Either),
        Either = (Condition *-> Then)
    ->  (   opaque(Condition, Module, Scope, Owner)
        *-> solve(Then, Module, Scope, Owner, Level)
        ;   solve(Or, Module, Scope, Owner, Level)
        )
    ;   (   solve(Either, Module, Scope, Owner, Level)
        ;   ( Owner == none -> true ; port(redo(as_it_is), Owner) ),
            solve(Or, Module, Scope, Owner, Level)
        )
    ).
