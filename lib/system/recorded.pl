:- module('$recorded',
          [ recorda/2, recorda/3, recordz/2, recordz/3, recorded/2, recorded/3,
            current_key/1, instance/2
          ]).

/** <module> The recorded database

Terms filed under a key: an atom, a small integer, or the name and arity of a compound term.
*/

:- dynamic entry/2.

%!  recorda(+Key, +Term) is det.
%!  recorda(+Key, +Term, -Reference) is det.
%   Files a copy of Term before the others under Key. erase/1 takes the Reference.
recorda(Key, Term) :-
    general_key(Key, General),
    asserta(entry(General, Term)).
recorda(Key, Term, Reference) :-
    general_key(Key, General),
    asserta(entry(General, Term), Reference).

%!  recordz(+Key, +Term) is det.
%!  recordz(+Key, +Term, -Reference) is det.
%   Files a copy of Term after the others under Key.
recordz(Key, Term) :-
    general_key(Key, General),
    assertz(entry(General, Term)).
recordz(Key, Term, Reference) :-
    general_key(Key, General),
    assertz(entry(General, Term), Reference).

%!  recorded(?Key, ?Term) is nondet.
%!  recorded(?Key, ?Term, ?Reference) is nondet.
%   True when Term is filed under Key.
recorded(Key, Term) :-
    ( var(Key) -> General = Key ; general_key(Key, General) ),
    entry(General, Term).
recorded(Key, Term, Reference) :-
    ( var(Key) -> General = Key ; general_key(Key, General) ),
    clause(entry(General, Term), true, Reference).

%!  current_key(?Key) is nondet.
%   True when some term is filed under Key.
current_key(Key) :-
    distinct(Key, recorded(Key, _)).

%!  instance(+Reference, -Term) is semidet.
%   Term is the recorded term or the clause, as `Head :- Body`, that Reference names.
instance(Reference, Term) :-
    clause(Module:Head, Body, Reference),
    (   Module:Head = '$recorded':entry(_, Recorded)
    ->  Term = Recorded
    ;   Term = (Head :- Body)
    ).

general_key(Key, General) :-
    (   compound(Key)
    ->  compound_name_arity(Key, Name, Arity),
        compound_name_arity(General, Name, Arity)
    ;   ( blob(Key, _) ; integer(Key) )
    ->  General = Key
    ;   var(Key)
    ->  throw(error(instantiation_error, _))
    ;   throw(error(type_error(key, Key), _))
    ).
