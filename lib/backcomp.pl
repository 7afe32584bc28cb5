/*  Old names that SWI-Prolog still accepts. Each says what to use in new code. */
:- module(backward_compatibility,
          [ atom_prefix/2,
            concat/3, concat_atom/2, concat_atom/3, string_to_list/2, string_to_atom/2,
            substring/4, sformat/2, sformat/3, write_ln/1, displayq/1, displayq/2, flush/0,
            read_clause/1, read_clause/2, read_variables/2, read_variables/3, read_pending_input/3,
            sumlist/2, checklist/2, sublist/3, proper_list/1, merge/3, merge_set/3, 'C'/3,
            free_variables/2, hash_term/2, index/1, hash/1, feature/2, set_feature/2,
            current_module/2, export_list/2, set_base_module/1,
            setup_and_call_cleanup/3, setup_and_call_cleanup/4, convert_time/2, convert_time/8
          ]).

:- meta_predicate((
       checklist(1, +), sublist(1, +, ?), set_base_module(:),
       setup_and_call_cleanup(0, 0, 0), setup_and_call_cleanup(0, 0, ?, 0)
   )).

%!  atom_prefix(+Atom, +Prefix) is semidet.
%   The same as sub_atom(Atom, 0, _, _, Prefix).
atom_prefix(Atom, Prefix) :- once(sub_atom(Atom, 0, _, _, Prefix)).

%!  concat(?Front, ?Back, ?Atom) is nondet.
%   An old name for atom_concat/3.
concat(Front, Back, Atom) :- atom_concat(Front, Back, Atom).

%!  concat_atom(+List, -Atom) is det.
%   An old name for atomic_list_concat/2. With two parts it also works as atom_concat/3.
concat_atom(List, Atom) :-
    (   is_list(List), List = [Front, Back], \+ ground(List)
    ->  atom_concat(Front, Back, Atom)
    ;   atomic_list_concat(List, Atom)
    ).

%!  concat_atom(?List, +Separator, ?Atom) is det.
%   An old name for atomic_list_concat/3.
concat_atom(List, Separator, Atom) :- atomic_list_concat(List, Separator, Atom).

%!  string_to_list(?String, ?Codes) is det.
%   An old name for string_codes/2.
string_to_list(String, Codes) :- string_codes(String, Codes).

%!  substring(+String, +Start, +Length, -Part) is semidet.
%   As sub_string/5, but Start counts from 1.
substring(String, Start, Length, Part) :-
    Before is Start - 1,
    sub_string(String, Before, Length, _, Part).

%!  sformat(-String, +Format) is det.
%   The same as format(string(String), Format, []).
sformat(String, Format) :- sformat(String, Format, []).

%!  sformat(-String, +Format, +Arguments) is det.
%   The same as format(string(String), Format, Arguments).
sformat(String, Format, Arguments) :- user:format(string(String), Format, Arguments).

%!  write_ln(@Term) is det.
%   An old name for writeln/1.
write_ln(Term) :- writeln(Term).

%!  displayq(@Term) is det.
%   Writes Term with quotes and without operators.
displayq(Term) :- write_term(Term, [ignore_ops(true), quoted(true)]).

%!  displayq(+Stream, @Term) is det.
%   As displayq/1, on Stream.
displayq(Stream, Term) :- write_term(Stream, Term, [ignore_ops(true), quoted(true)]).

%!  flush is det.
%   An old name for flush_output/0.
flush :- flush_output.

%!  read_clause(-Clause) is det.
%   As read_clause/3, from the current input and with no options.
read_clause(Clause) :-
    current_input(Stream),
    read_clause(Stream, Clause).

%!  read_clause(+Stream, -Clause) is det.
%   As read_clause/3, with no options.
read_clause(Stream, Clause) :- read_clause(Stream, Clause, []).

%!  read_variables(-Term, -Names) is det.
%   As read_term/2 with the option variable_names(Names).
read_variables(Term, Names) :- read_term(Term, [variable_names(Names)]).

%!  read_variables(+Stream, -Term, -Names) is det.
%   As read_variables/2, from Stream.
read_variables(Stream, Term, Names) :- read_term(Stream, Term, [variable_names(Names)]).

%!  read_pending_input(+Stream, -Codes, ?Tail) is det.
%   An old name for read_pending_codes/3.
read_pending_input(Stream, Codes, Tail) :- read_pending_codes(Stream, Codes, Tail).

%!  sumlist(+Numbers, -Sum) is det.
%   An old name for sum_list/2.
sumlist(Numbers, Sum) :- sum_list(Numbers, Sum).

%!  checklist(:Goal, ?List) is nondet.
%   An old name for maplist/2.
checklist(Goal, List) :- maplist(Goal, List).

%!  sublist(:Test, +List, -Kept) is det.
%   An old name for include/3.
sublist(Test, List, Kept) :- include(Test, List, Kept).

%!  proper_list(@Term) is semidet.
%   An old name for is_list/1.
proper_list(Term) :- is_list(Term).

%!  merge(+Xs, +Ys, -Merged) is det.
%   Merged interleaves two sorted lists in the standard order, keeping repeats.
merge(Xs, Ys, Merged) :-
    (   Xs = []
    ->  Merged = Ys
    ;   Ys = []
    ->  Merged = Xs
    ;   Xs = [X|LaterXs], Ys = [Y|LaterYs],
        (   X @=< Y
        ->  Merged = [X|Rest],
            merge(LaterXs, Ys, Rest)
        ;   Merged = [Y|Rest],
            merge(Xs, LaterYs, Rest)
        )
    ).

%!  merge_set(+Xs, +Ys, -Union) is det.
%   An old name for ord_union/3.
merge_set(Xs, Ys, Union) :- ord_union(Xs, Ys, Union).

%!  'C'(?List, ?Head, ?Tail) is semidet.
%   List is [Head|Tail]. Grammar rules once called this for each terminal.
'C'([Head|Tail], Head, Tail).

%!  free_variables(@Term, -Variables) is det.
%   An old name for term_variables/2.
free_variables(Term, Variables) :- term_variables(Term, Variables).

%!  hash_term(@Term, -Hash) is det.
%   An old name for term_hash/2.
hash_term(Term, Hash) :- term_hash(Term, Hash).

%!  index(+Head) is det.
%   Asks for indexes on some arguments of a predicate. Every argument gets one when it is needed,
%   so this changes nothing.
index(Head) :- must_be(callable, Head).

%!  hash(+Indicator) is det.
%   Asks for a hashed index on a predicate. As with index/1, this changes nothing.
hash(Indicator) :- must_be(callable, Indicator).

%!  feature(?Flag, ?Value) is nondet.
%   An old name for current_prolog_flag/2.
feature(Flag, Value) :- current_prolog_flag(Flag, Value).

%!  set_feature(+Flag, +Value) is det.
%   An old name for set_prolog_flag/2.
set_feature(Flag, Value) :- set_prolog_flag(Flag, Value).

%!  current_module(?Module, ?File) is nondet.
%   The same as module_property(Module, file(File)).
current_module(Module, File) :- module_property(Module, file(File)).

%!  export_list(+Module, -Exports) is det.
%   The same as module_property(Module, exports(Exports)).
export_list(Module, Exports) :- module_property(Module, exports(Exports)).

%!  set_base_module(:Base) is det.
%   The same as set_module(base(Base)).
set_base_module(Module:Base) :- set_module(Module:base(Base)).

%!  setup_and_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
%   An old name for setup_call_cleanup/3.
setup_and_call_cleanup(Setup, Goal, Cleanup) :- setup_call_cleanup(Setup, Goal, Cleanup).

%!  setup_and_call_cleanup(:Setup, :Goal, ?Catcher, :Cleanup) is nondet.
%   An old name for setup_call_catcher_cleanup/4.
setup_and_call_cleanup(Setup, Goal, Catcher, Cleanup) :-
    setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup).

%!  convert_time(+Stamp, -String) is det.
%   String is the local time of Stamp, such as "Thu Jan  1 00:00:00 1970". See format_time/3.
convert_time(Stamp, String) :- format_time(string(String), '%a %b %e %H:%M:%S %Y', Stamp).

%!  convert_time(+Stamp, -Year, -Month, -Day, -Hour, -Minute, -Second, -Millisecond) is det.
%   The parts of the local time of Stamp. See stamp_date_time/3.
convert_time(Stamp, Year, Month, Day, Hour, Minute, Second, Millisecond) :-
    stamp_date_time(Stamp, date(Year, Month, Day, Hour, Minute, Seconds, _, _, _), local),
    Second is integer(float_integer_part(Seconds)),
    Millisecond is min(999, integer(1000 * float_fractional_part(Seconds))).
