:- module('$solutions', [bagof/3, setof/3, findnsols/4, findnsols/5]).

/** <module> All the solutions of a goal, in groups */

:- meta_predicate
    bagof(?, ^, -), setof(?, ^, -), findnsols(+, ?, 0, -), findnsols(+, ?, 0, -, ?).

%!  bagof(?Template, :Goal, -Bag) is nondet.
%   Bag holds Template for each solution of Goal, with one answer for each binding of the free
%   variables: those of Goal that are in neither Template nor a `Var^` prefix. Fails if Goal does.
%   ISO 8.10.2.
bagof(Template, Goal, Bag) :-
    check_result(Bag),
    '$free_variables'(Template, Goal, Plain, Free),
    (   Free == []
    ->  findall(Template, Plain, Found),
        Found \== [],
        Bag = Found
    ;   findall(Free-Template, Plain, Pairs),
        '$share_key_variables'(Pairs),
        keysort(Pairs, [Key-Value|Sorted]),
        each_group(Sorted, Key, Value, Free-Bag)
    ).

check_result(List) :-
    (   nonvar(List),
        current_prolog_flag(iso, true),
        '$skip_list'(_, List, Tail),
        Tail \= []
    ->  throw(error(type_error(list, List), _))
    ;   true
    ).

each_group(Pairs, Key, Value, Group) :-
    same_key(Pairs, Key, Values, Rest),
    (   Rest = [NextKey-NextValue|Later]
    ->  (   Group = Key-[Value|Values]
        ;   each_group(Later, NextKey, NextValue, Group)
        )
    ;   Group = Key-[Value|Values]
    ).

same_key([Other-Value|Pairs], Key, Values, Rest) :-
    Other == Key,
    !,
    Values = [Value|More],
    same_key(Pairs, Key, More, Rest).
same_key(Rest, _, [], Rest).

%!  setof(?Template, :Goal, -Set) is nondet.
%   As bagof/3, with each list sorted and without duplicates. ISO 8.10.3.
setof(Template, Goal, Set) :-
    check_result(Set),
    bagof(Template, Goal, Bag),
    sort(Bag, Set).

%!  findnsols(+Count, ?Template, :Goal, -List) is nondet.
%   As findall/3, for Count solutions at a time; backtracking gives the next ones.
findnsols(Count, Template, Goal, List) :-
    findnsols(Count, Template, Goal, List, []).

%!  findnsols(+Count, ?Template, :Goal, -List, ?Tail) is nondet.
%   As findnsols/4, with a list that ends in Tail. Count may be `count(N)`, whose argument
%   nb_setarg/3 can change between answers.
findnsols(Count, Template, Goal, List, Tail) :-
    ( nonvar(Count), Count = count(_) -> Limit = Count ; Limit = count(Count) ),
    arg(1, Limit, First),
    must_be(nonneg, First),
    (   First =:= 0
    ->  List = Tail
    ;   copy_term(Template-Goal, Copy-Solve),
        chunks(Limit, Copy, Solve, Reversed),
        reverse(Reversed, Chunk),
        append(Chunk, Tail, List)
    ).

chunks(Limit, Template, Goal, Reversed) :-
    State = chunk(0, []),
    (   call_cleanup(Goal, Last = true),
        add_to_chunk(State, Template, Size),
        (   Last == true
        ->  !
        ;   arg(1, Limit, Count),
            Size >= Count
        )
    ;   true
    ),
    arg(2, State, Reversed),
    nb_setarg(1, State, 0),
    nb_setarg(2, State, []).

add_to_chunk(State, Template, Size) :-
    State = chunk(Before, Found),
    Size is Before + 1,
    duplicate_term(Template, Copy),
    nb_setarg(1, State, Size),
    nb_linkarg(2, State, [Copy|Found]).
