:- use_module(library(drawing)).
:- use_module(explain/pictures).

picture(Graph, Format, Text) :-
    with_output_to(string(Text), draw_graph(Graph, [format(Format)])).

shows(Text, Part) :-
    once(sub_string(Text, _, _, _, Part)).

labelled(Label, graph([node(a, Label, []), node(b, end, [note(Label)])], [edge(a, b, Label)])).

% A triangle of nodes, each with edges to the two below it, and some long edges.
triangle(graph(Nodes, Edges)) :-
    findall(node(R-C, Label, []),
            ( between(1, 4, R), between(1, R, C), Width is 3 * C + R,
              format(atom(Label), '~*c', [Width, 0'x]) ),
            Nodes),
    findall(edge(R-C, R1-C1, label),
            ( member(node(R-C, _, _), Nodes), member(node(R1-C1, _, _), Nodes),
              ( R1 =:= R + 1, C1 - C >= 0, C1 - C =< 1 ; R1 =:= R + 3 ) ),
            Edges).

% A tree of Count nodes, with labels of all lengths.
random_tree(Count, tree(Label, [edge(Edge), note(Note)], Children)) :-
    maplist(random_text, [70, 50, 30], [Label, Edge, Note]),
    Below is Count - 1,
    random_forest(Below, Children).

random_forest(0, []) :- !.
random_forest(Count, [Tree|Trees]) :-
    random_between(1, Count, Size),
    random_tree(Size, Tree),
    Left is Count - Size,
    random_forest(Left, Trees).

random_text(Longest, Text) :-
    random_between(0, Longest, Length),
    format(atom(Text), '~*c', [Length, 0'x]).

:- begin_tests(drawing).

test(text, Text == "o    one\n| o  two   (a note)\nv |      left\n+-'\no    three\n") :-
    picture(graph([node(1, one, []), node(2, two, [note('a note')]), node(3, three, [])],
                  [edge(1, 3, left), edge(2, 3, '')]),
            text, Text).
test(empty_graph, forall(member(Format-Part, [dot-"digraph {", svg-"</svg>"]))) :-
    picture(graph([], []), Format, Text),
    shows(Text, Part).

test(svg_keeps_text_as_text) :-
    labelled('</text><b>&\e\x3bb\', Graph),
    picture(Graph, svg, Text),
    shows(Text, ">&lt;/text&gt;&lt;b&gt;&amp;\\x1b\\&#955;</text>"),
    \+ shows(Text, "<b>").
test(dot_keeps_text_as_text) :-
    labelled('a"]; \\N &lt;', Graph),
    picture(Graph, dot, Text),
    shows(Text, "[label=\"a\\\"]; \\\\N &amp;lt;\"]").
test(long_labels_wrap) :-
    labelled('first(a, b, c, d, e, f) or second(a, b, c, d, e, f, g, h)', Graph),
    picture(Graph, dot, Text),
    shows(Text, "f) or\\nsecond(").

test(boxes_do_not_overlap, Count == 26) :-
    triangle(Graph),
    picture(Graph, svg, Svg),
    rectangles(Svg, Boxes),
    length(Boxes, Count),
    is_legible(Svg).

test(tree_as_text, Text == "a      % one; two\n│  more\n├─ b\n└─ x\n   c\n   ↓ y\n   d   % three\n") :-
    Tree = tree(a, [note(one), note(two), detail(more)],
                [tree(b, [], []), tree(c, [edge(x)], [tree(d, [edge(y), note(three)], [])])]),
    with_output_to(string(Text), draw_tree(Tree)).

test(trees_do_not_overlap, forall(member(Size, [1, 2, 5, 16]))) :-
    set_random(seed(Size)),
    random_tree(Size, Tree),
    with_output_to(string(Svg), draw_tree(Tree, [format(svg)])),
    box_count(Svg, Size),
    is_legible(Svg),
    lines_keep_clear(Svg).

test(malformed_tree,
     [ forall(member(Tree-Error,
                     [ _-instantiation_error,
                       tree(a, [], [leaf])-type_error(tree, leaf),
                       tree(f(x), [], [])-type_error(atomic, f(x)),
                       tree(a, [colour(red)], [])-domain_error(tree_attribute, colour(red))
                     ])),
       error(Error)
     ]) :-
    draw_tree(Tree).

test(format_from_the_file_name,
     forall(member(Extension-Part, [svg-"<svg ", dot-"digraph", gv-"digraph", txt-"o"]))) :-
    tmp_file(picture, Base),
    file_name_extension(Base, Extension, File),
    labelled(x, Graph),
    draw_graph(Graph, [to(File)]),
    read_file_to_string(File, Text, []),
    delete_file(File),
    shows(Text, Part).

test(malformed,
     [ forall(member(Graph-Options-Error,
                     [ _-[]-instantiation_error,
                       tree-[]-type_error(graph, tree),
                       graph([a], [])-[]-type_error(node, a),
                       graph([node(a, f(x), [])], [])-[]-type_error(atomic, f(x)),
                       graph([node(a, a, [style(loud)])], [])-[]-domain_error(node_attribute, _),
                       graph([node(a, a, []), node(a, b, [])], [])-[]-domain_error(_, a),
                       graph([node(a, a, [])], [edge(a, b, x)])-[]-existence_error(node, b),
                       graph([node(a, a, [])], [edge(a, a, x)])-[]-domain_error(acyclic_graph, a),
                       graph([], [])-[format(png)]-domain_error(drawing_format, png),
                       graph([], [])-[to('a.png')]-domain_error(picture_file, 'a.png'),
                       graph([], [])-[size(3)]-domain_error(drawing_option, size(3))
                     ])),
       error(Error)
     ]) :-
    draw_graph(Graph, Options).

:- end_tests(drawing).
