% English questions about an imaginary world. A grammar with agreement, gaps and a lexicon
% gives each reading a logical form, which is simplified and then proved from the facts.

rounds(320).
expected([1/3, 1/5, 1/1, 1/3, 2/1, 2/3, 1/1, 1/1, 2/3, 1/3, 2/9, 1/1, 1/1, 1/4, 3/10,
          1/3]).

benchmark(Answers) :-
    findall(Answer, ( question(Words), answer(Words, Answer) ), Answers).

answer(Words, Readings/Count) :-
    findall(Query, sentence(Query, Words, []), Queries),
    length(Queries, Readings),
    Queries = [First|_],
    respond(First, Count).

question([which, countries, border, a, country, that, contains, the, capital, of, avalon]).
question([which, rivers, flow, through, a, large, country]).
question([does, every, river, flow, through, a, country, that, contains, a, city]).
question([how, many, countries, does, the, silverrun, flow, through]).
question([which, country, contains, the, capital, of, the, country, that, contains, highkeep]).
question([what, is, the, capital, of, each, country, that, borders, brigadoon]).
question([which, small, countries, border, no, large, country]).
question([is, there, a, river, that, flows, through, avalon, and, reaches, the, greysea]).
question([which, cities, in, a, country, that, a, long, river, flows, through, are, large]).
question([which, countries, that, border, a, sea, contain, a, city, whose, population, exceeds,
          500]).
question([how, many, cities, are, contained, by, a, country, that, borders, a, country, that,
          borders, dorne]).
question([which, seas, does, a, river, that, flows, through, a, neighbour, of, carcosa, reach]).
question([does, some, country, in, the, north, border, every, country, that, contains, lowmarsh]).
question([which, countries, do, not, border, a, country, whose, area, exceeds, 700]).
question([what, are, the, neighbours, of, the, neighbours, of, a, country, in, the, south]).
question([which, long, rivers, that, reach, a, sea, flow, through, a, country, in, the, north,
          that, contains, a, small, city]).

% The grammar. A gap is threaded as In-Out, and is `gap(X)` or `none`.

sentence(ask(X, and(Kind, Body))) -->
    [which], nominal(Number, X, Kind), verb_phrase(Number, X, Body, none-none).
sentence(ask(X, and(Kind, Body))) -->
    [which], nominal(_, X, Kind), inverted(Body, gap(X)-none).
sentence(ask(X, and(Kind, Body))) -->
    [how, many], nominal(plural, X, Kind),
    ( verb_phrase(plural, X, Body, none-none) ; inverted(Body, gap(X)-none) ).
sentence(ask(X, Body)) -->
    [what], copula(Number), noun_phrase(Number, Y, same(X, Y), Body, none-none).
sentence(ask(yes, Body)) -->
    inverted(Body, none-none).
sentence(ask(yes, Body)) -->
    copula(Number), [there], noun_phrase(Number, _, true, Body, none-none).

inverted(Form, Gap) -->
    auxiliary(Number),
    noun_phrase(Number, X, Scope, Form, none-none),
    verb_phrase(base, X, Scope, Gap).

declarative(Form, Gap) -->
    noun_phrase(Number, X, Scope, Form, none-none),
    verb_phrase(Number, X, Scope, Gap).

noun_phrase(Number, X, Scope, Form, Gap-Gap) -->
    [Word], { determiner(Word, Number, X, Kind, Scope, Form) },
    nominal(Number, X, Kind).
noun_phrase(singular, Name, Scope, Scope, Gap-Gap) -->
    ( [the] ; [] ), [Name], { proper_name(Name) }.
noun_phrase(_, X, Scope, Scope, gap(X)-none) --> [].

nominal(Number, X, and(Quality, Kind)) -->
    [Word], { adjective(Word, X, Quality) }, nominal(Number, X, Kind).
nominal(Number, X, Form) -->
    [Word], { noun(Word, Number, Root), kind(Root, X, Kind) },
    modifiers(Number, X, Kind, Form).
nominal(Number, X, Form) -->
    [Word, of], { noun(Word, Number, Root), role(Root, Y, X, Relation) },
    noun_phrase(_, Y, Relation, Kind, none-none),
    modifiers(Number, X, Kind, Form).

modifiers(Number, X, Kind, Form) -->
    modifier(Number, X, Extra), modifiers(Number, X, and(Kind, Extra), Form).
modifiers(_, _, Form, Form) --> [].

modifier(Number, X, Form) --> [that], verb_phrase(Number, X, Form, none-none).
modifier(_, X, Form) --> [that], declarative(Form, gap(X)-none).
modifier(_, X, Form) --> [in], noun_phrase(_, Y, within(X, Y), Form, none-none).
modifier(_, X, and(Relation, Value > Limit)) -->
    [whose, Word, exceeds, Limit],
    { integer(Limit), noun(Word, singular, Root), role(Root, X, Value, Relation) }.

verb_phrase(Number, X, Form, Gap) -->
    predicate(Number, X, First, Gap), conjuncts(Number, X, First, Form, Gap).

conjuncts(Number, X, First, and(First, Second), Gap) -->
    [and], verb_phrase(Number, X, Second, Gap).
conjuncts(_, _, Form, Form, _) --> [].

predicate(Number, X, Form, Gap) -->
    [Word], { verb(Word, Number, Root), frame(Root, Particles, X, Y, Relation) },
    words(Particles), noun_phrase(_, Y, Relation, Form, Gap).
predicate(Number, X, no(Form), Gap) -->
    auxiliary(Number), [not], predicate(base, X, Form, Gap).
predicate(Number, X, Form, Gap) -->
    copula(Number), [Word, by], { verb(Word, passive, Root), frame(Root, [], Y, X, Relation) },
    noun_phrase(_, Y, Relation, Form, Gap).
predicate(Number, X, Form, Gap-Gap) -->
    copula(Number), [Word], { adjective(Word, X, Form) }.

words([]) --> [].
words([Word|Words]) --> [Word], words(Words).

auxiliary(singular) --> [does].
auxiliary(plural) --> [do].

copula(singular) --> [is].
copula(plural) --> [are].

% The lexicon.

determiner(a, singular, _, Kind, Scope, and(Kind, Scope)).
determiner(each, singular, _, Kind, Scope, and(Kind, Scope)).
determiner(some, _, _, Kind, Scope, and(Kind, Scope)).
determiner(the, _, _, Kind, Scope, and(Kind, Scope)).
determiner(every, singular, _, Kind, Scope, no(and(Kind, no(Scope)))).
determiner(all, plural, _, Kind, Scope, no(and(Kind, no(Scope)))).
determiner(no, _, _, Kind, Scope, no(and(Kind, Scope))).

noun(Word, singular, Word) :- plural(Word, _).
noun(Word, plural, Root) :- plural(Root, Word).

plural(area, areas).        plural(capital, capitals).      plural(city, cities).
plural(country, countries). plural(neighbour, neighbours).  plural(population, populations).
plural(region, regions).    plural(river, rivers).          plural(sea, seas).

verb(Word, base, Word) :- forms(Word, _, _).
verb(Word, plural, Word) :- forms(Word, _, _).
verb(Word, singular, Root) :- forms(Root, Word, _).
verb(Word, passive, Root) :- forms(Root, _, Word).

forms(border, borders, bordered).  forms(contain, contains, contained).
forms(flow, flows, flowed).        forms(reach, reaches, reached).
forms(cross, crosses, crossed).    forms(lie, lies, lain).

frame(border, [], X, Y, borders(X, Y)).
frame(contain, [], X, Y, within(Y, X)).
frame(cross, [], X, Y, flows(X, Y)).
frame(flow, [through], X, Y, flows(X, Y)).
frame(flow, [into], X, Y, river(X, _, [Y|_])).
frame(lie, [in], X, Y, within(X, Y)).
frame(reach, [], X, Y, river(X, _, [Y|_])).

kind(city, X, city(X, _, _)).
kind(country, X, country(X, _, _, _)).
kind(region, X, region(X)).
kind(river, X, river(X, _, _)).
kind(sea, X, sea(X)).

role(area, X, Area, country(X, _, Area, _)).
role(capital, X, City, country(X, _, _, City)).
role(neighbour, X, Y, borders(X, Y)).
role(population, X, People, city(X, _, People)).

adjective(large, X, and(size(X, Size), Size >= 500)).
adjective(small, X, and(size(X, Size), Size < 300)).
adjective(long, X, and(river(X, Length, _), Length > 900)).

proper_name(Name) :- country(Name, _, _, _).
proper_name(Name) :- city(Name, _, _).
proper_name(Name) :- river(Name, _, _).
proper_name(Name) :- sea(Name).
proper_name(Name) :- region(Name).

% Answering.

respond(ask(X, Form), Count) :-
    flatten_form(Form, Goals, []),
    findall(X, prove_all(Goals), Found),
    sort(Found, Distinct),
    length(Distinct, Count).

flatten_form(true, Goals, Goals) :- !.
flatten_form(and(A, B), Goals, Rest) :- !,
    flatten_form(A, Goals, Middle),
    flatten_form(B, Middle, Rest).
flatten_form(no(Form), [\+ prove_all(Goals)|Rest], Rest) :- !,
    flatten_form(Form, Goals, []).
flatten_form(Goal, [Goal|Rest], Rest).

prove_all([]).
prove_all([Goal|Goals]) :- call(Goal), prove_all(Goals).

same(X, X).

size(X, Area) :- country(X, _, Area, _).
size(X, People) :- city(X, _, People).

borders(X, Y) :- touches(X, Y).
borders(X, Y) :- touches(Y, X).

within(X, Y) :- directly_within(X, Y).
within(X, Z) :- directly_within(X, Y), within(Y, Z).

directly_within(City, Country) :- city(City, Country, _).
directly_within(Country, Region) :- country(Country, Region, _, _).

flows(River, Country) :- river(River, _, [_|Course]), member(Country, Course).

% The world.

region(north).  region(south).  region(west).
sea(greysea).   sea(stillwater).  sea(maelstrom).

country(avalon, north, 820, highkeep).     country(brigadoon, north, 140, mistford).
country(carcosa, west, 610, hali).         country(dorne, south, 930, sandgate).
country(elbonia, south, 260, mudwick).     country(florin, west, 380, spire).
country(guilder, west, 290, cliffend).     country(hyrkania, north, 990, steppehold).
country(illyria, south, 450, orsino).      country(jotun, north, 720, frostholm).
country(kukuana, south, 550, loo).         country(lyonesse, west, 120, tidewall).

city(highkeep, avalon, 640).     city(appleby, avalon, 120).     city(lowmarsh, avalon, 75).
city(mistford, brigadoon, 40).   city(hali, carcosa, 710).       city(yhtill, carcosa, 330).
city(sandgate, dorne, 880).      city(wellspring, dorne, 210).   city(saltpan, dorne, 505).
city(mudwick, elbonia, 190).     city(spire, florin, 420).       city(thornby, florin, 95).
city(cliffend, guilder, 260).    city(steppehold, hyrkania, 560). city(yurt, hyrkania, 30).
city(orsino, illyria, 390).      city(viola, illyria, 150).      city(frostholm, jotun, 280).
city(loo, kukuana, 610).         city(tidewall, lyonesse, 55).   city(ys, lyonesse, 20).

river(silverrun, 1400, [greysea, avalon, brigadoon, hyrkania]).
river(blackwater, 950, [stillwater, carcosa, florin, avalon]).
river(dustbrook, 420, [maelstrom, dorne, elbonia]).
river(icemelt, 1100, [greysea, jotun, hyrkania]).
river(wend, 780, [stillwater, illyria, kukuana, dorne, guilder]).

touches(avalon, brigadoon).   touches(avalon, florin).     touches(avalon, greysea).
touches(avalon, jotun).       touches(brigadoon, hyrkania). touches(brigadoon, jotun).
touches(carcosa, florin).     touches(carcosa, guilder).   touches(carcosa, stillwater).
touches(dorne, elbonia).      touches(dorne, guilder).     touches(dorne, kukuana).
touches(dorne, maelstrom).    touches(elbonia, illyria).   touches(florin, guilder).
touches(florin, lyonesse).    touches(hyrkania, jotun).    touches(illyria, kukuana).
touches(illyria, stillwater). touches(jotun, greysea).     touches(lyonesse, maelstrom).
