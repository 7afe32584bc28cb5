% The interpreter behind all three explanations. It gives the engine's answers, in the
% engine's order, each with its proof, and lets an observer follow the search.
%
% An observer is a term, its frame, with clauses for two hooks:
%
%   - watch(Frame, task(Goal, Kind, Rest, Done, Path), Run) stands around each goal, and must
%     call(Run, InnerFrame). Rest is what remains to be proved, and Done what the clause has
%     proved so far, last first.
%   - enter(InnerFrame, Event, NextFrame) is told how the goal proceeds, and gives the frame
%     for the goals that follow from that. It is det.
%
% Under the frame `unwatched`, the program's predicates are left to the engine.
%
% A proof is a list of step(Goal, How), where How is clause(Reference, Names, Proof),
% table(Call, Answer), leaf(Origin), unexplored, cut, else, negation, inside(Proof),
% caught(Ball, Proof) or solutions(Record), with a Record that the observer may have kept.
% autoload: no
:- module(explain_solve, [prove/4, prove_by_clauses/4]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(system/shared/rethrow)).
:- use_module(budget).
:- use_module(clauses).
:- use_module(goals).

:- multifile((watch/3, enter/3)).

watch(unwatched, _, Run) :-
    call(Run, unwatched).

enter(unwatched, _, unwatched).

%!  prove(+Goal, +Budget, +Frame, -Proof) is nondet.
prove(Module:Goal, Budget, Frame, Proof) :-
    subproof(Goal, scope(Module, _, [], Frame, path(Budget, 0, [])), Proof).

%!  prove_by_clauses(+Goal, +Budget, +Frame, -How) is nondet.
%   Proves the tabled Goal by its clauses, with the answers that the tables have now.
prove_by_clauses(Goal, Budget, Frame, How) :-
    tabled_worker(Goal, Worker),
    resolve(Worker, Goal, scope(_, _, [], Frame, path(Budget, 0, [])), How).

% A scope is scope(Module, Level, Rest, Frame, Path). A cut goes back to Level. Rest lists
% goals(Body), then(Arrow, Body), `commit` where once/1 ends, and `end` where a search of
% its own does.
followed_by(Items, scope(Module, Level, Rest, Frame, Path),
            scope(Module, Level, Longer, Frame, Path)) :-
    append(Items, Rest, Longer).

after(Event, scope(Module, Level, Rest, Frame, Path), scope(Module, Level, Rest, Next, Path)) :-
    enter(Frame, Event, Next).

tell_observer(Event, Scope) :-
    after(Event, Scope, _).

subproof(Goal, Scope, Proof) :-
    solve(call(Goal), Scope, [], Done),
    reverse(Done, Proof).

opaque(Body, scope(Module, _, Rest, Frame, Path), Done0, Done) :-
    '$choice_level'(Level),
    solve(Body, scope(Module, Level, Rest, Frame, Path), Done0, Done).

solve(Body, Scope, Done0, Done) :-
    Scope = scope(Module, Level, Rest, Frame, Path),
    (   Body == true
    ->  Done = Done0
    ;   Body = (First, Second)
    ->  solve(First, scope(Module, Level, [goals(Second)|Rest], Frame, Path), Done0, Done1),
        solve(Second, Scope, Done1, Done)
    ;   Body = Other:Inner
    ->  solve(Inner, scope(Other, Level, Rest, Frame, Path), Done0, Done)
    ;   goal_kind(Body, Module, Kind),
        check_budget(Path, Body),
        (   Kind = call(Called)
        ->  opaque(Called, Scope, Done0, Done)
        ;   watch(Frame, task(Body, Kind, Rest, Done0, Path),
                  explain_solve:run(Kind, Body, Scope, Done0, Done))
        )
    ).

run(Kind, Goal, scope(Module, Level, Rest, _, Path), Done0, Done, Frame) :-
    Scope = scope(Module, Level, Rest, Frame, Path),
    (   is_transparent(Kind)
    ->  control(Kind, Goal, Scope, Done0, Done)
    ;   step(Kind, Goal, Scope, How),
        Done = [step(Goal, How)|Done0]
    ).

control(cut, Goal, Scope, Done0, Done) :-
    Scope = scope(_, Level, _, _, _),
    tell_observer(cut(Level, Done0), Scope),
    '$cut'(Level),
    ( Goal == ! -> Done = [step(!, cut)|Done0] ; Done = Done0 ).
control(choice, Goal, _, Done, [step(Goal, leaf(built_in))|Done]) :-
    call(Goal).
control(or(Either, Or), _, Scope, Done0, Done) :-
    '$choice_level'(Level),
    (   after(left(Level, Or), Scope, Left),
        solve(Either, Left, Done0, Done)
    ;   after(right, Scope, Right),
        solve(Or, Right, Done0, Done)
    ).
control(if(Condition, Arrow, Then, Else), _, Scope, Done0, Done) :-
    '$choice_level'(Level),
    Test = test(Condition, then(Arrow, Then), condition(Level, Else)),
    (   Arrow == (->)
    ->  (   holds(Test, Scope, Done0, Done1)
        ->  then(Then, Arrow, Level, Scope, Done1, Done)
        ;   else(Else, Condition, Scope, Done0, Done)
        )
    ;   (   holds(Test, Scope, Done0, Done1)
        *-> then(Then, Arrow, Level, Scope, Done1, Done)
        ;   else(Else, Condition, Scope, Done0, Done)
        )
    ).

holds(test(Condition, Next, Event), Scope0, Done0, Done) :-
    after(Event, Scope0, Scope1),
    followed_by([Next], Scope1, Scope),
    opaque(Condition, Scope, Done0, Done).

then(Then, Arrow, Level, Scope0, Done0, Done) :-
    after(then(Arrow, Level), Scope0, Scope),
    solve(Then, Scope, Done0, Done).

else(Else, Condition, Scope0, Done0, Done) :-
    after(else(Else), Scope0, Scope),
    Else = else(Body),
    solve(Body, Scope, [step(\+ Condition, else)|Done0], Done).

step(leaf(Origin), Goal, Scope, leaf(Origin)) :-
    engine(Goal, Scope).
step(clauses(Head), Goal, Scope, How) :-
    Scope = scope(Module, _, _, Frame, Path),
    (   Frame == unwatched,
        may_run_unwatched(Path, Goal)
    ->  unless_out_of_memory(Path, Goal, engine(Goal, Scope)),
        How = unexplored
    ;   resolve(Head, Module:Goal, Scope, How)
    ).
step(table(Head), Goal, Scope, table(Call, Answer)) :-
    copy_term_nat(Head, Call),
    (   engine(Goal, Scope)
    *-> copy_term_nat(Head, Answer)
    ;   after(empty_table(Head), Scope, Replay),
        Replay \= scope(_, _, _, unwatched, _),
        tabled_worker(Head, Worker),
        catch(resolve(Worker, Head, Replay, _), error(_, _), fail)
    ->  tell_observer(stale_table, Scope),
        fail
    ).
step(inside(Goal), _, Scope0, inside(Proof)) :-
    after(inside, Scope0, Scope),
    subproof(Goal, Scope, Proof).
step(once(Goal), _, Scope, inside(Proof)) :-
    first_proof(Goal, Scope, Proof).
step(ignore(Goal), _, Scope, inside(Proof)) :-
    (   first_proof(Goal, Scope, Found)
    ->  Proof = Found
    ;   tell_observer(ignored, Scope),
        Proof = [step(\+ Goal, negation)]
    ).
step(catch(Goal, Catcher, Recovery), _, Scope, How) :-
    Scope = scope(_, _, _, _, Path),
    note_catcher(Path, Catcher),
    catch(step(inside(Goal), _, Scope, How), Ball, recover(Ball, Catcher, Recovery, Scope, How)).
step(negation(Goal), _, Scope, negation) :-
    \+ (   search(negated, [], Goal, Scope, Done),
           tell_observer(refuted(Done), Scope)
       ),
    tell_observer(unprovable, Scope).
step(findall(Template, Goal, List), _, Scope, solutions(Record)) :-
    tell_observer(collecting(Record), Scope),
    findall(Template,
            ( search(generator, [], Goal, Scope, Done),
              tell_observer(solution(Record, Done), Scope)
            ),
            Found),
    tell_observer(collected(Found), Scope),
    List = Found.
step(forall(Condition, Action), _, Scope, solutions(Record)) :-
    tell_observer(collecting(Record), Scope),
    forall(search(generator, [goals(call(Action)), commit], Condition, Scope, Done),
           action(Action, Record, Scope, Done)),
    tell_observer(all_hold, Scope).

engine(Goal, scope(Module, _, _, _, Path)) :-
    (   Goal = '$expanded'(_, Stored)
    ->  true
    ;   Stored = Goal
    ),
    within_budget(Path, Goal, until_error(Module:Stored, Error)),
    (   var(Error)
    ->  true
    ;   Path = path(_, _, Calls),
        foldl(leave_call, Calls, Module:Stored, _),
        throw_again(Error)
    ).

% The limit on inferences would catch the error too, and lose its backtrace.
until_error(Goal, Error) :-
    Ball = error(_, _),
    catch_with_backtrace(Goal, Ball, ( keep_backtrace(Ball), Error = Ball )).

leave_call(call(Goal, clause(Reference, _, _)), Callee, Module:Goal) :-
    add_caller(Reference, Callee),
    ( '$clause_origin'(Reference, Module:_, _, _) -> true ; Module = user ).

resolve(Home:Head, _:Goal, scope(_, _, Rest, Frame, Path), clause(Reference, Names, Proof)) :-
    '$choice_level'(Level),
    within_budget(Path, Goal, matching_clause(Home:Head, Clause)),
    Clause = clause(Reference, Body, Names),
    enter(Frame, clause(Reference, Names, Level), Inner),
    Path = path(Budget, Depth, Calls),
    Deeper is Depth + 1,
    Below = path(Budget, Deeper, [call(Goal, Clause)|Calls]),
    solve(Body, scope(Home, Level, Rest, Inner, Below), [], Done),
    reverse(Done, Proof).

first_proof(Goal, Scope0, Proof) :-
    '$choice_level'(Level),
    followed_by([commit], Scope0, Scope),
    step(inside(Goal), _, Scope, inside(Proof)),
    !,
    tell_observer(committed(Level), Scope0).

recover(Ball, Catcher, Recovery, Scope0, caught(Ball, Proof)) :-
    (   \+ subsumes_term('$explain_stop'(_), Ball),
        Ball = Catcher
    ->  after(caught(Ball), Scope0, Scope),
        subproof(Recovery, Scope, Proof)
    ;   throw_again(Ball)
    ).

search(Event, Then, Goal, Scope0, Done) :-
    after(Event, Scope0, Scope1),
    append(Then, [end], Items),
    followed_by(Items, Scope1, Scope),
    solve(call(Goal), Scope, [], Done).

action(Action, Record, Scope0, Done0) :-
    '$choice_level'(Level),
    after(action, Scope0, Scope1),
    followed_by([end], Scope1, Scope),
    solve(call(Action), Scope, Done0, Done),
    !,
    tell_observer(committed(Level), Scope0),
    tell_observer(solution(Record, Done), Scope0).
