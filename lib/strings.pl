/*  Text of several lines: splitting, indenting and filling in templates. */
:- module(strings,
          [string_lines/2, dedent_lines/3, indent_lines/3, indent_lines/4, interpolate_string/4]).

:- meta_predicate((indent_lines(1, +, +, -), interpolate_string(:, -, +, +))).

%!  string_lines(?String, ?Lines) is det.
%   String is Lines, each followed by a line feed. The last line feed may be missing in a given
%   String.
string_lines(String, Lines) :-
    (   var(String)
    ->  must_be(list, Lines),
        append(Lines, [""], Parts),
        join_lines(Parts, String)
    ;   split_string(String, "\n", "", Parts),
        ( append(Complete, [""], Parts) -> Lines = Complete ; Lines = Parts )
    ).

join_lines(Lines, String) :-
    atomic_list_concat(Lines, '\n', Atom),
    atom_string(Atom, String).

%!  indent_lines(+Prefix, +Text, -Indented) is det.
%   Indented is Text with Prefix before each line that is not all white space.
indent_lines(Prefix, Text, Indented) :- indent_lines(has_content, Prefix, Text, Indented).

has_content(Line) :- \+ split_string(Line, "", " \t\r", [""]).

%!  indent_lines(:Filter, +Prefix, +Text, -Indented) is det.
%   Indented is Text with Prefix before each line that passes Filter.
indent_lines(Filter, Prefix, Text, Indented) :-
    string_lines(Text, Lines),
    maplist(indent_line(Filter, Prefix), Lines, Changed),
    ( sub_string(Text, _, 1, 0, "\n") -> append(Changed, [""], Parts) ; Parts = Changed ),
    join_lines(Parts, Indented).

indent_line(Filter, Prefix, Line, Changed) :-
    ( call(Filter, Line) -> string_concat(Prefix, Line, Changed) ; Changed = Line ).

%!  dedent_lines(+Text, -Dedented, +Options) is det.
%   Dedented is Text without the indentation that all its lines share. chars(Text) says which
%   characters indent (by default space and tab), and tab(Width) lets tabs count as spaces.
dedent_lines(Text, Dedented, Options) :-
    option(chars(Given), Options, " \t"),
    text_to_string(Given, Padding),
    string_codes(Padding, Indenting),
    option(tab(TabWidth), Options, none),
    split_string(Text, "\n", "", Lines),
    maplist(line_parts(Indenting, TabWidth), Lines, Parts),
    convlist(content_indent, Parts, Indents),
    ( Indents = [First|Others] -> foldl(common_prefix, Others, First, Shared) ; Shared = [] ),
    maplist(without_indent(Shared), Parts, Changed),
    join_lines(Changed, Dedented).

line_parts(Indenting, TabWidth, Line, Indent-Content) :-
    string_codes(Line, Codes),
    leading(Codes, Indenting, Leading, Content),
    ( TabWidth == none -> Indent = Leading ; foldl(expand_tab(TabWidth), Leading, [], Indent) ).

leading(Codes, Indenting, Leading, Content) :-
    (   Codes = [Code|Rest], memberchk(Code, Indenting)
    ->  Leading = [Code|More],
        leading(Rest, Indenting, More, Content)
    ;   Leading = [], Content = Codes
    ).

expand_tab(TabWidth, Code, Before, After) :-
    (   Code =:= 0'\t
    ->  length(Before, Column),
        Spaces is TabWidth - Column mod TabWidth,
        format(codes(Added), "~*c", [Spaces, 32])
    ;   Added = [Code]
    ),
    append(Before, Added, After).

content_indent(Indent-[_|_], Indent).

common_prefix(Xs, Ys, Prefix) :-
    (   Xs = [X|LaterXs], Ys = [X|LaterYs]
    ->  Prefix = [X|More],
        common_prefix(LaterXs, LaterYs, More)
    ;   Prefix = []
    ).

without_indent(Shared, Indent-Content, Line) :-
    ( append(Shared, Extra, Indent) -> append(Extra, Content, Codes) ; Codes = [] ),
    string_codes(Line, Codes).

%!  interpolate_string(:Template, -String, +Bindings, +Options) is det.
%   String is Template with each {Name} or {Name,Default} replaced by the value that the list of
%   Name=Value pairs Bindings gives it. Name is spelt as a variable. With the option goals(true),
%   {@Goal} is replaced by the output of Goal.
interpolate_string(Module:Template, String, Bindings, Options) :-
    text_to_string(Template, Text),
    string_codes(Text, Codes),
    option(goals(Goals), Options, false),
    with_output_to(string(String), fill_in(Codes, Module, Bindings, Goals)).

fill_in([], _, _, _).
fill_in([Code|Codes], Module, Bindings, Goals) :-
    (   Code =:= 0'{,
        once(append(Inside, [0'}|Rest], Codes)),
        placeholder(Inside, Goals, Placeholder)
    ->  write_placeholder(Placeholder, Module, Bindings),
        fill_in(Rest, Module, Bindings, Goals)
    ;   put_code(Code),
        fill_in(Codes, Module, Bindings, Goals)
    ).

placeholder([0'@|Codes], true, goal(Codes)).
placeholder([First|Codes], _, variable(Name, Default)) :-
    code_type(First, prolog_var_start),
    (   append(Rest, [0',|DefaultCodes], Codes)
    ->  string_codes(Default, DefaultCodes)
    ;   Rest = Codes, Default = none
    ),
    forall(member(Code, Rest), code_type(Code, prolog_identifier_continue)),
    atom_codes(Name, [First|Rest]).

write_placeholder(variable(Name, Default), _, Bindings) :-
    (   memberchk(Name = Value, Bindings)
    ->  write(Value)
    ;   Default == none
    ->  existence_error(template_var, Name)
    ;   write(Default)
    ).
write_placeholder(goal(Codes), Module, Bindings) :-
    string_codes(Text, Codes),
    term_string(Goal, Text, [variable_names(Names), module(Module)]),
    maplist(bind_if_known(Bindings), Names),
    once(Module:Goal).

bind_if_known(Bindings, Binding) :- ignore(memberchk(Binding, Bindings)).
