:- module('$terms',
          [ apply/2, numbervars/1, numbervars/4, var_number/2, copy_term/4, term_hash/4,
            variant_sha1/2, sig_atomic/1, with_mutex/2,
            is_most_general_term/1, string_bytes/3
          ]).

/** <module> The less used built-in predicates on terms and goals */

:- meta_predicate
    apply(:, +), sig_atomic(0), with_mutex(+, 0).

%!  apply(:Goal, +Arguments) is nondet.
%   Calls Goal with the list Arguments added to its own.
apply(Goal, Arguments) :-
    must_be(list, Arguments),
    strip_module(Goal, Module, Plain),
    must_be(callable, Plain),
    Plain =.. Parts,
    append(Parts, Arguments, Whole),
    Full =.. Whole,
    Module:Full.

%!  sig_atomic(:Goal) is semidet.
%   Calls Goal once, while interrupts and time limits wait.
sig_atomic(Goal) :-
    setup_call_cleanup(Goal, true, true).

%!  with_mutex(+Mutex, :Goal) is semidet.
%   Calls Goal once. A machine runs one goal at a time, so it has every mutex.
with_mutex(Mutex, Goal) :-
    must_be(atomic, Mutex),
    once(Goal).

%!  numbervars(?Term) is det.
%   As numbervars/3, from 0.
numbervars(Term) :-
    numbervars(Term, 0, _).

%!  numbervars(?Term, +Start, -End, +Options) is det.
%   As numbervars/3. Options: `singletons(true)` binds a variable that occurs once to `'$VAR'('_')`;
%   `functor_name(Name)` replaces `'$VAR'`; `attvar(Action)` is `bind`, `skip` or `error`.
numbervars(Term, Start, End, Options) :-
    must_be(integer, Start),
    option(functor_name(Name), Options, '$VAR'),
    option(attvar(Action), Options, error),
    (   option(singletons(true), Options)
    ->  term_singletons(Term, Singletons),
        include(is_numbered(Action), Singletons, Anonymous),
        maplist(bind_numbered(Name, '_'), Anonymous)
    ;   true
    ),
    term_variables(Term, Vars),
    include(is_numbered(Action), Vars, Numbered),
    foldl(number_variable(Name), Numbered, Start, End).

is_numbered(Action, Var) :-
    (   \+ attvar(Var)
    ->  true
    ;   Action == error
    ->  type_error(free_of_attvar, Var)
    ;   Action == bind
    ).

number_variable(Name, Var, Number, Next) :-
    bind_numbered(Name, Number, Var),
    Next is Number + 1.

bind_numbered(Name, Label, Var) :-
    del_attrs(Var),
    Var =.. [Name, Label].

%!  var_number(@Term, -Number) is semidet.
%   True when Term is `'$VAR'(Number)`.
var_number(Term, Number) :-
    nonvar(Term),
    Term = '$VAR'(Number).

%!  copy_term(+Vars, +Term, -NewVars, -Copy) is det.
%   Copy is Term with fresh variables for those in Vars only. NewVars is the copy of Vars.
copy_term(Vars, Term, NewVars, Copy) :-
    term_variables(Vars, Renamed),
    term_variables(Renamed-Term, All),
    append(Renamed, Kept, All),
    copy_term(Kept-Vars-Term, Kept-NewVars-Copy).

%!  term_hash(+Term, +Depth, +Range, -Hash) is det.
%   As term_hash/2, of only the top Depth levels of Term, and below Range.
term_hash(Term, Depth, Range, Hash) :-
    must_be(nonneg, Depth),
    must_be(positive_integer, Range),
    top_levels(Depth, Term, Top),
    term_hash(Top, Whole),
    ( var(Whole) -> true ; Hash is Whole mod Range ).

top_levels(Depth, Term, Top) :-
    (   Depth =:= 0
    ->  Top = []
    ;   compound(Term)
    ->  Below is Depth - 1,
        mapargs(top_levels(Below), Term, Top)
    ;   Top = Term
    ).

%!  variant_sha1(+Term, -Hash) is det.
%   Hash is an atom that is the same for terms that are variants. It is a SHA-1 digest.
variant_sha1(Term, Hash) :-
    must_be(acyclic, Term),
    format(string(Text), '~k', [Term]),
    '$digest'(sha1, Text, utf8, Hash).

%!  is_most_general_term(@Term) is semidet.
%   Term is an atom, or a compound term or a list whose arguments or elements are distinct variables.
is_most_general_term(Term) :-
    callable(Term),
    (   is_list(Term)
    ->  Parts = Term
    ;   compound(Term)
    ->  compound_name_arguments(Term, _, Parts)
    ;   Parts = []
    ),
    term_variables(Parts, Variables),
    Variables == Parts,
    term_attvars(Parts, []).

%!  string_bytes(?String, ?Bytes, +Encoding) is det.
%   Bytes are the text String in Encoding.
string_bytes(String, Bytes, Encoding) :-
    (   var(String)
    ->  recoded(Bytes, octet, Encoding, String)
    ;   recoded(String, Encoding, octet, Octets),
        string_codes(Octets, Bytes)
    ).

recoded(Text, Written, Read, Result) :-
    text_to_string(Text, String),
    setup_call_cleanup(
        new_memory_file(File),
        ( setup_call_cleanup(open_memory_file(File, write, Out, [encoding(Written)]),
                             write(Out, String), close(Out)),
          memory_file_to_string(File, Result, Read) ),
        free_memory_file(File)).
