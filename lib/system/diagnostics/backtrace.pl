/*  Turns the engine's frames into the steps of the program that led to an error.

    A step is step(Predicate, Places, Callee, Count, Clause), newest first. A clause that ends in a
    call leaves no frame, so those between two frames are deduced from the program's text. Their
    Count is 0, their Clause is `none`, and they have several Places if several clauses fit.
*/
% autoload: no
:- module('$backtrace', [program_steps/4, last_call_steps/3, backtrace//2, shown_predicate/2]).

:- use_module('../shared/calls').
:- use_module('../shared/wrappers').
:- use_module('../shared/files').

most_searched_predicates(100).
most_shown_steps(10).

% Goal, which is unbound if it is not known, led to Entries. Raiser is the predicate that the error
% blames, or `none`.
program_steps(Goal, Entries, Raiser, Steps) :-
    findall(Predicate, last_callee(Goal, Predicate), Starts),
    findall(Frame, ( member(Entry, Entries), frame(Entry, Frame) ), Newest),
    reverse(Newest, Oldest),
    steps(Oldest, Starts, [], Raiser, [], [], Steps).

frame(frames(Stored, Clause, Place, Called, Count), Frame) :-
    written(Stored, Predicate),
    written(Called, Callee),
    (   is_own_predicate(Predicate)
    ->  Frame = step(Predicate, [Place], Callee, Count, Clause)
    ;   Predicate = '$goals':_
    ->  Frame = calling(Callee)
    ;   Frame = hidden(Predicate)
    ).

written(Stored, Predicate) :-
    (   Stored = Module:Inner/Arity,
        inner_name(table, Name, Inner)
    ->  Predicate = Module:Name/Arity
    ;   Predicate = Stored
    ).

% Starts are the predicates that the last step may have called, and Hidden those of the library's
% frames since. Known holds the gaps that have been filled, since a recursion repeats its own.
steps([], Starts, Hidden, Raiser, _, Earlier, Steps) :-
    reverse([library|Hidden], Suspects),
    (   ( Hidden \== [] ; Raiser \== none ),
        member(Target, [Raiser|Suspects]),
        last_call_steps(Starts, Target, Deduced)
    ->  append(Deduced, Earlier, Steps)
    ;   Steps = Earlier
    ).
steps([Frame|Frames], Starts, Hidden, Raiser, Known, Earlier, Steps) :-
    (   Frame = hidden(Predicate)
    ->  steps(Frames, Starts, [Predicate|Hidden], Raiser, Known, Earlier, Steps)
    ;   memberchk(gap(Starts, Frame, Next, Added), Known)
    ->  append(Added, Earlier, Later),
        steps(Frames, Next, [], Raiser, Known, Later, Steps)
    ;   advance(Frame, Starts, Next, Added),
        Gap = gap(Starts, Frame, Next, Added),
        steps([Frame|Frames], Starts, [], Raiser, [Gap|Known], Earlier, Steps)
    ).

advance(calling(Callee), Starts, [Callee], Deduced) :-
    ( last_call_steps(Starts, Callee, Deduced) -> true ; Deduced = [] ).
advance(Step, Starts, Next, [Step|Deduced]) :-
    Step = step(Predicate, _, Callee, Count, Clause),
    findall(Inner, called_through(Predicate, Clause, Callee, Inner), Inners),
    sort([Callee|Inners], Next),
    ( last_call_steps(Starts, Predicate, Before) -> true ; Before = [] ),
    ( Count > 1, last_call_steps(Next, Predicate, Between) -> true ; Between = [] ),
    append(Between, Before, Deduced).

% The clause passes a goal of Inner to Callee.
called_through(Predicate, Clause, Callee, Inner) :-
    calls_arguments(Callee),
    numbered_rule(Predicate, Clause, _, Body),
    body_goal(Body, Goal, Around),
    once(( member(Module:Outer, Around), goal_predicate(Module:Outer, Callee) )),
    goal_predicate(Goal, Inner).

calls_arguments(Module:Name/Arity) :-
    functor(Head, Name, Arity),
    ( meta_declaration(Module:Head, _) ; Module:Name == prolog_main:main ),
    !.

% Body may pass control to Predicate and leave no frame.
last_callee(Body, Predicate) :-
    nonvar(Body),
    acyclic_term(Body),
    body_goal(Body, Goal, Around),
    (   last(Around, Outermost)
    ->  Outermost = _:Enclosing,
        \+ is_compiled_inline(Enclosing)
    ;   true
    ),
    goal_predicate(Goal, Predicate).

is_compiled_inline(\+ _).
is_compiled_inline(findall(_, _, _)).
is_compiled_inline(forall(_, _)).

% Steps are the clauses by whose last calls one of Starts must have reached Target, which is a
% predicate or `library`. Fails if none can have.
last_call_steps(Starts, Target, Steps) :-
    Target \== none,
    (   member(Start, Starts),
        is_target(Target, Start)
    ->  Steps = []
    ;   most_searched_predicates(Most),
        edges(Starts, [Target], Most, Edges),
        forced_steps(Target, Edges, Starts, Steps)
    ).

is_target(Target, Predicate) :-
    (   Target == library
    ->  Predicate = Module:Name/Arity,
        \+ is_own_predicate(Predicate),
        \+ memberchk(Name, [true, fail, false, !, \=]),
        \+ calls_arguments(Predicate),
        functor(Head, Name, Arity),
        \+ '$predicate_attribute'(Module:Head, foreign, _)
    ;   Target == Predicate
    ).

% Each is edge(Caller, Place, Callee). Fails if the program is too large to search.
edges([], _, _, []).
edges([Predicate|Pending], Seen, Budget, Edges) :-
    (   is_own_predicate(Predicate),
        \+ memberchk(Predicate, Seen)
    ->  Budget > 0,
        Left is Budget - 1,
        findall(edge(Predicate, Place, Callee),
                ( predicate_rule(Predicate, _, Body, Place), last_callee(Body, Callee) ),
                Own),
        findall(Callee, member(edge(_, _, Callee), Own), Callees),
        append(Pending, Callees, Next),
        append(Own, Rest, Edges),
        edges(Next, [Predicate|Seen], Left, Rest)
    ;   edges(Pending, Seen, Budget, Edges)
    ).

% The predicates that lie on every way to Target. If several may have made the final call, they
% come first, as one_of(Steps).
forced_steps(Target, All, Starts, Steps) :-
    callers(Target, All, none, Leading),
    include(leads_to(Target, Leading), All, Edges),
    findall(Caller, member(edge(Caller, _, _), Edges), Callers),
    list_to_set(Callers, Outermost),
    reverse(Outermost, Innermost),
    convlist(forced_step(Target, Edges, Starts), Innermost, Forced),
    convlist(deduced_step(Target, [], Edges), Outermost, Final),
    ( Final = [_, _|_] -> Steps = [one_of(Final)|Forced] ; Final = [_], Steps = Forced ).

forced_step(Target, Edges, Starts, Predicate, Step) :-
    callers(Target, Edges, Predicate, Others),
    \+ ( member(Start, Starts), memberchk(Start, Others) ),
    deduced_step(Target, Others, Edges, Predicate, Step).

% The clauses of Predicate that call Target or one of Leading.
deduced_step(Target, Leading, Edges, Predicate, step(Predicate, Places, Callee, 0, none)) :-
    findall(Place-Next,
            ( member(edge(Predicate, Place, Next), Edges),
              leads_to(Target, Leading, edge(Predicate, Place, Next))
            ),
            Calls),
    Calls = [_-Callee|_],
    pairs_keys(Calls, All),
    sort(All, Places).

leads_to(Target, Leading, edge(_, _, Callee)) :-
    ( is_target(Target, Callee) -> true ; memberchk(Callee, Leading) ).

% Leading are the predicates that reach Target without passing through Avoided.
callers(Target, Edges, Avoided, Leading) :-
    exclude(subsumes_term(edge(Avoided, _, _)), Edges, Allowed),
    spread(Target, Allowed, [], Leading).

spread(Target, Edges, Newest, Leading) :-
    partition(leads_to(Target, Newest), Edges, Found, Others),
    findall(Caller, member(edge(Caller, _, _), Found), Callers),
    (   Callers == []
    ->  Leading = []
    ;   append(Callers, Further, Leading),
        spread(Target, Others, Callers, Further)
    ).

% Each clause is shown once. IsWhole is `false` if the engine left frames out.
backtrace(Steps, IsWhole) -->
    { merged(Steps, Merged),
      maplist(step_row(IsWhole), Merged, Rows),
      shortened(Rows, Shown),
      foldl(wider, Shown, 0, Width)
    },
    (   { Shown == [] }
    ->  []
    ;   [ note('backtrace, most recent call first') ],
        rows(Shown, Width)
    ).

merged([], []).
merged([Step|Steps], [Whole|Merged]) :-
    partition(is_same_clause(Step), Steps, Repeats, Others),
    foldl(add_count, Repeats, Step, Whole),
    merged(Others, Merged).

is_same_clause(step(Predicate, Places, _, _, Clause), step(Predicate, Places, _, _, Other)) :-
    ( Clause == Other ; Clause == none ; Other == none ),
    !.
is_same_clause(one_of(Steps), one_of(Steps)).

add_count(one_of(_), Step, Step).
add_count(step(_, _, _, More, _), step(Predicate, Places, Callee, Count, Clause),
          step(Predicate, Places, Callee, Sum, Clause)) :-
    Sum is Count + More.

step_row(IsWhole, step(Predicate, Places, _, Count, Clause), Name-Text) :-
    shown_predicate(Predicate, Name),
    places_text(Places, Clause, Where),
    (   Count =< 1
    ->  Text = Where
    ;   IsWhole == true
    ->  format(string(Text), '~w (~D times)', [Where, Count])
    ;   format(string(Text), '~w (many times)', [Where])
    ).
step_row(IsWhole, one_of(Steps), "one of"-Text) :-
    findall(Choice, ( limit(4, member(Step, Steps)),
                      step_row(IsWhole, Step, Name-Where),
                      format(string(Choice), '~w ~w', [Name, Where]) ),
            Choices),
    atomic_list_concat(Choices, '; ', Listed),
    ( same_length(Steps, Choices) -> Text = Listed ; atom_concat(Listed, '; ...', Text) ).

places_text(Places, Clause, Text) :-
    (   memberchk(File:Line, Places)
    ->  shown_place(File:Line, First),
        findall(Other, ( limit(4, member(File:Other, Places)), Other \== Line ), Others),
        atomic_list_concat([First|Others], ' or ', Listed),
        ( Places = [_, _, _, _, _|_] -> More = ' or another' ; More = '' ),
        atomic_list_concat(['at ', Listed, More], Text)
    ;   Clause == none
    ->  Text = 'in an asserted clause'
    ;   format(string(Text), 'in its clause ~d, which was asserted', [Clause])
    ).

shortened(Rows, Shown) :-
    most_shown_steps(Most),
    length(Rows, Count),
    (   Count =< Most
    ->  Shown = Rows
    ;   Oldest = [_, _],
        Kept is Most - 3,
        length(Newest, Kept),
        append(Newest, _, Rows),
        once(append(_, Oldest, Rows)),
        Omitted is Count - Most + 1,
        format(string(Text), '~D more', [Omitted]),
        append(Newest, ["..."-Text|Oldest], Shown)
    ).

wider(Name-_, Width, Wider) :-
    string_length(Name, Length),
    Wider is max(Width, Length).

rows([], _) --> [].
rows([Name-Text|Rows], Width) -->
    [ item('~w~t~*| ~w'-[Name, Width, Text]) ],
    rows(Rows, Width).

shown_predicate(Module:Name/Arity, Text) :-
    functor(Head, Name, Arity),
    (   '$predicate_attribute'(Module:Head, non_terminal, _)
    ->  Visible is Arity - 2,
        Indicator = Name//Visible
    ;   Indicator = Name/Arity
    ),
    (   ( Module == user ; \+ is_own_predicate(Module:Indicator) )
    ->  format(string(Text), '~q', [Indicator])
    ;   format(string(Text), '~q', [Module:Indicator])
    ).
