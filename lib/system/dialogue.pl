/*  Shows the answers to a query. At a terminal it asks before it looks for another, and can show a
    long one whole; otherwise it shows them all.

    What the keys have chosen lasts for one query, in a term that backtracking does not restore:
    dialogue(Unasked, Extent, IsCycleNoted). Unasked is the number of answers to pass without
    waiting for a key, or `inf`. Extent is as for '$answer_text'/4.
*/
:- module('$dialogue', ['$new_dialogue'/1, '$show_answer'/3, '$show_failure'/0]).

'$new_dialogue'(Dialogue) :-
    (   stream_property(user_input, tty(true))
    ->  Dialogue = dialogue(0, screen, false)
    ;   Dialogue = dialogue(inf, flag, false)
    ).

%   '$show_answer'(+Answer, ?IsLast, +Dialogue)
%   Fails if another answer is wanted.
'$show_answer'(Answer, IsLast, Dialogue) :-
    (   IsLast == true
    ->  show_last(Answer, Dialogue)
    ;   note_cycle(Answer, Dialogue),
        show_and_ask(Answer, Dialogue)
    ).

'$show_failure' :-
    format(user_output, '~N', []),
    write_styled('1;31', 'false.'),
    format(user_output, '~n~n', []).

show_last(Answer, Dialogue) :-
    show(Answer, Dialogue, Text, IsCut),
    full_stop(Text),
    note_cycle(Answer, Dialogue),
    (   IsCut == true
    ->  write_styled(2, '% Cut short. Type w and Enter to see it whole.'),
        format(user_output, '~n~n', []),
        offer_whole(Answer, Dialogue)
    ;   nl(user_output)
    ).

%   The prompt is the usual one, so anything else that is typed there is the next query.
offer_whole(Answer, Dialogue) :-
    (   '$prompt_for_query'(w),
        peek_string(user_input, 2, "w\n")
    ->  skip(user_input, 0'\n),
        nb_setarg(2, Dialogue, whole),
        show_last(Answer, Dialogue)
    ;   true
    ).

show(Answer, dialogue(_, Extent, _), Text, IsCut) :-
    '$answer_text'(Answer, Extent, Text, IsCut),
    format(user_output, '~N', []),
    ( Text == "true" -> write_styled(1, Text) ; write(user_output, Text) ).

%   It must not touch a symbol, of which it would become a part.
full_stop(Text) :-
    (   string_length(Text, Length),
        string_code(Length, Text, Last),
        code_type(Last, prolog_symbol)
    ->  format(user_output, ' .~n', [])
    ;   format(user_output, '.~n', [])
    ).

note_cycle(Answer, Dialogue) :-
    (   arg(3, Dialogue, false),
        '$is_cyclic_answer'(Answer)
    ->  nb_setarg(3, Dialogue, true),
        print_message(information,
                      format('Cyclic answer: unify_with_occurs_check/2 would have failed.', []))
    ;   true
    ).

show_and_ask(Answer, Dialogue) :-
    show(Answer, Dialogue, _, IsCut),
    put_char(user_output, ' '),
    (   arg(1, Dialogue, 0)
    ->  hint(IsCut, Hint),
        '$read_choice'(Hint, Key),
        ( key_action(Key, Action) -> true ; Action = unknown )
    ;   arg(1, Dialogue, Unasked),
        Action = next(Unasked)
    ),
    perform(Action, Answer, Dialogue).

hint(false, '% ; next   . stop   a all   h help').
hint(true, '% ; next   . stop   a all   w whole   h help').

%   -1 is the end of the input, and 4 is Ctrl-D.
key_action(Key, next(1)) :- memberchk(Key, `; \tnr`).
key_action(0'f, next(5)).
key_action(0'a, next(inf)).
key_action(Key, stop) :- memberchk(Key, [-1, 4|`.\r\ncq`]).
key_action(0'w, extent(whole)).
key_action(0'p, extent(screen)).
key_action(Key, help) :- memberchk(Key, `h?`).

perform(next(Count), _, Dialogue) :-
    ( Count == inf -> Unasked = inf ; Unasked is Count - 1 ),
    nb_setarg(1, Dialogue, Unasked),
    format(user_output, ';~n', []),
    flush_output(user_output),
    fail.
perform(stop, _, _) :-
    format(user_output, '.~n~n', []).
perform(extent(Extent), Answer, Dialogue) :-
    nb_setarg(2, Dialogue, Extent),
    show_and_ask(Answer, Dialogue).
perform(help, Answer, Dialogue) :-
    format(user_output, '~n~n', []),
    forall(key_help(Keys, Text), format(user_output, '  ~w~t~14|~w~n', [Keys, Text])),
    nl(user_output),
    show_and_ask(Answer, Dialogue).
perform(unknown, Answer, Dialogue) :-
    write_styled(2, ' % Press ; for the next answer, Enter to stop, or h for help.'),
    show_and_ask(Answer, Dialogue).

key_help('; or Space', 'the next answer').
key_help('. or Enter', 'stop').
key_help(f, 'five more answers').
key_help(a, 'all the answers; Ctrl-C ends an endless run').
key_help(w, 'write the answers whole').
key_help(p, 'cut them short again').

%   Style holds the parameters of an SGR escape sequence.
write_styled(Style, Text) :-
    (   '$takes_colour'(user_output)
    ->  format(user_output, '\e[~wm~w\e[0m', [Style, Text])
    ;   write(user_output, Text)
    ).
