/*  Writes a term on several lines where it does not fit on one: arguments under each other,
    and list elements between brackets on lines of their own.

    A style is style(Stream, WriteOptions, MeasureOptions, Margin, TabWidth, Arguments, Operators).
    A term fits if, written with MeasureOptions, it ends before column Margin. Arguments is the
    indent_arguments option of print_term/2. Operators is `whole` for clauses, where terms
    written with an operator stay on one line and braces are laid out as a body is, and `broken`
    if operands may be broken.
*/
% autoload: no
:- module(pprint_layout,
          [lay_out/4, lay_out_broken/4, write_flat/3, emit/2, new_line/2]).

emit(Style, Text) :-
    arg(1, Style, Stream),
    write(Stream, Text).

new_line(style(Stream, _, _, _, TabWidth, _, _), Column) :-
    (   TabWidth > 0
    ->  Tabs is Column // TabWidth,
        Spaces is Column mod TabWidth
    ;   Tabs = 0, Spaces = Column
    ),
    format(Stream, "~n~*c~*c", [Tabs, 0'\t, Spaces, 32]).

write_flat(style(Stream, Options, _, _, _, _, _), Term, Priority) :-
    write_term(Stream, Term, [priority(Priority)|Options]).

text_width(Term, Options, Width) :-
    format(string(Text), "~W", [Term, Options]),
    string_length(Text, Width).

lay_out(Style, Term, Priority, Column) :-
    (   compound(Term), Term \= '$VAR'(_), \+ stays_flat(Style, Term, Priority, Column)
    ->  lay_out_broken(Style, Term, Priority, Column)
    ;   write_flat(Style, Term, Priority)
    ).

stays_flat(Style, Term, Priority, Column) :-
    Style = style(_, _, Measure, Margin, _, Arguments, Operators),
    (   Arguments == false
    ->  true
    ;   Arguments == auto,
        \+ ( Operators == whole, Term = {_} ),
        text_width(Term, [priority(Priority)|Measure], Width),
        Column + Width < Margin
    ).

lay_out_broken(Style, Term, Priority, Column) :-
    Inside is Column + 2,
    (   Term = [_|_]
    ->  emit(Style, '[ '),
        elements(Term, Style, Column, Inside),
        new_line(Style, Column),
        emit(Style, ']')
    ;   Term = {Conjunction}
    ->  emit(Style, '{ '),
        conjuncts(Conjunction, Parts),
        one_per_line(Parts, Style, Inside),
        new_line(Style, Column),
        emit(Style, '}')
    ;   is_dict(Term)
    ->  dict(Style, Term, Column)
    ;   operator_term(Style, Term, Form)
    ->  (   arg(7, Style, whole)
        ->  write_flat(Style, Term, Priority)
        ;   operation(Form, Style, Priority, Column)
        )
    ;   compound_name_arguments(Term, Name, Arguments),
        Arguments = [_|_]
    ->  plain_compound(Style, Name, Arguments, Column)
    ;   write_flat(Style, Term, Priority)
    ).

elements([X|Xs], Style, Column, Inside) :-
    lay_out(Style, X, 999, Inside),
    (   Xs == []
    ->  true
    ;   nonvar(Xs), Xs = [_|_]
    ->  emit(Style, ','),
        new_line(Style, Inside),
        elements(Xs, Style, Column, Inside)
    ;   new_line(Style, Column),
        emit(Style, '| '),
        lay_out(Style, Xs, 999, Inside)
    ).

conjuncts(Term, [First|Rest]) :-
    ( nonvar(Term), Term = (First, Others) -> conjuncts(Others, Rest) ; First = Term, Rest = [] ).

one_per_line([X|Xs], Style, Column) :-
    lay_out(Style, X, 999, Column),
    (   Xs == []
    ->  true
    ;   emit(Style, ','),
        new_line(Style, Column),
        one_per_line(Xs, Style, Column)
    ).

plain_compound(Style, Name, Arguments, Column) :-
    Style = style(Stream, Options, _, _, _, Indent, _),
    write_term(Stream, Name, Options),
    emit(Style, '('),
    (   integer(Indent)
    ->  Inside is Column + Indent
    ;   text_width(Name, Options, Width),
        Inside is Column + Width + 1
    ),
    one_per_line(Arguments, Style, Inside),
    emit(Style, ')').

dict(Style, Dict, Column) :-
    dict_pairs(Dict, Tag, Pairs),
    arg(2, Style, Options),
    write_flat(Style, Tag, 0),
    text_width(Tag, Options, Width),
    Brace is Column + Width,
    Inside is Brace + 2,
    emit(Style, '{ '),
    foldl(dict_entry(Style, Options, Inside), Pairs, first, _),
    new_line(Style, Brace),
    emit(Style, '}').

dict_entry(Style, Options, Column, Key-Value, Position, later) :-
    ( Position == first -> true ; emit(Style, ','), new_line(Style, Column) ),
    write_flat(Style, Key, 0),
    emit(Style, :),
    text_width(Key, Options, Width),
    ValueColumn is Column + Width + 1,
    lay_out(Style, Value, 599, ValueColumn).

operator_term(Style, Term, Form) :-
    arg(2, Style, Options),
    \+ memberchk(ignore_ops(true), Options),
    ( memberchk(module(Module), Options) -> true ; Module = user ),
    compound_name_arguments(Term, Name, Arguments),
    current_op(Priority, Type, Module:Name),
    operator_form(Type, Name, Priority, Arguments, Form),
    !.

operator_form(fy, Name, P, [X], prefix(Name, P, X, P)).
operator_form(fx, Name, P, [X], prefix(Name, P, X, Q)) :- Q is P - 1.
operator_form(yf, Name, P, [X], postfix(Name, P, X, P)).
operator_form(xf, Name, P, [X], postfix(Name, P, X, Q)) :- Q is P - 1.
operator_form(xfx, Name, P, [X, Y], infix(Name, P, X, Q, Y, Q)) :- Q is P - 1.
operator_form(xfy, Name, P, [X, Y], infix(Name, P, X, Q, Y, P)) :- Q is P - 1.
operator_form(yfx, Name, P, [X, Y], infix(Name, P, X, P, Y, Q)) :- Q is P - 1.

operation(Form, Style, Allowed, Column) :-
    arg(2, Form, Priority),
    (   Priority > Allowed
    ->  emit(Style, '('),
        Inside is Column + 1,
        operands(Form, Style, Inside),
        emit(Style, ')')
    ;   operands(Form, Style, Column)
    ).

operands(prefix(Name, _, X, Allowed), Style, Column) :-
    format(string(Text), "~q ", [Name]),
    emit(Style, Text),
    string_length(Text, Width),
    Inside is Column + Width,
    lay_out(Style, X, Allowed, Inside).
operands(postfix(Name, _, X, Allowed), Style, Column) :-
    lay_out(Style, X, Allowed, Column),
    format(string(Text), " ~q", [Name]),
    emit(Style, Text).
operands(infix(Name, _, X, LeftAllowed, Y, RightAllowed), Style, Column) :-
    lay_out(Style, X, LeftAllowed, Column),
    ( memberchk(Name, [',', ;, :-]) -> Text = Name ; format(string(Text), " ~q ", [Name]) ),
    emit(Style, Text),
    lay_out(Style, Y, RightAllowed, Column).
