/*  Lists whose elements are computed when unification first reaches them.

    The part still to come is a variable with the attribute lazy(Next, Known). Known is `none` until
    the variable is first unified. Then it holds the elements, which end in [] or another such
    variable, so that backtracking never computes them twice.
*/
:- module(lazy_lists,
          [ lazy_list/2, lazy_list/3, lazy_list_materialize/1, lazy_list_length/2,
            lazy_get_codes/4, lazy_read_terms/4, lazy_read_lines/4
          ]).

:- meta_predicate((lazy_list(2, -), lazy_list(3, +, -))).

%!  lazy_list(:Next, -List) is det.
%   List grows by `call(Next, Elements, Tail)`, which ends it by binding Tail to [].
lazy_list(Next, List) :-
    put_attr(List, lazy_lists, lazy(batches(Next), none)).

%!  lazy_list(:Next, +State0, -List) is det.
%   Each element of List comes from `call(Next, State0, State, Element)`, until that fails.
lazy_list(Next, State, List) :-
    put_attr(List, lazy_lists, lazy(steps(Next, State), none)).

attr_unify_hook(Lazy, Value) :-
    (   Lazy = lazy(Source, none)
    ->  once(computed(Source, Computed)),
        nb_setarg(2, Lazy, Computed)
    ;   true
    ),
    arg(2, Lazy, Value).

computed(batches(Next), Elements) :-
    call(Next, Elements, Tail),
    ( var(Tail) -> lazy_list(Next, Tail) ; true ).
computed(steps(Next, State0), Elements) :-
    (   call(Next, State0, State, Element)
    ->  Elements = [Element|Tail],
        lazy_list(Next, State, Tail)
    ;   Elements = []
    ).

attribute_goals(_) --> [].

%!  lazy_list_materialize(?List) is det.
%   Computes all of List.
lazy_list_materialize(List) :- lazy_list_length(List, _).

%!  lazy_list_length(+List, -Length) is det.
%   As length/2, computing all of List.
lazy_list_length(List, Length) :- count(List, 0, Length).

count(List, Before, Length) :-
    (   List = []
    ->  Length = Before
    ;   List = [_|Rest],
        Count is Before + 1,
        count(Rest, Count, Length)
    ).

%!  lazy_get_codes(+Stream, +Count, -Codes, -Tail) is det.
%   For lazy_list/2: reads character codes, Count at a time.
lazy_get_codes(Stream, Count, Codes, Tail) :-
    batch(Count, get_code(Stream), -1, Codes, Tail).

%!  lazy_read_terms(+Stream, +Options, -Terms, -Tail) is det.
%   For lazy_list/2: reads terms, with the options of read_term/3, and chunk(Count) at a time.
lazy_read_terms(Stream, Options, Terms, Tail) :-
    select_option(chunk(Count), Options, ReadOptions, 10),
    batch(Count, next_term(Stream, ReadOptions), end_of_file, Terms, Tail).

next_term(Stream, Options, Term) :- read_term(Stream, Term, Options).

%!  lazy_read_lines(+Stream, +Options, -Lines, -Tail) is det.
%   For lazy_list/2: reads lines, chunk(Count) at a time, as(string), as(atom), as(codes) or
%   as(chars).
lazy_read_lines(Stream, Options, Lines, Tail) :-
    option(chunk(Count), Options, 10),
    option(as(Type), Options, string),
    must_be(oneof([string, atom, codes, chars]), Type),
    batch(Count, next_line(Stream, Type), -1, Lines, Tail).

next_line(Stream, Type, Line) :-
    read_line_to_string(Stream, Text),
    (   Text == end_of_file
    ->  Line = -1
    ;   Output =.. [Type, Line],
        format(Output, "~w", [Text])
    ).

batch(Count, Read, End, Items, Tail) :-
    call(Read, Item),
    (   Item == End
    ->  Items = [], Tail = []
    ;   Items = [Item|Rest],
        Left is Count - 1,
        ( Left > 0 -> batch(Left, Read, End, Rest, Tail) ; Rest = Tail )
    ).
