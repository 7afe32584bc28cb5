/*  The top level: reads a query and runs it. lib/system/dialogue.pl shows its answers.
*/
:- module('$toplevel',
          [ prolog/0, break/0, '$read_query'/2, '$answer_query'/2, '$prompt_for_query'/1,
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
    break_level(Outer),
    Level is Outer + 1,
    \+ \+ ( b_setval('$break_level', Level), prolog ),
    print_message(informational, format('End of break', [])).

break_level(Level) :-
    ( nb_current('$break_level', Current) -> Level = Current ; Level = 0 ).

is_interactive :- stream_property(user_input, tty(true)).

is_debugging :- \+ ( current_prolog_flag(debug, Value), memberchk(Value, [false, off]) ).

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
    '$prompt_for_query'(_),
    with_prompt('|    ', '$read_typed_term'(user_input, Query, Names)),
    (   Query == end_of_file
    ->  true
    ;   skip_blank_rest_of_line
    ).

%   '$prompt_for_query'(-First)
%   Prompts until a line holds more than blanks and a comment. Its First character is left unread.
'$prompt_for_query'(First) :-
    query_prompt(Prompt),
    with_prompt(Prompt, skip_blank_lines(Char)),
    First = Char.

query_prompt(Prompt) :-
    findall(Part, prompt_part(Part), Parts),
    atomic_list_concat(Parts, Prompt).

prompt_part(Part) :-
    is_debugging,
    '$debugger_prompt'(Part).
prompt_part(Part) :-
    break_level(Level),
    Level > 0,
    format(atom(Part), '[~d] ', [Level]).
prompt_part(Part) :-
    '$current_source_module'(Module),
    Module \== user,
    atom_concat(Module, ': ', Part).
prompt_part('?- ').

with_prompt(Prompt, Goal) :-
    (   is_interactive
    ->  setup_call_cleanup(prompt(Usual, Prompt), '$typing'(query, Goal), prompt(_, Usual))
    ;   call(Goal)
    ).

skip_blank_lines(First) :-
    peek_char(user_input, Char),
    (   Char == '%'
    ->  skip(user_input, 0'\n),
        skip_blank_lines(First)
    ;   memberchk(Char, [' ', '\t', '\r', '\n'])
    ->  get_char(user_input, _),
        skip_blank_lines(First)
    ;   First = Char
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
    b_setval('$tracer_scope', hidden),
    catch_with_backtrace(\+ \+ show_answers(Query, Names), Ball, report_exception(Query, Ball)).

show_answers(Query, Names) :-
    query_goal(Query, Goal),
    '$prepare_query'(Goal, [], Names, Prepared),
    '$new_dialogue'(Dialogue),
    call_cleanup(solve(Prepared), IsLast = true),
    '$answer_lines'(Names, Answer),
    '$show_answer'(Answer, IsLast, Dialogue).
show_answers(_, _) :-
    '$show_failure'.

%   Only the query is traced, and not the hooks that expand it or print its answers.
solve(Goal) :-
    ( is_debugging -> '$begin_debugged_query' ; true ),
    b_setval('$tracer_scope', outermost),
    call(Goal),
    b_setval('$tracer_scope', hidden).

%   A query copied from a book or a file may still have its prompt.
query_goal(Query, Goal) :-
    (   nonvar(Query),
        (   Query = (?- Goal)
        ;   Query = (:- Goal)
        )
    ->  true
    ;   Goal = Query
    ).

report_exception(Query, Ball) :-
    format(user_output, '~N', []),
    '$current_source_module'(Module),
    '$print_uncaught'(nowhere, Module:Query, Ball).

report(Error) :-
    '$print_uncaught'(nowhere, _, Error).

%   Origin is the part of the command line that is to blame.
'$report_uncaught'(Origin, Ball) :-
    '$print_uncaught'(in(Origin), _, Ball).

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
