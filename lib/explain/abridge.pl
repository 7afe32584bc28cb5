% Shortens a term for display. The work does not depend on its size, and ends on a cycle.
% autoload: no
:- module(explain_abridge, [abridged/3]).

:- use_module(library(apply)).

%!  abridged(+Depth, +Term, -Short) is det.
%   Short is Term with `...` for what lies deeper than Depth, or further on in a list.
%   A bushy term is cut higher up. Short shares the variables of Term.
abridged(Depth, Term, Short) :-
    Symbols is 8 * Depth,
    abridged(Depth, Symbols, Term, Short).

abridged(Depth, Symbols, Term, Short) :-
    (   part(Depth, [], Term, Fitting, Symbols, _)
    ->  Short = Fitting
    ;   Less is Depth * 2 // 3,
        abridged(Less, Symbols, Term, Short)
    ).

% Above holds the terms that Term lies in. Fails when the symbols run out.
part(Depth, Above, Term, Short, Symbols0, Symbols) :-
    Symbols0 > 0,
    Symbols1 is Symbols0 - 1,
    (   \+ compound(Term)
    ->  constant(Term, Short),
        Symbols = Symbols1
    ;   Term = Module:Plain,
        Module == user,
        Depth > 0
    ->  part(Depth, Above, Plain, Short, Symbols1, Symbols)
    ;   ( Depth =:= 0 ; is_unfolded_twice(Term, Above) )
    ->  Short = '...',
        Symbols = Symbols1
    ;   Lower is Depth - 1,
        parts(Term, Depth, part(Lower, [Term|Above]), Short, Symbols1, Symbols)
    ).

is_unfolded_twice(Term, Above) :-
    after_same(Above, Term, Higher),
    after_same(Higher, Term, _).

after_same([Other|Others], Term, Rest) :-
    (   same_term(Other, Term)
    ->  Rest = Others
    ;   after_same(Others, Term, Rest)
    ).

parts(Term, Depth, Part, Short) -->
    (   { Term = [_|_] }
    ->  { Count is Depth + 2 },
        elements(Term, Count, Part, Short)
    ;   { is_dict(Term) }
    ->  { dict_pairs(Term, Tag, Pairs) },
        foldl(entry(Part), Pairs, ShortPairs),
        { dict_pairs(Short, Tag, ShortPairs) }
    ;   { compound_name_arity(Term, Name, Arity),
          Most is 2 * Depth + 4
        },
        arguments(1, Arity, Most, Term, Part, Arguments),
        { compound_name_arguments(Short, Name, Arguments) }
    ).

elements(List, Count, Part, Short) -->
    (   { nonvar(List), List = [Element|Elements] }
    ->  (   { Count =:= 0 }
        ->  { Short = '...' }
        ;   { Short = [First|Rest], Fewer is Count - 1 },
            call(Part, Element, First),
            elements(Elements, Fewer, Part, Rest)
        )
    ;   call(Part, List, Short)
    ).

entry(Part, Key-Value, Key-Short) -->
    call(Part, Value, Short).

arguments(Position, Arity, Most, Term, Part, Arguments) -->
    (   { Position > Arity }
    ->  { Arguments = [] }
    ;   { Position > Most }
    ->  { Arguments = ['...'] }
    ;   { arg(Position, Term, Argument), Arguments = [Short|Rest], Next is Position + 1 },
        call(Part, Argument, Short),
        arguments(Next, Arity, Most, Term, Part, Rest)
    ).

constant(Term, Short) :-
    (   ( atom(Term) ; string(Term) ),
        sub_atom(Term, 0, 60, Left, Front),
        Left > 3
    ->  (   atom(Term)
        ->  atom_concat(Front, '...', Short)
        ;   string_concat(Front, '...', Short)
        )
    ;   integer(Term),
        abs(Term) >> 256 > 0
    ->  Digits is truncate(msb(abs(Term)) * log(2) / log(10)) + 1,
        format(atom(Short), 'an integer of about ~D digits', [Digits])
    ;   Short = Term
    ).
