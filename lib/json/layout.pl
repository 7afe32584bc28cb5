% autoload: no
:- module(json_layout, [write_tree/3]).

/** <module> The layout of JSON text

A tree is literal(Atomic), string(Text), array(Trees) or object(Members), where a member is Key-Tree.
The spaces are where SWI-Prolog puts them, since programs are judged by their output.
*/

%   write_tree(+Stream, +Tree, +Options) is det.
write_tree(Out, Tree, Options) :-
    option(indent(Indent), Options, 0),
    option(step(Step), Options, 2),
    option(tab(Tab), Options, 8),
    option(width(Width), Options, 72),
    maplist(must_be(nonneg), [Indent, Step, Tab, Width]),
    emit(Tree, page(Out, Step, Tab, Width), Indent).

emit(literal(Literal), page(Out, _, _, _), _) :-
    write(Out, Literal).
emit(string(Text), page(Out, _, _, _), _) :-
    '$json_write_string'(Out, Text).
emit(Key-Tree, Page, Indent) :-
    emit(string(Key), Page, Indent),
    emit(literal(:), Page, Indent),
    emit(Tree, Page, Indent).
emit(array(Items), Page, Indent) :-
    enclosed(array(Items), brackets('[', ' ]', ']'), Page, Indent).
emit(object(Items), Page, Indent) :-
    enclosed(object(Items), brackets('{', '}', '}'), Page, Indent).

enclosed(Tree, brackets(Open, CloseInLine, Close), Page, Indent) :-
    arg(1, Tree, Items),
    Page = page(Out, Step, Tab, Width),
    line_position(Out, Column),
    ( ( Column =:= 0 ; Column =:= Indent ) -> true ; put_char(Out, ' ') ),
    write(Out, Open),
    (   Items == []
    ->  write(Out, Close)
    ;   ( Width =:= 0 ; Room is Width - Indent, fits(Tree, Room, _) )
    ->  separated(Items, write(Out, ', '), page(Out, Step, Tab, 0), Indent),
        write(Out, CloseInLine)
    ;   Inner is Indent + Step,
        new_line(Page, Inner),
        separated(Items, next_line(Page, Inner), Page, Inner),
        new_line(Page, Indent),
        write(Out, Close)
    ).

separated([Item|Items], Separator, Page, Indent) :-
    emit(Item, Page, Indent),
    (   Items == []
    ->  true
    ;   call(Separator),
        separated(Items, Separator, Page, Indent)
    ).

next_line(Page, Indent) :-
    emit(literal(','), Page, Indent),
    new_line(Page, Indent).

new_line(page(Out, _, Tab, _), Indent) :-
    ( Tab > 1 -> divmod(Indent, Tab, Tabs, Spaces) ; Tabs = 0, Spaces = Indent ),
    format(Out, "~n~*c~*c", [Tabs, 0'\t, Spaces, 0'\s]).

%   fits(+Tree, +Room0, -Room) is semidet.
%   Gives up as soon as the room is gone, so that a large tree costs no more than a small one.
fits(literal(Literal), Room0, Room) :-
    string_length(Literal, Length),
    use(Length, Room0, Room).
fits(string(Text), Room0, Room) :-
    string_length(Text, Length),
    use(Length + 2, Room0, Room).
fits(Key-Tree, Room0, Room) :-
    fits(string(Key), Room0, Room1),
    use(2, Room1, Room2),
    fits(Tree, Room2, Room).
fits(array(Items), Room0, Room) :-
    items_fit(Items, Room0, Room).
fits(object(Items), Room0, Room) :-
    items_fit(Items, Room0, Room).

% Each item pays for two characters: the brackets, or the comma and the space before it.
items_fit(Items, Room0, Room) :-
    ( Items == [] -> use(2, Room0, Room) ; foldl(item_fits, Items, Room0, Room) ).

item_fits(Item, Room0, Room) :-
    use(2, Room0, Room1),
    fits(Item, Room1, Room).

use(Columns, Room0, Room) :-
    Room is Room0 - Columns,
    Room >= 0.
