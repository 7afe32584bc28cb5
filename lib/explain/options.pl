% Checks the options of an explanation, and fills in the defaults.
% autoload: no
:- module(explain_options, [settings/4, setting/3, draw/2]).

:- use_module(library(apply)).
:- use_module(library(drawing)).
:- use_module(library(drawing/target)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(logic/checks), [must_be_options/2]).
:- use_module(library(logic/notation), [user_names/2]).
:- use_module(library(option)).
:- use_module(pen).

% limit(?Predicate, ?Name, ?Default)
limit(_, max_nodes, 100).
limit(why, max_depth, 25).
limit(why_not, max_depth, 12).
limit(sld_tree, max_depth, 30).
limit(why, max_answers, 100).
limit(_, max_inferences, 20_000_000).
limit(_, term_depth, 10).

option_name(_, to).
option_name(_, format).
option_name(Predicate, Name) :- limit(Predicate, Name, _).
option_name(_, variable_names).
option_name(sld_tree, answers).

%!  settings(+Predicate, :Goal, +Options, -Settings) is det.
settings(Predicate, Qualified, Options, Settings) :-
    strip_module(Qualified, _, Goal),
    must_be(callable, Goal),
    must_not_be_goal(Predicate, Options),
    findall(Name, option_name(Predicate, Name), Known),
    must_be_options(Known, Options),
    include(is_for_drawing, Options, Drawing),
    picture_target(Drawing, _, Target),
    findall(Name-Value, limit_value(Predicate, Options, Name, Value), Limits),
    option(answers(Answers), Options, _),
    must_be(list_or_partial_list, Answers),
    memberchk(term_depth-Depth, Limits),
    user_names(Options, Names),
    new_pen(Depth, Names, Goal, Pen),
    Settings = [pen-Pen, drawing-Drawing, target-Target, answers-Answers|Limits].

must_not_be_goal(Predicate, Options) :-
    (   callable(Options),
        Options \= [],
        Options \= [_|_]
    ->  text('options go in a list, and several goals in brackets: ~w((A, B))', [Predicate], Hint),
        throw(error(type_error(list, Options), context(Predicate/2, Hint)))
    ;   true
    ).

is_for_drawing(to(_)).
is_for_drawing(format(_)).

limit_value(Predicate, Options, Name, Value) :-
    limit(Predicate, Name, Default),
    Option =.. [Name, Given],
    forall(member(Option, Options), limit_number(Given, _)),
    option(Option, Options, Default),
    limit_number(Given, Value).

limit_number(Given, Value) :-
    (   Given == inf
    ->  Value is 1 << 50
    ;   must_be(positive_integer, Given),
        Value is min(Given, 1 << 50)
    ).

%!  setting(+Name, +Settings, -Value) is det.
%   Name is that of a limit, `pen`, `target` or `answers`.
setting(Name, Settings, Value) :-
    memberchk(Name-Found, Settings),
    Value = Found.

%!  draw(+Tree, +Settings) is det.
draw(Tree, Settings) :-
    setting(drawing, Settings, Options),
    (   setting(target, Settings, output)
    ->  format('~N')
    ;   true
    ),
    draw_tree(Tree, Options).
