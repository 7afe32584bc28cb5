:- module(count, []).
:- multifile user:handler/2.

user:handler(count, Text) :- letters(N), number_string(N, Text).

letters(N) :- string_length("hornbill", N).
