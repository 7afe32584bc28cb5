% An INI file parsed with library(dcg/basics), and a URL taken apart.
:- use_module(library(dcg/basics)).

sections([Name-Settings|Ss]) -->
    filler, "[", !, name(Name), "]", settings(Settings), sections(Ss).
sections([]) --> filler, eos.

settings([Key=Value|Ss]) -->
    filler, name(Key), whites, "=", whites, !, value(Value), settings(Ss).
settings([]) --> [].

filler --> blanks, ( ";" -> string(_), "\n", !, filler ; [] ).

name(Name) --> csyms([C|Cs]), { atom_codes(Name, [C|Cs]) }.

csyms([C|Cs]) --> [C], { code_type(C, csym) }, !, csyms(Cs).
csyms([]) --> [].

value(N) --> "0x", xinteger(N), !.
value(N) --> number(N), blanks_to_nl, !.
value(S) --> string_without("\n", Cs), { string_codes(S, Cs) }.

version([N|Ns]) -->
    digit(D), digits(Ds), { number_codes(N, [D|Ds]) }, ( "." -> version(Ns) ; { Ns = [] } ).

url(Scheme, Major, Rest) -->
    string(S), "://", !, string(_), "/v", version([Major|_]), remainder(R),
    { atom_codes(Scheme, S), atom_codes(Rest, R) }.

main :-
    Text = `; nest box\n[camera]\nrate = 2.5e1\nmask=0xFF\n\n[site]\nname = 3 figs\ndepth = -4\n`,
    once(phrase(sections(Sections), Text)),
    forall(member(S, Sections), ( print(S), nl )),
    once(phrase(url(Scheme, Major, Rest), `file:///birds/v12.4/list`)),
    print([Scheme, Major, Rest]), nl,
    phrase(( atom(id), "=", integer(42) ), Out), format("~s~n", [Out]).
