/*  The goals that come from outside Prolog: those of the Rust API and of the command line.
*/

%   '$embedded_query'(+Text, +Inputs, -Bindings, -Constraints)
%   Runs the goal in Text, having given its variables the values in Inputs. Inputs and Bindings
%   hold Name = Value.
'$embedded_query'(Text, Inputs, Bindings, Constraints) :-
    '$parse_goal'(Text, Goal, Names),
    '$prepare_query'(Goal, Inputs, Names, Prepared),
    call(Prepared),
    '$residual_goals'(Names, Bindings, Constraints).

'$query_after_recovery'(Text, Inputs, Bindings, Constraints) :-
    '$abandon_open_sources',
    '$embedded_query'(Text, Inputs, Bindings, Constraints).

%   Gives up the loads that a halt or a limit ended. A limit may end this too, so it loads nothing.
'$abandon_open_sources' :-
    (   '$source'(Source, _, _, _, _)
    ->  '$abandon_source'(Source),
        '$pop_source',
        '$abandon_open_sources'
    ;   true
    ).

%   Runs Goal, whose predicate the host has defined with many solutions.
'$host_many'(Goal) :-
    setup_call_cleanup('$host_open'(Goal, Id, Variables),
                       '$host_next'(Goal, Id, Variables),
                       '$host_close'(Id)).

%   Values are bound after expansion, so that they stay data whatever they look like.
'$prepare_query'(Goal, Inputs, Names, Module:Expanded) :-
    b_setval('$query_variable_names', Names),
    '$current_source_module'(Module),
    expand_goal(Module:Goal, Expanded),
    '$bind_inputs'(Inputs, Names).

'$bind_inputs'([], _).
'$bind_inputs'([Name = Value|Inputs], Names) :-
    (   memberchk(Name = Variable, Names)
    ->  Variable = Value
    ;   throw(error(existence_error(variable, Name), _))
    ),
    '$bind_inputs'(Inputs, Names).

%   '$residual_goals'(+Term, -Plain, -Goals)
%   Plain is Term with no attributes, and Goals would put them back.
'$residual_goals'(Term, Plain, Goals) :-
    (   term_attvars(Term, [])
    ->  Plain = Term,
        Goals = []
    ;   copy_term(Term, Plain, Qualified),
        '$unqualified_goals'(Qualified, Goals)
    ).

%   '$query_variable_names'(-Names)
%   Names holds Name = Variable for the variables of the query that is running.
'$query_variable_names'(Names) :-
    (   nb_current('$query_variable_names', Current)
    ->  Names = Current
    ;   Names = []
    ).

%   '$embedded_load'(+Source, -Errors)
%   Loads file(Path), text(Name, String) or text(String), and counts the errors that this reports.
'$embedded_load'(Source, Errors) :-
    b_setval('$query_variable_names', []),
    statistics(errors, Before),
    '$load_source'(Source),
    statistics(errors, After),
    Errors is After - Before.

'$load_source'(file(Path)) :-
    consult(user:Path).
'$load_source'(text(Text)) :-
    flag('$texts_loaded', Count, Count + 1),
    Number is Count + 1,
    atomic_list_concat([text, Number], Name),
    '$load_source'(text(Name, Text)).
'$load_source'(text(Name, Text)) :-
    setup_call_cleanup(open_string(Text, Stream),
                       ( set_stream(Stream, file_name(Name)),
                         load_files(user:Name, [stream(Stream)])
                       ),
                       close(Stream)).

%   '$command_goal'(+Origin, +Text, -Status)
%   Runs a goal of the command line once, and reports unless it succeeds.
'$command_goal'(Origin, Text, Status) :-
    (   catch('$parse_goal'(Text, Goal, Names), Ball, true),
        (   var(Ball)
        ->  catch_with_backtrace('$call_query'(Goal, Names), Ball, true)
        ;   true
        )
    ->  (   var(Ball)
        ->  Status = 0
        ;   '$current_source_module'(Module),
            '$print_uncaught'(in(Origin), Module:Goal, Ball),
            Status = 2
        )
    ;   '$report_failure'(Origin),
        Status = 1
    ).

'$call_query'(Goal, Names) :-
    '$prepare_query'(Goal, [], Names, Prepared),
    call(Prepared).

%   '$answer_next_query'
%   One round of the top level. Fails at the end of the input, which a run that has none meets
%   without loading the top level.
'$answer_next_query' :-
    (   (   stream_property(user_input, tty(true))
        ->  true
        ;   \+ peek_char(user_input, end_of_file)
        ),
        '$read_query'(Query, Names)
    ->  '$answer_query'(Query, Names)
    ;   nl(user_output),
        fail
    ).
