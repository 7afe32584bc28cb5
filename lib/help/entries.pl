/*  Gathers the documentation: `%!` comments from lib/, and the texts of what is written in Rust.

    An entry is entry(Indicators, Heads, Lines): the predicates that it describes, a line for each
    with its modes, and the description.
*/
% autoload: no
:- module(help_entries,
          [covers/2, page/3, page_title/2, summary/2, undocumented/1]).

:- use_module(library(system/shared/library_files)).

%!  page(?Page, -Introduction, -Entries) is nondet.
%   Page is `built_in`, `arithmetic` or library(Name). Introduction is a list of lines.
page(built_in, ["These need no import."], Entries) :-
    '$builtin_documentation'(Found),
    maplist(rust_entry, Found, InRust),
    findall(Entry, built_in_entry(Entry), InProlog),
    append(InRust, InProlog, All),
    sort(All, Entries).
page(arithmetic, ["What is/2 and the arithmetic comparisons evaluate."], Entries) :-
    '$function_documentation'(Found),
    maplist(rust_entry, Found, All),
    sort(All, Entries).
page(library(Name), Introduction, Entries) :-
    public_library(Name, Relative, Path),
    '$library_text'(Path, Text),
    opening_comment(Text, Introduction),
    exports(Text, Exports),
    atom_concat(Relative, /, Parts),
    findall(Entry,
            ( ( File = Path ; library_file(Part, File), sub_atom(Part, 0, _, _, Parts) ),
              file_entry(File, Entry),
              describes_one_of(Exports, Entry)
            ),
            Entries).

%!  page_title(+Page, -Title) is det.
page_title(built_in, 'Built-in predicates').
page_title(arithmetic, 'Arithmetic functions').
page_title(library(Name), Title) :-
    format(atom(Title), 'library(~w)', [Name]).

%!  summary(+Lines, -Sentence) is det.
%   Sentence is the first of a description.
summary(Lines, Sentence) :-
    atomic_list_concat(Lines, ' ', Text),
    (   sub_string(Text, Before, _, _, ". ")
    ->  Length is Before + 1,
        sub_string(Text, 0, Length, _, Sentence)
    ;   atom_string(Text, Sentence)
    ).

%!  undocumented(-Indicators) is det.
%   Indicators are the built-in and exported predicates that have no description.
undocumented(Indicators) :-
    findall(Indicator,
            ( page(Page, _, Entries),
              Page \== arithmetic,
              member(entry(Described, _, [_|_]), Entries),
              member(Indicator, Described)
            ),
            Documented),
    findall(Indicator, ( offered(Indicator), \+ is_internal(Indicator) ), Offered),
    sort(Offered, Distinct),
    exclude(covers(Documented), Distinct, Indicators).

%!  covers(+Indicators, ?Indicator) is semidet.
%   Indicator matches one of the Indicators of an entry. Binds nothing.
covers(Indicators, Name/Arity) :-
    \+ \+ ( memberchk(Name/Arity, Indicators) ; memberchk(Name/'N', Indicators) ).

offered(Indicator) :-
    current_predicate(system:Indicator).
offered(Name/Arity) :-
    '$library_index'(Index),
    member(export(Name, Arity, _), Index).
offered(Indicator) :-
    public_library(_, _, Path),
    '$library_text'(Path, Text),
    exports(Text, Exports),
    member(Indicator, Exports).

is_internal(Name/_) :- sub_atom(Name, 0, _, After, $), After > 0.

rust_entry(in_rust(Indicator, Head, Text), entry([Indicator], [Head], Lines)) :-
    split_string(Text, "\n", "", Indented),
    tidy_lines(Indented, Lines).

built_in_entry(Entry) :-
    library_file(Relative, Path),
    (   sub_atom(Relative, 0, _, _, 'boot/')
    ->  file_entry(Path, Entry)
    ;   sub_atom(Relative, 0, _, _, 'system/')
    ->  '$library_index'(Index),
        findall(Name/Arity, member(export(Name, Arity, Path), Index), Exports),
        file_entry(Path, Entry),
        describes_one_of(Exports, Entry)
    ),
    Entry = entry([First|_], _, _),
    \+ is_internal(First).

describes_one_of(Exports, entry(Indicators, _, _)) :-
    once(( member(Indicator, Indicators), memberchk(Indicator, Exports) )).

exports(Text, Exports) :-
    (   sub_string(Text, Before, _, _, ":- module(")
    ->  sub_string(Text, Before, _, 0, Rest),
        setup_call_cleanup(open_string(Rest, In),
                           read_term(In, (:- module(_, Declared)), [module(help_entries)]),
                           close(In)),
        convlist(export_indicator, Declared, Exports)
    ;   Exports = []
    ).

export_indicator(Name/Arity, Name/Arity).
export_indicator(Name//Visible, Name/Arity) :- Arity is Visible + 2.

opening_comment(Text, Lines) :-
    (   (   sub_string(Text, Start, _, _, "/** <module>")
        ;   sub_string(Text, 0, _, _, "/*"),
            Start = 0
        ),
        sub_string(Text, Start, _, 0, FromStart),
        sub_string(FromStart, End, _, _, "*/")
    ->  sub_string(FromStart, 0, End, _, Comment),
        split_string(Comment, "\n", "", [Opening|Others]),
        (   string_concat("/** <module> ", Title, Opening)
        ->  split_string(Title, "", " ", [Bare]),
            string_concat(Bare, ".", First)
        ;   split_string(Opening, "", "/* ", [First])
        ),
        tidy_lines(Others, Rest),
        (   Others = [""|_]
        ->  Lines = [First, ""|Rest]
        ;   Lines = [First|Rest]
        )
    ;   split_string(Text, "\n", "", All),
        phrase(comment_lines(Comment), All, _),
        exclude(==(" autoload: no"), Comment, Kept),
        tidy_lines(Kept, Lines)
    ).

file_entry(Path, Entry) :-
    '$library_text'(Path, Text),
    split_string(Text, "\n", "", Lines),
    phrase(entries(Entries), Lines),
    member(Entry, Entries).

entries([entry(Indicators, [Head|Heads], Lines)|Entries]) -->
    head_line(Head),
    !,
    head_lines(Heads),
    comment_lines(Indented),
    { maplist(head_indicator, [Head|Heads], Indicators),
      tidy_lines(Indented, Lines)
    },
    entries(Entries).
entries(Entries) --> [_], !, entries(Entries).
entries([]) --> [].

head_line(Head) -->
    [Line],
    { string_concat("%!", Rest, Line),
      split_string(Rest, "", " ", [Sentence]),
      (   string_concat(Head, ".", Sentence)
      ->  true
      ;   Head = Sentence
      )
    }.

head_lines([Head|Heads]) --> head_line(Head), !, head_lines(Heads).
head_lines([]) --> [].

comment_lines([Text|Texts]) -->
    [Line],
    { string_concat("%", Text, Line),
      \+ string_concat("!", _, Text)
    },
    !,
    comment_lines(Texts).
comment_lines([]) --> [].

%   Takes off the blank lines at both ends, and the margin that all the others have.
tidy_lines(Indented, Lines) :-
    drop_blank(Indented, Started),
    reverse(Started, Backwards),
    drop_blank(Backwards, Ended),
    reverse(Ended, Kept),
    convlist(margin, Kept, Margins),
    min_list([80|Margins], Margin),
    maplist(without_margin(Margin), Kept, Lines).

drop_blank(Lines, Rest) :-
    (   Lines = [Line|Later],
        \+ margin(Line, _)
    ->  drop_blank(Later, Rest)
    ;   Rest = Lines
    ).

%   Fails on a blank line.
margin(Line, Width) :-
    split_string(Line, "", " ", [Text]),
    Text \== "",
    once(sub_string(Line, Width, _, _, Text)).

without_margin(Margin, Line, Text) :-
    (   sub_string(Line, Margin, _, 0, Rest)
    ->  Text = Rest
    ;   Text = ""
    ).

%   A head is `name`, `name(Arguments)` or an operator with its operands. After it may come `//`
%   for a grammar rule, and `is` with the determinism. Arguments that end in `...` give the
%   arity 'N'.
head_indicator(Head, Name/Arity) :-
    split_string(Head, " ", "", AllWords),
    (   append(Words, ["is", Determinism], AllWords),
        string_lower(Determinism, Determinism)
    ->  true
    ;   Words = AllWords
    ),
    atomic_list_concat(Words, ' ', Form),
    (   atom_concat(Rule, //, Form)
    ->  form_parts(Rule, Written, Visible),
        Arity is Visible + 2
    ;   form_parts(Form, Written, Arity)
    ),
    (   sub_atom(Written, 0, _, _, '\'')
    ->  term_to_atom(Name, Written)
    ;   Name = Written
    ).

form_parts(Form, Name, Arity) :-
    atomic_list_concat(Words, ' ', Form),
    Words = [First|_],
    (   sub_atom(Form, _, _, 0, ', ...)')
    ->  atomic_list_concat([Name|_], '(', Form),
        Arity = 'N'
    ;   sub_atom(First, Before, _, _, '('),
        Before > 0
    ->  sub_atom(Form, 0, Before, _, Name),
        sub_atom(Form, Before, _, 0, Arguments),
        atom_chars(Arguments, Chars),
        foldl(count_arguments, Chars, 0-1, _-Arity)
    ;   sub_atom(First, _, _, 0, ',')
    ->  Name = (','),
        Arity = 2
    ;   Words = [_, Name, _]
    ->  Arity = 2
    ;   Words = [Name|Operands],
        length(Operands, Arity)
    ).

count_arguments(Char, Depth0-Count0, Depth-Count) :-
    (   memberchk(Char, ['(', '[', '{'])
    ->  Depth is Depth0 + 1
    ;   memberchk(Char, [')', ']', '}'])
    ->  Depth is Depth0 - 1
    ;   Depth = Depth0
    ),
    (   Char == ',',
        Depth =:= 1
    ->  Count is Count0 + 1
    ;   Count = Count0
    ).
