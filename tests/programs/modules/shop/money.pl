:- module(money, [pretty/2, amount//1, op(200, xfx, of)]).

helper(money).

pretty(Pence, Text) :- phrase(amount(Pence), Codes), string_codes(Text, Codes).

amount(Pence, Codes, Tail) :- format(codes(Codes, Tail), "GBP ~2d", [Pence]).
