% The observer that draws the search tree. Its frames are searching(Search); for a call,
% choosing(Search, References), with the clauses whose heads match it; and for a control
% construct, forking(Search, Rest).
% autoload: no
:- module(explain_search, [show_search/2]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(solution_sequences)).
:- use_module(budget).
:- use_module(causes).
:- use_module(clauses).
:- use_module(goals).
:- use_module(growth).
:- use_module(options).
:- use_module(pen).
:- use_module(solve).

:- multifile((explain_solve:watch/3, explain_solve:enter/3)).

%!  show_search(+Goal, +Settings) is det.
show_search(Module:Goal, Settings) :-
    new_search(Settings, Top, Search),
    catch(explore(Module:Goal, Settings, Search), Ball, ended(Ball, Search, Top)),
    grown_tree(Top, tree(_, TopMarks, Trees)),
    (   Trees = [tree(Label, Own, Children)]
    ->  exclude(subsumes_term(edge(_)), Own, Marks)
    ;   setting(pen, Settings, Pen),
        goal_text(Goal, Label, Pen, _),
        Marks = [],
        Children = Trees
    ),
    append([Marks, TopMarks, [style(start)]], Attributes),
    draw(tree(Label, Attributes, Children), Settings),
    search_answers(Search, Answers),
    setting(answers, Settings, Answers).

explore(Module:Goal, Settings, Search) :-
    setting(pen, Settings, Pen),
    setting(max_inferences, Settings, Limit),
    new_budget(Limit, Pen, Budget),
    forall(prove(Module:Goal, Budget, searching(Search), _), succeed(Goal, Pen, Search)).

% A ball that has been drawn ends the search. Any other, such as a time limit, is the caller's.
ended(Ball, Search, Top) :-
    (   Ball = '$explain_stop'(_)
    ->  mark_ball(Ball, Search, Top)
    ;   ( is_signal(Ball) ; start_unwinding(Search) )
    ->  throw(Ball)
    ;   true
    ).

is_signal(time_limit_exceeded).
is_signal(inference_limit_exceeded).

succeed(Goal, QueryPen, Search) :-
    new_bindings(Bindings, QueryPen, _),
    add_node(Search, answer_text(Bindings, Goal), Node),
    mark_node(Node, result, success),
    add_answer(Search, Goal).

answer_text(Bindings, Goal, Text) -->
    bindings_text(Bindings, Equations),
    (   constraints_text(Goal, Constraints)
    ->  []
    ;   { Constraints = '' }
    ),
    { exclude(==(''), [Equations, Constraints], Parts),
      ( Parts == [] -> Text = true ; atomic_list_concat(Parts, ', ', Text) )
    }.

explain_solve:watch(searching(Search), task(Goal, Kind, Rest, _, _), Run) :-
    Goals = [goals(Goal)|Rest],
    add_node(Search, resolvent_text(Goals), Node),
    check_depth(Search, Node, Goals),
    (   is_transparent(Kind)
    ->  call(Run, forking(Search, Rest))
    ;   catch(expand(Kind, Search, Run), Ball, ( mark_ball(Ball, Search, Node), throw(Ball) ))
    *-> true
    ;   mark_failure(Kind, Node),
        fail
    ).

% Whether a goal that is cut off would succeed is unknown. If a cut, a condition or a negation
% waits for that, so is all that follows, and going on might draw answers that Prolog never gives.
check_depth(Search, Node, Goals) :-
    Search = search(_, _, Settings),
    setting(max_depth, Settings, Deepest),
    search_depth(Search, Depth),
    (   Depth =< Deepest
    ->  true
    ;   member(Item, Goals),
        ( Item = goals(Body) -> has_cut(Body) ; true )
    ->  mark_node(Node, unfinished, 'cut off here (max_depth), and the rest depends on it'),
        stop_search(Search)
    ;   mark_node(Node, unfinished, 'cut off here (max_depth)'),
        fail
    ).

expand(Kind, Search, Run) :-
    (   Kind = clauses(Head)
    ->  matching_references(Head, Search, References),
        call(Run, choosing(Search, References))
    ;   ( Kind = leaf(_) ; Kind = table(_) )
    ->  '$choice_level'(Before),
        call(Run, unwatched),
        '$choice_level'(After),
        leaf_title(Kind, Title),
        set_title(Search, Title),
        (   After == Before
        ->  true
        ;   open_branches(Search, Before, [branch('any other solutions', '...')])
        )
    ;   call(Run, searching(Search))
    ).

leaf_title(table(_), table).
leaf_title(leaf(Origin), Title) :-
    origin_text(Origin, Title).

% No more can be drawn than there are nodes.
matching_references(Module:Head, search(_, _, Settings), References) :-
    setting(max_nodes, Settings, Nodes),
    Most is Nodes + 4,
    copy_term_nat(Head, Plain),
    findall(Reference,
            limit(Most, ( '$candidate_clause'(Module:Plain, _, _, Reference),
                          head_matches(Plain, Reference)
                        )),
            References).

mark_failure(Kind, Node) :-
    (   Kind = findall(_, _, _)
    ->  mark_node(Node, failure, 'fails: the list does not match')
    ;   has_children(Node)
    ->  true
    ;   Kind = clauses(_)
    ->  mark_node(Node, failure, 'fails: no clause matches')
    ;   mark_node(Node, failure, fails)
    ).

mark_ball(Ball, Search, Node) :-
    (   Ball = '$explain_stop'(cut_off)
    ->  true
    ;   \+ start_unwinding(Search)
    ->  true
    ;   Ball = '$explain_stop'(_)
    ->  mark_node(Node, unfinished, 'cut off here (max_inferences)')
    ;   ball_text(Ball, Search, Text),
        text('raises ~w', [Text], Note),
        mark_node(Node, failure, Note)
    ).

ball_text(Ball, Search, Text) :-
    search_pen(Search, Pen),
    (   Ball = error(Formal, _)
    ->  term_text(Formal, Text, Pen, _)
    ;   term_text(Ball, Text, Pen, _)
    ).

explain_solve:enter(choosing(Search, References), clause(Reference, Names, Level),
                    searching(Search)) :-
    clause_title(Reference, Title),
    set_title(Search, Title),
    add_clause_names(Search, Names),
    (   append(_, [Reference|Later], References)
    ->  findall(clause(Other), member(Other, Later), Branches),
        open_branches(Search, Level, Branches)
    ;   true
    ).
explain_solve:enter(forking(Search, Rest), Event, searching(Search)) :-
    branch(Event, Rest, Search).
explain_solve:enter(searching(Search), Event, searching(Search)) :-
    (   title(Event, Title)
    ->  set_title(Search, Title)
    ;   event(Event, Search)
    ).

branch(cut(Level, _), _, Search) :-
    prune(Search, Level, 'pruned by the cut'),
    set_title(Search, cut).
branch(left(Level, Or), Rest, Search) :-
    open_branch(Search, Level, 'right of ;', [goals(Or)|Rest]),
    set_title(Search, 'left of ;').
branch(right, _, Search) :-
    set_title(Search, 'right of ;').
branch(condition(Level, Else), Rest, Search) :-
    (   Else = else(Body)
    ->  open_branch(Search, Level, else, [goals(Body)|Rest])
    ;   true
    ),
    set_title(Search, if).
branch(then(Arrow, Level), _, Search) :-
    (   Arrow == (->)
    ->  prune(Search, Level, 'pruned, as the condition holds')
    ;   close_branches(Search, Level)
    ).
branch(else(_), _, Search) :-
    set_title(Search, else).

open_branch(Search, Level, Edge, Goals) :-
    search_pen(Search, Pen),
    resolvent_text(Goals, Label, Pen, _),
    open_branches(Search, Level, [branch(Edge, Label)]).

title(inside, call).
title(ignored, 'it fails, which is ignored').
title(negated, 'try the negated goal').
title(unprovable, 'the negated goal fails').
title(generator, 'search for solutions').
title(collected(_), 'all are found').
title(all_hold, 'it holds for all').

event(collecting(_), _).
event(action, _).
event(committed(Level), Search) :-
    prune(Search, Level, 'pruned, as one solution is enough').
event(solution(_, _), Search) :-
    add_node(Search, constant(true), Node),
    mark_node(Node, plain, 'a solution').
event(refuted(_), Search) :-
    add_node(Search, constant(true), Node),
    mark_node(Node, failure, 'so the negation fails').
event(caught(Ball), Search) :-
    stop_unwinding(Search),
    ball_text(Ball, Search, Text),
    text('catch ~w', [Text], Title),
    set_title(Search, Title).

constant(Text, Text, Pen, Pen).

% The goals that remain, as far as the end of the search that they belong to.
resolvent_text(Items, Text) -->
    { phrase(pieces(Items, ', ', 8), [_|Pieces]) },
    foldl(piece_text, Pieces, Texts),
    { atomic_list_concat(Texts, Text) }.

pieces(Items, Separator, Room) -->
    (   { Items = [] ; Items = [end|_] }
    ->  (   { Room =:= 8 }
        ->  [Separator, true]
        ;   []
        )
    ;   { Room =:= 0 }
    ->  [Separator, '...']
    ;   { Items = [Item|Rest] },
        item_pieces(Item, Rest, Separator, Room)
    ).

item_pieces(commit, Rest, Separator, Room) -->
    pieces(Rest, Separator, Room).
item_pieces(then(Arrow, Body), Rest, _, Room) -->
    { text(' ~w ', [Arrow], Separator) },
    pieces([goals(Body)|Rest], Separator, Room).
item_pieces(goals(Body), Rest, Separator, Room) -->
    (   { Body = (First, Second) }
    ->  pieces([goals(First), goals(Second)|Rest], Separator, Room)
    ;   { Body == true, Separator == ', ' }
    ->  pieces(Rest, Separator, Room)
    ;   { Less is Room - 1 },
        [Separator, goal(Body)],
        pieces(Rest, ', ', Less)
    ).

piece_text(Piece, Text) -->
    (   { Piece = goal(Goal) }
    ->  goal_text(Goal, Text)
    ;   { Text = Piece }
    ).
