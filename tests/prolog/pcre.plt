:- use_module(library(pcre)).
:- use_module(library(md5)).

:- begin_tests(pcre).

matches("^a.c"/i, "ABC").
matches("^b$"/m, "a\nb\nc").
matches("a$", "a\n").
matches("a.b"/s, "a\nb").
matches("a b # comment"/x, "ab").
matches("(?<=a)(b)\\1(?!c)", "abb").
matches("^[][a-c&&~-]+$", "[b]&~-").
matches("^[\\w.-]+[[:digit:]]$", "a.b-1").
matches("\\Qa.*\\E\\<\\h", "a.*< ").
matches("a\\040b", "a b").
matches("^{a}x{2}$", "{a}xx").
matches("\\bcat\\b", `a cat.`).

test(matches, forall(matches(Regex, Text))) :- re_match(Regex, Text).
test(differs, [forall(member(Regex-Text, ["\\w"-"é", "\\d"-"٣", "a$"-"a\nb", "a.b"-"a\nb", "[^\\W]"-"-"])), fail]) :-
    re_match(Regex, Text).
test(anchored, fail) :- re_match("b", "ab", [anchored(true)]).

gives(re_matchsub("(?<y>\\d+)-(?<m_I>\\d+)(x)?(z)?(w)?", "é 2020-05z", X, []), X,
      re_match{0:"2020-05z", y:"2020", m:5, 3:"", 4:"z"}).
gives(re_matchsub("(a)"/a, "ba", X, []), X, re_match{0:a, 1:a}).
gives(re_matchsub("a", "aba", X, [start(1), capture_type(range)]), X, re_match{0:2-1}).
gives(( re_compile("A", Regex, [caseless(true)]), re_matchsub(Regex, "ba", X, []) ), X, re_match{0:"a"}).
gives(re_foldl([Match, Words, [Word|Words]]>>get_dict(0, Match, Word), "\\w+", "a bc", [], X, []), X, ["bc", "a"]).
gives(re_split("a+", "baacad", X), X, ["b", "aa", "c", "a", "d"]).
gives(re_split("\\d+"/n, "a12", X), X, [a, 12, '']).
gives(re_replace("a+"/g, "<$0>", "éaacad", X), X, "é<aa>c<a>d").
gives(re_replace("(?<x>a)(b)", "${x}$2$$1 $x\\2", abab, X), X, "ab$1 abab").
gives(re_replace("a"/a, "b", aa, X), X, ba).

test(gives, [forall(gives(Goal, Result, Expected)), Result == Expected]) :- call(Goal).
test(bad_pattern, error(syntax_error(_))) :- re_match("(", "a").
test(bad_flag, error(existence_error(re_flag, q))) :- re_match("a"/q, "a").
test(missing_option, [forall(member(Option, [bol(false), colour = red])), error(domain_error(re_option, Option))]) :-
    re_match("^a", "a", [Option]).
test(needless_option) :- re_match("^a", "A", [optimise(true), bol(true), caseless = true]).
test(missing_group, error(existence_error(key, 3, _))) :- re_replace("a", "$3", a, _).

:- end_tests(pcre).

:- begin_tests(md5).

digest('', [], d41d8cd98f00b204e9800998ecf8427e).
digest(abc, [], '900150983cd24fb0d6963f7d28e17f72').
digest("é", [], '66ddcd97cfdeabb2f6fb8a999b4bc76f').
digest([0xE9], [encoding(octet)], '3406877694691ddd1dfb0aca54681407').

test(digest, [forall(digest(Text, Options, Expected)), Hash == Expected]) :- md5_hash(Text, Hash, Options).

:- end_tests(md5).
