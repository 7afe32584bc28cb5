/*  Pure input and output: another name for library(pure_input). */
% autoload: no
:- module(pio, []).

:- reexport(library(pure_input)).
