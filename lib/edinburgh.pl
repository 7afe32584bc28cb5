/*  Predicates of DEC-10 and C-Prolog that the standard left out. */
:- module(edinburgh, [display/1, display/2, unknown/2, reconsult/1, fileerrors/2]).

:- meta_predicate(unknown(:, :)).

%!  display(@Term) is det.
%   Writes Term with quotes, and with no special syntax for operators, lists or braces.
display(Term) :-
    current_output(Stream),
    display(Stream, Term).

%!  display(+Stream, @Term) is det.
%   As display/1, on Stream.
display(Stream, Term) :-
    ( acyclic_term(Term) -> display_finite(Stream, Term) ; writeq(Stream, Term) ).

display_finite(Stream, Term) :-
    (   compound(Term), \+ is_dict(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        format(Stream, "~q(", [Name]),
        foldl(display_argument(Stream), Arguments, '', _),
        write(Stream, ')')
    ;   writeq(Stream, Term)
    ).

display_argument(Stream, Argument, Separator, ',') :-
    write(Stream, Separator),
    display_finite(Stream, Argument).

%!  unknown(-Old, +New) is det.
%   Old is what calling an undefined predicate did, and New is what it does from now on: trace
%   for an error, warning, or fail.
unknown(_:Old, Module:New) :-
    current_prolog_flag(Module:unknown, Before),
    once(unknown_action(Old, Before)),
    must_be(oneof([trace, error, warning, fail]), New),
    once(unknown_action(New, After)),
    set_prolog_flag(Module:unknown, After).

unknown_action(trace, error).
unknown_action(Action, Action).

%!  fileerrors(-Old, +New) is det.
%   Old is true, since a file that cannot be opened always raises an error, and New must be too.
fileerrors(true, New) :- must_be(oneof([true]), New).
