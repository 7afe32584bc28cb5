/*  What happens at a port: whether it is shown, and what the user's keys do.
*/
% autoload: no
:- module('$tracer_ports', [port/2]).

:- use_module(state).
:- use_module(display).

%   port(+Event, +Box)
%   Event is call, unify(Clause), exit, redo(How), fail or exception(Ball).
port(Event, Box) :-
    functor(Event, Port, _),
    (   is_reached(Port, Box),
        port_is(visible, Port)
    ->  untraced(consult_user(Port, Event, Box, Action)),
        carry_out(Action, Port, Box)
    ;   true
    ).

is_reached(Port, Box) :-
    Box = box(Goal, _, Home, Depth, _, _),
    (   '$interception_is_paused'
    ->  leaves_box(Port),
        end_skip(Depth)
    ;   true
    ),
    (   mode(creep)
    ->  true
    ;   mode(leap),
        Port \== unify,
        spy_point(Goal, Home),
        is_debugging,
        set_mode(creep)
    ).

leaves_box(exit).
leaves_box(fail).
leaves_box(exception).

consult_user(Port, Event, Box, Action) :-
    show_port(Event, Box),
    (   port_is(leashed, Port)
    ->  read_command(Command, Echo),
        format(user_error, '~w~n', [Echo]),
        (   Command = show(Request)
        ->  Error = error(_, _),
            catch(show(Request, Event, Box), Error, print_message(error, Error)),
            consult_user(Port, Event, Box, Action)
        ;   Action = Command
        )
    ;   nl(user_error),
        Action = creep
    ).

read_command(Command, Echo) :-
    format(user_error, ' ? ', []),
    flush_output(user_error),
    '$read_choice'('Space: creep   s: skip   l: leap   a: abort   h: help', Code),
    (   key_char(Code, Key),
        command(Key, Command, Echo, _)
    ->  true
    ;   Command = show(unknown_key),
        Echo = ''
    ).

% Piped input that has ended creeps on, and Ctrl-D aborts.
key_char(Code, Key) :-
    (   Code =:= -1
    ->  ( stream_property(user_input, tty(true)) -> Key = a ; Key = c )
    ;   char_code(Typed, Code),
        ( other_key(Typed, Usual) -> Key = Usual ; Key = Typed )
    ).

other_key(' ', c).
other_key('\r', c).
other_key('\n', c).
other_key('\4\', a).
other_key(?, h).

% command(?Key, ?Command, ?Echo, ?Help)
command(c, creep, creep, 'go to the next port (also Space and Enter)').
command(s, skip, skip, 'run this goal without showing what is inside it').
command(u, up, up, 'run the rest of the goal that called this one').
command(l, leap, leap, 'run to the next spy point').
command(r, retry, retry, 'go back to the call of this goal').
command(f, fail, fail, 'make this goal fail').
command(a, abort, abort, 'end the query').
command(n, nodebug, 'no debug', 'run on, with the tracer and spy points off').
command(g, show(goals), goals, 'show the goals that led here').
command(v, show(variables), variables, 'show the variables of the clause, and their constraints').
command('L', show(listing), listing, 'list the clauses of this predicate').
command(w, show(depth(0)), write, 'write terms in full').
command(p, show(depth(10)), print, 'cut long terms short').
command(+, show(spy), 'spy this', 'put a spy point on this predicate').
command(-, show(nospy), 'no spy', 'remove the spy point from this predicate').
command(h, show(help), help, 'show these keys').

carry_out(creep, _, _).
carry_out(skip, Port, box(_, _, _, Depth, _, _)) :-
    ( leaves_box(Port) -> true ; skip_to(Depth) ).
carry_out(up, Port, Box) :-
    Box = box(_, _, _, Depth, _, _),
    ( Depth > 1 -> Outer is Depth - 1, skip_to(Outer) ; carry_out(skip, Port, Box) ).
carry_out(leap, _, _) :-
    leap.
carry_out(retry, _, _) :-
    throw('$tracer'(call)).
carry_out(fail, Port, _) :-
    ( Port == fail -> true ; throw('$tracer'(fail)) ).
carry_out(abort, _, _) :-
    abort.
carry_out(nodebug, _, _) :-
    nodebug.

show(goals, _, Box) :-
    show_goals(Box).
show(variables, Event, Box) :-
    show_variables(Event, Box).
show(listing, _, Box) :-
    box_predicate(Box, Home:Name/Arity),
    (   '$module_class'(Home, user),
        current_predicate(Home:Name/Arity)
    ->  with_output_to(string(Text), listing(Home:Name/Arity)),
        write(user_error, Text)
    ;   format(user_error, '   The program has no clauses for ~q~n', [Name/Arity])
    ).
show(depth(Depth), _, _) :-
    current_prolog_flag(debugger_write_options, Old),
    exclude(subsumes_term(max_depth(_)), Old, Others),
    set_prolog_flag(debugger_write_options, [max_depth(Depth)|Others]).
show(spy, _, Box) :-
    change_spy_point(Box, true).
show(nospy, _, Box) :-
    change_spy_point(Box, false).
show(help, _, _) :-
    forall(command(Key, _, Name, Help),
           format(user_error, '     ~w  ~w~20|~w~n', [Key, Name, Help])).
show(unknown_key, _, _) :-
    format(user_error, '   That key does nothing here; h lists the keys~n', []).

change_spy_point(Box, IsSet) :-
    box_predicate(Box, Home:Name/Arity),
    functor(Head, Name, Arity),
    set_spy_point(Home:Head, IsSet).
