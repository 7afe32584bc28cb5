/*  What can be said of the program's own predicates: where each is, and the comment above it.
*/
% autoload: no
:- module(help_program, [program_entry/3]).

%!  program_entry(?Indicator, -Title, -Entry) is nondet.
%   Entry, as in library(help/entries), describes a predicate that a query can call.
program_entry(Name/Arity, Title, entry([Name/Arity], [Summary], Comment)) :-
    '$current_source_module'(Here),
    current_predicate(Here:Name/Arity),
    functor(Head, Name, Arity),
    ( predicate_property(Here:Head, imported_from(Module)) -> true ; Module = Here ),
    module_property(Module, class(user)),
    ( predicate_property(Module:Head, number_of_clauses(Count)) -> true ; Count = 0 ),
    ( predicate_property(Module:Head, dynamic) -> Kind = 'is dynamic and has' ; Kind = has ),
    ( Count =:= 1 -> Noun = clause ; Noun = clauses ),
    format(string(Summary), '~q ~w ~D ~w', [Name/Arity, Kind, Count, Noun]),
    (   once(nth_clause(Module:Head, _, Clause)),
        clause_property(Clause, file(File)),
        clause_property(Clause, line_count(Line))
    ->  format(atom(Title), '~w:~d', [File, Line]),
        comment_above(File, Line, Comment)
    ;   format(atom(Title), 'Module ~q', [Module]),
        Comment = []
    ).

%   The file may be gone, or may never have been one.
comment_above(File, Line, Comment) :-
    Count is Line - 1,
    length(Before, Count),
    (   catch(read_file_to_string(File, Text, []), error(_, _), fail),
        split_string(Text, "\n", " \t\r", Lines),
        append(Before, _, Lines)
    ->  reverse(Before, Upwards),
        ( Upwards = [""|Higher] -> true ; Higher = Upwards ),
        comment_lines(Higher, [], Comment)
    ;   Comment = []
    ).

comment_lines(Upwards, Lower, Comment) :-
    (   Upwards = [Line|Higher],
        sub_string(Line, 0, _, _, "%")
    ->  ( string_concat("%!", Marked, Line) -> true ; string_concat("%", Marked, Line) ),
        split_string(Marked, "", "% \t", [Words]),
        comment_lines(Higher, [Words|Lower], Comment)
    ;   Comment = Lower
    ).
