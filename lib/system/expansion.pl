/*  What happens to a term between reading and storing it:

        term_expansion -> grammar rules -> functions on dicts -> goal_expansion and `$`

    The hooks of the source module come first, then those of `user`, then those of `system`.
*/
:- module('$expansion',
          [ expand_term/2, expand_term/4, expand_goal/4, compile_aux_clauses/1,
            '$expand_and_compile'/1, '$expand_end_of_file'/0, '$expand_query'/2
          ]).

% Fails if the expansion ends the text.
'$expand_and_compile'(Term) :-
    expand_term(Term, Expanded),
    (   is_list(Expanded)
    ->  compile_each(Expanded)
    ;   '$compile_term'(Expanded)
    ).

% An error in one clause of an expansion does not lose the others.
compile_each([]).
compile_each([Term|Terms]) :-
    catch('$compile_term'(Term), error(Formal, Context), \+ '$load_error'(error(Formal, Context))),
    compile_each(Terms).

'$expand_end_of_file' :-
    ignore(catch('$expand_and_compile'(end_of_file), error(Formal, Context),
                 print_message(error, error(Formal, Context)))).

%!  compile_aux_clauses(+Clauses) is det.
%   For an expansion hook: adds Clauses to the file being loaded, without expanding them.
compile_aux_clauses(Clauses) :-
    (   '$source'(_, _, _, _, _)
    ->  setup_call_cleanup('$push_aside', '$compile_term'(Clauses), '$pop_source')
    ;   throw(error(context_error(nodirective, compile_aux_clauses(Clauses)), _))
    ).

%!  expand_term(+Term, -Expanded) is det.
%   Expanded is the clause or list of clauses that loading Term would store. Each
%   term_expansion/2 hook is applied, then grammar rules are translated, then goals are expanded.
expand_term(Term, Expanded) :-
    '$current_source_module'(Module),
    hooks(Module, term_expansion, TermHooks),
    apply_term_hooks(TermHooks, Term, Term1),
    hooks(Module, goal_expansion, GoalHooks),
    (   is_list(Term1)
    ->  expand_clauses(Term1, Module, GoalHooks, Result, [])
    ;   expand_clause(Term1, Module, GoalHooks, Clauses, []),
        ( Clauses = [Clause] -> Result = Clause ; Result = Clauses )
    ),
    Expanded = Result.

%!  expand_term(+Term, ?Layout0, -Expanded, ?Layout) is det.
%   As expand_term/2. The layouts are left as they are.
expand_term(Term, _, Expanded, _) :-
    expand_term(Term, Expanded).

%!  expand_goal(+Goal, ?Layout0, -Expanded, ?Layout) is det.
%   As expand_goal/2. The layouts are left as they are.
expand_goal(Goal, _, Expanded, _) :-
    expand_goal(Goal, Expanded).

'$expand_query'(Goal, Expanded) :-
    '$current_source_module'(Module),
    (   '$has_dict_call'(Goal)
    ->  '$expand_dict_goal'(Module, Goal, Goal1)
    ;   Goal1 = Goal
    ),
    hooks(Module, goal_expansion, Hooks),
    goal(Goal1, scope(Module, Hooks, []), Result),
    Expanded = Result.

% Hooks holds hook(Module, Name, Arity) for each that applies, in order.
hooks(Module, Name, Hooks) :-
    findall(Hook, hook(Module, Name, Hook), Hooks).

hook(Module, Name, hook(Home, Name, Arity)) :-
    '$expansion_modules'(Module, Modules),
    '$member'(Home, Modules),
    '$member'(Arity, [4, 2]),
    functor(Head, Name, Arity),
    '$has_own_clauses'(Home:Head).
hook(Module, goal_expansion, hook(prolog_debug, omitted, 2)) :-
    '$omits_debugging'(Module).

call_hook(Hook, Term, Expanded) :-
    (   '$is_checking'
    ->  '$call_confined'(run_hook(Hook, Term, Expanded))
    ;   run_hook(Hook, Term, Expanded)
    ).

run_hook(hook(Module, Name, Arity), Term, Expanded) :-
    (   Arity =:= 2
    ->  call(Module:Name, Term, Expanded)
    ;   call(Module:Name, Term, _, Expanded, _)
    ).

apply_term_hooks([], Term, Term).
apply_term_hooks([Hook|Hooks], Term, Expanded) :-
    (   nonvar(Term),
        call_hook(Hook, Term, Result)
    ->  (   is_list(Result)
        ->  apply_to_each(Result, Hooks, Expanded)
        ;   apply_term_hooks(Hooks, Result, Expanded)
        )
    ;   apply_term_hooks(Hooks, Term, Expanded)
    ).

apply_to_each([], _, []).
apply_to_each([Term|Terms], Hooks, All) :-
    apply_term_hooks(Hooks, Term, Expanded),
    (   is_list(Expanded)
    ->  prepend(Expanded, Rest, All)
    ;   All = [Expanded|Rest]
    ),
    apply_to_each(Terms, Hooks, Rest).

prepend([], Rest, Rest).
prepend([Term|Terms], Rest, [Term|All]) :-
    prepend(Terms, Rest, All).

expand_clauses([], _, _, Rest, Rest).
expand_clauses([Term|Terms], Module, Hooks, Clauses, Rest) :-
    expand_clause(Term, Module, Hooks, Clauses, Later),
    expand_clauses(Terms, Module, Hooks, Later, Rest).

expand_clause(Term, Module, Hooks, Clauses, Rest) :-
    (   nonvar(Term),
        Term = (_ --> _)
    ->  dcg_translate_rule(Term, Plain),
        (   \+ current_prolog_flag(iso, true),      % there expand_term/2 gives just the clause
            '$new_non_terminal'(Plain, Module, Indicator)
        ->  Clauses = [(:- non_terminal(Indicator)), Clause|Rest]
        ;   Clauses = [Clause|Rest]
        )
    ;   Plain = Term,
        Clauses = [Clause|Rest]
    ),
    (   '$has_dict_call'(Plain),
        '$module_class'(Module, user)
    ->  '$expand_dict_clause'(Module, Plain, WithoutDicts)
    ;   WithoutDicts = Plain
    ),
    bodies(WithoutDicts, scope(Module, Hooks, []), Clause).

% A scope is scope(Module, GoalHooks, GoalsBeingExpanded).
bodies(Clause, Scope, Expanded) :-
    (   nonvar(Clause),
        bodies_(Clause, Scope, Result)
    ->  Expanded = Result
    ;   Expanded = Clause
    ).

bodies_((Head :- Body), Scope, (Head :- Expanded)) :-
    body(Body, Head, Scope, Expanded).
bodies_((Left => Body), Scope, (NewLeft => Expanded)) :-
    (   nonvar(Left),
        Left = (Head, Guard)
    ->  NewLeft = (Head, NewGuard),
        goal(Guard, Scope, NewGuard)
    ;   NewLeft = Left,
        Head = Left
    ),
    body(Body, Head, Scope, Expanded).
bodies_((:- Goal), Scope, (:- Expanded)) :-
    goal(Goal, Scope, Expanded).
bodies_((?- Goal), Scope, (?- Expanded)) :-
    goal(Goal, Scope, Expanded).
bodies_(Module:Clause, scope(_, Hooks, _), Module:Expanded) :-
    atom(Module),
    bodies(Clause, scope(Module, Hooks, []), Expanded).

body(Body, Head, Scope, Expanded) :-
    (   Scope = scope(_, [], _)
    ->  Body1 = Body
    ;   goal(Body, Scope, Body1)
    ),
    guards(Body1, Head, Expanded).

% `$` cuts, and says that the goals after it succeed exactly once.
guards(Body, Head, Guarded) :-
    (   var(Body)
    ->  Guarded = Body
    ;   Body = (First, Rest),
        First == ($),
        strip_module(Head, _, Plain),
        callable(Plain)
    ->  functor(Plain, Name, Arity, _),
        Guarded = (!, '$call_det'(Inner, Name/Arity, guard)),
        guards(Rest, Head, Inner)
    ;   control(Body, First, Rest, Guarded, NewFirst, NewRest)
    ->  guards(First, Head, NewFirst),
        guards(Rest, Head, NewRest)
    ;   Guarded = Body
    ).

control((A, B), A, B, (C, D), C, D).
control((A ; B), A, B, (C ; D), C, D).
control((A -> B), A, B, (C -> D), C, D).
control((A *-> B), A, B, (C *-> D), C, D).

goal(Goal, Scope, Expanded) :-
    Scope = scope(Module, Hooks, Ancestors),
    (   \+ callable(Goal)
    ->  Expanded = Goal
    ;   Goal = Inner:Plain
    ->  (   atom(Inner)
        ->  hooks(Inner, goal_expansion, InnerHooks),
            Expanded = Inner:NewPlain,
            goal(Plain, scope(Inner, InnerHooks, Ancestors), NewPlain)
        ;   Expanded = Goal
        )
    ;   rewritten(Hooks, Goal, Ancestors, Rewritten)
    ->  goal(Rewritten, scope(Module, Hooks, [Goal|Ancestors]), Expanded)
    ;   control(Goal, First, Second, Expanded, NewFirst, NewSecond)
    ->  goal(First, Scope, NewFirst),
        goal(Second, Scope, NewSecond)
    ;   Goal = (\+ Negated)
    ->  Expanded = (\+ NewNegated),
        goal(Negated, Scope, NewNegated)
    ;   compound(Goal),
        meta_declaration(Module, Goal, Declaration)
    ->  compound_name_arguments(Goal, Name, Args),
        Declaration =.. [_|Kinds],
        meta_arguments(Args, Kinds, Scope, NewArgs),
        compound_name_arguments(Expanded, Name, NewArgs)
    ;   Expanded = Goal
    ).

% A built-in is loaded to find out. A library is not, as the program may yet define the name itself.
meta_declaration(Module, Goal, Declaration) :-
    (   \+ '$defining_module'(Module:Goal, _),
        '$autoload_files'(Module:Goal, [system-_|_])
    ->  '$autoload'(Module, Goal)
    ;   true
    ),
    '$predicate_attribute'(Module:Goal, meta_predicate, Declaration).

% A goal is not expanded again inside its own expansion.
rewritten(Hooks, Goal, Ancestors, Rewritten) :-
    \+ ( '$member'(Ancestor, Ancestors), Ancestor == Goal ),
    '$member'(Hook, Hooks),
    call_hook(Hook, Goal, Rewritten),
    Rewritten \== Goal.

meta_arguments([], [], _, []).
meta_arguments([Arg|Args], [Kind|Kinds], Scope, [NewArg|NewArgs]) :-
    (   Kind == 0
    ->  goal(Arg, Scope, NewArg)
    ;   Kind == (^)
    ->  quantified_goal(Arg, Scope, NewArg)
    ;   NewArg = Arg
    ),
    meta_arguments(Args, Kinds, Scope, NewArgs).

% The variables that an expansion brings in must not become free variables of bagof/3.
quantified_goal(Goal, Scope, Expanded) :-
    (   nonvar(Goal),
        Goal = Bound^Inner
    ->  Expanded = Bound^NewInner,
        quantified_goal(Inner, Scope, NewInner)
    ;   goal(Goal, Scope, Plain),
        term_variables(Goal, Old),
        term_variables(Old-Plain, All),
        prepend(Old, New, All),
        ( New == [] -> Expanded = Plain ; Expanded = New^Plain )
    ).
