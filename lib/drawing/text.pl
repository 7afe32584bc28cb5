% Draws a graph in plain characters, however large: one node a line, with the
% labels in a column on the right.
%
%     o    first
%     | o  second
%     v |      label of the edge from first
%     +-'      label of the edge from second
%     o    third
%
% A node keeps its lane for as long as edges still have to leave it, and hands it on
% along the last one. Lanes is a list of `free` and lane(Node, EdgesLeft).
% autoload: no
:- module(drawing_text, [write_text/2]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(graph).

%!  write_text(+Nodes, +Edges) is det.
write_text(Nodes, Edges) :-
    edges_by(1, Edges, Outgoing),
    edges_by(2, Edges, Incoming),
    phrase(rows(Nodes, Incoming, Outgoing, []), Rows),
    foldl(widest, Rows, 0, Width),
    maplist(write_row(Width), Rows).

rows([], _, _, _) --> [].
rows([node(N, Label, Note, _)|Nodes], Incoming, Outgoing, Lanes0) -->
    { edges_at(N, Incoming, Arriving),
      edges_at(N, Outgoing, Leaving),
      length(Leaving, Count)
    },
    arrivals(Arriving, Own, Lanes0, Lanes1),
    { picture(Lanes1, [Own-o], 0-0, Picture),
      (   Note == []
      ->  Text = Label
      ;   format(codes(Text), '~s   (~s)', [Label, Note])
      ),
      set_lane(Own, N, Count, Lanes1, Lanes)
    },
    [row(Picture, Text)],
    rows(Nodes, Incoming, Outgoing, Lanes).

arrivals(Edges, Own, Lanes0, Lanes) -->
    (   { nth1(Own, Lanes0, lane(From, 1)),
          selectchk(edge(From, _, Label), Edges, Others)
        }
    ->  (   { Label == [] }
        ->  []
        ;   edge_row(Lanes0, [Own-v], 0-0, Label)
        ),
        edge_rows(Others, Own, +, Lanes0, Lanes)
    ;   { free_lane(Lanes0, Own, Lanes1) },
        edge_rows(Edges, Own, '.', Lanes1, Lanes)
    ).

edge_rows([], _, _, Lanes, Lanes) --> [].
edge_rows([edge(From, _, Label)|Edges], Own, Arrival, Lanes0, Lanes) -->
    { once(nth1(Source, Lanes0, lane(From, Count))),
      Left is Count - 1,
      (   Left > 0
      ->  Departure = (+)
      ;   Source < Own
      ->  Departure = '`'
      ;   Departure = ''''
      ),
      Low is min(Source, Own),
      High is max(Source, Own),
      set_lane(Source, From, Left, Lanes0, Lanes1)
    },
    edge_row(Lanes0, [Source-Departure, Own-Arrival], Low-High, Label),
    edge_rows(Edges, Own, +, Lanes1, Lanes).

edge_row(Lanes, Marks, Stroke, Label) -->
    { picture(Lanes, Marks, Stroke, Picture),
      (   Label == []
      ->  Text = []
      ;   append(`    `, Label, Text)
      )
    },
    [row(Picture, Text)].

free_lane(Lanes0, Index, Lanes) :-
    (   nth1(Index, Lanes0, free)
    ->  Lanes = Lanes0
    ;   append(Lanes0, [free], Lanes),
        length(Lanes, Index)
    ).

set_lane(Index, Node, EdgesLeft, Lanes0, Lanes) :-
    (   EdgesLeft =:= 0
    ->  Lane = free
    ;   Lane = lane(Node, EdgesLeft)
    ),
    nth1(Index, Lanes0, _, Others),
    nth1(Index, Lanes, Lane, Others).

% Marks is a list of Index-Character, and a stroke runs between the lanes Low and High.
picture(Lanes, Marks, Stroke, Picture) :-
    foldl(lane_cell(Marks, Stroke), Lanes, Cells, 1, _),
    append(Cells, Padded),
    reverse(Padded, Backwards),
    without_leading_spaces(Backwards, Trimmed),
    reverse(Trimmed, Picture).

lane_cell(Marks, Low-High, Lane, [Char, Gap], Index, Next) :-
    Next is Index + 1,
    (   Index >= Low, Index < High
    ->  Gap = (-)
    ;   Gap = ' '
    ),
    (   memberchk(Index-Mark, Marks)
    ->  Char = Mark
    ;   Lane == free
    ->  Char = Gap
    ;   Char = '|'
    ).

without_leading_spaces(Chars, Rest) :-
    (   Chars = [' '|More]
    ->  without_leading_spaces(More, Rest)
    ;   Rest = Chars
    ).

widest(row(Picture, _), Width0, Width) :-
    length(Picture, Length),
    Width is max(Width0, Length).

write_row(Width, row(Picture, Text)) :-
    maplist(put_char, Picture),
    (   Text == []
    ->  nl
    ;   length(Picture, Length),
        Gap is Width - Length + 2,
        format('~*c~s~n', [Gap, 0'\s, Text])
    ).
