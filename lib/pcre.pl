:- module(pcre,
          [ re_match/2, re_match/3, re_matchsub/3, re_matchsub/4, re_foldl/6,
            re_split/3, re_split/4, re_replace/4, re_replace/5, re_compile/3, re_flush/0
          ]).

/** <module> Perl-style regular expressions

A Regex is a pattern, Pattern/Flags, or a result of re_compile/3. The flags are letters: i (ignore
case), m (multi-line), s (dot matches a line end), x (extended), and a, r or t for captures that are
atoms, Start-Length ranges or terms. The options are caseless(Bool), multiline(Bool), dotall(Bool),
extended(Bool), greedy(Bool), ucp(Bool), anchored(Bool), start(Offset) and capture_type(Type). Any
other option that would change a match is a domain error.

A group named `(?<name_T>...)` gives its capture the key name and the type T: S string, A atom,
I, F or N number, T term, R range, L list of codes.

Matching is done by the fancy-regex crate, which has look-around, back-references, atomic groups and
possessive quantifiers. Unlike in PCRE, `\b` treats every Unicode letter as part of a word, and branch
reset groups and callouts are syntax errors.
*/

:- meta_predicate re_foldl(3, +, +, ?, ?, +).

%!  re_match(+Regex, +Text) is semidet.
%!  re_match(+Regex, +Text, +Options) is semidet.
%   True when Regex matches somewhere in Text.
re_match(Regex, Text) :-
    re_match(Regex, Text, []).

re_match(Regex, Text, Options) :-
    compiled(Regex, Options, Compiled),
    matches(Compiled, Text, false, Options, [_]).

%!  re_matchsub(+Regex, +Text, -Match) is semidet.
%!  re_matchsub(+Regex, +Text, -Match, +Options) is semidet.
%   Match is a dict with the first match at the key 0, and each group at its name or number.
re_matchsub(Regex, Text, Match) :-
    re_matchsub(Regex, Text, Match, []).

re_matchsub(Regex, Text, Match, Options) :-
    compiled(Regex, Options, Compiled),
    matches(Compiled, Text, false, Options, [Ranges]),
    text_to_string(Text, String),
    groups(Compiled, Groups),
    match_dict(Groups, String, Ranges, Match).

%!  re_foldl(:Goal, +Regex, +Text, ?Start, ?End, +Options) is nondet.
%   Folds call(Goal, Match, Before, After) over all the matches, as re_matchsub/4 gives them.
re_foldl(Goal, Regex, Text, Start, End, Options) :-
    compiled(Regex, Options, Compiled),
    matches(Compiled, Text, true, Options, Matches),
    text_to_string(Text, String),
    groups(Compiled, Groups),
    maplist(match_dict(Groups, String), Matches, Dicts),
    foldl(Goal, Dicts, Start, End).

%!  re_split(+Regex, +Text, -Parts) is det.
%!  re_split(+Regex, +Text, -Parts, +Options) is det.
%   Parts holds by turns the text between matches and the matches, so it has an odd length. The
%   flag a gives atoms, and n gives numbers where it can and atoms elsewhere.
re_split(Regex, Text, Parts) :-
    re_split(Regex, Text, Parts, []).

re_split(Regex0, Text, Parts, Options) :-
    own_flags(Regex0, [a, n], Own, Regex),
    compiled(Regex, Options, Compiled),
    matches(Compiled, Text, true, Options, Matches),
    text_to_string(Text, String),
    pieces(Matches, String, 0, matched_text(String), Strings),
    (   memberchk(n, Own) -> maplist(number_or_atom, Strings, Parts)
    ;   memberchk(a, Own) -> maplist(typed(atom), Strings, Parts)
    ;   Parts = Strings
    ).

number_or_atom(String, Value) :-
    ( atom_number(String, Number) -> Value = Number ; typed(atom, String, Value) ).

matched_text(String, [Start-Length|_], Text) :-
    sub_string(String, Start, Length, _, Text).

%   pieces(+Matches, +String, +From, :Show, -Pieces)
%   Pieces holds the text around the matches, and what Show makes of each.
pieces([], String, From, _, [Last]) :-
    sub_string(String, From, _, 0, Last).
pieces([Ranges|Matches], String, From, Show, [Between, Shown|Pieces]) :-
    Ranges = [Start-Length|_],
    Gap is max(0, Start - From),
    sub_string(String, From, Gap, _, Between),
    call(Show, Ranges, Shown),
    Next is Start + Length,
    pieces(Matches, String, Next, Show, Pieces).

%!  re_replace(+Regex, +With, +Text, -New) is det.
%!  re_replace(+Regex, +With, +Text, -New, +Options) is det.
%   New is Text with the first match replaced, or every match if Regex has the flag g. In With,
%   `$1`, `\1`, `$name` and `${name}` stand for groups, and `$$` for a dollar. New is a string, or
%   an atom with the flag a.
re_replace(Regex, With, Text, New) :-
    re_replace(Regex, With, Text, New, []).

re_replace(Regex0, With, Text, New, Options) :-
    own_flags(Regex0, [a, g], Own, Regex),
    ( memberchk(g, Own) -> All = true ; All = false ),
    compiled(Regex, Options, Compiled),
    matches(Compiled, Text, All, Options, Matches),
    text_to_string(Text, String),
    groups(Compiled, Groups),
    string_chars(With, Chars),
    phrase(template(Template), Chars),
    pieces(Matches, String, 0, filled(Template, Groups, String), Pieces),
    atomics_to_string(Pieces, Result),
    ( memberchk(a, Own) -> typed(atom, Result, New) ; New = Result ).

template([Part|Parts]) --> template_part(Part), !, template(Parts).
template([]) --> [].

template_part(Sign) --> sign(Sign), [Sign].
template_part(group(Key)) --> sign(_), ['{'], group_key(Key), ['}'].
template_part(group(Key)) --> sign(_), group_key(Key).
template_part(Char) --> [Char].

sign(Sign) --> [Sign], { memberchk(Sign, ['$', '\\']) }.

group_key(Number) --> run(digit, [Digit|Digits]), !, { number_chars(Number, [Digit|Digits]) }.
group_key(Name) --> run(csym, [Char|Chars]), { atom_chars(Name, [Char|Chars]) }.

run(Type, Run) --> ( [Char], { char_type(Char, Type) } -> { Run = [Char|Chars] }, run(Type, Chars) ; { Run = [] } ).

filled(Template, Groups, String, Ranges, Text) :-
    maplist(filled_part(Groups, String, Ranges), Template, Parts),
    atomics_to_string(Parts, Text).

filled_part(Groups, String, Ranges, Part, Text) :-
    (   Part = group(Key)
    ->  (   nth0(Index, Groups, Name-_),
            ( Key == Name ; Key == Index )
        ->  ( nth0(Index, Ranges, Range) -> matched_text(String, [Range], Text) ; Text = "" )
        ;   match_dict(Groups, String, Ranges, Match),
            existence_error(key, Key, Match)
        )
    ;   Text = Part
    ).

%!  re_compile(+Pattern, -Regex, +Options) is det.
%   Regex stands for Pattern with Options. Raises a syntax error if Pattern has one.
re_compile(Pattern, Regex, Options) :-
    compiled(Pattern, Options, Regex),
    groups(Regex, _).

%!  re_flush is det.
%   Empties the cache of compiled patterns.
re_flush :-
    '$regex_flush'.

compiled(Regex, Options, Compiled) :-
    must_be(nonvar, Regex),
    check_options(Options),
    (   Regex = '$regex'(_, _, _, _)
    ->  Compiled = Regex
    ;   Regex = Pattern/Flags
    ->  atom_chars(Flags, Letters),
        maplist(flag_option, Letters, Flagged),
        append(Flagged, Options, All),
        compiled(Pattern, All, Compiled)
    ;   Options == []
    ->  Compiled = '$regex'(Regex, [], string, false)
    ;   findall(Letter, ( inline_flag(Option, Letter), option(Option, Options) ), Letters),
        option(capture_type(Type), Options, string),
        must_be(oneof([string, atom, range, term]), Type),
        option(anchored(Anchored), Options, false),
        Compiled = '$regex'(Regex, Letters, Type, Anchored)
    ).

check_options([]) :- !.
check_options(Options) :-
    must_be(list, Options),
    maplist(check_option, Options).

check_option(Given) :-
    must_be(nonvar, Given),
    ( Given = (Name = Value), atom(Name) -> Option =.. [Name, Value] ; Option = Given ),
    (   ( honoured(Option) ; needless(Option) )
    ->  true
    ;   domain_error(re_option, Given)
    ).

honoured(caseless(_)).
honoured(case(_)).
honoured(multiline(_)).
honoured(dotall(_)).
honoured(extended(_)).
honoured(greedy(_)).
honoured(ungreedy(_)).
honoured(ucp(_)).
honoured(anchored(_)).
honoured(start(_)).
honoured(capture_type(_)).

%   Options that are about speed, or that ask for what happens anyway.
needless(optimise(_)).
needless(optimize(_)).
needless(jit_complete(_)).
needless(utf(true)).
needless(auto_capture(true)).
needless(capture(true)).
needless(bol(true)).
needless(eol(true)).
needless(empty(true)).
needless(empty_atstart(true)).
needless(dollar_endonly(false)).
needless(dupnames(false)).
needless(firstline(false)).
needless(newline(lf)).

flag_option(Letter, Option) :-
    ( flag_means(Letter, Option) -> true ; existence_error(re_flag, Letter) ).

flag_means(i, caseless(true)).
flag_means(m, multiline(true)).
flag_means(s, dotall(true)).
flag_means(x, extended(true)).
flag_means(a, capture_type(atom)).
flag_means(r, capture_type(range)).
flag_means(t, capture_type(term)).

inline_flag(caseless(true), i).
inline_flag(case(false), i).
inline_flag(multiline(true), m).
inline_flag(dotall(true), s).
inline_flag(extended(true), x).
inline_flag(greedy(false), 'U').
inline_flag(ungreedy(true), 'U').
inline_flag(ucp(true), u).

%   own_flags(+Regex0, +Known, -Own, -Regex)
%   Takes the flags that one predicate reads in its own way off a regex.
own_flags(Regex0, Known, Own, Regex) :-
    (   nonvar(Regex0),
        Regex0 = Pattern/Flags
    ->  atom_chars(Flags, Letters),
        intersection(Letters, Known, Own),
        subtract(Letters, Known, Others),
        atom_chars(Rest, Others),
        Regex = Pattern/Rest
    ;   Own = [],
        Regex = Regex0
    ).

matches('$regex'(Pattern, Flags, _, Anchored0), Text, All, Options, Matches) :-
    (   Options == []
    ->  Start = 0, Anchored = Anchored0
    ;   option(start(Start), Options, 0),
        option(anchored(Anchored), Options, Anchored0)
    ),
    '$regex_matches'(Pattern, Flags, Text, Start, Anchored, All, Matches).

%   groups(+Compiled, -Groups)
%   Groups holds Key-Type for each group, in order.
groups('$regex'(Pattern, Flags, Type, _), Groups) :-
    '$regex_groups'(Pattern, Flags, Names),
    maplist(group(Type), Names, Groups).

group(Default, Name, Key-Type) :-
    (   atom(Name),
        sub_atom(Name, Before, 1, 1, '_'),
        sub_atom(Name, _, 1, 0, Letter)
    ->  sub_atom(Name, 0, Before, _, Key),
        ( suffix_type(Letter, Type) -> true ; existence_error(re_type_flag, Letter) )
    ;   Key-Type = Name-Default
    ).

suffix_type('S', string).
suffix_type('A', atom).
suffix_type('I', term).
suffix_type('F', term).
suffix_type('N', term).
suffix_type('T', term).
suffix_type('R', range).
suffix_type('L', codes).

match_dict(Groups, String, Ranges, Match) :-
    captures(Ranges, Groups, String, Pairs),
    dict_pairs(Dict, re_match, Pairs),
    Match = Dict.

captures([], _, _, []).
captures([Range|Ranges], [Key-Type|Groups], String, [Key-Value|Pairs]) :-
    (   Type == range
    ->  Value = Range
    ;   matched_text(String, [Range], Text),
        typed(Type, Text, Value)
    ),
    captures(Ranges, Groups, String, Pairs).

typed(string, Text, Text).
typed(atom, Text, Value) :- atom_string(Atom, Text), Value = Atom.
typed(codes, Text, Codes) :- string_codes(Text, Codes).
typed(term, Text, Term) :- term_string(Term, Text).
