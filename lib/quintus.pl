/*  Built-in predicates of Quintus Prolog that older programs call. */
:- module(quintus,
          [ abs/2, sign/2, sqrt/2, log/2, log10/2, pow/3, floor/2, ceiling/2, round/2,
            sin/2, cos/2, tan/2, asin/2, acos/2, atan/2, atan2/3,
            otherwise/0, simple/1, genarg/3, atom_char/2,
            midstring/3, midstring/4, midstring/5, midstring/6,
            on_exception/3, raise_exception/1, compile/1, (mode)/1, no_style_check/1,
            prolog_flag/2, unix/1, date/1,
            current_stream/3, stream_position/3, skip_line/0, skip_line/1
          ]).

:- meta_predicate((compile(:), on_exception(+, 0, 0))).

%!  abs(+X, -Y) is det.
%   The same as `Y is abs(X)`.
abs(X, Y) :- Y is abs(X).

%!  sign(+X, -Y) is det.
%   The same as `Y is sign(X)`.
sign(X, Y) :- Y is sign(X).

%!  sqrt(+X, -Y) is det.
%   The same as `Y is sqrt(X)`.
sqrt(X, Y) :- Y is sqrt(X).

%!  log(+X, -Y) is det.
%   The same as `Y is log(X)`.
log(X, Y) :- Y is log(X).

%!  log10(+X, -Y) is det.
%   The same as `Y is log10(X)`.
log10(X, Y) :- Y is log10(X).

%!  floor(+X, -Y) is det.
%   The same as `Y is floor(X)`.
floor(X, Y) :- Y is floor(X).

%!  ceiling(+X, -Y) is det.
%   The same as `Y is ceiling(X)`.
ceiling(X, Y) :- Y is ceiling(X).

%!  round(+X, -Y) is det.
%   The same as `Y is round(X)`.
round(X, Y) :- Y is round(X).

%!  sin(+X, -Y) is det.
%   The same as `Y is sin(X)`.
sin(X, Y) :- Y is sin(X).

%!  cos(+X, -Y) is det.
%   The same as `Y is cos(X)`.
cos(X, Y) :- Y is cos(X).

%!  tan(+X, -Y) is det.
%   The same as `Y is tan(X)`.
tan(X, Y) :- Y is tan(X).

%!  asin(+X, -Y) is det.
%   The same as `Y is asin(X)`.
asin(X, Y) :- Y is asin(X).

%!  acos(+X, -Y) is det.
%   The same as `Y is acos(X)`.
acos(X, Y) :- Y is acos(X).

%!  atan(+X, -Y) is det.
%   The same as `Y is atan(X)`.
atan(X, Y) :- Y is atan(X).

%!  atan2(+Y, +X, -Angle) is det.
%   The same as `Angle is atan2(Y, X)`.
atan2(Y, X, Angle) :- Angle is atan2(Y, X).

%!  pow(+X, +Y, -Power) is det.
%   The same as `Power is X ** Y`.
pow(X, Y, Power) :- Power is X ** Y.

%!  otherwise is det.
%   Succeeds. It reads well as the last condition of a chain of if-then-else.
otherwise.

%!  simple(@Term) is semidet.
%   Term is atomic or a variable.
simple(Term) :- \+ compound(Term).

%!  genarg(?Index, +Term, ?Argument) is nondet.
%   As arg/3, and enumerates the arguments if Index is unbound.
genarg(Index, Term, Argument) :-
    (   var(Index), compound(Term)
    ->  functor(Term, _, Arity),
        between(1, Arity, Index)
    ;   true
    ),
    arg(Index, Term, Argument).

%!  atom_char(?Char, ?Code) is det.
%   The same as char_code/2.
atom_char(Char, Code) :- char_code(Char, Code).

%!  midstring(?ABC, ?B, ?AC) is nondet.
%   The atom ABC is some A, then B, then some C, and AC is A followed by C.
midstring(ABC, B, AC) :- midstring(ABC, B, AC, _, _, _).

%!  midstring(?ABC, ?B, ?AC, ?LengthA) is nondet.
%   As midstring/3, with the length of A.
midstring(ABC, B, AC, LengthA) :- midstring(ABC, B, AC, LengthA, _, _).

%!  midstring(?ABC, ?B, ?AC, ?LengthA, ?LengthB) is nondet.
%   As midstring/3, with the lengths of A and B.
midstring(ABC, B, AC, LengthA, LengthB) :- midstring(ABC, B, AC, LengthA, LengthB, _).

%!  midstring(?ABC, ?B, ?AC, ?LengthA, ?LengthB, ?LengthC) is nondet.
%   As midstring/3, with the lengths of A, B and C.
midstring(ABC, B, AC, LengthA, LengthB, LengthC) :-
    (   var(ABC)
    ->  atom_length(B, LengthB),
        sub_atom(AC, 0, LengthA, LengthC, A),
        sub_atom(AC, LengthA, LengthC, 0, C),
        atomic_list_concat([A, B, C], ABC)
    ;   sub_atom(ABC, LengthA, LengthB, LengthC, B),
        sub_atom(ABC, 0, LengthA, _, A),
        sub_atom(ABC, _, LengthC, 0, C),
        atom_concat(A, C, AC)
    ).

%!  on_exception(?Catcher, :Goal, :Recovery) is nondet.
%   The same as catch(Goal, Catcher, Recovery).
on_exception(Catcher, Goal, Recovery) :- catch(Goal, Catcher, Recovery).

%!  raise_exception(+Ball) is erroneous.
%   The same as throw/1.
raise_exception(Ball) :- throw(Ball).

%!  compile(:Files) is det.
%   The same as consult/1.
compile(Files) :- consult(Files).

%!  mode(+Declaration) is det.
%   Accepts a mode declaration, a hint of which the compiler has no need.
mode(_).

%!  no_style_check(+Style) is det.
%   The same as style_check(-Style), where single_var means singleton.
no_style_check(Style) :-
    ( Style == single_var -> style_check(-singleton) ; style_check(-Style) ).

%!  prolog_flag(?Flag, ?Value) is nondet.
%   The same as current_prolog_flag/2.
prolog_flag(Flag, Value) :- current_prolog_flag(Flag, Value).

%!  unix(+Action) is semidet.
%   Asks the operating system for system(Command), shell(Command), shell, cd(Directory), cd,
%   access(File, 0), args(Atoms), or argv(Arguments), where numerals become numbers.
unix(Action) :-
    must_be(nonvar, Action),
    ( unix_goal(Action, Goal) -> call(Goal) ; domain_error(unix_action, Action) ).

unix_goal(system(Command), shell(Command)).
unix_goal(shell(Command), shell(Command)).
unix_goal(shell, shell).
unix_goal(cd(Directory), working_directory(_, Directory)).
unix_goal(cd, ( expand_file_name(~, [Home]), working_directory(_, Home) )).
unix_goal(access(File, 0), access_file(File, read)).
unix_goal(args(Atoms), current_prolog_flag(os_argv, Atoms)).
unix_goal(argv(Arguments), ( unix(args(Atoms)), maplist(numeral_value, Atoms, Arguments) )).

numeral_value(Atom, Value) :- ( atom_number(Atom, Number) -> Value = Number ; Value = Atom ).

%!  date(-Date) is det.
%   Date is today, as date(Year, Month, Day).
date(date(Year, Month, Day)) :-
    get_time(Now),
    stamp_date_time(Now, date(Year, Month, Day, _, _, _, _, _, _), local).

%!  stream_position(+Stream, -Old, +New) is det.
%   Stream was at position Old, and is moved to New.
stream_position(Stream, Old, New) :-
    stream_property(Stream, position(Old)),
    ( Old == New -> true ; set_stream_position(Stream, New) ).

%!  skip_line is det.
%   Skips the rest of the line on the current input.
skip_line :- skip(0'\n).

%!  skip_line(+Stream) is det.
%   Skips the rest of the line on Stream.
skip_line(Stream) :- skip(Stream, 0'\n).
