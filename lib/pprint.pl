/*  Pretty printing of terms that are too wide for one line. */
:- module(prolog_pretty_print, [print_term/2]).

:- use_module(pprint/layout).

%!  print_term(@Term, +Options) is det.
%   Writes Term, broken into indented lines where it is too wide. Options are output(Stream),
%   right_margin(Column) (default 72), left_margin(Column), tab_width(Columns) (default 8; 0 for
%   no tabs), indent_arguments(How) (auto, true, false or a number of columns), operators(Bool),
%   write_options(List), fullstop(Bool) and nl(Bool).
print_term(Term, Options) :-
    option(output(Stream), Options, user_output),
    option(right_margin(Margin), Options, 72),
    ( var(Margin) -> Margin = 72 ; must_be(integer, Margin) ),
    line_position(Stream, Here),
    option(left_margin(Column), Options, Here),
    option(tab_width(TabWidth), Options, 8),
    option(indent_arguments(Arguments), Options, auto),
    option(write_options(Given), Options, []),
    ( option(operators(false), Options) -> Chosen = [ignore_ops(true)|Given] ; Chosen = Given ),
    merge_options(Chosen, [numbervars(true), portray(true), quoted(true)], Write),
    Style = style(Stream, Write, Write, Margin, TabWidth, Arguments, broken),
    \+ \+ print_named(Style, Term, Column),
    ( option(fullstop(true), Options) -> emit(Style, '.') ; true ),
    ( option(nl(true), Options) -> nl(Stream) ; true ).

print_named(Style, Term, Column) :-
    copy_term_nat(Term, Copy),
    (   acyclic_term(Copy)
    ->  numbervars(Copy, 0, _, [singletons(true)]),
        lay_out(Style, Copy, 1200, Column)
    ;   term_factorized(Copy, Skeleton, Equations),
        foldl(name_cycle, Equations, 1, _),
        numbervars(Skeleton-Equations, 0, _, [singletons(true)]),
        lay_out(Style, Skeleton, 999, Column),
        Indented is Column + 4,
        foldl(print_equation(Style, Indented), Equations, ', % where', _)
    ).

name_cycle('$VAR'(Name) = _, Number, Next) :-
    format(atom(Name), "_S~d", [Number]),
    Next is Number + 1.

print_equation(Style, Column, Equation, Separator, ',') :-
    emit(Style, Separator),
    new_line(Style, Column),
    lay_out(Style, Equation, 999, Column).
