/*  The manual at the prompt. Its text is the comment at the definition of each predicate.
*/
:- module(help, [help/0, help/1, apropos/1]).

:- use_module(help/entries).
:- use_module(help/program).

%!  help is det.
%   Says what a newcomer can type at the prompt.
help :-
    forall(first_step(Text, Effect), format('~w~t~22|~w~n', [Text, Effect])).

first_step('[file].', 'loads file.pl; make. loads it again after a change').
first_step('[user].', 'takes clauses from the keyboard, until Ctrl-D').
first_step('listing(Name).', 'prints the clauses of a predicate').
first_step('help(Name).', 'explains a predicate, an arithmetic function or a library').
first_step('apropos(Word).', 'searches the manual').
first_step('why(Goal).', 'shows the proof of each answer').
first_step('why_not(Goal).', 'shows why there is none').
first_step('trace, Goal.', 'runs a goal step by step').
first_step('time(Goal).', 'measures a goal').
first_step('halt.', 'leaves, as Ctrl-D does').
first_step('Tab, Up, Ctrl-R', 'complete a name, recall a query, search the history').
first_step('Ctrl-C', 'stops a query').

%!  help(+Topic) is det.
%   Explains the predicates and arithmetic functions that match Topic, which is Name, Name/Arity
%   or Name//Arity. For one of the program's own, says where it is and shows the comment above it.
%   With library(Name), lists that library.
help(Qualified) :-
    strip_module(Qualified, _, Topic),
    must_be(nonvar, Topic),
    (   Topic = library(_),
        show_library(Topic)
    ->  true
    ;   topic_indicator(Topic, Name/Arity),
        ( show_entries(Name/Arity) ; nonvar(Arity), show_entries(Name/_) )
    ->  true
    ;   show_library(library(Topic))
    ->  true
    ;   print_message(warning, format('No help for ~q. Try apropos/1.', [Topic]))
    ).

show_library(Library) :-
    page(Library, Introduction, Entries),
    format('~w~n~n', [Library]),
    show_text(Introduction),
    maplist(show_summary, Entries).

%   Fails if there are none.
show_entries(Indicator) :-
    findall(Title-Entry, entry_for(Indicator, Title, Entry), [First|Others]),
    maplist(show_entry, [First|Others]).

topic_indicator(Topic, Indicator) :-
    (   Topic = Name//Visible,
        integer(Visible)
    ->  Arity is Visible + 2,
        Indicator = Name/Arity
    ;   Topic = _/_
    ->  Indicator = Topic
    ;   atomic(Topic)
    ->  atom_string(Name, Topic),
        Indicator = Name/_
    ;   functor(Topic, Name, Arity),
        Indicator = Name/Arity
    ).

entry_for(Indicator, Title, Entry) :-
    program_entry(Indicator, Title, Entry).
entry_for(Indicator, Title, Entry) :-
    page(Page, _, Entries),
    member(Entry, Entries),
    Entry = entry(Indicators, _, _),
    covers(Indicators, Indicator),
    page_title(Page, Title).

show_entry(Title-entry(_, Heads, Lines)) :-
    format('% ~w~n', [Title]),
    forall(member(Head, Heads), format('~w~n', [Head])),
    show_text(Lines).

show_text(Lines) :-
    forall(member(Line, Lines), format('    ~w~n', [Line])),
    nl.

%!  apropos(+Word) is det.
%   Lists the predicates and arithmetic functions that have Word in their name, and then those
%   that have it in their description. Case does not matter.
apropos(Word) :-
    string_lower(Word, Wanted),
    findall(Rank-Entry,
            ( page(_, _, Entries), member(Entry, Entries), mentions(Entry, Wanted, Rank) ),
            Ranked),
    sort(Ranked, Sorted),
    (   Sorted == []
    ->  print_message(warning, format('Nothing in the manual mentions ~q.', [Word]))
    ;   forall(member(_-Entry, Sorted), show_summary(Entry))
    ).

mentions(entry(Indicators, _, Lines), Wanted, Rank) :-
    (   member(Name/_, Indicators),
        contains(Name, Wanted)
    ->  Rank = 1
    ;   atomic_list_concat(Lines, ' ', Text),
        contains(Text, Wanted),
        Rank = 2
    ).

contains(Text, Wanted) :-
    string_lower(Text, Lower),
    once(sub_string(Lower, _, _, _, Wanted)).

show_summary(entry([Name/Arity|_], _, Lines)) :-
    summary(Lines, Sentence),
    (   sub_string(Sentence, 0, 68, After, Start),
        After > 3
    ->  string_concat(Start, "...", Short)
    ;   Short = Sentence
    ),
    format('~w/~w ~28|~w~n', [Name, Arity, Short]).
