/*  Finds a clause in its source file, for the names of its variables or for its text. */
% autoload: no
:- module(listing_source, [source_names/4, source_text/5, forget_sources/0]).

:- dynamic((file_read/1, source_term/5)).

% source_term(Line, File, Term, Names, From-To): Term starts on Line, and spans these characters.

forget_sources :-
    retractall(file_read(_)),
    retractall(source_term(_, _, _, _, _)).

% Fails if the file is gone or has changed, or if the clause came from an expansion.
source_names(Reference, Module, Clause, Names) :-
    written_at(Reference, Module, File, Line),
    source_term(Line, File, Written, Names, _),
    as_stored(Written, Stored),
    as_stored(Clause, Listed),
    Stored =@= Listed,
    !,
    Stored = Listed.

source_text(Reference, Module, File, Line, Text) :-
    written_at(Reference, Module, File, Line),
    source_term(Line, File, _, _, From-To),
    !,
    read_file_to_string(File, Whole, []),
    Length is To - From,
    sub_string(Whole, From, Length, _, Text).

written_at(Reference, Module, File, Line) :-
    clause_property(Reference, file(File)),
    clause_property(Reference, line_count(Line)),
    (   file_read(File)
    ->  true
    ;   assertz(file_read(File)),
        current_prolog_flag(system_access, true),
        access_file(File, read),
        setup_call_cleanup(open(File, read, Stream), read_all(Stream, File, Module), close(Stream))
    ).

read_all(Stream, File, Module) :-
    repeat,
    catch(read_term(Stream, Term, [module(Module), variable_names(Names), term_position(Start)]),
          error(syntax_error(_), _),
          fail),
    (   Term == end_of_file
    ->  !
    ;   stream_position_data(line_count, Start, Line),
        stream_position_data(char_count, Start, From),
        character_count(Stream, To),
        assertz(source_term(Line, File, Term, Names, From-To)),
        fail
    ).

% The shape of a clause, without what loading it may change: quoted text, whose type depends on
% a flag, call/1 around a variable goal, and the nesting of conjunctions.
as_stored(Clause, Shape) :-
    ( nonvar(Clause), Clause = (Head :- Body) -> true ; Head = Clause, Body = true ),
    strip_module(Head, _, Plain),
    phrase(goals(Body), Goals),
    mapsubterms(as_text, Plain-Goals, Shape).

goals(Goal) -->
    (   { var(Goal) }
    ->  [call(Goal)]
    ;   { Goal = (First, Rest) }
    ->  goals(First), goals(Rest)
    ;   { is_control_goal(Goal) }
    ->  { Goal =.. [Name|Parts] },
        [Name], foldl(goals, Parts)
    ;   [Goal]
    ).

as_text(Term, text) :-
    ( string(Term) -> true ; is_of_type(codes, Term) -> true ; is_of_type(chars, Term) ).
