/*  Turning '$VAR'(N) terms, as numbervars/3 makes them, back into variables. */
:- module(varnumbers,
          [numbervars/1, varnumbers/2, varnumbers/3, varnumbers_names/3, max_var_number/3]).

%!  varnumbers(+Numbered, -Term) is det.
%   The same as varnumbers(Numbered, 0, Term).
varnumbers(Numbered, Term) :- varnumbers(Numbered, 0, Term).

%!  varnumbers(+Numbered, +Start, -Term) is det.
%   Term is Numbered with a fresh variable for each '$VAR'(N) where N is at least Start.
varnumbers(Numbered, Start, Term) :-
    must_be(integer, Start),
    with_variables(number_from(Start), Numbered, Term, _).

number_from(Start, Number) :- integer(Number), Number >= Start.

%!  varnumbers_names(+Numbered, -Term, -Names) is det.
%   Term is Numbered with a fresh variable for each '$VAR'(Name), and Names holds Name = Variable
%   for each, in the standard order of the names.
varnumbers_names(Numbered, Term, Names) :-
    with_variables(nonvar, Numbered, Term, Variables),
    assoc_to_list(Variables, Pairs),
    maplist(pair_binding, Pairs, Names).

pair_binding(Name-Variable, Name = Variable).

with_variables(Test, Numbered, Term, Variables) :-
    must_be(acyclic, Numbered),
    empty_assoc(None),
    foldsubterms(variable_for(Test), Numbered, Found, None, Variables),
    Term = Found.

variable_for(Test, Sub, Variable, Before, After) :-
    nonvar(Sub),
    Sub = '$VAR'(Name),
    call(Test, Name),
    (   get_assoc(Name, Before, Variable)
    ->  After = Before
    ;   put_assoc(Name, Before, Variable, After)
    ).

%!  max_var_number(+Term, +Start, -Max) is det.
%   Max is the largest of Start and each N for which '$VAR'(N) is in Term.
max_var_number(Term, Start, Max) :-
    must_be(acyclic, Term),
    foldsubterms(larger_number, Term, Start, Max).

larger_number(Sub, Before, After) :-
    nonvar(Sub),
    Sub = '$VAR'(Number),
    integer(Number),
    After is max(Before, Number).
