/*  The details of an error: the goal that raised it, what to do about it, and the backtrace.
*/
:- module('$error_details', ['$error_details'//4]).

:- use_module(source).
:- use_module(backtrace).

%   '$error_details'(+Formal, +Context, +Place, +Trace)//
%   Formal is `ball` for an exception that is no error.
'$error_details'(Formal, Context, Place, Trace) -->
    { culprit(Formal, Context, Culprit),
      (   Trace = trace(Goal, Entries)
      ->  program_steps(Goal, Entries, Culprit, Steps)
      ;   Entries = [], Steps = []
      ),
      ( memberchk(omitted(_), Entries) -> IsWhole = false ; IsWhole = true )
    },
    (   { Formal = syntax_error(Cause) },
        '$syntax_details'(Cause, Context)
    ->  []
    ;   { is_overflow(Formal), Steps \== [] },
        '$overflow_details'(Entries, Steps)
    ->  stack_limit
    ;   { Trace == none, clause_at(Place, Clause) },
        bad_clause(Formal, Clause)
    ->  []
    ;   ( culprit_excerpt(Steps, Place, Formal, Culprit) -> [] ; [] ),
        ( advice(Formal, Culprit) -> [] ; [] )
    ),
    backtrace(Steps, IsWhole).

is_overflow(Formal) :-
    Formal == resource_error(memory).

stack_limit -->
    { current_prolog_flag(stack_limit, Limit) },
    [ note('the stack limit is ~D bytes; --stack-limit raises it'-[Limit]) ].

% The predicate that the error blames, or `none`.
culprit(Formal, Context, Culprit) :-
    (   (   Formal = existence_error(procedure, Indicator)
        ->  Default = user
        ;   nonvar(Context),
            Context = context(Indicator, _),
            Default = system
        ),
        ground(Indicator),
        catch('$indicator'(Default:Indicator, Module, Name, Arity), error(_, _), fail)
    ->  Culprit = Module:Name/Arity
    ;   Culprit = none
    ).

% The newest clause of the program, or else the directive.
culprit_excerpt(Steps, Place, Formal, Culprit) -->
    (   { Steps = [Step|_] }
    ->  { Step = step(_:Name/_, [File:Line], Callee, _, _),
          once(( clause_on_line(File:Line, Name, Clause),
                 culprit_labels(Clause, Formal, [Culprit, Callee], Labels)
               ; clause_on_line(File:Line, Name, Clause),
                 whole_label(Clause, Labels)
               ))
        },
        located_excerpt(File, Clause, Labels)
    ;   { clause_at(Place, Clause),
          once(( culprit_labels(Clause, Formal, [Culprit], Labels) ; whole_label(Clause, Labels) ))
        },
        excerpt(Clause, Labels)
    ).

whole_label(Clause, [main(From, To, '')]) :-
    whole_span(Clause, From, To).

culprit_labels(Clause, Formal, Predicates, [main(From, To, Caption)|Others]) :-
    (   subsumes_term(type_error(evaluable, _/_), Formal),
        Formal = type_error(_, Indicator),
        ground(Indicator)
    ;   '$member'(_:Indicator, Predicates)
    ),
    goal_spans(Clause, Indicator, [From-To|Spans]),
    !,
    (   Formal = existence_error(procedure, _), Predicates = [_:Indicator|_]
    ->  Caption = 'not defined', Others = []
    ;   Formal = type_error(evaluable, Indicator)
    ->  Caption = 'this cannot be evaluated', Others = []
    ;   Spans == []
    ->  Caption = 'raised here', Others = []
    ;   Caption = 'raised at one of these',
        findall(main(Start, End, ''), limit(5, '$member'(Start-End, Spans)), Others)
    ).

% A term that was read, but cannot be a clause.
bad_clause(Formal, Clause) -->
    { Clause = clause(_, _, [First|Tokens]),
      \+ is_neck(First),
      First = token(Kind, Spelling, From, _),
      arguments(First, Tokens, _, To)
    },
    (   { Formal == instantiation_error, Kind == variable }
    ->  [ title(nowhere, 'A predicate name cannot start with a capital letter') ],
        excerpt(Clause, [main(From, To, '`~w` is a variable'-[Spelling])]),
        [ help('start it in lowercase, or put it in single quotes') ]
    ;   { tight_stop(Tokens, Start, End) }
    ->  [ title(nowhere, 'A full stop needs a space after it') ],
        excerpt(Clause, [main(Start, End, '')])
    ;   { subsumes_term(type_error(module, _), Formal),
          append(_, [token(name, :, Start, Middle), token(_, Next, _, Further)|_], Tokens),
          Start >= To
        }
    ->  { Next == (-) -> End = Further ; End = Middle },
        [ title(nowhere, 'The `:-` of this rule is misspelt') ],
        excerpt(Clause, [main(Start, End, 'write `:-`')])
    ;   { subsumes_term(permission_error(modify, static_procedure, _/_), Formal) }
    ->  { Formal = permission_error(_, _, Name/Arity) },
        (   { memberchk(Name/Arity, [(',')/2, (;)/2, ('|')/2, (->)/2]) }
        ->  { once(( '$member'(token(_, Name, Start, End), Tokens), Start >= To )) },
            [ title(nowhere, 'These goals are in no rule') ],
            excerpt(Clause, [main(Start, End, 'this joins goals, but no `:-` comes before it')]),
            [ help('if this is part of a rule, a full stop has ended that too early'),
              help('if these are facts, end each with a full stop')
            ]
        ;   excerpt(Clause, [main(From, To, '')]),
            [ note('~q is built in'-[Name/Arity]),
              help('choose another name; to run a goal while loading, write `:-` before it')
            ]
        )
    ).

advice(existence_error(procedure, _), Module:Indicator) -->
    '$unknown_details'(Module:Indicator).
advice(existence_error(Kind, Spec), _) -->
    { Kind == source_sink, subsumes_term(library(_), Spec), Spec = library(Name), atom(Name) },
    '$unknown_library_details'(Name).
advice(instantiation_error, _:Name/2) -->
    { memberchk(Name, [is, <, >, =<, >=, =:=, =\=]) },
    [ note('arithmetic needs a value for each variable, and one has none yet'),
      help('bind it in an earlier goal, or use the constraints of library(clpfd), such as `#=`')
    ].
advice(type_error(Type, Culprit), _) -->
    { Type == evaluable, nonvar(Culprit), Culprit = Name/Arity, atom(Name) },
    (   { Arity == 0 }
    ->  [ note('`~q` is an atom, not a number; a variable starts with a capital letter'-[Name]) ]
    ;   { integer(Arity), Longer is Arity + 1, current_predicate(user:Name/Longer) }
    ->  [ help('~q is a predicate: call it as a goal, and use its last argument'-[Name/Longer]) ]
    ).
advice(domain_error(Domain, _), _) -->
    { Domain == module_header },
    [ help('load a file that has none with ensure_loaded/1') ].
advice(evaluation_error(Cause), _) -->
    { Cause == zero_divisor },
    [ note('a number was divided by zero') ].
advice(permission_error(_, Kind, Culprit), _) -->
    { ( Kind == static_procedure ; Kind == private_procedure ),
      ground(Culprit),
      '$indicator'(user:Culprit, Module, Name, Arity),
      functor(Head, Name, Arity),
      '$defining_module'(Module:Head, Home),
      '$module_class'(Home, user)
    },
    [ help('declare it before its clauses, with `:- dynamic ~q.`'-[Name/Arity]) ].
advice(Formal, _) -->
    { is_overflow(Formal) },
    [ help('look for a recursion that does not end, or raise the limit with --stack-limit') ].
