/*  Predicates that filter, cut short or reorder the solutions of a goal. */
:- module(solution_sequences,
          [ distinct/1, distinct/2, reduced/1, reduced/3, limit/2, offset/2, call_nth/2,
            order_by/2, group_by/4
          ]).

:- meta_predicate((
       distinct(0), distinct(?, 0), reduced(0), reduced(?, 0, +), limit(+, 0), offset(+, 0),
       call_nth(0, ?), order_by(+, 0), group_by(?, ?, 0, -)
   )).

%!  distinct(:Goal) is nondet.
%   The solutions of Goal, without those that are variants of an earlier one.
distinct(Goal) :- distinct(Goal, Goal).

%!  distinct(?Witness, :Goal) is nondet.
%   The solutions of Goal that bind Witness as no earlier one did.
distinct(Witness, Goal) :-
    term_variables(Witness, Variables),
    empty_nb_set(Seen),
    call(Goal),
    add_nb_set(Variables, Seen, true).

%!  reduced(:Goal) is nondet.
%   As distinct/1 in bounded memory, so that repeats far apart may get through.
reduced(Goal) :- reduced(Goal, Goal, []).

%!  reduced(?Witness, :Goal, +Options) is nondet.
%   As distinct/2, but forgets the earlier solutions when they number more than the option
%   size_limit(Count), by default 10,000.
reduced(Witness, Goal, Options) :-
    option(size_limit(Limit), Options, 10000),
    term_variables(Witness, Variables),
    empty_nb_set(Initial),
    State = seen(Initial),
    call(Goal),
    arg(1, State, Seen),
    add_nb_set(Variables, Seen, true),
    size_nb_set(Seen, Size),
    ( Size > Limit -> empty_nb_set(Empty), nb_setarg(1, State, Empty) ; true ).

%!  limit(+Count, :Goal) is nondet.
%   The first Count solutions of Goal, or all of them if Count is infinite.
limit(Count, Goal) :-
    (   Count == infinite
    ->  call(Goal)
    ;   Count > 0,
        numbered_solution(Goal, Number),
        ( Number >= Count -> ! ; true )
    ).

%!  offset(+Count, :Goal) is nondet.
%   The solutions of Goal after the first Count.
offset(Count, Goal) :-
    (   Count >= 0
    ->  numbered_solution(Goal, Number),
        Number > Count
    ;   domain_error(not_less_than_zero, Count)
    ).

%!  call_nth(:Goal, ?Number) is nondet.
%   Goal has succeeded for the Number-th time. If Number is given, later solutions are cut.
call_nth(Goal, Number) :-
    (   var(Number)
    ->  numbered_solution(Goal, Number)
    ;   must_be(integer, Number),
        ( Number >= 1 -> true ; domain_error(not_less_than_one, Number) ),
        numbered_solution(Goal, Number),
        !
    ).

numbered_solution(Goal, Number) :-
    State = count(0),
    call(Goal),
    arg(1, State, Earlier),
    Count is Earlier + 1,
    nb_setarg(1, State, Count),
    Number = Count.

%!  order_by(+Keys, :Goal) is nondet.
%   The solutions of Goal, sorted by Keys, a list of asc(Term) and desc(Term). Ties keep their
%   order.
order_by(Keys, Goal) :-
    must_be(list, Keys),
    ( Keys == [] -> domain_error(non_empty_list, Keys) ; true ),
    maplist(key_direction, Keys, Terms, Directions),
    term_variables(Goal, Variables),
    Row =.. [row, Variables|Terms],
    findall(Row, Goal, Rows),
    sort_by_columns(Directions, 2, Rows, Sorted),
    member(Row, Sorted).

key_direction(Key, Term, Direction) :-
    (   var(Key)
    ->  instantiation_error(Key)
    ;   Key = asc(Term)
    ->  Direction = (@=<)
    ;   Key = desc(Term)
    ->  Direction = (@>=)
    ;   domain_error(order_specifier, Key)
    ).

% Stable sorts, from the least significant column to the most.
sort_by_columns([], _, Rows, Rows).
sort_by_columns([Direction|Directions], Column, Rows, Sorted) :-
    Next is Column + 1,
    sort_by_columns(Directions, Next, Rows, ByLater),
    sort(Column, Direction, ByLater, Sorted).

%!  group_by(+By, +Template, :Goal, -Bag) is nondet.
%   As bagof/3, but only the variables in By are free.
group_by(By, Template, Goal, Bag) :-
    term_variables(By, Free),
    term_variables(Free-Goal, All),
    append(Free, Others, All),
    bagof(Template, Others^Goal, Bag).
