:- use_module(library(utf8)).

:- begin_tests(utf8).

test(utf8_codes, Bytes == [36, 194, 128, 223, 191, 224, 160, 128, 239, 191, 191, 240, 144, 128, 128, 244, 143, 191, 191]) :-
    phrase(utf8_codes([0x24, 0x80, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x10FFFF]), Bytes).
test(utf8_codes, Codes == [36, 163, 8364, 66376]) :-
    phrase(utf8_codes(Codes), [0x24, 0xC2, 0xA3, 0xE2, 0x82, 0xAC, 0xF0, 0x90, 0x8D, 0x88]).
test(utf8_codes, fail) :- phrase(utf8_codes(_), [0xE2, 0x82]).

:- end_tests(utf8).
