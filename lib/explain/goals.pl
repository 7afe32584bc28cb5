% Tells what kind of goal a term is, and so how it is run and explained.
% autoload: no
:- module(explain_goals,
          [goal_kind/3, origin_text/2, body/2, is_transparent/1, has_cut/1, tabled_worker/2]).

:- use_module(library(lists)).
:- use_module(library(system/shared/expansions), [inlined_constraint/2]).
:- use_module(library(system/shared/interpreting), [with_qualified_arguments/4]).
:- use_module(library(system/shared/wrappers), [inner_head/3]).

%!  goal_kind(+Goal, +Module, -Kind) is det.
%   Goal is no conjunction. Kind is one of:
%
%     - cut, or(Either, Or), if(Condition, Arrow, Then, Else), choice
%     - call(Body), inside(Goal), once(Goal), ignore(Goal), catch(Goal, Catcher, Recovery)
%     - negation(Goal), findall(Template, Goal, List), forall(Condition, Action)
%     - clauses(Home:Head) or table(Home:Head), for a predicate of the program
%     - leaf(Origin), for what only the engine runs
goal_kind(Goal, Module, Kind) :-
    (   control(Goal, Control)
    ->  Kind = Control
    ;   home(Module:Goal, Home)
    ->  '$module_class'(Home, Class),
        defined_kind(Class, Goal, Module, Home, Kind)
    ;   Kind = leaf(undefined)
    ).

control(!, cut).
control('$neck', cut).
control((Either ; Or), Kind) :-
    (   conditional(Either, Condition, Arrow, Then)
    ->  Kind = if(Condition, Arrow, Then, else(Or))
    ;   Kind = or(Either, Or)
    ).
control((Condition -> Then), if(Condition, (->), Then, none)).
control((Condition *-> Then), if(Condition, (*->), Then, none)).
control('$expanded'(_, _), leaf(library(clpfd))).

conditional((Condition -> Then), Condition, (->), Then).
conditional((Condition *-> Then), Condition, (*->), Then).

home(Module:Goal, Home) :-
    (   '$defining_module'(Module:Goal, Found)
    ->  Home = Found
    ;   '$autoload'(Module, Goal),
        '$defining_module'(Module:Goal, Home)
    ).

defined_kind(system, Goal, _, _, Kind) :-
    (   meta_call(Goal, Found)
    ->  Kind = Found
    ;   Kind = leaf(built_in)
    ).
defined_kind(library, _, _, Home, leaf(library(Home))).
defined_kind(user, Goal, Module, Home, Kind) :-
    (   opaque_mark(Mark),
        '$predicate_attribute'(Home:Goal, Mark, _)
    ->  Kind = leaf(declared(Mark))
    ;   with_qualified_arguments(Goal, Module, Home, Head),
        (   '$predicate_attribute'(Home:Goal, tabled, _)
        ->  Kind = table(Home:Head)
        ;   Kind = clauses(Home:Head)
        )
    ).

% Such a predicate has no clauses, or would notice that it is being interpreted.
opaque_mark(foreign).
opaque_mark(det).
opaque_mark(transparent).

%!  origin_text(+Origin, -Text) is det.
origin_text(built_in, 'built-in').
origin_text(undefined, 'defined when it was called').
origin_text(library(Name), Text) :-
    format(atom(Text), 'library(~w)', [Name]).
origin_text(declared(Mark), Text) :-
    format(atom(Text), 'not followed, as it is ~w', [Mark]).

% A call with bad arguments is left to the engine, which raises the right error.
meta_call(\+ Goal, negation(Goal)).
meta_call(not(Goal), negation(Goal)).
meta_call(once(Goal), once(Goal)).
meta_call(ignore(Goal), ignore(Goal)).
meta_call(catch(Goal, Catcher, Recovery), catch(Goal, Catcher, Recovery)).
meta_call(forall(Condition, Action), forall(Condition, Action)).
meta_call(findall(Template, Goal, List), findall(Template, Goal, List)) :-
    '$skip_list'(_, List, Tail),
    \+ Tail \= [].
meta_call(phrase(Grammar, List), inside(Goal)) :-
    grammar_goal(Grammar, List, [], Goal).
meta_call(phrase(Grammar, List, Rest), inside(Goal)) :-
    grammar_goal(Grammar, List, Rest, Goal).
meta_call(prolog_current_choice(_), choice).
meta_call(prolog_cut_to(_), choice).
meta_call(Call, call(Body)) :-
    compound(Call),
    compound_name_arguments(Call, call, [Closure|Extra]),
    extended(Closure, Extra, Goal),
    body(Goal, Body).

grammar_goal(Grammar, List, Rest, Goal) :-
    starts_list(List),
    starts_list(Rest),
    acyclic_term(Grammar),
    strip_module(Grammar, _, Plain),
    nonvar(Plain),
    catch('$dcg_goal'(Grammar, List, Rest, Goal), error(_, _), fail).

starts_list(List) :-
    (   var(List)
    ->  true
    ;   List == []
    ->  true
    ;   List = [_|_]
    ).

extended(Closure, Extra, Goal) :-
    callable(Closure),
    (   Closure = _:_
    ->  strip_module(Closure, Module, Plain),
        Plain \= _:_,
        Goal = Module:Extended,
        extended(Plain, Extra, Extended)
    ;   Extra == []
    ->  Goal = Closure
    ;   (   atom(Closure)
        ->  Name = Closure,
            Arguments = Extra
        ;   compound_name_arguments(Closure, Name, Given),
            append(Given, Extra, Arguments)
        ),
        compound_name_arguments(Goal, Name, Arguments)
    ).

%!  body(+Term, -Body) is semidet.
%   Body is Term with call/1 around each goal that is not known yet, so that a cut which
%   turns up there later stays local, and with '$expanded'(Written, Code) for an inlined
%   constraint. Fails if a goal is not callable, or if the control constructs
%   nest so deep that they may form a cycle.
body(Term, Body) :-
    body(Term, 10_000, Body).

body(Term, Room, Body) :-
    Room > 0,
    Less is Room - 1,
    (   var(Term)
    ->  Body = call(Term)
    ;   Term = (_ ; _),
        inlined_constraint(Term, Constraint)
    ->  Body = '$expanded'(Constraint, Term)
    ;   construct(Term, Left, Right, Body, NewLeft, NewRight)
    ->  body(Left, Less, NewLeft),
        body(Right, Less, NewRight)
    ;   Term = Module:Goal
    ->  (   atom(Module),
            body(Goal, Less, Inner)
        ->  Body = Module:Inner
        ;   Body = call(Term)
        )
    ;   compound(Term),
        compound_name_arity(Term, Name, 0)
    ->  Body = Name
    ;   callable(Term),
        Body = Term
    ).

construct((A, B), A, B, (C, D), C, D).
construct((A ; B), A, B, (C ; D), C, D).
construct('|'(A, B), A, B, (C ; D), C, D).
construct((A -> B), A, B, (C -> D), C, D).
construct((A *-> B), A, B, (C *-> D), C, D).

%!  is_transparent(+Kind) is semidet.
%   A goal of this kind may cut choices made before it, so none may be put around it.
is_transparent(cut).
is_transparent(or(_, _)).
is_transparent(if(_, _, _, _)).
is_transparent(choice).

%!  has_cut(+Body) is semidet.
has_cut(Body) :-
    (   control(Body, cut)
    ->  true
    ;   Body = _:Inner
    ->  has_cut(Inner)
    ;   conditional(Body, _, _, Then)
    ->  has_cut(Then)
    ;   construct(Body, Left, Right, _, _, _),
        ( has_cut(Left) -> true ; has_cut(Right) )
    ).

%!  tabled_worker(+Goal, -Worker) is det.
%   Worker calls the clauses that the program gave for the tabled Goal.
tabled_worker(Home:Head, Home:Worker) :-
    inner_head(table, Head, Worker).
