/*  The clauses that are running. A clause that has made its last call leaves no frame, and the
    arguments of a call are not kept. An uncaught error has its backtrace without this library.
*/
:- module(prolog_stack,
          [ backtrace/1, get_prolog_backtrace/2, get_prolog_backtrace/3, print_prolog_backtrace/2,
            print_prolog_backtrace/3, prolog_stack_frame_property/2
          ]).

:- use_module(system/shared/calls).
:- use_module(system/shared/files).

%!  backtrace(+MaxDepth) is det.
%   Prints the newest MaxDepth frames of the program on standard error.
backtrace(MaxDepth) :-
    get_prolog_backtrace(MaxDepth, Frames),
    print_prolog_backtrace(user_error, Frames).

%!  get_prolog_backtrace(+MaxDepth, -Frames) is det.
%!  get_prolog_backtrace(+MaxDepth, -Frames, +Options) is det.
%   Frames are the newest MaxDepth of the program's own, and at most 64 that differ from the one
%   before. Look at them with prolog_stack_frame_property/2. The options choose how goals are shown
%   in SWI-Prolog, and change nothing here.
get_prolog_backtrace(MaxDepth, Frames) :-
    must_be(nonneg, MaxDepth),
    '$current_backtrace'(Entries),
    ( append(Newest, [omitted(_)|_], Entries) -> true ; Newest = Entries ),
    include(is_own, Newest, Own),
    foldl(add_count, Entries, 0, Depth),
    findall(Predicate-Place,
            limit(MaxDepth, ( member(frames(Predicate, _, Place, _, Count), Own),
                              between(1, Count, _) )),
            Calls),
    foldl(frame, Calls, Found, Depth, _),
    Frames = Found.

get_prolog_backtrace(MaxDepth, Frames, Options) :-
    must_be(list, Options),
    get_prolog_backtrace(MaxDepth, Frames).

is_own(frames(Predicate, _, _, _, _)) :-
    is_own_predicate(Predicate).

add_count(Entry, Before, After) :-
    (   ( Entry = omitted(Count) ; is_own(Entry), Entry = frames(_, _, _, _, Count) )
    ->  After is Before + Count
    ;   After = Before
    ).

frame(Predicate-Place, frame(Level, Place, Predicate), Level, Below) :-
    Below is Level - 1.

%!  prolog_stack_frame_property(+Frame, ?Property) is nondet.
%   Property is `level(Level)`, `predicate(Indicator)` or `location(File:Line)`, which is where the
%   clause starts.
prolog_stack_frame_property(frame(Level, _, _), level(Level)).
prolog_stack_frame_property(frame(_, _, Predicate), predicate(Indicator)) :-
    ( Predicate = user:Plain -> Indicator = Plain ; Indicator = Predicate ).
prolog_stack_frame_property(frame(_, File:Line, _), location(File:Line)).

%!  print_prolog_backtrace(+Stream, +Frames) is det.
%!  print_prolog_backtrace(+Stream, +Frames, +Options) is det.
%   Writes a line for each of Frames. With `show_files(basename)`, files are named without their
%   folder.
print_prolog_backtrace(Stream, Frames) :-
    print_prolog_backtrace(Stream, Frames, []).

print_prolog_backtrace(Stream, Frames, Options) :-
    must_be(list, Frames),
    forall(member(Frame, Frames), print_frame(Stream, Frame, Options)).

print_frame(Stream, Frame, Options) :-
    (   prolog_stack_frame_property(Frame, level(Level)),
        prolog_stack_frame_property(Frame, predicate(Indicator))
    ->  format(Stream, '  [~D] ~q', [Level, Indicator])
    ;   type_error(stack_frame, Frame)
    ),
    (   prolog_stack_frame_property(Frame, location(File:Line))
    ->  (   option(show_files(basename), Options)
        ->  file_base_name(File, Name)
        ;   shown_file(File, Name)
        ),
        format(Stream, ' at ~w:~d~n', [Name, Line])
    ;   nl(Stream)
    ).
