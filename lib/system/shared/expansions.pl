/*  Recognises what loading made of constraints, lambdas and `=>` rules, so that they can be shown
    as they were written.
*/
% autoload: no
:- module('$expansions',
          [inlined_constraint/2, is_lambda_name/1, lambda_parts/4, split_matching/3]).

%   inlined_constraint(@Goal, -Constraint)
%   Goal is what library(clpfd) compiles the comparison Constraint to.
inlined_constraint(Goal, Constraint) :-
    subsumes_term((_ -> _ ; _), Goal),
    Goal = (_ -> Known ; Unknown),
    compound(Known),
    compound(Unknown),
    (   Known = (_ is _)
    ->  Unknown = (_ ; Posting),
        subsumes_term('$fd_equal'(_, _), Posting),
        inlined_constraint(Unknown, Constraint)
    ;   Known =.. [Comparison, Left, Right],
        comparison(Comparison, Name, Poster),
        functor(Unknown, Poster, 2),
        Constraint =.. [Name, Left, Right]
    ).

comparison(=:=, '#=', '$fd_equal').
comparison(=\=, '#\\=', '$fd_differ').
comparison(<, '#<', '$fd_less').
comparison(>, '#>', '$fd_less').
comparison(=<, '#=<', '$fd_at_most').
comparison(>=, '#>=', '$fd_at_most').

is_lambda_name(Name) :-
    sub_atom(Name, 0, _, _, '__aux_lambda_').

%   lambda_parts(+Clause, -Copy, -Bindings, -Body)
%   Clause is what library(yall) makes of a lambda. It runs Copy, then `Argument = Parameter` for
%   each of Bindings, and then Body.
lambda_parts((Head :- Copy, Goals), Copy, Bindings, Body) :-
    Head =.. [_|Args],
    parameter_bindings(Goals, Args, Bindings, Body).

% An argument that is bound to a parameter occurs nowhere else.
parameter_bindings(Goals, Args, Bindings, Body) :-
    (   Goals = (Arg = Parameter, Rest),
        var(Arg),
        contains_var(Arg, Args),
        \+ contains_var(Arg, Parameter-Rest)
    ->  Bindings = [Arg = Parameter|More],
        parameter_bindings(Rest, Args, More, Body)
    ;   Bindings = [],
        Body = Goals
    ).

%   split_matching(+Stored, -Matching, -Body)
%   Stored, the body of a `=>` rule, starts with the list of goals Matching, which test its head.
split_matching(Stored, Matching, Body) :-
    (   Stored = (nonvar(Part), Same = Pattern, Rest),
        var(Part),
        Same == Part
    ->  Matching = [nonvar(Part), Part = Pattern|More],
        split_matching(Rest, More, Body)
    ;   Stored = (Part == Pattern, Rest),
        var(Part),
        \+ compound(Pattern),
        \+ contains_var(Part, Rest)
    ->  Matching = [Part == Pattern|More],
        split_matching(Rest, More, Body)
    ;   Matching = [],
        Body = Stored
    ).
