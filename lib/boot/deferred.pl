/*  The goals that the engine, the compiler and the built-ins hand over to Prolog.
*/

%   '$wake'(+Entries)
%   Runs the hooks of the attributed variables that have been bound, and deferred goals.
'$wake'([]).
'$wake'([Entry|Entries]) :-
    '$wake_entry'(Entry),
    '$wake'(Entries).

'$wake_entry'(call(Goal)) :- Goal.
'$wake_entry'(Attributes-Value) :- '$unify_hooks'(Attributes, Value).

'$unify_hooks'([], _).
'$unify_hooks'(att(Module, Attribute, Attributes), Value) :-
    call(Module:attr_unify_hook, Attribute, Value),
    '$unify_hooks'(Attributes, Value).

%   Decides a compiled \=/2 that has met an attributed variable.
'$unify_with_hooks'(Left, Right) :-
    ( \+ Left = Right -> '$unified'(false) ; '$unified'(true) ).

'$member'(Element, [First|Rest]) :- '$member'(Rest, Element, First).

'$member'(_, Element, Element).
'$member'([Next|Rest], Element, _) :- '$member'(Rest, Element, Next).

'$first_member'(Element, List) :- '$member'(Element, List), !.

%   arg/3 with an unbound Position.
'$each_arg'(Position, Term, Value) :-
    (   '$enumerable_arity'(Term, Arity)
    ->  between(1, Arity, Position),
        arg(Position, Term, Value)
    ;   arg(Position, Term, Value)
    ).

'$each_length'([], Length, Length).
'$each_length'([_|Tail], Before, Length) :-
    Count is Before + 1,
    '$each_length'(Tail, Count, Length).
