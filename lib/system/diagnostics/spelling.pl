/*  Whether one name may be a slip for another.
*/
% autoload: no
:- module('$spelling', [spelling/2, is_within/3]).

% Case and underscores do not count, so that sumList is near sum_list.
spelling(Name, Chars) :-
    downcase_atom(Name, Lower),
    atomic_list_concat(Parts, '_', Lower),
    atomic_list_concat(Parts, Joined),
    atom_chars(Joined, Chars).

% At most Slips characters added, dropped, changed or swapped turn Chars into Others.
is_within(Slips, Chars, Others) :-
    (   Chars = [Same|Rest], Others = [Same|OtherRest]
    ->  is_within(Slips, Rest, OtherRest)
    ;   Chars == Others
    ->  true
    ;   Slips > 0,
        Fewer is Slips - 1,
        slip(Chars, Others, Rest, OtherRest),
        is_within(Fewer, Rest, OtherRest)
    ->  true
    ).

slip([_|Rest], Others, Rest, Others).
slip(Chars, [_|Rest], Chars, Rest).
slip([_|Rest], [_|OtherRest], Rest, OtherRest).
slip([A, B|Rest], [B, A|OtherRest], Rest, OtherRest).
