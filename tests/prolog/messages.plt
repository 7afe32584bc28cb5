:- multifile((prolog:message//1, prolog:error_message//1)).

prolog:message(out_of(Thing)) --> [ 'No more ~w'-[Thing], nl, 'Sorry' ].
prolog:error_message(too_cold(Degrees)) --> [ '~d degrees is too cold'-[Degrees] ].

:- begin_tests(messages).

:- dynamic(heard/3).

listening(Goal) :-
    retractall(heard(_, _, _)),
    context_module(Module),
    setup_call_cleanup(
        asserta((user:message_hook(Term, Kind, Lines) :- assertz(Module:heard(Term, Kind, Lines))), Hook),
        Goal,
        erase(Hook)).

text(format("~w and ~w", [a, b]), "a and b").
text(out_of(tea), "No more tea\nSorry").
text(error(too_cold(3), _), "3 degrees is too cold").
text(error(instantiation_error, _), "Arguments are not sufficiently instantiated").
text(error(type_error(integer, a), context(foo/1, why)),
     "foo/1: Type error: `integer' expected, found `a' (an atom) (why)").
text(error(type_error(evaluable, a/0), _), "Arithmetic: `a/0' is not a function").
text(error(domain_error(colour, 1), _), "Domain error: `colour' expected, found `1'").
text(error(existence_error(file, f), _), "file `f' does not exist").
text(error(permission_error(modify, static_procedure, c/1), _),
     "No permission to modify static procedure `c/1'").
text(error(odd, _), "Unknown error term: odd").
text(odd, "Unknown message: odd").

test(text, [forall(text(Message, Expected)), Text == Expected]) :- message_to_string(Message, Text).
test(hook, Kind-Lines == warning-['No more ~w'-[tea], nl, 'Sorry']) :-
    listening(print_message(warning, out_of(tea))),
    heard(out_of(tea), Kind, Lines).
test(hook_hears_silent_messages) :-
    listening(print_message(silent, out_of(time))),
    heard(out_of(time), silent, _).
test(lines, Text == "> a\n> b1c\n") :-
    with_output_to(string(Text),
                   ( current_output(Out),
                     print_message_lines(Out, '> ', [a, nl, 'b~w'-[1], ansi(bold, c, [])])
                   )).
test(flush_keeps_the_line_open, Text == "ERROR: a") :-
    with_output_to(string(Text),
                   ( current_output(Out), print_message_lines(Out, kind(error), [a, flush]) )).

:- end_tests(messages).
