% A pattern-matching conversation. Segment variables are lists matched by append/3.

rule([_, [i, am], X], ['Why are you', X, ?]).
rule([_, [i], X, [you], _], ['What makes you', X, 'me?']).
rule([_, [my], [Who], _], ['Tell me more about your', Who, '.']) :-
    member(Who, [mother, father, parrot]).
rule([_], [Reply]) :-
    flag(turn, N, N + 1), I is N mod 2, nth0(I, ['Go on.', 'I see.'], Reply).

swap(my, your) :- !.
swap(me, you) :- !.
swap(W, W).

match([], []).
match([Segment|Pattern], Words) :- append(Segment, Rest, Words), match(Pattern, Rest).

words(Line, Words) :-
    string_lower(Line, Lower), split_string(Lower, " ", ".,!?", Parts),
    delete(Parts, "", Kept), maplist(atom_string, Words, Kept).

respond(Line) :-
    words(Line, Words), rule(Pattern, Template), match(Pattern, Words), !,
    flatten(Template, Flat), maplist(swap, Flat, Swapped), atomic_list_concat(Swapped, ' ', Reply),
    format("> ~s~n~w~n", [Line, Reply]).

main :-
    maplist(respond, ["Well, I am worried about my code.", "I really distrust you!",
                      "It rains.", "And  my parrot bit me", "Yes."]),
    % Nobody is typing, so the conversation ends at once.
    prompt(_, ''), read_line_to_string(user_input, Line), writeln(Line).
