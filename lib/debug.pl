/*  Debugging messages that are switched on by topic, and assertions. While the flag `optimise` is
    true, loading leaves out the calls of debug/3, debugging/1 and assertion/1.
*/
:- module(prolog_debug,
          [ debug/3, debug/1, nodebug/1, debugging/1, debugging/2,
            list_debug_topics/0, list_debug_topics/1, debug_message_context/1, assertion/1
          ]).

:- meta_predicate((assertion(0), debug(+, +, :))).
:- multifile((prolog:assertion_failed/2, prolog:debug_print_hook/3, prolog:message//1,
              prolog:error_message//1)).
:- dynamic((topic/3, prolog:assertion_failed/2, prolog:debug_print_hook/3)).

% topic(Topic, Enabled, Outputs)

%!  debug(+Topic) is det.
%   Turns on the messages of every topic that unifies with Topic. They go to standard error, or
%   with `Topic > Output` to a stream, an alias or the end of a file.
debug(Spec) :-
    topic_output(Spec, Topic, Output),
    ( \+ topic(Topic, _, _) -> assertz(topic(Topic, false, [])) ; true ),
    forall(retract(topic(Topic, _, Outputs)),
           ( union(Outputs, [Output], More),
             assertz(topic(Topic, true, More))
           )).

%!  nodebug(+Topic) is det.
%   Turns off the messages of every topic that unifies with Topic. With `Topic > Output`, only
%   stops sending them there.
nodebug(Spec) :-
    ( nonvar(Spec), Spec = (Topic > Output) -> true ; Topic = Spec ),
    forall(retract(topic(Topic, _, Outputs)),
           ( delete(Outputs, Output, Left),
             ( Left == [] -> Enabled = false ; Enabled = true ),
             assertz(topic(Topic, Enabled, Left))
           )).

topic_output(Spec, Topic, Output) :-
    ( nonvar(Spec), Spec = (Topic > Output) -> true ; Topic = Spec, Output = user_error ).

%!  debugging(?Topic) is nondet.
%   Messages of Topic are turned on.
debugging(Topic) :- topic(Topic, true, _).

%!  debugging(?Topic, ?Enabled) is nondet.
%   Topic has been named to debug/1, and Enabled is true if it is still on and false if not.
debugging(Topic, Enabled) :- topic(Topic, Enabled, _).

%!  debug(+Topic, +Format, :Arguments) is det.
%   If Topic is turned on, prints a line as format/2 would, unless prolog:debug_print_hook/3
%   takes it.
debug(Topic, Format, Arguments) :-
    (   topic(Topic, true, Outputs)
    ->  print_debug(Topic, Outputs, Format, Arguments)
    ;   true
    ).

print_debug(Topic, Outputs, Format, Module:Arguments) :-
    (   prolog:debug_print_hook(Topic, Format, Arguments)
    ->  true
    ;   Module:format(string(Text), Format, Arguments),
        forall(member(Output, Outputs), print_to(Output, Text))
    ).

print_to(Output, Text) :-
    (   is_stream(Output)
    ->  format(Output, "~N% ~w~n", [Text]),
        flush_output(Output)
    ;   setup_call_cleanup(open(Output, append, Stream, [encoding(utf8)]),
                           print_to(Stream, Text),
                           close(Stream))
    ).

%!  list_debug_topics is det.
%   Lists the topics that have been named to debug/1, with where their messages go.
list_debug_topics :- list_debug_topics([]).

%!  list_debug_topics(+Options) is det.
%   As list_debug_topics/0, for the topics that pass search(Text), active(Boolean) and
%   output(Output). Text alone is short for [search(Text)].
list_debug_topics(Given) :-
    ( is_list(Given) -> Options = Given ; Options = [search(Given)] ),
    forall(( topic(Topic, Enabled, Outputs), listed(Options, Topic, Enabled, Outputs) ),
           print_message(information, debug_topic(Topic, Outputs))).

listed(Options, Topic, Enabled, Outputs) :-
    option(active(Enabled), Options, Enabled),
    ( option(output(Output), Options) -> memberchk(Output, Outputs) ; true ),
    option(search(Text), Options, ''),
    format(atom(Name), "~q", [Topic]),
    downcase_atom(Name, Haystack),
    downcase_atom(Text, Needle),
    once(sub_atom(Haystack, _, _, _, Needle)).

%!  debug_message_context(+Change) is det.
%   Adds (+Item) or removes (-Item) an item of the flag message_context.
debug_message_context(Change) :-
    ( current_prolog_flag(message_context, Items) -> true ; Items = [] ),
    (   Change = +(Item)
    ->  union(Items, [Item], Changed)
    ;   Change = -(Item)
    ->  delete(Items, Item, Changed)
    ;   type_error(debug_message_context, Change)
    ),
    create_prolog_flag(message_context, Changed, [type(term)]).

%!  assertion(:Goal) is det.
%   Checks that Goal succeeds, and keeps none of its bindings. If it fails or throws, and the hook
%   prolog:assertion_failed/2 fails, reports it and throws error(assertion_error(Why, Goal), _),
%   where Why is fail or the exception.
assertion(Goal) :-
    (   \+ catch(Goal, Ball, assertion_raised(Ball, Goal))
    ->  assertion_failed(fail, Goal)
    ;   true
    ).

assertion_raised(Ball, Goal) :-
    (   interruption(Ball)
    ->  throw(Ball)
    ;   assertion_failed(Ball, Goal)
    ).

interruption('$aborted').
interruption(unwind(_)).
interruption(time_limit_exceeded).

assertion_failed(Why, Goal) :-
    (   prolog:assertion_failed(Why, Goal)
    ->  true
    ;   print_message(error, assertion_failed(Why, Goal)),
        throw(error(assertion_error(Why, Goal), _))
    ).

% The goal expansion that loading adds under the flag `optimise`.
omitted(Goal, Result) :-
    result_when_off(Goal, Result),
    '$current_source_module'(Module),
    '$defining_module'(Module:Goal, prolog_debug).

result_when_off(debug(_, _, _), true).
result_when_off(debugging(_), fail).
result_when_off(assertion(_), true).

prolog:message(assertion_failed(_, Goal)) --> ['Assertion failed: ~q'-[Goal]].
prolog:message(debug_topic(Topic, Outputs)) -->
    ( { Outputs == [] } -> ['~q: off'-[Topic]] ; ['~q: on, to ~q'-[Topic, Outputs]] ).

prolog:error_message(assertion_error(_, Goal)) --> ['Assertion failed: ~q'-[Goal]].
