% Draws a tree as text: one node a line, with the notes in a column on the right.
%
%     root              (note)
%     │  detail
%     ├─ child
%     └─ label of an edge
%        child
%        ↓ label of the edge to an only child, which is not indented
%        grandchild
% autoload: no
:- module(drawing_outline, [write_outline/1]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(labels).

line_width(100).

%!  write_outline(+Tree) is det.
write_outline(Tree) :-
    phrase(rows(Tree, [], []), Rows),
    foldl(note_column, Rows, 0, Column),
    maplist(write_row(Column), Rows).

% First stands before the label, and Margin before each later line.
rows(tree(node(Label, Notes, Details, _, _), Children), First, Margin) -->
    { (   Children == []
      ->  append(Margin, `   `, Indent)
      ;   append(Margin, `│  `, Indent)
      ),
      line_width(Width),
      maplist(wrapped(Width), Details, Paragraphs),
      append(Paragraphs, Lines)
    },
    row(First, Label, Notes, Indent),
    foldl(plain_row(Indent), Lines),
    (   { Children = [Only], edge(Only, Edge) }
    ->  { append(Margin, `↓ `, Arrow) },
        plain_row(Arrow, Edge),
        rows(Only, Margin, Margin)
    ;   branches(Children, Margin)
    ).

branches([], _) --> [].
branches([Child|Children], Margin) -->
    { (   Children == []
      ->  append(Margin, `└─ `, First),
          append(Margin, `   `, Inner)
      ;   append(Margin, `├─ `, First),
          append(Margin, `│  `, Inner)
      )
    },
    (   { edge(Child, Edge) }
    ->  plain_row(First, Edge),
        rows(Child, Inner, Inner)
    ;   rows(Child, First, Inner)
    ),
    branches(Children, Margin).

edge(tree(node(_, _, _, Edge, _), _), Edge) :-
    Edge \== [].

plain_row(Margin, Text) -->
    row(Margin, Text, [], []).

row(Margin, Text, Notes, Indent) -->
    { append(Margin, Text, Codes),
      text_columns(Codes, Width)
    },
    [row(Codes, Width, Notes, Indent)].

% One long label does not push all the notes to the right.
note_column(row(_, Width, Notes, _), Column0, Column) :-
    (   Notes \== [],
        Width =< 40
    ->  Column is max(Column0, Width)
    ;   Column = Column0
    ).

write_row(Column, row(Codes, Width, Notes, Indent)) :-
    format('~s', [Codes]),
    foldl(write_note(Column, Indent), Notes, label(Width), _),
    nl.

% A note that would make the line too long starts another.
write_note(Column, Indent, Note, Before, note(End)) :-
    text_columns(Note, Length),
    (   Before = label(Width)
    ->  Gap is max(Column - Width, 0) + 3,
        format(codes(Lead), '~*c% ', [Gap, 0'\s])
    ;   Before = note(Width),
        Lead = `; `
    ),
    length(Lead, LeadLength),
    Reach is Width + LeadLength + Length,
    line_width(Most),
    (   Reach =< Most
    ->  format('~s~s', [Lead, Note]),
        End = Reach
    ;   length(Indent, Start),
        Padding is max(0, min(Column + 3, Most - Length - 2) - Start),
        format('~n~s~*c% ~s', [Indent, Padding, 0'\s, Note]),
        End is Start + Padding + 2 + Length
    ).
