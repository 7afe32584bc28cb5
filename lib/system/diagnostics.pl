/*  What follows the first line of an error or a warning. It is a list of details:

        title(Place, Text)              replaces that line
        location(File, Line, Column)    says where the next excerpt is from
        excerpt(Source, Line, Labels)   text that starts at Line
        note(Text), help(Text), item(Text)

    A label is main(From, To, Text) or aside(From, To, Text), with offsets in characters, and each
    Text is an atom or Format-Args. The parts that make details load when they are first needed.
*/
:- module('$diagnostics', ['$diagnose'/4, '$write_details'/3, '$shown_file'/2]).

:- use_module(diagnostics/source).
:- use_module(diagnostics/spelling).
:- use_module(shared/files).

%   '$diagnose'(+Message, +Place, +Trace, -Details)
%   Trace is `none`, or trace(Goal, Entries) for a ball that Goal threw. Fails if there is nothing
%   to add.
'$diagnose'(Message, Place, Trace, Details) :-
    nonvar(Message),
    (   Message = error(Formal, Context)
    ->  nonvar(Formal),
        '$error_details'(Formal, Context, Place, Trace, Details, [])
    ;   Message = unhandled_exception(_)
    ->  '$error_details'(ball, _, Place, Trace, Details, [])
    ;   warning(Message, Place, Details, [])
    ).

warning(singletons(_, Variables), Place) -->
    { clause_at(Place, Clause),
      Clause = clause(_, _, Tokens),
      findall(Label, singleton_label(Variables, Tokens, Label), Labels),
      Labels \== []
    },
    excerpt(Clause, Labels),
    (   { memberchk(main(_, _, _-_), Labels) }
    ->  []
    ;   { Variables = [Name = _|_] },
        [ help('if its value does not matter, write `_~w` or `_`'-[Name]) ]
    ).
warning(discontiguous(Scattered, Between, Earlier), Place) -->
    head_excerpt(Place, 'a clause of ~q'-[Scattered]),
    { shown_place(Earlier, Shown) },
    [ note('its clauses start at ~w, and ~q comes between'-[Shown, Between]) ],
    (   { strip_module(Scattered, _, Name/_), strip_module(Between, _, Other/_),
          is_slip_for(Other, Name)
        }
    ->  [ help('was ~q meant to be ~q too?'-[Between, Scattered]) ]
    ;   [ help('move it to the others, or add `:- discontiguous ~q.`'-[Scattered]) ]
    ).
warning(redefine_procedure(_, Earlier), Place) -->
    head_excerpt(Place, ''),
    (   { Earlier = _:_ }
    ->  { shown_place(Earlier, Shown) },
        [ note('this replaces its clauses at ~w'-[Shown]) ]
    ;   [ note('this replaces the clauses that were asserted') ]
    ).
warning(undefined_call(Predicate, Site, Reason), _) -->
    '$undefined_call_details'(Predicate, Site, Reason).
warning(swallowed_directive, place(File, Line, Column)) -->
    { text_from_line(File, Line, Column, Text) },
    [ excerpt(Text, Line, [main(Column, Column, 'add `.` to end the clause')]) ].
warning(goal_failed(_, _), Place) -->
    { clause_at(Place, Clause), whole_span(Clause, From, To) },
    excerpt(Clause, [main(From, To, '')]).

% Of two singletons that are alike, the later is taken for the slip.
singleton_label(Variables, Tokens, main(From, To, Text)) :-
    '$member'(token(variable, Name, From, To), Tokens),
    memberchk(Name = _, Variables),
    (   '$member'(token(variable, Other, OtherFrom, _), Tokens),
        Other \== Name,
        ( memberchk(Other = _, Variables) -> OtherFrom < From ; true ),
        is_slip_for(Name, Other)
    ->  Text = 'used only once; did you mean `~w`?'-[Other]
    ;   Text = 'used only once'
    ).

% Names that differ in a digit, as Xs0 and Xs1 do, differ on purpose.
is_slip_for(Name, Other) :-
    (   Name == Other
    ->  true
    ;   spelling(Name, Chars),
        spelling(Other, OtherChars),
        (   Chars == OtherChars
        ->  \+ sub_atom(Other, 0, _, _, '_')
        ;   Chars = [_, _, _|_],
            OtherChars = [_, _, _|_],
            \+ ( '$member'(Each, [Chars, OtherChars]), '$last'(Each, Last), Last @=< '9' ),
            is_within(1, Chars, OtherChars)
        )
    ).

%   '$shown_file'(+File, -Shown)
'$shown_file'(File, Shown) :-
    shown_file(File, Shown).

%   '$write_details'(+Details, +Colour, +Stream)
%   Colour is `error`, `warning` or `none`.
'$write_details'(Details, Colour, Stream) :-
    (   memberchk(excerpt(Source, First, Labels), Details)
    ->  margin(Source, First, Labels, Margin)
    ;   Margin = 1
    ),
    forall('$member'(Detail, Details), write_detail(Detail, Margin, Colour, Stream)).

% The width of the highest line number shown.
margin(Source, First, Labels, Width) :-
    findall(From, ( '$member'(Label, Labels), arg(1, Label, From) ), Offsets),
    msort(Offsets, Sorted),
    '$last'(Sorted, Furthest),
    line_and_column(Source, Furthest, Lines, _),
    Last is First + Lines,
    number_codes(Last, Digits),
    length(Digits, Width).

write_detail(title(_, _), _, _, _).
write_detail(location(File, Line, Column), Margin, Colour, Stream) :-
    shown_file(File, Shown),
    Number is Column + 1,
    write_mark('-->', Margin, Colour, Stream),
    format(Stream, '~w:~d:~d~n', [Shown, Line, Number]).
write_detail(excerpt(Source, Line, Labels), _, Colour, Stream) :-
    findall(Drawable, ( '$member'(Label, Labels), drawable(Label, Drawable) ), Drawables),
    '$draw_excerpt'(Source, Line, Drawables, Colour, Drawn),
    format(Stream, '~w~n', [Drawn]).
write_detail(note(Text), Margin, Colour, Stream) :-
    write_remark(note, Text, Margin, Colour, Stream).
write_detail(help(Text), Margin, Colour, Stream) :-
    write_remark(help, Text, Margin, Colour, Stream).
write_detail(item(Text), Margin, _, Stream) :-
    text_string(Text, String),
    format(Stream, '~*c     ~w~n', [Margin, 0'\s, String]).

drawable(main(From, To, Text), label(true, From, To, String)) :-
    text_string(Text, String).
drawable(aside(From, To, Text), label(false, From, To, String)) :-
    text_string(Text, String).

write_remark(Word, Text, Margin, Colour, Stream) :-
    text_string(Text, String),
    write_mark(' =', Margin, Colour, Stream),
    ( Colour == none -> Format = '~w: ~w~n' ; Format = '\e[1m~w\e[0m: ~w~n' ),
    format(Stream, Format, [Word, String]).

write_mark(Mark, Margin, Colour, Stream) :-
    ( Colour == none -> Format = '~*c~w ' ; Format = '~*c\e[1;94m~w\e[0m ' ),
    format(Stream, Format, [Margin, 0'\s, Mark]).

text_string(Text, String) :-
    (   Text = Format-Args
    ->  format(string(String), Format, Args)
    ;   atom_string(Text, String)
    ).
