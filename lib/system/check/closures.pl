/*  Finds the arguments that a program's predicates call, where no meta_predicate/1 says so.

    An argument counts only if no clause looks into it. An interpreter calls some of the goals that
    it is given, and proves the others in its own way.
*/
% autoload: no
:- module('$check_closures', [infer_declarations/1]).

:- use_module('../shared/calls').

% A predicate that hands its argument on is found in the round after the one that calls it.
infer_declarations(Predicates) :-
    partition(infer_declaration, Predicates, Found, Others),
    ( Found == [] -> true ; infer_declarations(Others) ).

infer_declaration(Predicate) :-
    Predicate = Module:Name/Arity,
    Arity > 0,
    functor(General, Name, Arity),
    \+ meta_declaration(Module:General, _),
    findall(Position-Kind,
            ( predicate_rule(Predicate, Head, Body, _),
              called_argument(Head, Body, Position, Kind)
            ),
            Uses),
    sort(Uses, Distinct),
    include(is_only_called(Predicate), Distinct, Certain),
    Certain \== [],
    functor(Declaration, Name, Arity),
    maplist(declare(Declaration), Certain),
    term_variables(Declaration, Plain),
    maplist(=(?), Plain),
    assertz(inferred_declaration(Predicate, Declaration)).

declare(Declaration, Position-Kind) :-
    arg(Position, Declaration, Kind).

% A predicate that calls its argument inside catch/3 expects bad goals.
called_argument(Head, Body, Position, Kind) :-
    body_goal(Body, Goal, Around),
    \+ memberchk(_:catch(_, _, _), Around),
    calls(Goal, Variable, Kind),
    argument(Position, Head, Argument),
    Argument == Variable.

calls(Module:Goal, Variable, Kind) :-
    ignore(( \+ '$defining_module'(Module:Goal, _), '$autoload'(Module, Goal) )),
    meta_declaration(Module:Goal, _:Declaration),
    argument(Position, Declaration, Kind),
    ( integer(Kind) ; Kind == (//) ),
    arg(Position, Goal, Variable),
    var(Variable).

is_only_called(Predicate, Position-_) :-
    forall(numbered_rule(Predicate, _, Head, Body),
           (   arg(Position, Head, Variable),
               var(Variable),
               occurrences_of_var(Variable, Head, 1),
               forall(( body_goal(Body, Goal, _), contains_var(Variable, Goal) ),
                      is_opaque_use(Goal, Variable, Predicate, Position))
           )).

is_opaque_use(Goal, Variable, Predicate, Position) :-
    Goal = _:Plain,
    (   meta_declaration(Goal, _)
    ;   goal_predicate(Goal, Predicate),
        arg(Position, Plain, Same),
        Same == Variable
    ;   functor(Plain, Name, _, _),
        memberchk(Name, [format, print, write, writeln, writeq, print_message])
    ),
    !.
