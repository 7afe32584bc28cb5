/*  What may have been meant by a predicate or a library that does not exist.
*/
:- module('$unknown_details', ['$unknown_details'//1, '$unknown_library_details'//1]).

:- use_module(libraries).
:- use_module(spelling).
:- use_module('../shared/files').
:- use_module('../shared/library_files').

%   '$unknown_details'(+Module:Name/Arity)//
'$unknown_details'(Module:Name/Arity) -->
    { findall(Remark, certain(Module, Name, Arity, Remark), Certain),
      findall(Known, known(Module, Known), All),
      sort(All, Distinct),
      findall(Remark, namesakes(Module, Name, Arity, Distinct, Remark), Namesakes)
    },
    (   { Certain \== [] }
    ->  Certain,
        ( { Certain = [note(_)] } -> Namesakes ; [] )
    ;   { nearest(Name, Arity, Distinct, Nearest),
          ( Namesakes == [] ; Nearest = [_/Arity|_] )
        }
    ->  { alternatives(Nearest, or, Text) },
        Namesakes,
        [ help('did you mean ~w?'-[Text]) ]
    ;   { Namesakes \== [] }
    ->  Namesakes
    ;   { \+ has_program }
    ->  [ help('no program is loaded: `[file].` loads one, and `[user].` lets you type one') ]
    ;   [ help('if it is meant to have no clauses yet, declare `:- dynamic ~q.`'-[Name/Arity]) ]
    ).

%   '$unknown_library_details'(+Name)//
%   Fails if no library has a name like it.
'$unknown_library_details'(Name) -->
    { findall(Library/0-0, ( public_library(Library, _, _), atom(Library) ), Known),
      nearest(Name, 0, Known, Nearest),
      findall(library(Library), '$member'(Library/_, Nearest), Libraries),
      alternatives(Libraries, or, Text)
    },
    [ help('did you mean ~w?'-[Text]) ].

certain(_, Name, _, note(Text)) :-
    '$skipped_clause'(Name, Place),
    shown_place(Place, Shown),
    Text = 'a clause for `~q` at ~w was skipped for its syntax error'-[Name, Shown].
certain(_, Name, Arity, help(Text)) :-
    misplaced(Name, Arity, Text).
certain(Module, Name, Arity, help(Text)) :-
    functor(Head, Name, Arity),
    '$modules'(Modules),
    '$member'(Home, Modules),
    Home \== Module,
    '$module_class'(Home, user),
    '$defining_module'(Home:Head, Home),
    (   '$export'(Home, Name/Arity),
        '$module_file'(Home, File)
    ->  file_base_name(File, Base),
        file_name_extension(Spec, _, Base),
        Text = 'module ~q exports it: add `:- use_module(~q).`'-[Home, Spec]
    ;   Text = 'module ~q has it, but does not export it'-[Home]
    ).
certain(_, Name, Arity, help('it comes with `:- use_module(library(~w)).`'-[Library])) :-
    once(predicate_library(Name/Arity, Library)).

misplaced(Neck, 2, 'a rule is not a query: put it in a file, or type it after `[user].`') :-
    memberchk(Neck, [(:-), (-->)]).
misplaced(=>, 2, 'to compare numbers, write `>=`').
misplaced(Name, 0, '`halt.` leaves Prolog') :-
    memberchk(Name, [exit, quit]).
misplaced(Name, Arity, '~q is an arithmetic function: evaluate it with `X is ...`'-[Name/Arity]) :-
    Arity > 0,
    functor(Head, Name, Arity),
    current_arithmetic_function(Head).

namesakes(Module, Name, Arity, Known, Remark) :-
    findall(Name/Other, ( '$member'(Name/Other-_, Known), Other \== Arity ), All),
    sort(All, Namesakes),
    Namesakes \== [],
    (   '$member'(Missing, [2, 1]),
        Longer is Arity + Missing,
        functor(Head, Name, Longer),
        '$predicate_attribute'(Module:Head, non_terminal, _)
    ->  Visible is Longer - 2,
        Remark = help('~q is a grammar rule: call it with phrase/2'-[Name//Visible])
    ;   alternatives(Namesakes, and, Text),
        ( Namesakes = [_] -> Verb = exists ; Verb = exist ),
        Remark = help('~w ~w, with another number of arguments'-[Text, Verb])
    ).

has_program :-
    '$source_file'(File, _),
    \+ '$is_library_file'(File).

% Rank is 0 for the program's own predicates, which are the likeliest to be meant, and else 1.
known(Module, Name/Arity-Rank) :-
    (   '$member'(Visible, [Module, user, system]),
        '$module_heads'(Visible, Heads),
        '$member'(Head, Heads),
        functor(Head, Name, Arity),
        '$defining_module'(Visible:Head, Home),
        ( '$module_class'(Home, user) -> Rank = 0 ; Rank = 1 )
    ;   '$library_index'(Exports),
        '$member'(export(Name, Arity, _), Exports),
        Rank = 1
    ),
    \+ sub_atom(Name, 0, _, _, $).

% At most three names, all equally likely.
nearest(Name, Arity, Known, Nearest) :-
    spelling(Name, Chars),
    length(Chars, Length),
    findall(score(Misfit, Slips, Rank)-Near/Other,
            ( '$member'(Near/Other-Rank, Known),
              Near \== Name,
              ( Other == Arity -> Misfit = 0 ; Misfit = 1 ),
              most_slips(Length, Rank, Misfit, Most),
              distance(Chars, Length, Near, Most, Slips)
            ),
            Scored),
    sort(Scored, [Best-First|Rest]),
    findall(Each, '$member'(Best-Each, Rest), Equals),
    ( Equals = [Second, Third|_] -> Nearest = [First, Second, Third] ; Nearest = [First|Equals] ).

% The longer a name, the more slips still leave it plain what was meant. Among the many names of the
% library, and those with another arity, chance likeness is common.
most_slips(Length, Rank, Misfit, Most) :-
    (   Rank + Misfit =:= 0
    ->  Most is min(2, Length // 3)
    ;   Rank + Misfit =:= 1
    ->  Most is min(2, (Length + 1) // 5)
    ;   Most is min(1, Length // 6)
    ).

distance(Chars, Length, Name, Most, Slips) :-
    atom_length(Name, Written),
    Written >= Length - 2,
    Written =< Length + 5,
    spelling(Name, Others),
    between(0, Most, Slips),
    is_within(Slips, Chars, Others),
    !.

alternatives([First|Rest], Word, Text) :-
    (   Rest == []
    ->  format(string(Text), '~q', [First])
    ;   alternatives(Rest, Word, Others),
        (   Rest = [_]
        ->  format(string(Text), '~q ~w ~w', [First, Word, Others])
        ;   format(string(Text), '~q, ~w', [First, Others])
        )
    ).
