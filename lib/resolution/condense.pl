% Condensation: replaces a clause by a factor that says just as much, such as
% p(X) or p(a) or q by p(a) or q. Without it, resolvents pile up copies of
% literals that differ only in their variables.
% autoload: no
:- module(resolution_condense, [condense/4, unmoved/3]).

:- use_module(library(lists)).
:- use_module(signature).

%!  condense(+Frozen, -Condensed, +History0, -History) is det.
%   Pushes condense(Moves) on the history for each factor taken. Moves is a list of
%   J-I: the substitution turns literal J into literal I, and leaves the rest alone.
condense(Frozen, Condensed, History0, History) :-
    (   repeats_a_predicate(Frozen),
        thaw(Frozen, Patterns),
        entries(Patterns, Frozen, 1, Entries),
        select(Entry, Entries, Others),
        move(Entry, Others, Moves)
    ->  unmoved(Frozen, Moves, Fewer),
        condense(Fewer, Condensed, [condense(Moves)|History0], History)
    ;   Condensed = Frozen,
        History = History0
    ).

repeats_a_predicate([lit(Sign, Atom)|Literals]) :-
    (   functor(Atom, Name, Arity),
        Arity > 0,
        functor(Other, Name, Arity),
        memberchk(lit(Sign, Other), Literals)
    ->  true
    ;   repeats_a_predicate(Literals)
    ).

entries([], [], _, []).
entries([Pattern|Patterns], [Literal|Literals], J, [entry(J, Pattern, Literal)|Entries]) :-
    Next is J + 1,
    entries(Patterns, Literals, Next, Entries).

% Matches a literal with another, which must stay as it is. The bindings may force
% further literals to move.
move(entry(J, Pattern, _), Others, [J-I|Moves]) :-
    member(entry(I, Pattern, Pattern), Others),
    (   select(Entry, Others, Rest),
        Entry = entry(_, Disturbed, Original),
        Disturbed \= Original
    ->  move(Entry, Rest, Moves)
    ;   Moves = []
    ).

%!  unmoved(+Literals, +Moves, -Rest) is det.
unmoved(Literals, Moves, Rest) :-
    unmoved(Literals, 1, Moves, Rest).

unmoved([], _, _, []).
unmoved([Literal|Literals], J, Moves, Rest) :-
    (   memberchk(J-_, Moves)
    ->  Rest = Later
    ;   Rest = [Literal|Later]
    ),
    Next is J + 1,
    unmoved(Literals, Next, Moves, Later).
