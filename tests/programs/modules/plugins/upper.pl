:- multifile handler/2.
:- assertz(loaded(upper)).

handler(upper, Text) :- string_upper("shout", Text).
