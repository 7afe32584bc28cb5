/*  Atoms made unique by a counter. */
:- module(gensym, [gensym/2, reset_gensym/0, reset_gensym/1]).

:- dynamic(counter/2).

%!  gensym(+Base, -Atom) is det.
%   Atom is Base followed by the next number for that base, from 1.
gensym(Base, Atom) :-
    atomic_list_concat([Base], Key),
    ( retract(counter(Key, Last)) -> Next is Last + 1 ; Next = 1 ),
    assertz(counter(Key, Next)),
    atomic_list_concat([Key, Next], Atom).

%!  reset_gensym is det.
%   Restarts the numbers of every base.
reset_gensym :- retractall(counter(_, _)).

%!  reset_gensym(+Base) is det.
%   Restarts the numbers of Base.
reset_gensym(Base) :-
    atomic_list_concat([Base], Key),
    retractall(counter(Key, _)).
