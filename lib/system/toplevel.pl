/*  The top level: reads a query, runs it and shows its answers. At a terminal it asks before
    looking for another answer; otherwise it shows them all.
*/
:- module('$toplevel',
          [ prolog/0, break/0, '$read_query'/2, '$answer_query'/2, '$predicate_names'/1,
            '$report_abort'/0, '$report_failure'/1, '$report_uncaught'/2, '$run_unit_tests'/0
          ]).

%!  prolog is det.
%   Answers queries from `user_input` until that ends.
prolog :-
    repeat,
    \+ '$answer_next_query',
    !.

%!  break is det.
%   Starts a top level inside the running goal, which goes on after Ctrl-D.
break :-
    print_message(informational, format('Break; Ctrl-D goes on', [])),
    prolog,
    print_message(informational, format('End of break', [])).

is_interactive :- stream_property(user_input, tty(true)).

%   '$read_query'(-Query, -Names)
%   Reads until a query has no syntax error. Fails at the end of the input.
'$read_query'(Query, Names) :-
    repeat,
    catch(read_query(Query, Names),
          error(syntax_error(Cause), Place),
          ( report(error(syntax_error(Cause), Place)), fail )),
    !,
    Query \== end_of_file.

read_query(Query, Names) :-
    '$current_source_module'(Module),
    (   Module == user
    ->  prompt1('?- ')
    ;   atom_concat(Module, ': ?- ', Prompt),
        prompt1(Prompt)
    ),
    setup_call_cleanup(prompt(Usual, '|    '),
                       '$read_typed_term'(user_input, Query, Names),
                       prompt(_, Usual)),
    (   Query == end_of_file
    ->  true
    ;   skip_blank_rest_of_line
    ).

%   So that a query that reads starts on the next line.
skip_blank_rest_of_line :-
    peek_char(user_input, Char),
    (   Char == '\n'
    ->  get_char(user_input, _)
    ;   memberchk(Char, [' ', '\t', '\r'])
    ->  get_char(user_input, _),
        skip_blank_rest_of_line
    ;   true
    ).

%   '$answer_query'(+Query, +Names)
'$answer_query'(Query, Names) :-
    catch(\+ \+ show_answers(Query, Names), Ball, report_exception(Ball)).

show_answers(Query, Names) :-
    query_goal(Query, Goal),
    '$prepare_query'(Goal, [], Names, Prepared),
    call_cleanup(Prepared, IsLast = true),
    '$answer_lines'(Names, Lines),
    show_answer(Lines, IsLast).
show_answers(_, _) :-
    format(user_output, '~Nfalse.~n~n', []).

%   A query copied from a book or a file may still have its prompt.
query_goal(Query, Goal) :-
    (   nonvar(Query),
        (   Query = (?- Goal)
        ;   Query = (:- Goal)
        )
    ->  true
    ;   Goal = Query
    ).

%   Fails if another answer is wanted.
show_answer(Lines, IsLast) :-
    '$answer_text'(Lines, Text),
    format(user_output, '~N~w', [Text]),
    (   IsLast == true
    ->  (   sub_string(Text, _, 1, 0, Last),
            sub_string("#$&*+-./:<=>?@^~\\", _, 1, _, Last)
        ->  format(user_output, ' .~n~n', [])
        ;   format(user_output, '.~n~n', [])
        )
    ;   format(user_output, ' ', []),
        next_action(Action),
        perform(Action, Lines)
    ).

next_action(Action) :-
    (   is_interactive
    ->  get_single_char(Key),
        key_action(Key, Action)
    ;   Action = more
    ).

key_action(Key, Action) :-
    (   memberchk(Key, `; \tnr`)
    ->  Action = more
    ;   (   memberchk(Key, `.\r\nca\4\`)
        ;   Key =:= -1
        )
    ->  Action = stop
    ;   Key =:= 0'w
    ->  Action = depth(write, 0)
    ;   Key =:= 0'p
    ->  Action = depth(print, 10)
    ;   Action = help
    ).

perform(more, _) :-
    format(user_output, ';~n', []),
    flush_output(user_output),
    fail.
perform(stop, _) :-
    format(user_output, '.~n~n', []).
perform(depth(Name, Depth), Lines) :-
    format(user_output, '[~w]~n', [Name]),
    current_prolog_flag(answer_write_options, Old),
    exclude(subsumes_term(max_depth(_)), Old, Others),
    set_prolog_flag(answer_write_options, [max_depth(Depth)|Others]),
    show_answer(Lines, false).
perform(help, Lines) :-
    format(user_output, '~n~n  ~w~n  ~w~n~n',
           [ '; or Space: next answer     . or Enter: stop',
             'w: write terms in full      p: cut long terms short'
           ]),
    show_answer(Lines, false).

report_exception(Ball) :-
    format(user_output, '~N', []),
    (   subsumes_term(error(_, _), Ball)
    ->  report(Ball)
    ;   report(unhandled_exception(Ball))
    ).

%   A faulty hook of the program must not end the session.
report(Message) :-
    catch(print_message(error, Message), _, format(user_error, '~NERROR: ~q~n', [Message])).

%   Origin is the part of the command line that is to blame.
'$report_uncaught'(Origin, Ball) :-
    report(located(in(Origin), Ball)).

'$report_failure'(Origin) :-
    print_message(error, format('~w: false', [Origin])).

%   An aborted goal may have left the current streams anywhere.
'$report_abort' :-
    set_input(user_input),
    set_output(user_output),
    (   is_interactive
    ->  nl(user_output)
    ;   format(user_output, '~N', [])
    ),
    print_message(warning, '$aborted').

'$run_unit_tests' :- run_tests.

%   '$predicate_names'(-Names)
%   The sorted names of what a query can call.
'$predicate_names'(Names) :-
    findall(Name, callable_name(Name), All),
    sort(All, Names).

callable_name(Name) :-
    '$current_source_module'(Module),
    current_predicate(Module:Name/_).
callable_name(Name) :-
    current_predicate(system:Name/_).
callable_name(Name) :-
    '$library_index'(Exports),
    member(export(Name, _, _), Exports).
