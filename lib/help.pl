/*  The manual at the prompt. Its text is the comment at the definition of each predicate.
*/
:- module(help, [help/0, help/1, apropos/1]).

:- use_module(help/entries).

%!  help is det.
%   Says how to get help.
help :-
    format('help(Name) or help(Name/Arity)   explains a predicate or an arithmetic function~n'),
    format('help(library(Name))              lists a library~n'),
    format('apropos(Word)                    searches the manual~n').

%!  help(+Topic) is det.
%   Explains the predicates and arithmetic functions that match Topic, which is Name, Name/Arity
%   or Name//Arity. With library(Name), lists that library.
help(Topic) :-
    must_be(nonvar, Topic),
    (   Topic = library(_),
        page(Topic, Introduction, Entries)
    ->  format('~w~n~n', [Topic]),
        show_text(Introduction),
        maplist(show_summary, Entries)
    ;   topic_indicator(Topic, Indicator),
        findall(Page-Entry, entry_for(Indicator, Page, Entry), Found),
        Found \== []
    ->  maplist(show_entry, Found)
    ;   print_message(warning, format('No help for ~q. Try apropos/1.', [Topic]))
    ).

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

entry_for(Indicator, Page, Entry) :-
    page(Page, _, Entries),
    member(Entry, Entries),
    Entry = entry(Indicators, _, _),
    covers(Indicators, Indicator).

show_entry(Page-entry(_, Heads, Lines)) :-
    page_title(Page, Title),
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
