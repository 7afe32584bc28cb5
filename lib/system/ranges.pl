/*  The uses of between/3 other than counting from one integer to another.
*/
:- module('$ranges', ['$between'/3]).

'$between'(Low, High, Value) :-
    must_be_integer(Low),
    (   ( High == inf ; High == infinite )
    ->  (   var(Value)
        ->  count_from(Low, Value)
        ;   must_be_integer(Value),
            Low =< Value
        )
    ;   must_be_integer(High),
        must_be_integer(Value),
        Low =< Value, Value =< High
    ).

count_from(Value, Value).
count_from(Low, Value) :- Next is Low + 1, count_from(Next, Value).

must_be_integer(Term) :-
    (   integer(Term)
    ->  true
    ;   ( var(Term) -> Error = instantiation_error ; Error = type_error(integer, Term) ),
        throw(error(Error, context(system:between/3, _)))
    ).
