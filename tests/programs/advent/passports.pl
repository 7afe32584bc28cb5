% Records of key:value fields, held in dicts and checked with regular expressions.
:- use_module(library(pcre)).

field(Text, Key-Value) :-
    sub_string(Text, Before, 1, After, ":"), !,
    sub_atom(Text, 0, Before, _, Key),
    sub_string(Text, _, After, 0, Value).

record(Line, Dict) :-
    split_string(Line, " ", "", Fields), maplist(field, Fields, Pairs),
    dict_pairs(Dict, passport, Pairs).

problem(P, missing(K)) :- member(K, [born, height, hair]), \+ get_dict(K, P, _).
problem(P, born) :- number_string(Y, P.get(born)), \+ between(1920, 2002, Y).
problem(P, hair) :- H = P.get(hair), \+ re_match("^#[0-9a-f]{6}$"/i, H).
problem(P, height) :-
    H = P.get(height),
    \+ ( re_matchsub("^(?<n_I>\\d+)(?<unit>cm|in)$", H, M, []),
         ( M.unit == "cm" -> between(150, 193, M.n) ; between(59, 76, M.n) ) ).

add_match(Match, Sum0, Sum) :- get_dict(0, Match, S), number_string(N, S), Sum is Sum0 + N.

main :-
    read_file_to_codes('input/passports.txt', Codes, []),
    string_codes(Text, Codes),
    atomic_list_concat(Blocks, '\n\n', Text),
    forall(nth1(I, Blocks, Block),
           ( normalize_space(string(Line), Block), record(Line, P),
             findall(Why, problem(P, Why), Whys), format("~d: ~w~n", [I, Whys]) )),
    re_foldl(add_match, "-?\\d+", "a1 b-20 c300", 0, Sum, []), writeln(Sum),
    re_split("[,;] *", "x, y;z", Split), print(Split), nl,
    re_replace("(\\w+)@(\\w+)"/g, "$2 at $1", "one@two three@four", New), print(New), nl.
