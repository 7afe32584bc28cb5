% Reads a TPTP file together with the files that it includes.
% autoload: no
:- module(tptp_files, [read_problem/2]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(lists)).
:- use_module(library(readutil)).
:- use_module(parser).
:- use_module(tokens).

%!  read_problem(+File, -Formulas) is det.
%   Formulas is a list of formula(Name, Role, Formula). A fault in the text raises
%   tptp_error(SzsStatus, Message, File, Line:Column).
read_problem(File, Formulas) :-
    must_be(atomic, File),
    (   exists_file(File)
    ->  read_formulas(File, [], Formulas)
    ;   existence_error(source_sink, File)
    ).

read_formulas(File, Including, Formulas) :-
    setup_call_cleanup(open(File, read, Stream, [encoding(utf8), bom(true)]),
                       read_stream_to_codes(Stream, Codes),
                       close(Stream)),
    catch(( tokens(Codes, Tokens),
            phrase(statements(Statements), Tokens),
            maplist(statement_formulas([File|Including]), Statements, Lists)
          ),
          refused(Status, Message, Place),
          throw(tptp_error(Status, Message, File, Place))),
    append(Lists, Formulas).

statement_formulas(Files, Statement, Formulas) :-
    (   Statement = include(Name, Selection, Place)
    ->  included_file(Name, Files, Place, File),
        read_formulas(File, Files, All),
        selected(Selection, All, Name, Place, Formulas)
    ;   Formulas = [Statement]
    ).

included_file(Name, Files, Place, File) :-
    (   candidate(Name, Files, File),
        exists_file(File)
    ->  (   member(Open, Files),
            same_file(Open, File)
        ->  refuse('InputError', Place, '~w includes itself', [Name])
        ;   true
        )
    ;   refuse('InputError', Place,
               'cannot find ~w beside this file, under $TPTP or in the working directory', [Name])
    ).

% In the TPTP library a problem lies two folders below the root that includes start from.
candidate(Name, Files, File) :-
    (   is_absolute_file_name(Name)
    ->  File = Name
    ;   include_root(Files, Root),
        directory_file_path(Root, Name, File)
    ).

include_root(Files, Root) :-
    member(File, Files),
    file_directory_name(File, Root).
include_root(_, Root) :-
    getenv('TPTP', Root).
include_root(_, '.').
include_root(Files, Root) :-
    last(Files, Problem),
    file_directory_name(Problem, Folder),
    directory_file_path(Folder, '../..', Root).

selected(Selection, All, File, Place, Formulas) :-
    (   Selection == all
    ->  Formulas = All
    ;   member(Name, Selection),
        \+ memberchk(formula(Name, _, _), All)
    ->  refuse('InputError', Place, '~w has no formula named ~w', [File, Name])
    ;   include(named_in(Selection), All, Formulas)
    ).

named_in(Names, formula(Name, _, _)) :-
    memberchk(Name, Names).
