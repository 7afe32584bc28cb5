% Checks a tree and brings it into the form that all the formats start from.
% autoload: no
:- module(drawing_tree, [checked_tree/2]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(library(logic/checks), [must_have_shape/3]).
:- use_module(graph).
:- use_module(labels).

%!  checked_tree(+Tree, -Checked) is det.
%   Checked is tree(node(Label, Notes, Details, Edge, Style), Children). Texts are
%   lists of printable codes.
checked_tree(Tree, Checked) :-
    must_be(acyclic, Tree),
    subtree(Tree, Checked).

subtree(Tree, tree(node(LabelCodes, Notes, Details, EdgeCodes, Style), Checked)) :-
    must_have_shape(tree, tree(Label, Attributes, Children), Tree),
    must_be(list, Attributes),
    maplist(must_be_attribute, Attributes),
    must_be(list, Children),
    option(edge(Edge), Attributes, ''),
    option(style(Style), Attributes, plain),
    printable_codes(Label, LabelCodes),
    printable_codes(Edge, EdgeCodes),
    findall(Codes, ( member(note(Note), Attributes), printable_codes(Note, Codes) ), Notes),
    findall(Codes, ( member(detail(Text), Attributes), printable_codes(Text, Codes) ), Details),
    maplist(subtree, Children, Checked).

must_be_attribute(Attribute) :-
    must_be(ground, Attribute),
    (   is_attribute(Attribute)
    ->  true
    ;   domain_error(tree_attribute, Attribute)
    ).

is_attribute(note(_)).
is_attribute(detail(_)).
is_attribute(edge(_)).
is_attribute(style(Style)) :- style_colours(Style, _, _).
