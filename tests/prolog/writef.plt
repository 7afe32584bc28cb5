:- use_module(library(writef)).

:- begin_tests(writef).

test(swritef, S == "a\nb\n\t\\%ABx") :- swritef(S, 'a\\nb\\l\\t\\\\\\%\\65\\066x').
test(swritef, S == "A b 'A b' +(1,2) 'A b' 'A b'") :-
    swritef(S, '%w %q %d %p %t', ['A b', 'A b', 1+2, 'A b', 'A b']).
test(swritef, S == "ab|A|abab") :- swritef(S, '%s|%n|%r%f', [`ab`, 65, ab, 2]).
test(swritef, S == "ab   |   ab|  ab |  ab  |") :- swritef(S, '%5l|%5r|%5c|%6c|', [ab, ab, ab, ab]).
test(swritef, S == "abcd | abcd| abcd |") :- swritef(S, '%2l|%2r|%2c|', [abcd, abcd, abcd]).
test(swritef, S == "ab | ab| ab |") :- swritef(S, '%2l|%2r|%2c|', [ab, ab, ab]).
test(swritef, S == "a  |  b| c |") :- swritef(S, '%3L|%3R|%3C|', [a, b, c]).
test(swritef, S == "a %w") :- swritef(S, '%w %w', [a]).
test(swritef, S == "a") :- swritef(S, '%w', [a, b]).
test(swritef, S == "%x \\e 5%") :- swritef(S, '%x \\e 5%').
test(swritef, S == "a") :- swritef(S, "%w", [a]).
test(swritef, S == "a") :- swritef(S, `%w`, [a]).

test(writef, S == "a\n") :- with_output_to(string(S), writef('%w\\n', [a])).
test(writef, S == "plain") :- with_output_to(string(S), writef(plain)).

:- end_tests(writef).
