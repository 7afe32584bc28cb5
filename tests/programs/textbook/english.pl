% Parsing English to logic, with agreement, and generating from the same grammar.
:- op(500, xfy, &).
:- op(510, xfy, ==>).

s(P) --> np(Num, X^Scope, P), vp(Num, X^Scope).

np(Num, X^Scope, P) --> det(Num, X^Restr, X^Scope, P), n(Num, X^Noun), rel(Num, X^Noun, X^Restr).
np(sg, X^P, P) --> [X], { proper(X) }.

rel(_, P, P) --> [].
rel(Num, X^P, X^(P & Q)) --> ( [that] | [who] ), vp(Num, X^Q).

vp(Num, X^P) --> word(Num, iv, V), { P =.. [V, X] }.
vp(Num, X^P) --> word(Num, tv, V), { Q =.. [V, X, Y] }, np(_, Y^Q, P).

n(Num, X^P) --> word(Num, n, N), { P =.. [N, X] }.

det(sg, X^R, X^S, all(X, R ==> S)) --> [every].
det(pl, X^R, X^S, all(X, R ==> S)) --> [all].
det(sg, X^R, X^S, exists(X, R & S)) --> [a].

word(Num, Cat, Root) -->
    [W], { lex(Cat, Root), ( Num-Cat = pl-n ; Num = sg, Cat \== n ), atom_concat(Root, s, W) }.
word(Num, Cat, W) --> [W], { lex(Cat, W), ( Cat == n -> Num = sg ; Num = pl ) }.

lex(n, bird). lex(n, fig). lex(iv, sing). lex(tv, eat). lex(tv, like).
proper(kiko).

% Contractions are expanded by pushing words back onto the input.
expand, [every, bird] --> [everybird], !.
expand --> [].

parse(Text) :-
    downcase_atom(Text, Lower), atomic_list_concat(Words, ' ', Lower),
    (   phrase((expand, s(P)), Words)
    ->  numbervars(P, 0, _), format("~w~n    ~p~n", [Text, P])
    ;   format("* ~w~n", [Text])
    ).

main :-
    maplist(parse, ['Kiko sings', 'Every bird that sings eats a fig', 'All birds like Kiko',
                    'All birds sings', 'Everybird likes a bird who eats all figs']),
    length(Ws, 3), findall(Ws, phrase(s(_), Ws), All), length(All, N), writeln(N),
    forall(limit(3, member(S, All)), writeln(S)),
    phrase(np(_, _, _), [a, fig, sings, loudly], Rest), writeln(Rest).
