/*  Writes the documentation as Markdown: the pages of docs/reference.
*/
% autoload: no
:- module(help_reference, [write_reference/1]).

:- use_module(entries).

%!  write_reference(+Folder) is det.
%   Writes an index and every page into Folder, in place of the pages that were there.
write_reference(Folder) :-
    findall(page(Page, Introduction, Entries), page(Page, Introduction, Entries), Pages),
    (   exists_directory(Folder)
    ->  forall(generated_file(Folder, File), delete_file(File))
    ;   make_directory(Folder)
    ),
    write_file(Folder, 'README.md', write_index(Pages)),
    forall(( member(page(Page, Introduction, Entries), Pages), Entries \== [] ),
           ( page_file(Page, Name),
             write_file(Folder, Name, write_page(Page, Introduction, Entries))
           )).

notice("<!-- Generated from the comments in the source: see README.md in this folder. -->").

generated_file(Folder, File) :-
    directory_files(Folder, Names),
    member(Name, Names),
    file_name_extension(_, md, Name),
    atomic_list_concat([Folder, Name], /, File),
    read_file_to_string(File, Text, []),
    notice(Notice),
    sub_string(Text, 0, _, _, Notice).

write_file(Folder, Name, Writer) :-
    atomic_list_concat([Folder, Name], /, File),
    with_output_to(string(Text), Writer),
    notice(Notice),
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]),
                       format(Out, '~w~n~w', [Notice, Text]),
                       close(Out)).

page_file(built_in, 'built-in.md').
page_file(arithmetic, 'functions.md').
page_file(library(Name), File) :-
    format(atom(Path), 'library/~w.md', [Name]),
    atomic_list_concat(Parts, /, Path),
    atomic_list_concat(Parts, -, File).

write_index(Pages) :-
    format('# Reference~n~n'),
    format('`help/1` and `apropos/1` show the same text. To write these pages again:~n~n'),
    format('    cargo run -- -g "~w" -t halt~n~n',
           ['use_module(library(help/reference)), write_reference(\'docs/reference\')']),
    format('| Page | Subject |~n| --- | --- |~n'),
    maplist(write_index_row, Pages).

write_index_row(page(Page, Introduction, Entries)) :-
    page_title(Page, Title),
    page_file(Page, File),
    summary(Introduction, Sentence),
    escaped(Sentence, Markdown),
    atomic_list_concat(Parts, '|', Markdown),
    atomic_list_concat(Parts, '\\|', Subject),
    (   Entries == []
    ->  format('| ~w | ~w |~n', [Title, Subject])
    ;   format('| [~w](~w) | ~w |~n', [Title, File, Subject])
    ).

write_page(Page, Introduction, Entries) :-
    page_title(Page, Title),
    format('# ~w~n~n', [Title]),
    write_text(Introduction),
    maplist(write_entry, Entries).

write_entry(entry(_, Heads, Lines)) :-
    nl,
    forall(member(Head, Heads), format('#### `~w`~n', [Head])),
    write_text(Lines).

%   A run of indented lines is shown as it is.
write_text([]).
write_text([Line|Lines]) :-
    (   is_indented(Line)
    ->  format('```text~n'),
        write_indented([Line|Lines], Rest),
        format('```~n')
    ;   escaped(Line, Markdown),
        format('~w~n', [Markdown]),
        Rest = Lines
    ),
    write_text(Rest).

write_indented(Lines, Rest) :-
    (   Lines = [Line|Later],
        is_indented(Line)
    ->  format('~w~n', [Line]),
        write_indented(Later, Rest)
    ;   Rest = Lines
    ).

is_indented(Line) :- sub_string(Line, 0, _, _, " ").

%   Outside back quotes, characters that Markdown would act on get a backslash.
escaped(Line, Markdown) :-
    atom_chars(Line, Chars),
    phrase(escape(Chars), Escaped),
    atom_chars(Markdown, Escaped).

escape([]) --> [].
escape([Char|Chars]) -->
    (   { Char == '`',
          append(Code, ['`'|Rest], Chars)
        }
    ->  ['`'], verbatim(Code), ['`'], escape(Rest)
    ;   { memberchk(Char, [*, <, \, ~, $]) }
    ->  [\, Char], escape(Chars)
    ;   [Char], escape(Chars)
    ).

verbatim(Chars, List, Rest) :- append(Chars, Rest, List).
