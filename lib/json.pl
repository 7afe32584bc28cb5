:- module(json,
          [ json_read/2, json_read/3, json_read_dict/2, json_read_dict/3,
            json_write/2, json_write/3, json_write_dict/2, json_write_dict/3,
            atom_json_term/3, atom_json_dict/3, is_json_term/1, is_json_term/2
          ]).
:- use_module(json/layout).

/** <module> Reading and writing JSON

There are two forms. In the classic one an object is json([Key=Value, ...]), a string is an atom, and
the constants are @(true), @(false) and @(null). In the other an object is a dict, a string is a
string, and the constants are true, false and null. In both, an array is a list, and the options
true(Term), false(Term) and null(Term) change the constants.
*/

%!  json_read(+Stream, -Term) is det.
%!  json_read(+Stream, -Term, +Options) is det.
%   Reads one value in the classic form. The option value_string_as(Type) makes strings into an
%   atom, a string or codes, and end_of_file(Value) gives Value, not an error, if no value is left.
json_read(In, Term) :-
    json_read(In, Term, []).

json_read(In, Term, Options) :-
    option(value_string_as(Strings), Options, atom),
    read_value(In, classic, Strings, Options, Term).

%!  json_read_dict(+Stream, -Dict) is det.
%!  json_read_dict(+Stream, -Dict, +Options) is det.
%   Reads one value, with objects as dicts. The options are value_string_as(Type), end_of_file(Value),
%   tag(Key) for the member that becomes the tag, and default_tag(Tag).
json_read_dict(In, Dict) :-
    json_read_dict(In, Dict, []).

json_read_dict(In, Dict, Options) :-
    option(value_string_as(Strings), Options, string),
    option(tag(TagKey), Options, ''),
    option(default_tag(Default), Options, _),
    read_value(In, dict, Strings, Options, Term),
    with_dicts(Term, tags(TagKey, Default), Converted),
    Dict = Converted.

read_value(In, Form, Strings, Options, Term) :-
    constants(Form, Options, constants(Null, True, False)),
    (   option(end_of_file(AtEnd), Options),
        AtEnd \== error,
        only_layout_left(In)
    ->  Term = AtEnd
    ;   '$json_read'(In, Strings, Null, True, False, Term)
    ).

only_layout_left(In) :-
    peek_char(In, Char),
    (   Char == end_of_file
    ->  true
    ;   char_type(Char, space),
        get_char(In, _),
        only_layout_left(In)
    ).

constants(Form, Options, constants(Null, True, False)) :-
    maplist(constant(Form, Options), [null, true, false], [Null, True, False]).

constant(Form, Options, Name, Term) :-
    ( Form == classic -> Default = @(Name) ; Default = Name ),
    Option =.. [Name, Term],
    option(Option, Options, Default).

with_dicts(Term, Tags, Converted) :-
    (   var(Term)
    ->  Converted = Term
    ;   Term = [Element|Elements]
    ->  Converted = [First|Others],
        with_dicts(Element, Tags, First),
        with_dicts(Elements, Tags, Others)
    ;   Term = json(Members0)
    ->  tag(Tags, Members0, Tag, Members),
        maplist(dict_member(Tags), Members, Pairs),
        dict_pairs(Converted, Tag, Pairs)
    ;   Converted = Term
    ).

dict_member(Tags, Key=Value, Key-Converted) :-
    with_dicts(Value, Tags, Converted).

tag(tags(Key, Default), Members0, Tag, Members) :-
    (   Key \== '',
        selectchk(Key=Name, Members0, Members),
        atomic(Name)
    ->  atom_string(Tag, Name)
    ;   Members = Members0,
        copy_term(Default, Tag)
    ).

%!  json_write(+Stream, +Term) is det.
%!  json_write(+Stream, +Term, +Options) is det.
%   Writes Term, in the classic form, as JSON. A member may also be Key-Value or Key(Value). What
%   fits in width(Columns), 72 by default and 0 for no limit, goes on one line. The other options
%   are step(Columns) for each level, indent(Columns), tab(Columns) for the width of a tab, and
%   serialize_unknown(true) to write any other term as a string.
json_write(Out, Term) :-
    json_write(Out, Term, []).

json_write(Out, Term, Options) :-
    write_value(Out, Term, classic, Options).

%!  json_write_dict(+Stream, +Dict) is det.
%!  json_write_dict(+Stream, +Dict, +Options) is det.
%   As json_write/2,3, for the form with dicts. The option tag(Key) writes each tag as a member.
json_write_dict(Out, Dict) :-
    json_write_dict(Out, Dict, []).

json_write_dict(Out, Dict, Options) :-
    write_value(Out, Dict, dict, Options).

write_value(Out, Term, Form, Options) :-
    tree(Term, Form, Options, Tree),
    write_tree(Out, Tree, Options).

%   tree(+Term, +Form, +Options, -Tree)
%   Tree is Term as json/layout takes it. Nothing is written until all of Term has passed here.
tree(Term, Form, Options, Tree) :-
    must_be(acyclic, Term),
    constants(Form, Options, Constants),
    option(tag(TagKey), Options, ''),
    option(serialize_unknown(Unknown), Options, false),
    node(style(Constants, TagKey, Unknown), Term, Tree).

node(Style, Term, Node) :-
    Style = style(constants(Null, True, False), TagKey, Unknown),
    (   var(Term) -> instantiation_error(Term)
    ;   Term == True -> Node = literal(true)
    ;   Term == False -> Node = literal(false)
    ;   Term == Null -> Node = literal(null)
    ;   number(Term) -> json_number(Term, Number), Node = literal(Number)
    ;   is_list(Term) -> maplist(node(Style), Term, Nodes), Node = array(Nodes)
    ;   ( atom(Term) ; string(Term) ) -> Node = string(Term)
    ;   members(Term, TagKey, Members) -> maplist(member_node(Style), Members, Nodes), Node = object(Nodes)
    ;   Unknown == true -> format(string(Text), "~w", [Term]), Node = string(Text)
    ;   type_error(json_term, Term)
    ).

json_number(Term, Number) :-
    (   integer(Term)
    ->  Number = Term
    ;   float(Term),
        \+ abs(Term) < inf
    ->  type_error(json_term, Term)
    ;   Number is float(Term)
    ).

members(json(Members), _, Members) :-
    must_be(list, Members).
members(Dict, TagKey, Members) :-
    is_dict(Dict),
    dict_pairs(Dict, Tag, Pairs),
    ( TagKey \== '', nonvar(Tag) -> Members = [TagKey-Tag|Pairs] ; Members = Pairs ).

member_node(Style, Member, Key-Node) :-
    must_be(nonvar, Member),
    (   ( Member = (Key=Value) ; Member = Key-Value ; Member =.. [Key, Value] )
    ->  must_be(atomic, Key),
        node(Style, Value, Node)
    ;   type_error(pair, Member)
    ).

%!  atom_json_term(?Text, ?Term, +Options) is det.
%   Text is the JSON for Term, in the classic form. When Text is made, the option as(Type) says
%   whether it is an atom, a string, codes or chars.
atom_json_term(Text, Term, Options) :-
    (   nonvar(Text)
    ->  setup_call_cleanup(open_string(Text, In), json_read(In, Term, Options), close(In))
    ;   written(Term, classic, Options, Text)
    ).

%!  atom_json_dict(?Text, ?Dict, +Options) is det.
%   As atom_json_term/3, for the form with dicts.
atom_json_dict(Text, Dict, Options) :-
    (   nonvar(Text)
    ->  setup_call_cleanup(open_string(Text, In), json_read_dict(In, Dict, Options), close(In))
    ;   written(Dict, dict, Options, Text)
    ).

written(Term, Form, Options, Text) :-
    option(as(Type), Options, atom),
    must_be(oneof([atom, string, codes, chars]), Type),
    Output =.. [Type, Text],
    with_output_to(Output, ( current_output(Out), write_value(Out, Term, Form, Options) )).

%!  is_json_term(@Term) is semidet.
%!  is_json_term(@Term, +Options) is semidet.
%   True when json_write/3 can write Term.
is_json_term(Term) :-
    is_json_term(Term, []).

is_json_term(Term, Options) :-
    catch(tree(Term, classic, Options, _), error(Formal, Context),
          ( Formal = resource_error(_), throw(error(Formal, Context)) )).
