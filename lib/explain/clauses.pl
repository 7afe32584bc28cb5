% The clauses of the program: fresh copies to run, and words to show them by.
% autoload: no
:- module(explain_clauses,
          [ matching_clause/2, clause_pattern/3, clause_number/2, clause_title/2, clause_place/2,
            clause_text/2, head_text/2, is_plain_fact/1, is_grammar_rule/1, is_single_sided/1
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(logic/notation), [name_variables/3]).
:- use_module(library(system/shared/expansions), [split_matching/3]).
:- use_module(library(system/shared/written), [written_name/3]).
:- use_module(library(system/shared/files), [short_file/2]).
:- use_module(library(system/shared/interpreting), [call_each/1]).
:- use_module(library(system/shared/showing), [repeated_variables/2]).
:- use_module(goals).
:- use_module(pen).

%!  matching_clause(+Goal, -Clause) is nondet.
%   Unifies Module:Goal with the head of clause(Reference, Body, Names).
matching_clause(Module:Goal, clause(Reference, Body, Names)) :-
    '$candidate_clause'(Module:Goal, Head, Stored, Reference),
    (   Stored == true,
        ground(Head)
    ->  Body = true,
        Names = [],
        Tests = []
    ;   prepared(Module:Head, Stored, Reference, Tests, Body, Names)
    ),
    same(Goal, Head),
    call_each(Tests).

same(Term, Term).

prepared(Module:Head, Stored, Reference, Tests, Body, Names) :-
    (   '$clause_source'(Reference, Source)
    ->  Source = source(_, Head, Stored, Given, _, _)
    ;   Given = []
    ),
    (   '$predicate_attribute'(Module:Head, ssu, _)
    ->  rule_parts(Stored, Tests, Rest)
    ;   Tests = [],
        Rest = Stored
    ),
    (   Given == []
    ->  all_names(Head-Stored, [], Names)
    ;   Names = Given
    ),
    (   body(Rest, Converted)
    ->  Body = Converted
    ;   Body = Rest
    ).

% A variable with no name, as in an asserted clause, gets a letter unless it occurs only once.
all_names(Clause, Given, Names) :-
    repeated_variables(Clause, Shared),
    name_variables(Shared, Given, Names).

% A => rule is stored with a body that first matches the head. A last clause raises the error
% for a goal that no rule matches.
rule_parts(Stored, Tests, Body) :-
    (   Stored = '$no_matching_rule'(_, _)
    ->  Tests = [Stored],
        Body = true
    ;   split_matching(Stored, Tests, Guarded),
        with_neck(Guarded, Body)
    ).

% The cut that ends the guard is not in the source, and so is no step of a proof.
with_neck(Guarded, Body) :-
    (   Guarded = (!, Rest)
    ->  Body = ('$neck', Rest)
    ;   Guarded = (Guard, Later)
    ->  Body = (Guard, Rest),
        with_neck(Later, Rest)
    ;   Body = Guarded
    ).

%!  clause_pattern(+Reference, -Head, -Names) is semidet.
%   Head is what a goal must match. Fails if the clause is gone, or is not the program's own.
clause_pattern(Reference, Head, Names) :-
    '$clause_source'(Reference, source(Module, Head, Stored, _, _, _)),
    prepared(Module:Head, Stored, Reference, Tests, _, Names),
    maplist(put_into_head, Tests).

put_into_head(nonvar(_)).
put_into_head(Part = Part).
put_into_head(Part == Part).

%!  clause_number(+Reference, -Number) is semidet.
%   Fails if the clause is gone, or if counting would take long.
clause_number(Reference, Number) :-
    '$clause_origin'(Reference, Predicate, _, _),
    '$predicate_attribute'(Predicate, number_of_clauses, Count),
    Count =< 2000,
    nth_clause(_, Number, Reference).

%!  clause_title(+Reference, -Text) is det.
clause_title(Reference, Text) :-
    (   clause_number(Reference, Number)
    ->  text('clause ~d', [Number], Text)
    ;   Text = "a clause"
    ).

%!  clause_place(+Reference, -Text) is det.
%   Text says which clause this is, and where it stands.
clause_place(Reference, Text) :-
    (   '$clause_origin'(Reference, Module:_, Place, _)
    ->  clause_title(Reference, Title),
        (   Module == user
        ->  Within = ""
        ;   text(' in module ~q', [Module], Within)
        ),
        (   Place = File:Line
        ->  short_file(File, Base),
            text('~w~w, ~w:~d', [Title, Within, Base, Line], Text)
        ;   text('~w~w, asserted', [Title, Within], Text)
        )
    ;   Text = "a clause that has since been retracted"
    ).

%!  clause_text(+Reference, -Text) is semidet.
%   Text is the clause as it was written. Fails if it is gone.
clause_text(Reference, Text) :-
    written(Reference, Written, Names),
    source_text(Written, Names, Text).

%!  head_text(+Reference, -Text) is semidet.
%   As clause_text/2, with `...` for the body. A grammar rule shows its hidden arguments.
head_text(Reference, Text) :-
    written(Reference, Written, Names),
    (   Written =.. [Neck, Head, _],
        memberchk(Neck, [:-, =>])
    ->  Short =.. [Neck, Head, '...'],
        source_text(Short, Names, Line),
        sub_string(Line, 0, _, 1, Text)
    ;   source_text(Written, Names, Text)
    ).

written(Reference, Written, Names) :-
    '$clause_source'(Reference, source(_, _, _, Given, Qualified, _)),
    strip_module(Qualified, _, Read),
    (   Given == [],
        is_single_sided(Reference),
        rule(_, Rule, Reference)
    ->  Written = Rule
    ;   Read = (Head :- Body)
    ->  written_head(Head, Shown),
        Written = (Shown :- Body)
    ;   written_head(Read, Written)
    ),
    all_names(Written, Given, Names).

% The clauses of a tabled predicate are stored under another name.
written_head(Stored, Written) :-
    Stored =.. [Inner|Arguments],
    written_name(Inner, Name, _),
    Written =.. [Name|Arguments].

%!  is_plain_fact(+Reference) is semidet.
%   The clause says no more than a goal that it proves.
is_plain_fact(Reference) :-
    '$clause_origin'(Reference, _, _, fact),
    clause(Head, _, Reference),
    ground(Head).

%!  is_grammar_rule(+Reference) is semidet.
is_grammar_rule(Reference) :-
    '$clause_source'(Reference, source(_, _, _, _, (_ --> _), _)).

%!  is_single_sided(+Reference) is semidet.
is_single_sided(Reference) :-
    '$clause_origin'(Reference, Predicate, _, _),
    '$predicate_attribute'(Predicate, ssu, _).
