% What the cases in this folder share. Each `case/1` clause runs in a process of its own, on a
% native stack of 256 KB, and must succeed.

% The peak resident memory so far is under Megabytes, where the system tells it.
peak_below(Megabytes) :-
    (   resident('VmHWM', Peak)
    ->  expect(Peak < Megabytes)
    ;   true
    ).

resident_below(Megabytes) :-
    (   resident('VmRSS', Now)
    ->  expect(Now < Megabytes)
    ;   true
    ).

resident(Field, Megabytes) :-
    exists_file('/proc/self/status'),
    read_file_to_string('/proc/self/status', Status, []),
    split_string(Status, "\n", "", Lines),
    member(Line, Lines),
    split_string(Line, ":", " \tkB", [Name, Kilobytes]),
    atom_string(Field, Name),
    !,
    number_string(Size, Kilobytes),
    Megabytes is Size // 1024.

expect(Goal) :-
    ( Goal -> true ; throw(unexpected(Goal)) ).

raises(Goal, Ball) :-
    catch(( Goal -> Outcome = true ; Outcome = false ), Raised, Outcome = Raised),
    subsumes_term(Ball, Outcome).

% Term is Depth levels around Core. Each is `Hole-Wrapper` with the level below in its hole.
nested(Depth, Pattern, Core, Term) :-
    (   Depth =:= 0
    ->  Term = Core
    ;   copy_term(Pattern, Core-Wrapped),
        Less is Depth - 1,
        nested(Less, Pattern, Wrapped, Term)
    ).
